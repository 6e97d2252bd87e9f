namespace EolTasks.Package.Tests.Build;

/// <summary>What a build says and does when the configuration or the state of git is the trouble.</summary>
[TestClass]
public class ConfigurationTests
{
    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void A_setting_that_most_files_go_against_gets_an_edit_and_no_advice_to_repair(bool inWorkers)
    {
        using Scratch scratch = WithSuspectSetting();
        string[] command = ["msbuild", "-t:EolCheck", "-p:CI=true"];
        BuildResult build = inWorkers ? scratch.InWorkers(".", command) : scratch.Dotnet(".", command);
        Assert.DoesNotContain("To repair", build.Log);
        Assert.AreEqual(1, scratch.FollowAdvice(string.Join('\n', build.Notes)));
        Assert.AreEqual(".editorconfig\n", scratch.Git("diff", "--name-only"));
        scratch.Dotnet(".", command).Passes();
    }

    [TestMethod]
    public void The_way_ahead_for_a_setting_that_is_meant_repairs_the_files()
    {
        using Scratch scratch = WithSuspectSetting();
        string note = scratch.Dotnet(".", "msbuild", "-t:EolCheck").Notes.Single(note => note.Contains("is meant"));
        scratch.Dotnet(".", note.Split('\'')[1].Split(' ')[1..]).Passes();
        Assert.AreEqual("class L;\r\n", scratch.Read("Lib/L.cs"));
    }

    [TestMethod]
    public void A_local_repair_writes_nothing_while_a_merge_has_conflicts()
    {
        using Scratch scratch = new Scratch().Project("<EolFix>local</EolFix>").Write(".gitignore", "obj/\n");
        scratch.Write("app/a.md", "base\n").Write("app/old.md", "old").Commit();
        scratch.Git("switch", "-qc", "topic");
        scratch.Write("app/a.md", "theirs\n").Commit();
        scratch.Git("switch", "-q", "main");
        scratch.Write("app/a.md", "ours\n").Commit();
        scratch.Run("git", ["merge", "topic"]).Expect(1);

        BuildResult build = scratch.Dotnet("app", "msbuild", "-t:BeforeBuild").Passes("warning EOL001 app/old.md:1:4");
        Assert.Contains("eoltasks merge", build.Notes.Single());
        Assert.AreEqual("old", scratch.Read("app/old.md"));

        scratch.Git("merge", "--abort");
        scratch.Dotnet("app", "msbuild", "-t:BeforeBuild").Passes();
        Assert.AreEqual("old\n", scratch.Read("app/old.md"));
    }

    [TestMethod]
    [DataRow("", "build")]
    [DataRow(Builds.TwoFrameworks, "build")]
    [DataRow(Builds.TwoFrameworks, "msbuild -t:EolCheck")]
    public void EolDependsOn_lets_a_target_copy_the_configuration_in_first(string frameworks, string command)
    {
        // Like a package's file under build/, this one is not imported by the outer build.
        using Scratch scratch = new Scratch().Project(frameworks + "<EolDependsOn>CopyConfig</EolDependsOn>");
        scratch.Write("company/config", "[*.md]\neol_check = false\n").Write("app/a.md", "a").Write("app/A.cs", "");
        scratch.Write("company/copy.targets", """
            <Project>
              <Target Name="CopyConfig" BeforeTargets="CoreCompile">
                <Copy SourceFiles="../company/config" DestinationFiles="../.editorconfig" SkipUnchangedFiles="true" />
              </Target>
            </Project>
            """);
        scratch.Write("Directory.Build.targets", """
            <Project><Import Project="company/copy.targets" Condition="'$(TargetFramework)' != ''" /></Project>
            """);
        scratch.Dotnet("app", [.. command.Split(' '), "-p:CI=true"]).Passes();
    }

    [TestMethod]
    public void A_section_without_effect_is_shown_once_and_fails_no_build()
    {
        using Scratch scratch = ReadmeSetUp.Repository("App", "Lib").Write("Lib/L.cs", "class L;\n");
        scratch.Write(".editorconfig", "root = true\n[*.{vb, cs}]\nend_of_line = lf\n").Commit();
        string[] strict = ["msbuild", "-t:EolCheck", "-warnaserror", "-p:CI=true", "-p:WarningsAsErrors=EOL118"];
        scratch.InWorkers(".", [.. strict, "-v:m"]).Passes("message EOL118 .editorconfig:2:1");
        scratch.Dotnet(".", "msbuild", "-t:EolCheck", "-p:NoWarn=EOL118").Passes();
        ProcessResult inTerminal = scratch.InNewProcess(".", "msbuild", "-t:EolCheck", "-warnaserror", "-tl:on");
        Assert.Contains("EOL118", inTerminal.Expect(0).Output);
    }

    private static Scratch WithSuspectSetting()
    {
        Scratch scratch = ReadmeSetUp.Repository("App", "Lib").Write("Lib/L.cs", "class L;\n");
        for (int i = 0; i < 12; i++)
        {
            scratch.Write($"App/A{i}.cs", $"class A{i};\n");
        }

        scratch.Write(".editorconfig", "root = true\n[*.cs]\nend_of_line = crlf\n").Commit();
        return scratch;
    }
}
