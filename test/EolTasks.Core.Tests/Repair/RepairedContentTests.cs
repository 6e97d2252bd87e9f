using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Model;
using EolTasks.Core.Repair;

namespace EolTasks.Core.Tests;

/// <summary>The passes of one repair, each of which has to follow the rules that the first did.</summary>
[TestClass]
public class RepairedContentTests
{
    [TestMethod]
    public void What_one_pass_uncovers_the_next_repairs()
    {
        using Scratch scratch = new Scratch().Write("a", "a\n ");
        scratch.Write(".editorconfig", "[a]\ninsert_final_newline = false\n");
        Assert.AreEqual(("", "a"), (scratch.Fix("a").Codes(), scratch.Read("a")));
    }

    [TestMethod]
    public void No_later_pass_makes_a_repair_that_the_safe_level_leaves()
    {
        using Scratch scratch = new Scratch().Write("a.csproj", "<T Text=\"a \nb\" /> \n");
        RunContext context = scratch.CreateContext(RunMode.Fix, new RawSettings { Fix = "safe" }) with
        {
            Options = RunOptions.ForSarif(RunMode.Fix),
        };
        Finding left = context.RunOn("a.csproj").CheckedFiles.Single().Findings.Listed.Single();
        Assert.AreEqual(("<T Text=\"a \nb\" />\n", 1), (scratch.Read("a.csproj"), left.Position.Line));
    }

    [TestMethod]
    public void An_outdated_ending_that_a_repair_leaves_is_reported_as_the_next_check_will()
    {
        GitEnding outdated = GitEnding.AsStored(GitEndingCase.OlderThanAttribute, Ending.Lf);
        var history = new KnownFileHistory(outdated, () => null, () => CommittedEnding.None);
        Assert.AreEqual(
            "EOL004:1:8", LeftBySafeRepair(new InMemoryFile("a.cs", "", "end_of_line = crlf").Policy, history));
    }

    [TestMethod]
    public void A_changed_ending_that_a_repair_leaves_is_still_reported()
    {
        var history =
            new KnownFileHistory(GitEnding.None, () => null, () => new CommittedEnding(Ending.CrLf, Ending.CrLf));
        Assert.AreEqual("EOL011:1:8", LeftBySafeRepair(new InMemoryFile("a.cs", "", rules: "EOL011").Policy, history));
    }

    [TestMethod]
    public void A_report_gets_every_finding_with_its_edit()
    {
        using Scratch scratch = new Scratch().Write("a", string.Concat(Enumerable.Repeat("a \n", 20)));
        Findings findings = (scratch.CreateContext() with { Options = RunOptions.ForSarif(RunMode.Check) })
            .RunOn("a").CheckedFiles.Single().Findings;
        Assert.AreEqual((20, 20), (findings.Listed.Count, findings.Edits.Count));
    }

    [TestMethod]
    public void A_file_that_another_repair_has_mended_is_not_changed_again()
    {
        using Scratch scratch = new Scratch().Write("a", "a \n");
        CheckedFile file = scratch.Check("a").CheckedFiles.Single();
        scratch.Write("a", "a\n");
        var repairer = new Repairer(new RunOptions(RunMode.Preview), RepairLevel.Full, _ => CommittedEnding.None);
        Assert.IsNull(repairer.Preview(file).Change);
    }

    [TestMethod]
    public void Edits_are_made_in_order_and_the_longest_of_two_that_overlap_wins()
    {
        // No rule finds anything here, so no later pass can make up for the first.
        var sample = new InMemoryFile("a", "a   b c\n");
        var findings = new Findings { Edits = { new(5, 6, []), new(1, 2, []), new(1, 4, []), new(1, 1, [9]) } };
        ScanResult scanResult = sample.ScanResult with { Findings = findings };
        byte[] content =
            RepairedContent.Of(
                "a", "a   b c\n"u8.ToArray(), scanResult, sample.Policy, FindingDetail.Edits, RepairLevel.Full).Content;
        CollectionAssert.AreEqual("a\tbc\n"u8.ToArray(), content);
    }

    /// <summary>The safe level takes the space away, and leaves the endings because one is inside a literal.</summary>
    private static string LeftBySafeRepair(Policy policy, IFileHistory history)
    {
        byte[] content = "s = @\"a\nb\"; \n"u8.ToArray();
        FindingDetail detail = new RunOptions(RunMode.Fix).DetailAt(RepairLevel.Safe) | FindingDetail.Edits;
        ScanResult first = Scanner.Scan("a.cs", content, content.Length, policy, detail, RepairLevel.Safe, history);
        var repair = RepairedContent.Of("a.cs", content, first, policy, detail, RepairLevel.Safe);
        CollectionAssert.AreEqual("s = @\"a\nb\";\n"u8.ToArray(), repair.Content);
        return InMemoryFile.Describe(repair.Remaining);
    }
}
