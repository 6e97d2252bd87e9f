using System.Text;
using System.Text.RegularExpressions;

namespace EolTasks.Package.Tests.Build;

/// <summary>A finished build. Diagnostics read "warning EOL003 app/a.txt:1:2".</summary>
internal sealed record BuildResult(int ExitCode, string Log, string[] Diagnostics)
{
    public BuildResult Passes(params string[] expected) => Ends(0, expected);

    public BuildResult Fails(params string[] expected) => Ends(1, expected);

    /// <summary>The notes after the findings, which are not among the diagnostics. Each reads "EOL114: …".</summary>
    public string[] Notes => [.. Regex.Matches(Log, @"(EOL11[457]: .*?)(?: \[[^\]]*\])?\r?$", RegexOptions.Multiline)
        .Select(match => match.Groups[1].Value)];

    /// <summary>The errors alone, without the warnings and messages.</summary>
    public string[] Errors => Array.FindAll(Diagnostics, line => line.StartsWith("error", StringComparison.Ordinal));

    public int Count(string text) => Regex.Count(Log, Regex.Escape(text));

    private BuildResult Ends(int exitCode, string[] expected)
    {
        Assert.AreEqual(exitCode, ExitCode, Log);
        Expect.Exactly(Diagnostics, expected);
        return this;
    }
}

/// <summary>Scratch projects that reference the real package.</summary>
internal static partial class Builds
{
    public const string TwoFrameworks =
        "<TargetFramework /><TargetFrameworks>net10.0;net10.0-windows</TargetFrameworks>";

    /// <summary>
    /// Gives a test its own package folder, a real restore, and a new MSBuild process for each command. Without it,
    /// see <see cref="SharedBuilds"/>.
    /// </summary>
    public static Scratch WithOwnRestore(this Scratch scratch) => scratch.Write("nuget.config", Packages.NuGetConfig);

    public static Scratch Project(
        this Scratch scratch, string properties = "", string items = "", string path = "app/app.csproj")
    {
        if (!File.Exists(scratch["Directory.Build.props"]))
        {
            scratch.Write("Directory.Build.props", "<Project />\n").Write("Directory.Build.targets", "<Project />\n");
        }

        return scratch.Write(path, $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework>{properties}</PropertyGroup>
              <ItemGroup>
                <PackageReference Include="EolTasks" Version="{Packages.Version}" PrivateAssets="all" />{items}
              </ItemGroup>
            </Project>

            """);
    }

    public static Scratch Solution(this Scratch scratch, params string[] projects) =>
        scratch.Write(
            "all.slnx",
            $"<Solution>{string.Concat(projects.Select(project => $"<Project Path=\"{project}\" />"))}</Solution>\n");

    public static BuildResult Build(this Scratch scratch, params string[] arguments) =>
        scratch.Dotnet("app", ["build", .. arguments]);

    /// <summary>The check alone, which is much quicker than a build.</summary>
    public static BuildResult Check(this Scratch scratch, params string[] arguments) =>
        scratch.Dotnet("app", ["msbuild", "-t:EolCheck", .. arguments]);

    /// <summary>Runs a command with every project in a worker process, and none in the one that was started.</summary>
    public static BuildResult InWorkers(this Scratch scratch, string folder, params string[] arguments)
    {
        scratch.Variables["MSBUILDNOINPROCNODE"] = "1";
        try
        {
            return scratch.Dotnet(folder, [.. arguments, "-m", "-maxcpucount:2"]);
        }
        finally
        {
            scratch.Variables.Remove("MSBUILDNOINPROCNODE");
        }
    }

    public static BuildResult Dotnet(this Scratch scratch, string folder, params string[] arguments)
    {
        // One node, unless a test asks for more with -m.
        arguments =
        [
            arguments[0], "-p:RunAnalyzers=false", "-m:1", "-tl:off", "-v:n", "-clp:ForceNoAlign", .. arguments.Skip(1),
        ];
        ProcessResult exit = File.Exists(scratch["nuget.config"])
            ? scratch.InNewProcess(folder, arguments)
            : SharedBuilds.Run(scratch, folder, arguments);

        // The summary repeats each warning and error.
        string log = Summary().Replace(Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(exit.Error + exit.Output)), "");
        return new BuildResult(exit.Code, log, [.. DiagnosticLine().Matches(log).Select(match =>
        {
            string file = match.Groups["file"].Value;
            string place = match.Groups["line"].Success ? $":{match.Groups["line"]}:{match.Groups["column"]}" : "";
            bool isSource = file.StartsWith(scratch.Root, StringComparison.Ordinal)
                && !file.EndsWith("EolTasks.targets", StringComparison.Ordinal);
            string path = isSource ? Path.GetRelativePath(scratch.Root, file).Replace('\\', '/') : null;
            return match.Groups["kind"] + (isSource ? $" {path}{place}" : "");
        })]);
    }

    public static ProcessResult InNewProcess(this Scratch scratch, string folder, params string[] arguments) =>
        scratch.Run("dotnet", [.. arguments, "-nodeReuse:false"], folder: folder);

    [GeneratedRegex(@"Build (succeeded|FAILED)\..*?Time Elapsed", RegexOptions.Singleline)]
    private static partial Regex Summary();

    [GeneratedRegex(
        @"^\s*(?:\d+(?::\d+)?>)?(?<file>.*?)(?:\((?<line>\d+),(?<column>\d+)\))?"
            + @" ?: (?<kind>(?:warning|error|message) (?!EOL11[457])[A-Z]+\d+):",
        RegexOptions.Multiline)]
    private static partial Regex DiagnosticLine();
}
