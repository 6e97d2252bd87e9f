using System.Diagnostics;

// Packs EolTasks, and builds a scratch copy of samples/Greeter with it. It fails if a step does not end as announced.
string scratch = Directory.CreateTempSubdirectory("eoltasks-demo-").FullName;
string feed = Path.Combine(scratch, "feed");
string project = Directory.CreateDirectory(Path.Combine(scratch, "Greeter")).FullName;
foreach (string file in Directory.GetFiles("samples/Greeter"))
{
    File.Copy(file, Path.Combine(project, Path.GetFileName(file)));
}

string[] build = ["build", "--source", feed, "--packages", Path.Combine(scratch, "packages")];
Console.WriteLine($"The builds run in {project}");
bool wentAsAnnounced =
    Step("Pack the package", 0, ["pack", "nuget", "-c", "Release", "-o", feed, "-v:q"], ".")
    && Step("A local build warns", 0, [.. build, "-p:EolSeverity=warning"], project)
    && Step("On CI the same build fails", 1, [.. build, "-p:CI=true"], project)
    && Step("The advised command repairs", 0, [.. build, "-t:EolFix", "-p:EolFix=safe"], project)
    && Step("Now CI passes, and EolTasks is silent", 0, [.. build, "-p:CI=true"], project);
string copy = wentAsAnnounced ? "The repaired copy" : "That step did not end as it should. The copy";
Console.WriteLine($"{Environment.NewLine}{copy} is in {project}");
return wentAsAnnounced ? 0 : 1;

static bool Step(string title, int expectedExitCode, string[] arguments, string folder)
{
    Console.WriteLine($"{Environment.NewLine}== {title}");
    string[] all = [.. arguments, "--nologo", "-tl:off", "--disable-build-servers"];
    using Process dotnet = Process.Start(new ProcessStartInfo("dotnet", all) { WorkingDirectory = folder })!;
    dotnet.WaitForExit();
    return dotnet.ExitCode == expectedExitCode;
}
