using System.Text;
using System.Text.RegularExpressions;
using EolTasks.Package.Tests.Build;

namespace EolTasks.Package.Tests.Tool;

/// <summary>The Set-up law: after all that we write or advise, a new clone runs and means what it did.</summary>
[TestClass]
public class SetUpTests
{
    private const string Script = "#!/bin/sh\necho a\n";

    [TestMethod]
    [DataRow(".husky/commit-msg")]
    [DataRow("docker/Dockerfile")]
    [DataRow("wwwroot/a.min.js")]
    [DataRow("a. bat")]
    public void Under_CRLF_a_file_of_no_safe_type_or_a_skipped_one_keeps_its_ending(string file)
    {
        using Scratch scratch = Origin("crlf", "", "\n").Write("origin/" + file, "a\n").Write("origin/b.js", "b\n");
        scratch.Commit("origin");
        scratch.FollowInit("origin");
        scratch.Git("clone", "-q", "origin", "clone");
        Assert.AreEqual(("a\n", "b\r\n"), (scratch.Read("clone/" + file), scratch.Read("clone/b.js")));
        Expect.Exactly(scratch.Tool("check", "clone").Expect(0).Found());
    }

    [TestMethod]
    public void Init_counts_the_files_whose_literals_get_another_ending()
    {
        using Scratch scratch = Origin("crlf", "", "\n").Write("origin/0.cs", "s = @\"a\nb\";\n");
        Assert.Contains("inside literals of 1 file, such as 0.cs", scratch.Tool("init", "origin").Output);
    }

    [TestMethod]
    [DataRow("a.md", "*.cmd *.bat")]
    [DataRow("a.foo", "*.cmd *.bat *.foo")]
    public void Init_asks_CRLF_of_a_named_type_only_if_that_is_safe_or_there(string file, string patterns)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[*.{cmd, bat,foo}]\nend_of_line = crlf\n");
        scratch.Write("a.cmd", "a\n").Write(file, "a\n").Commit();
        scratch.Tool("init", "--write").Expect(0);
        Expect.Exactly(
            scratch.Read(".gitattributes").Split('\n', StringSplitOptions.RemoveEmptyEntries),
            [.. patterns.Split(' ').Select(pattern => pattern + " text=auto eol=crlf")]);
    }

    [TestMethod]
    public void Init_does_not_count_the_lines_that_git_converts_back()
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[*]\nend_of_line = crlf\n");
        scratch.Write(".gitattributes", "* text=auto\n");
        scratch.Write("long.cs", string.Concat(Enumerable.Repeat("a\n", 200)) + "b \n").Commit();
        string shown = scratch.Tool("init").Output;
        Assert.Contains("+*.cs text=auto eol=crlf", shown);
        Assert.DoesNotContain("a repair changes", shown);
    }

    [TestMethod]
    public void Init_gives_the_figures_if_its_proposal_makes_the_repair_much_larger()
    {
        using var scratch = new Scratch();
        Enumerable.Range(0, 30).ToList().ForEach(i => scratch.Write($"{i}.cs", "a\n"));
        scratch.Write("long.cs", string.Concat(Enumerable.Repeat("a\r\n", 200))).Write("b.cs", "b \n").Commit();
        Assert.Contains("a repair changes 201 lines, and without it 1.", scratch.Tool("init").Output);
    }

    private static readonly Dictionary<string, string> NeedLf = new()
    {
        ["entrypoint"] = Script,
        ["gradlew"] = Script,
        ["tools/run.bash"] = "echo a\n",
        ["tools/main.py"] = "#!/usr/bin/env python3\nprint(1)\n",
        ["Dockerfile"] = "FROM a\nRUN <<EOF\necho a\nEOF\n",
    };

    private static readonly Dictionary<string, string> KeepBytes = new()
    {
        ["tests/TestData/in.json"] = "{\n}\n",
        ["tests/Sum.verified.cs"] = "a\n",
        ["db/V1__users.sql"] = "a\n",
        ["doc.pdf"] = "%PDF-1.1\na\n",
    };

    [TestMethod]
    [DataRow("crlf", "", "\n")]
    [DataRow("crlf", "* text=auto\n", "\n")]
    [DataRow("crlf", "", "\r\n")]
    [DataRow("lf", "", "\n")]
    public void Init_breaks_no_file_in_a_new_clone(string wanted, string attributes, string usual)
    {
        using Scratch scratch = Origin(wanted, attributes, usual);
        string[] before = KeptBytesInClones(scratch, "before");
        scratch.FollowInit("origin");
        Assert.AreEqual(string.Join('|', before), string.Join('|', KeptBytesInClones(scratch, "after")));
        foreach (string clone in new[] { "after-false", "after-true" })
        {
            Expect.Exactly(NeedLf.Keys.Where(path => scratch.Read($"{clone}/{path}") != NeedLf[path]));
            Assert.AreEqual("echo a\r\n", scratch.Read(clone + "/build.cmd"));
            Assert.AreEqual("", scratch.Tool("check", clone).Expect(0).Output);
        }
    }

    [TestMethod]
    [DataRow("false")]
    [DataRow("true")]
    public void A_check_leaves_the_lines_for_gitattributes_to_init(string autoCrLf)
    {
        using Scratch scratch = Origin("crlf", "", "\n").WithTool();
        scratch.Git("clone", "-q", "-c", "core.autocrlf=" + autoCrLf, "origin", "clone");
        string said = scratch.Tool("check", "clone/0.cs").Output;
        Assert.AreEqual((true, ""), (said.Contains("eoltasks init"), QuotedLines(said)));
    }

    [TestMethod]
    [DataRow("check")]
    [DataRow("init")]
    public void Files_that_are_exempt_by_default_cost_no_verdict(string command)
    {
        using Scratch scratch = new Scratch().Write("a.cs", "a\n").Write("a.md", "a\n");
        scratch.Write(".editorconfig", "[*]\nend_of_line = lf\neol_check = false\n[*.cs]\neol_check = true\n").Commit();
        scratch.Git("config", "core.autocrlf", "true");
        Assert.DoesNotContain("EOL111", scratch.Tool(command).Expect(0).Output);
    }

    [TestMethod]
    [DataRow("entrypoint", Script, "crlf")]
    [DataRow("gradlew", Script, "crlf")]
    [DataRow("my tools/a.zsh", "echo a\n", "crlf")]
    [DataRow("build.cmd", "echo a\r\n", "lf")]
    public void A_script_that_an_attribute_breaks_is_named_with_its_line(string path, string content, string ending)
    {
        using var scratch = new Scratch();
        scratch.Write("origin/.gitattributes", $"* text=auto eol={ending}\n*.sh text=auto eol=lf\n");
        scratch.Write("origin/" + path, content).Commit("origin");
        scratch.Git("clone", "-q", "origin", "broken");
        string line = QuotedLines(scratch.Tool("check", "broken").Output);
        Assert.Contains("+" + line, scratch.Tool("init", "origin").Output);

        scratch.Write("origin/.gitattributes", scratch.Read("origin/.gitattributes") + line).Commit("origin");
        scratch.Git("clone", "-q", "origin", "saved");
        Assert.AreEqual(content, scratch.Read("saved/" + path));
        Expect.Exactly(scratch.Tool("check", "saved").Found());
    }

    [TestMethod]
    public void A_UTF16_script_keeps_its_ending()
    {
        using Scratch scratch = Origin("lf", "", "\n");
        File.WriteAllText(scratch["origin/a.sql"], "select 'a\r\nb';\r\n", Encoding.Unicode);
        string before = scratch.Read("origin/a.sql");
        scratch.Commit("origin");
        scratch.FollowInit("origin");
        scratch.Git("clone", "-q", "origin", "clone");
        Assert.AreEqual(before, scratch.Read("clone/a.sql"));
        Expect.Exactly(scratch.Tool("check", "clone").Expect(0).Found());
    }

    [TestMethod]
    [DataRow("crlf", "false", "a\r\n")]
    [DataRow("lf", "true", "a\n")]
    public void A_step_refreshes_the_checkout_and_loses_no_edit(string wanted, string autoCrLf, string expected)
    {
        using Scratch scratch = Origin(wanted, "", "\n");
        scratch.Git("clone", "-q", "-c", "core.autocrlf=" + autoCrLf, "origin", "clone");
        scratch.Write("clone/1.cs", "my edit\n").FollowInit("clone");
        Assert.StartsWith("my edit", scratch.Read("clone/1.cs"));
        Assert.AreEqual(expected, scratch.Read("clone/0.cs"));
        Assert.DoesNotContain("0.cs", scratch.Git("-C", "clone", "status", "--porcelain"));
        Expect.Exactly(scratch.Write("clone/0.cs", expected + expected).Tool("check", "clone/0.cs").Found());
    }

    [TestMethod]
    [DataRow("a.yml", "a: |\n  b \n  c\n")]
    [DataRow("a.py", "a = '''b \nc'''\n")]
    public void The_step_for_whitespace_in_a_value_leaves_the_value_alone(string file, string content)
    {
        using var scratch = new Scratch();
        scratch.Write(file, content).Commit();
        scratch.FollowInit();
        Assert.AreEqual(content, scratch.Read(file));
        Expect.Exactly(scratch.Tool("check").Expect(0).Found());
    }

    [TestMethod]
    public void A_project_with_packages_config_keeps_its_restore_style()
    {
        using var scratch = new Scratch();
        scratch.Write("old/old.csproj", "<Project />\n").Write("old/packages.config", "<packages />\n");
        Assert.Contains("Install-Package EolTasks", scratch.FollowInit());
        scratch.Write("new/new.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\" />\n");
        scratch.Write("old/old.csproj", "<Project><Import Project=\"../Directory.Build.props\" /></Project>\n");
        Assert.DoesNotContain("EolTasks", References("old"));
        Assert.Contains("EolTasks", References("new"));

        string References(string project) =>
            scratch.Run("dotnet", ["msbuild", project, "-getItem:PackageReference", "-nodeReuse:false"]).Expect(0)
                .Output;
    }

    [TestMethod]
    public void The_set_up_from_init_works_where_only_some_projects_have_central_versions()
    {
        using Scratch scratch = new Scratch().WithOwnRestore().Write(".gitignore", "obj/\npackages/\nnuget.config\n");
        scratch.Variables["MSBUILDDISABLENODEREUSE"] = "1";
        scratch.Write("central/Directory.Packages.props", """
            <Project>
              <PropertyGroup><ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally></PropertyGroup>
            </Project>

            """);
        scratch.PlainProject("central").PlainProject("plain").FollowInit();
        scratch.Write("README.md", "a \n");
        foreach (string project in new[] { "central", "plain" })
        {
            ProcessResult build = scratch.Run("dotnet", ["build", project, "-t:EolCheck"]).Expect(0);
            Assert.Contains("README.md(1,2)", build.Output);
        }
    }

    private static string QuotedLines(string message) =>
        string.Concat(Regex.Matches(message, "'([^' ]+ (?:text=|!)[^']+)'").Select(line => line.Groups[1] + "\n"));

    private static Scratch Origin(string wanted, string attributes, string usual)
    {
        var scratch = new Scratch();
        foreach ((string path, string content) in NeedLf.Concat(KeepBytes))
        {
            scratch.Write("origin/" + path, content);
        }

        for (int i = 0; i < 20; i++)
        {
            scratch.Write($"origin/{i}.cs", "a" + usual);
        }

        scratch.Write("origin/a.json", "{}" + usual).Write("origin/a.py", "a" + usual)
            .Write("origin/build.cmd", "echo a\r\n");
        scratch.Write("origin/.editorconfig", $"[*]{usual}end_of_line = {wanted}{usual}");
        scratch.Write("origin/.gitattributes", attributes).Commit("origin");
        return scratch;
    }

    private static string[] KeptBytesInClones(Scratch scratch, string name)
    {
        List<string> contents = [];
        foreach (string autoCrLf in new[] { "false", "true" })
        {
            scratch.Git("clone", "-q", "-c", "core.autocrlf=" + autoCrLf, "origin", $"{name}-{autoCrLf}");
            contents.AddRange(KeepBytes.Keys.Select(path => path + scratch.Read($"{name}-{autoCrLf}/{path}")));
        }

        return [.. contents];
    }
}
