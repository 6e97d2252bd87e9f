namespace EolTasks.Core.Tests.Laws;

/// <summary>These tests show what the command does about a configuration that is not what its author meant.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "It needs symbolic links.")]
public class ConfigAdviceTests
{
    [TestMethod]
    [DataRow("check")]
    [DataRow("fix")]
    [DataRow("explain a.md")]
    [DataRow("check --format github")]
    [DataRow("check --format sarif")]
    public void Each_command_shows_a_section_without_effect_and_passes(string arguments)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[Old/]\neol_check = false\n");
        string output = scratch.Write("a.md", "a\n").Session().Run(arguments.Split(' ')).Expect(0).Output;
        Assert.Contains("EOL118", output);
        Assert.Contains("Write [Old/**].", output);
    }

    [TestMethod]
    public void A_check_says_to_correct_a_section_without_effect_before_it_advises_a_repair()
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[Old/]\neol_check = false\n");
        string output = scratch.Write("Old/a.md", "a").Session().Run("check").Expect(1).Output;
        Assert.MatchesRegex(@"Correct line 1 of \.editorconfig before you repair\..*\n.*To repair", output);
    }

    [TestMethod]
    public void Init_corrects_the_mistakes_and_keeps_the_rest_of_each_line()
    {
        using Scratch scratch = new Scratch().Write("Old/a.md", "a").Write("b.md", "b\n");
        scratch.Write(".editorconfig", "root = true\nFinal_Newline=true\n[Old\\**] # why\nEOL_Checks = false ; so\n");
        scratch.Session().Run("init", "--write").Expect(0);
        Assert.StartsWith("root = true\n[*]\ninsert_final_newline=true\n", scratch.Read(".editorconfig"));
        Assert.EndsWith("\n[Old/**] # why\neol_check = false ; so\n", scratch.Read(".editorconfig"));
        Assert.AreEqual("", scratch.Session().Run("check").Expect(0).Output);
        Assert.Contains("Nothing to propose", scratch.Session().Run("init").Output);
    }

    [TestMethod]
    [DataRow(".editorconfig")]
    [DataRow("src/.editorconfig")]
    public void Init_ignores_a_personal_file_above_the_clone_and_shuts_it_out(string own)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[*]\nend_of_line = crlf\n");
        scratch.Write("repo/" + own, "[*]\ninsert_final_newline = true\n").Write("repo/src/a.cs", "a\n").Commit("repo");
        scratch.Session("repo").Run("init", "--write").Expect(0);
        Assert.IsFalse(File.Exists(scratch["repo/.gitattributes"]));
        Assert.StartsWith("root = true\n", scratch.Read("repo/.editorconfig"));
        Assert.AreEqual("", scratch.Session("repo").Run("check").Expect(0).Output);
    }

    [TestMethod]
    public void A_link_that_leads_nowhere_stops_the_repair_of_a_folder_and_init()
    {
        using Scratch scratch = new Scratch().Write("a.md", "a");
        File.CreateSymbolicLink(scratch[".editorconfig"], "shared/.editorconfig");
        Assert.DoesNotContain("add this", scratch.Session().Run("fix").Expect(1).Output);
        Assert.AreEqual("a", scratch.Read("a.md"));
        Assert.Contains("leads to no file", scratch.Session().Run("init", "--write").Expect(2).Error);
    }

    [TestMethod]
    [DataRow("end_of_line = crlf", "a\n", "end_of_line = lf")]
    [DataRow("end_of_line = lf", "a\r\n", "end_of_line = unset")]
    [DataRow("insert_final_newline = false", "a\n", "insert_final_newline = unset")]
    public void The_edit_for_a_suspect_setting_ends_the_findings(string setting, string content, string corrected)
    {
        using Scratch scratch = WithSuspectSetting(setting, content);
        string said = scratch.Session("src").Run("check").Expect(1).Output;
        Assert.DoesNotContain("To repair", said);
        Assert.AreEqual(1, scratch.FollowAdvice(said, "src"));
        Assert.AreEqual($"root = true\n[*.cs]\n{corrected}\n", scratch.Read(".editorconfig"));
        Assert.AreEqual("", scratch.Session().Run("check").Expect(0).Output);
    }

    [TestMethod]
    public void After_a_repair_for_a_suspect_setting_the_advice_undoes_it_and_loses_no_edit()
    {
        using Scratch scratch = WithSuspectSetting("end_of_line = crlf", "a\n");
        scratch.Write("src/[my] notes.md", "old\n").Write("hidden.md", "old\n").Commit();
        scratch.Git("update-index", "--assume-unchanged", "hidden.md");
        scratch.Write("src/[my] notes.md", "edit\n").Write("hidden.md", "edit\n").Write("src/0.cs", "edit\n");

        string said = scratch.Session("src").Run("fix", "--safe").Expect(0).Output;
        Assert.Contains("likely cause: 12 of 12 files go against end_of_line = crlf", said);
        Assert.AreEqual("a\r\n", scratch.Read("src/1.cs"));

        Assert.AreEqual(2, scratch.FollowAdvice(said, "src"));
        Assert.AreEqual(".editorconfig\nsrc/0.cs\nsrc/[my] notes.md\n", scratch.Git("diff", "--name-only"));
        Assert.AreEqual("edit\n", scratch.Read("hidden.md"));
    }

    [TestMethod]
    public void Where_git_would_lose_many_edits_no_command_is_advised_to_undo_the_repair()
    {
        using Scratch scratch = WithSuspectSetting("end_of_line = crlf", "a\n");
        Enumerable.Range(0, 12).ToList().ForEach(i => scratch.Write($"src/{i}.cs", "edit\n"));
        string said = scratch.Session().Run("fix", "--safe").Expect(0).Output;
        Assert.Contains("without losing your edits in 12 files", said);
        Assert.DoesNotContain("git restore", said);
    }

    [TestMethod]
    [DataRow("check")]
    [DataRow("fix")]
    [DataRow("init")]
    public void During_a_merge_the_only_advice_is_to_finish_it(string command)
    {
        using Scratch scratch = new Scratch().Write("a.cs", "a\n").Write("b.md", "b \n");
        scratch.Write("value.yml", "a: |\n  b \n").Write("stored.md", "a\r\n").Commit();
        scratch.Git("branch", "other");
        scratch.Write("a.cs", "main \n").Commit();
        scratch.Git("checkout", "-q", "other");
        scratch.Write("a.cs", "other\n").Commit();
        scratch.Run("git", ["merge", "main"]).Expect(1);
        scratch.Write(".gitattributes", "* text\n");

        string[] lines = scratch.Session().Run(command).Output.TrimEnd().Split('\n');
        Assert.Contains("Finish the merge or rebase before you repair.", lines[^2]);
        Assert.EndsWith(" merge", lines[^1]);
        string[] otherAdvice = [" fix", "add this", "git add", "git commit"];
        Expect.Exactly(lines.Where(line => otherAdvice.Any(line.Contains)));
    }

    private static Scratch WithSuspectSetting(string setting, string content)
    {
        Scratch scratch = new Scratch().Write(".editorconfig", $"root = true\n[*.cs]\n{setting}\n");
        Enumerable.Range(0, 12).ToList().ForEach(i => scratch.Write($"src/{i}.cs", content));
        scratch.Commit();
        return scratch;
    }
}
