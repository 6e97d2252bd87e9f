using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests;

[TestClass]
public class CausesTests
{
    [TestMethod]
    public void A_long_report_counts_the_findings_of_its_busiest_folders()
    {
        using Scratch scratch =
            WithTrailingSpaces(("a/1.md", 5), ("b/1.md", 50), ("b/2.md", 10), ("c/1.md", 30), ("1.md", 9));
        Expect.Exactly(
            Of(scratch).OtherCauses().Select(hint => hint.InlineText),
            "The folders with the most findings are b/ (60), c/ (30), a/ (5).",
            "If nobody edits a folder by hand, set eol_check = false for it in .editorconfig.");
    }

    [TestMethod]
    public void The_findings_of_a_tree_are_added_up_and_named_where_they_spread()
    {
        IEnumerable<(string, int)> cases = Enumerable.Range(0, 20).Select(i => ($"docs/guides/{i}/in/a.md", 5));
        using Scratch scratch = WithTrailingSpaces([.. cases, ("docs/a/1.md", 8), ("src/core/1.md", 30), ("1.md", 40)]);
        Assert.AreEqual(
            "The folders with the most findings are docs/guides/ (100), src/core/ (30), docs/a/ (8).",
            Of(scratch).OtherCauses()[0].InlineText);
    }

    [TestMethod]
    public void A_short_report_counts_no_folders()
    {
        using Scratch scratch = WithTrailingSpaces(("a/1.md", 50), ("b/1.md", 49));
        Assert.IsEmpty(Of(scratch).OtherCauses());
    }

    [TestMethod]
    [DataRow(false, "This copy has no .git, so core.autocrlf probably converted it. Check a clone instead.")]
    [DataRow(true, "The configuration is the likely cause")]
    public void Many_files_with_CRLF_are_blamed_on_what_fits_the_copy(bool hasGit, string cause)
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[*]\nend_of_line = lf\n");
        Enumerable.Range(0, 10).ToList().ForEach(i => scratch.Write($"{i}.cs", "//\r\n"));
        if (hasGit)
        {
            scratch.Commit();
        }

        Assert.Contains(cause, Of(scratch).WrongSetting().Fact);
    }

    [TestMethod]
    public void Forbidden_newlines_get_one_remark_on_the_alternatives()
    {
        using Scratch scratch = new Scratch().Write(".editorconfig", "[*]\ninsert_final_newline = false\n");
        Assert.Contains("set it to unset", Of(scratch.Write("a", "a\n")).OtherCauses().Single().InlineText);
    }

    private static Scratch WithTrailingSpaces(params (string Path, int Lines)[] files)
    {
        var scratch = new Scratch();
        Array.ForEach(files, file => scratch.Write(file.Path, string.Concat(Enumerable.Repeat("a \n", file.Lines))));
        return scratch;
    }

    private static LikelyCauses Of(Scratch scratch)
    {
        RunContext context = scratch.CreateContext();
        RunResult outcome =
            Engine.Run(context, new FolderWalker(context.Workspace, context.Selection).FilesBelow(scratch.Root));
        return new LikelyCauses(outcome, context.Workspace, isPartial: false);
    }
}
