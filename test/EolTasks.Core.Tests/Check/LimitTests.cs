using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

/// <summary>Inputs so large that anything worse than linear time would never finish.</summary>
[TestClass]
public class LimitTests
{
    private static readonly int Many = TestDepth.Choose(100_000, 1_000_000);

    [TestMethod]
    public void A_file_over_the_limit_is_reported_unless_its_start_is_binary()
    {
        using var scratch = new Scratch();
        scratch.Write("text", new string('a', 101))
            .Write("binary", "\0" + new string('a', 20_000))
            .Write("fits", new string('a', 100));
        RunResult outcome =
            scratch.CreateContext(RunMode.Fix, new RawSettings { MaxFileSize = "100" }).RunOn("text", "binary", "fits");
        Assert.AreEqual(
            "The file has 101 bytes, more than the limit of 100, so it was left alone. Raise EolMaxFileSize, "
                + "or exclude the file.",
            outcome.Message());
        Assert.AreEqual(SkipReason.Binary, outcome.Files[1].SkipReason);
        Assert.AreEqual((101, 101), (scratch.Read("text").Length, scratch.Read("fits").Length));
    }

    [TestMethod]
    [OSCondition(OperatingSystems.Linux)]
    public void A_huge_file_is_judged_by_its_start()
    {
        using var scratch = new Scratch();
        scratch.Write("text", new string('a', 10_000)).Shell("truncate -s 1T text binary");
        RunResult outcome = scratch.Check("text", "binary");
        Assert.AreEqual(("EOL104", SkipReason.Binary), (outcome.Codes(), outcome.Files[1].SkipReason));
    }

    [TestMethod]
    public void A_long_path_with_the_longest_name_is_repaired_in_place()
    {
        using var scratch = new Scratch();
        string file = $"{new string('d', 120)}/{new string('e', 120)}/{new string('f', 251)}.txt";
        scratch.Write(file, "a \nb\n");
        if (OperatingSystem.IsLinux())
        {
            scratch.Run("ln", [file, "twin"]).Expect(0);
        }

        Assert.AreEqual(("", "a\nb\n"), (scratch.Fix(file).Codes(), scratch.Read(file)));
    }

    [TestMethod]
    [TestCategory("Slow")]
    public void A_line_of_many_megabytes_gets_its_column()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", new string('a', 100 * Many) + " \n");
        Assert.AreEqual($"EOL003:1:{(100 * Many) + 1}", scratch.Check("a.txt").Codes());
    }

    [TestMethod]
    [TestCategory("Slow")]
    public void Very_many_blank_lines_become_one() =>
        Assert.AreEqual("a\n\nb\n", new InMemoryFile("a.cs", "a" + new string('\n', Many) + "b\n", rules: "all").Fixed);

    [TestMethod]
    [TestCategory("Slow")]
    public void Very_many_findings_are_all_repaired() => Assert.AreEqual(
        Repeat("a\n", Many), new InMemoryFile("a.cs", Repeat("a \r\n", Many), "end_of_line = lf").Fixed);

    [TestMethod]
    [DataRow("a.cs", "$@\"{", "}\"")]
    [DataRow("a.vb", "$\"{", "}\"")]
    [DataRow("a.vb", "<a><%=", "%></a>")]
    [DataRow("a.fs", "$\"\"\"{", "}\"\"\"")]
    [DataRow("a.ts", "`${", "}`")]
    [DataRow("a.md", "> ", "")]
    public void Deep_nesting_is_reported_and_left(string name, string open, string close)
    {
        string text = Repeat(open, 100_000) + "a \n" + Repeat(close, 100_000) + "\n";
        var sample = new InMemoryFile(name, text);
        Assert.AreEqual(($"EOL003:1:{(open.Length * 100_000) + 2}!", text), (sample.Found, sample.Fixed));
    }

    [TestMethod]
    [DataRow("a.cs", "#if A\n/*\n#endif\n")]
    [DataRow("a.cs", "#if A\n")]
    [DataRow("a.cs", "$")]
    [DataRow("a.vb", "<a ")]
    [DataRow("a.fs", "(*")]
    [DataRow("a.sh", "<<a ")]
    [DataRow("a.sh", "<<a\n")]
    [DataRow("Dockerfile", "<<a ")]
    [DataRow("a.sql", "$a")]
    [DataRow("a.ts", " /")]
    [DataRow("a.sql", "/*")]
    [DataRow("a.sql", "q'[")]
    [DataRow("a.razor", "<pre")]
    [DataRow("a.razor", "<pre />")]
    [DataRow("a.razor", "$@\"{/*")]
    [DataRow("a.html", "<script>`</script>")]
    [DataRow("a.feature", "```\n")]
    [DataRow("a.xml", "<a x")]
    [DataRow("a.xml", "<a xml:space='preserve'>")]
    [DataRow("a.yml", " | a")]
    [DataRow("a.yml", "a: |\n")]
    [DataRow("a.yml", "\njobs:\nsteps:\n- run: |\n   '")]
    [DataRow("a.cmd", "echo off ")]
    [DataRow("a.md", "`` <a [")]
    [DataRow("a.md", "- ")]
    [DataRow("a.csv", ",\"\"")]
    [DataRow("a.txt", "\r")]
    [DataRow("a.txt", "a\r")]
    [DataRow("a.txt", " eoltasks-disable-line")]
    public void Repeated_openers_do_not_stall_a_lexer(string name, string opener)
    {
        Assert.IsLessThan(12 * UnitsRead(2_000), UnitsRead(20_000));

        long UnitsRead(int count)
        {
            byte[] content = System.Text.Encoding.UTF8.GetBytes("a\r\nb\n" + Repeat(opener, count) + " \nc\n");
            Policy policy = new InMemoryFile(name, "", rules: "all").Policy;
            var text = new CountingText(content);
            Assert.Contains("EOL005", InMemoryFile.Describe(Scanner.Scan(name, text, policy, FindingDetail.Edits)));
            return text.Reads;
        }
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
