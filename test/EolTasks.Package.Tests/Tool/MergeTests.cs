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
    public void A_resolution_that_the_user_has_begun_stays()
    {
        using Scratch scratch = Stopped("a.cs", "a \nb\n", "a\nb\n", "a \nB\n");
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
