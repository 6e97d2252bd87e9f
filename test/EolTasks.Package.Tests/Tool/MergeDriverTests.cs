namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class MergeDriverTests
{
    [TestMethod]
    [DataRow("merge main", 1)]
    [DataRow("rebase main", 0)]
    [DataRow("cherry-pick main", 1)]
    public void A_branch_with_the_old_configuration_crosses_a_repair(string command, int exitCodeOfGit)
    {
        (string Name, string Old, string Repaired, string Edited, string Merged)[] files =
        [
            ("a.md", "a \n\nhard  \nbreak", "a\n\nhard  \nbreak\n", "A \n\nhard  \nbreak", "A\n\nhard  \nbreak\n"),
            ("-b.txt", "a \r\nb\r\n", "a\nb\n", "a \r\nB \r\n", "a\nB\n"),
        ];
        using Scratch scratch = new Scratch().WithTool();
        Array.ForEach(files, file => scratch.Write(file.Name, file.Old));
        scratch.Write(".editorconfig", "[*]\ninsert_final_newline = false\nend_of_line = crlf\n").Commit();
        scratch.Git("branch", "open");
        Array.ForEach(files, file => scratch.Write(file.Name, file.Repaired));
        scratch.Write(".editorconfig", "[*]\nend_of_line = lf\n").Commit();
        scratch.Git("checkout", "-q", "open");
        Array.ForEach(files, file => scratch.Write(file.Name, file.Edited));
        scratch.Commit();

        string[] driver = ["-c", "merge.default=e", "-c", "merge.e.driver=eoltasks merge %O %A %B %P"];
        scratch.Run("git", [.. driver, .. command.Split(' ')]).Expect(exitCodeOfGit);

        // Only in a rebase does the work tree have the new configuration while the driver runs.
        scratch.Tool("merge").Expect(0);
        Expect.Exactly(
            files.Select(file => scratch.Git("show", ":" + file.Name)), [.. files.Select(file => file.Merged)]);
    }

    [TestMethod]
    [DataRow("a.cs", "a \n", "b\n", "c \n", 1, "<<<<<<< ours\nb\n=======\nc \n>>>>>>> theirs\n")]
    [DataRow("--help", "a\n\nb\n", "A\n\nb\n", "a\n\nB\n", 0, "A\n\nB\n")]
    [DataRow("a.cs", "a\n\nb \n", "A\n\nb \n", "a\n\nB \n", 0, "A\n\nB \n")]
    [DataRow("TestData/a.cs", "a \n", "a\n", "c \n", 1, "<<<<<<< ours\na\n=======\nc \n>>>>>>> theirs\n")]
    [DataRow("a.png", "\0a \n", "\0a\n", "\0c \n", 1, "\0a\n")]
    public void All_else_merges_as_without_us(
        string path, string old, string ours, string theirs, int code, string result)
    {
        using Scratch scratch = new Scratch().Write("o", old).Write("a", ours).Write("b", theirs);
        scratch.Tool("merge", "o", "a", "b", path).Expect(code);
        Assert.AreEqual(result, scratch.Read("a"));
    }

    [TestMethod]
    public void Without_git_our_version_stays()
    {
        using Scratch scratch = new Scratch().Write("o", "a \n").Write("a", "a\n").Write("b", "b \n");
        scratch.Variables["PATH"] = "";
        Assert.Contains("EOL109", scratch.Tool("merge", "o", "a", "b", "a.cs").Expect(2).Error);
        Assert.AreEqual("a\n", scratch.Read("a"));
    }
}
