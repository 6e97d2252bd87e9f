namespace EolTasks.Package.Tests.Tool;

/// <summary>'merge' without arguments, after git has stopped.</summary>
[TestClass]
public class MergeTests
{
    [TestMethod]
    [DataRow("git merge main")]
    [DataRow("git rebase main")]
    [DataRow("git cherry-pick main")]
    [DataRow("git reset -q HEAD~1; git stash -q; git checkout -q main; git stash pop")]
    [DataRow("git rebase --apply main")]
    [DataRow("git merge -s recursive main")]
    [DataRow("git reset -q HEAD~1; git pull -q --rebase --autostash . main; git diff --quiet")]
    [DataRow("git -c merge.conflictStyle=diff3 merge main; git update-ref -d AUTO_MERGE; false")]
    [DataRow("git merge main; git checkout --conflict=diff3 .; false")]
    [DataRow("echo '* conflict-marker-size=9' > .git/info/attributes; git rebase --apply main")]
    public void A_conflict_that_a_repair_caused_is_resolved_and_staged(string command)
    {
        using Scratch scratch = Stopped("-a b.cs", "a \r\nb", "a\nb\n", "a \r\nB \r\nb", command);
        Assert.StartsWith("resolved -a b.cs", scratch.Tool("merge").Expect(0).Output);
        Assert.AreEqual(("a\nB\nb\n", "a\nB\nb\n"), (scratch.Read("-a b.cs"), scratch.Git("show", ":-a b.cs")));
        Assert.AreEqual("M  \"-a b.cs\"\n", scratch.Git("status", "--porcelain", "--untracked-files=no"));
    }

    [TestMethod]
    [DataRow("a.cs", "a \nb\n", "a\nB\n", "a \nC\n", DisplayName = "Both sides edit a line")]
    [DataRow("a.txt", "id\t\nb\n", "id\tx\nb\n", "id\t\nnew\t\nb\n", DisplayName = "An edit fills a cell")]
    [DataRow("a.cs", "a\r\nb\r\n", "a\nb\n", "a\r\nb\r\ns = @\"x\r\ny\";\r\n", DisplayName = "A new literal")]
    [DataRow("a.cs", "a\nd\ne\n\n", "a\nd\n\n", "e\na\n\nd\n\n", DisplayName = "No whitespace is involved")]
    [DataRow("a.cs", "z \nz\na\nd\ne\n\n", "z\nz\na\nd\n\n", "z \nz\ne\na\n\nd\n\n", DisplayName = "After a repair")]
    [DataRow("TestData/a.cs", "a \nb\n", "a\nb\n", "a \nB\n", DisplayName = "Test data")]
    [DataRow("a.bin", "\0a \nb\n", "\0a\nb\n", "\0a \nB\n", DisplayName = "A binary file")]
    public void Any_other_conflict_stays_as_git_left_it(string file, string old, string onMain, string onBranch)
    {
        using Scratch scratch = Stopped(file, old, onMain, onBranch);
        (string, string) before = (scratch.Read(file), scratch.Git("ls-files", "--stage"));
        Assert.StartsWith($"left {file}, because", scratch.Tool("merge").Expect(1).Output);
        Assert.AreEqual(before, (scratch.Read(file), scratch.Git("ls-files", "--stage")));
    }

    [TestMethod]
    [DataRow("a\n\nb\n  \nc\n", "a\n\nb\n\nc\n", "a\n\nb\n  \nC\n", "a\n\nb\n\nC\n", DisplayName = "A blank line")]
    [DataRow("}\na\n} \nb\n", "}\na\n}\nb\n", "}\na\n} \nB\n", "}\na\n}\nB\n", DisplayName = "A brace")]
    public void A_repaired_line_counts_although_the_file_has_its_like(
        string old, string onMain, string onBranch, string merged)
    {
        using Scratch scratch = Stopped("a.cs", old, onMain, onBranch);
        scratch.Tool("merge").Expect(0);
        Assert.AreEqual(merged, scratch.Read("a.cs"));
    }

    [TestMethod]
    public void The_markers_in_a_project_file_do_not_keep_it_from_being_resolved()
    {
        const string Old = "<Project>\n<A>1</A> \n</Project>\n";
        using Scratch scratch = Stopped("a.csproj", Old, Old.Replace(" ", ""), Old.Replace('1', '2'));
        scratch.Tool("merge").Expect(0);
        Assert.AreEqual("<Project>\n<A>2</A>\n</Project>\n", scratch.Read("a.csproj"));
    }

    [TestMethod]
    [DataRow("<None Include='x' />", 0)]
    [DataRow("<EolExclude Include='a.cs' />", 1)]
    [DataRow("<Unclosed>", 1)]
    public void Both_sides_of_a_conflict_in_a_project_protect_its_files(string theirs, int exitCode)
    {
        using Scratch scratch = Stopped("a.cs", "a \nb\n", "a\nb\n", "a \nB\n");
        string conflict = $"<<<<<<< HEAD\n<None Include='y' />\n=======\n{theirs}\n>>>>>>> main\n";
        scratch.Write("a.csproj", $"<Project><ItemGroup>\n{conflict}</ItemGroup></Project>\n");
        scratch.Tool("merge").Expect(exitCode);
    }

    [TestMethod]
    public void A_rule_that_no_side_has_followed_is_not_applied()
    {
        using Scratch scratch = Stopped("a.cs", "\ta \n\tb\n", "\ta\n\tb\n", "\ta \n\tB\n");
        scratch.Write(".editorconfig", "[*]\nindent_style = space\ndotnet_diagnostic.EOL009.severity = error\n");
        scratch.Tool("merge").Expect(0);
        Assert.AreEqual("\ta\n\tB\n", scratch.Read("a.cs"));
    }

    [TestMethod]
    [DataRow(".editorconfig", "[*]\ntrim_trailing_whitespace = false\n", "a \nb\n")]
    [DataRow(".editorconfig", "[*]\ninsert_final_newline = unset\n", "a\nb")]
    [DataRow(".editorconfig", "[*]\nend_of_line = crlf\n", "a\r\nb\r\n")]
    [DataRow(".gitattributes", "* -whitespace\n", "a \nb\n")]
    public void A_repair_that_the_configuration_does_not_ask_for_is_not_made(string file, string config, string old)
    {
        using Scratch scratch = Stopped("a.cs", old, "a\nb\n", old.Replace('b', 'B')).Write(file, config);
        Assert.Contains("repair that is configured", scratch.Tool("merge").Expect(1).Output);
        Assert.Contains("<<<<<<<", scratch.Read("a.cs"));
    }

    [TestMethod]
    public void A_file_waits_for_a_conflict_in_its_configuration()
    {
        using Scratch scratch = Stopped(".editorconfig", "[*]\n", "[*]\na = 1\n", "[*]\na = 2\n", """
            git checkout -q main~; echo 'a ' > -a.cs; echo b >> -a.cs; git add .; git commit -qm base; git tag base
            git cherry-pick open; printf 'a \nB\n' > -a.cs; git commit -qam edit; git tag edited
            git checkout -q base; git cherry-pick main; printf 'a\nb\n' > -a.cs; git commit -qam repair
            git merge edited
            """);
        Assert.Contains("left -a.cs, because .editorconfig has a conflict", scratch.Tool("merge").Expect(1).Output);
        scratch.Write(".editorconfig", "[*]\n").Git("add", ".editorconfig");
        scratch.Tool("merge").Expect(0);
    }

    [TestMethod]
    [DataRow("a \r\nb", "a \r\nB", DisplayName = "Committed with CRLF")]
    [DataRow("a \nb", "a \nB", DisplayName = "Committed with LF")]
    public void Under_an_attribute_for_CRLF_the_result_is_stored_with_LF(string old, string onBranch)
    {
        using Scratch scratch = Stopped("a.cs", old, "a\nb\n", onBranch).Write(".gitattributes", "* eol=crlf\n");
        scratch.Tool("merge").Expect(0);
        Assert.AreEqual(("a\r\nB\r\n", "a\nB\n"), (scratch.Read("a.cs"), scratch.Git("show", ":a.cs")));
    }

    [TestMethod]
    [DataRow("a.cs", "a \nb\n", "a\nB\n", "a \nC\n", "conflict even after the whitespace repair")]
    [DataRow("a.cs", "\u00FF\u00FEa\0 \0\n\0", "\u00FF\u00FEa\0\n\0", "\u00FF\u00FEb\0 \0\n\0", "UTF-16")]
    [DataRow("TestData/a.cs", "a \nb\n", "a\nb\n", "a \nB\n", "EolTasks skips it")]
    public void The_reason_for_leaving_a_file_is_the_true_one(
        string file, string old, string onMain, string onBranch, string reason)
    {
        using Scratch scratch = Stopped(file, old, onMain, onBranch);
        Assert.Contains(reason, scratch.Tool("merge").Expect(1).Output);
    }

    [TestMethod]
    public void A_large_file_is_left_for_its_size()
    {
        string rest = new string('x', 17 * 1024 * 1024) + "\n";
        using Scratch scratch = Stopped("a.cs", "a \nb\n" + rest, "a\nb\n" + rest, "a \nB\n" + rest);
        Assert.Contains("larger than 16 MiB", scratch.Tool("merge").Expect(1).Output);
    }

    [TestMethod]
    public void A_cherry_pick_onto_a_branch_without_the_repair_is_left_for_that()
    {
        using Scratch scratch = Stopped("a.cs", "a \nb\nc\n", "a\nb\nc\n", "a \nb\nc\nd\n", """
            git checkout -q main; printf 'a\nB\nc\n' > a.cs; git commit -qam later
            git checkout -q open; git cherry-pick main
            """);
        Assert.Contains("repair that this branch does not have", scratch.Tool("merge").Expect(1).Output);
    }

    [TestMethod]
    public void The_merge_can_be_aborted_after_a_conflict_is_resolved()
    {
        using Scratch scratch = Stopped("a.cs", "a \nb\n", "a\nb\n", "a \nB\n");
        scratch.Tool("merge").Expect(0);
        scratch.Git("merge", "--abort");
        Assert.AreEqual("a \nB\n", scratch.Read("a.cs"));
    }

    [TestMethod]
    [DataRow("git merge main")]
    [DataRow("git rebase --apply main")]
    public void A_resolution_that_the_user_has_begun_stays(string command)
    {
        using Scratch scratch = Stopped("a.cs", "a \nb\n", "a\nb\n", "a \nB\n", command);
        string begun = scratch.Read("a.cs") + "mine\n";
        Assert.Contains("may have been edited", scratch.Write("a.cs", begun).Tool("merge").Expect(1).Output);
        Assert.AreEqual(begun, scratch.Read("a.cs"));
    }

    [TestMethod]
    public void A_second_run_finishes_one_that_a_locked_index_cut_off()
    {
        using Scratch scratch = Stopped("a.cs", "a \nb\n", "a\nb\n", "a \nB\n").Write(".git/index.lock", "");
        Assert.Contains("EOL109", scratch.Tool("merge").Expect(2).Error);
        File.Delete(scratch[".git/index.lock"]);
        scratch.Tool("merge").Expect(0);
        Assert.AreEqual("a\nB\n", scratch.Git("show", ":a.cs"));
    }

    [TestMethod]
    public void The_working_file_gets_the_endings_of_a_checkout()
    {
        using Scratch scratch =
            Stopped("a.cs", "a \nb\n", "a\nb\n", "a \nB\n", "git config core.autocrlf true; git merge main");
        scratch.Tool("merge").Expect(0);
        Assert.AreEqual(("a\r\nB\r\n", "a\nB\n"), (scratch.Read("a.cs"), scratch.Git("show", ":a.cs")));
    }

    private static Scratch Stopped(
        string file, string old, string onMain, string onBranch, string command = "git merge main")
    {
        Scratch scratch = new Scratch().Write(file, old);
        scratch.Commit();
        scratch.Git("branch", "open");
        scratch.Write(file, onMain).Git("commit", "-qam", "main");
        scratch.Git("checkout", "-q", "open");
        scratch.Write(file, onBranch).Git("commit", "-qam", "open");
        scratch.Run(Scratch.Bash, ["-c", command]).Expect(1);
        return scratch;
    }
}
