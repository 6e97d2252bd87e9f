using System.Text;
using CsCheck;
using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Model;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Tests;

[TestClass]
public partial class PropertyTests
{
    private static readonly Gen<string> Names = Gen.OneOfConst(
        "a.txt", "a.txt", "a.cs", "a.vb", "a.fs", "a.md", "a.js", "a.py", "a.sql", "a.yml", "a.sh", "a.ps1", "a.cmd",
        "a.resx", "a.razor", "a.csv", "Makefile", ".gitignore", "a.c", "a.rs", "a.rb", "Dockerfile");

    private static readonly Gen<string> RequiredLiterals = Gen.OneOfConst(
        "\n", "\n", "\n", "\n", "\r\n", "\r\n", "\r", " ", " ", "    ", "\t", "a", "a", "é", "😀", "\uFEFF", "\"",
        "\"\"\"", "@\"", "$\"", "{", "}", "'", "`", "```", "\\", "//", "/*", "*/", "(*", "#", "#!", "#if A", "#endif",
        "<a>", "</a>", "<%=", "<value>", "<<E", "E", "$$", "a: |", "|+", "- ", "> ", "=", "---",
        "\u00A0", "\u3000", "# eoltasks-disable-next-line",
        "# eoltasks-disable ",
        "# eoltasks-enable ").Array[0, 24].Select(string.Concat);

    private static readonly Gen<string> Configs = Gen.Select(
        Gen.OneOfConst("", "", "end_of_line = lf", "end_of_line = crlf", "end_of_line = cr", "end_of_line = unset"),
        Gen.OneOfConst("", "", "insert_final_newline = false", "insert_final_newline = unset"),
        Gen.OneOfConst("", "", "trim_trailing_whitespace = false", "dotnet_diagnostic.EOL004.severity = none"),
        Gen.OneOfConst("", "", "eol_trim_blank_lines = false", "eol_trim_invisible = true"),
        Gen.OneOfConst("", "indent_style = tab; tab_width = 2", "indent_style = space"),
        Gen.OneOfConst("", "eol_max_blank_lines = 0", "charset = utf-8", "charset = utf-8-bom"),
        (a, b, c, d, e, f) => string.Join(";", a, b, c, d, e, f));

    private static readonly Gen<Input> Inputs = Gen.Select(
        Names,
        RequiredLiterals,
        Configs,
        Gen.OneOfConst("", "all", "all", "EOL007", "EOL008"),
        (name, text, pairs, rules) => new Input(name, text, pairs, rules));

    private static readonly Gen<(string, byte[], string)> ArbitraryFiles =
        Gen.Select(Names, Gen.OneOf(Gen.Byte[1, 255], Gen.Byte[9, 64]).Array[0, 80], Configs);

    private static readonly Encoding[] Encodings =
    [
        Encoding.UTF8,
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
    ];

    [TestMethod]
    [TestCategory("Slow")]
    public void A_repair_is_idempotent_and_leaves_only_what_is_marked_unrepairable() => ForAll(Inputs, input =>
    {
        var again = new InMemoryFile(input.Name, input.Sample().Repair.Content, input.Pairs, input.Rules);
        Assert.AreEqual(0, again.ScanResult.Findings?.Repairable ?? 0);
        Assert.AreEqual(input.Sample().Fixed, again.Fixed);
    });

    [TestMethod]
    [TestCategory("Slow")]
    public void Content_changes_exactly_when_a_check_reports_something_repairable() => ForAll(Inputs, input =>
    {
        byte[] content = Encoding.UTF8.GetBytes(input.Text);
        InMemoryFile sample = input.Sample();
        bool isReported = Scanner.Scan(
            input.Name, content, content.Length, sample.Policy, FindingDetail.FirstFindings).Findings?.Repairable > 0;
        Assert.AreEqual(isReported, !content.SequenceEqual(sample.Repair.Content));
    });

    [TestMethod]
    [TestCategory("Slow")]
    public void Only_whitespace_endings_and_the_BOM_differ() => ForAll(Inputs, input =>
    {
        string spaces = input.Pairs.Contains("eol_trim_invisible") ? " \t\r\n\u00A0\u3000" : " \t\r\n";
        string CountVisible(string text) => string.Concat(text.Where(c => !spaces.Contains(c))).TrimStart('\uFEFF');
        Assert.AreEqual(CountVisible(input.Text), CountVisible(Encoding.UTF8.GetString(input.Sample().Repair.Content)));
    });

    [TestMethod]
    [TestCategory("Slow")]
    public void Every_encoding_gives_the_same_positions_and_repair()
    {
        var withoutCharset = Inputs.Where(input => !input.Pairs.Contains("charset", StringComparison.Ordinal));
        ForAll(withoutCharset, input =>
        {
            HashSet<(string Found, string Repaired)> results = [];
            foreach (Encoding encoding in Encodings)
            {
                byte[] content = [.. encoding.GetPreamble(), .. encoding.GetBytes(input.Text)];
                var sample = new InMemoryFile(input.Name, content, input.Pairs, input.Rules);
                results.Add((sample.Found, encoding.GetString(sample.Repair.Content)));
            }

            Assert.HasCount(1, results);
        });
    }

    [TestMethod]
    public void The_vector_and_scalar_surveys_agree() => ForAll(Gen.Select(
        Gen.Int[1, 300],
        Gen.Int[0, 9],
        Gen.Select(Gen.Int[0, 299], Gen.OneOfConst("\n", "\r", "\r\n", " \n", "\t\r", "\0", "\u008A", " ")).Array[
            0, 3]), iterations: 2000, assert: generated =>
    {
        (int count, int offset, (int At, string Text)[] marks) = generated;
        byte[] bytes = [.. Enumerable.Repeat((byte)'a', offset + count + 2)];
        foreach ((int at, string text) in marks)
        {
            Encoding.Latin1.GetBytes(text).CopyTo(bytes, at % (offset + count + 1));
        }

        TextTraits expected = Enumerable.Range(offset + 1, count - 1)
            .Aggregate(TextTraits.None, (traits, i) => traits | TextTraitFinder.OfPair(bytes[i - 1], bytes[i]));
        Assert.AreEqual(expected, TextTraitFinder.OfRun(bytes, offset, count));
        Assert.AreEqual(expected, TextTraitFinder.Portable(bytes, offset, count));
    });

    [TestMethod]
    [TestCategory("Slow")]
    public void Arbitrary_bytes_keep_the_laws_in_every_language() => ForAll(ArbitraryFiles, generated =>
    {
        (string name, byte[] content, string pairs) = generated;
        pairs = pairs.Replace("charset", "other") + ";generated_code = false";
        var sample = new InMemoryFile(name, content, pairs, "all");
        byte[] repaired = sample.Repair.Content;
        CollectionAssert.AreEqual(Visible(content), Visible(repaired), "Content");
        Assert.AreEqual(sample.ScanResult.Findings?.Repairable > 0, !content.SequenceEqual(repaired), "Preview");
        var again = new InMemoryFile(name, repaired, pairs, "all");
        Assert.AreEqual(
            (InMemoryFile.Describe(sample.Repair.Remaining), sample.Fixed), (again.Found, again.Fixed), "Closure");

        // Most such bytes count as binary, so the rules and lexers are also run directly.
        var text = new Text(TextEncoding.SingleByte, content, content.Length);
        Findings findings =
            new ScanContext(name, text, TextTraitFinder.Of(text), sample.Policy, FindingDetail.Edits, RepairLevel.Full)
                .Run();
        foreach (ByteEdit edit in findings?.Edits ?? [])
        {
            Assert.IsEmpty(Visible([.. content[edit.Start..edit.End], .. edit.Replacement]), "Content");
        }

        static byte[] Visible(byte[] bytes) => [.. bytes.Where(b => !" \t\r\n".Contains((char)b))];
    });

    [TestMethod]
    [TestCategory("Slow")]
    public void A_repair_of_arbitrary_configuration_changes_no_answer() => ForAll(
        Gen.OneOf(
            Gen.Byte.Select(b => ((char)b).ToString()),
            Gen.OneOfConst(
                "[", "]", "[", "]\n", "\n", "{", "}", ",", "..", "1", "-", "\\", "*", "**", "/", "!", "=", "\"", "[:",
                ":]", " ",
                "[attr]")).Array[0, 30].Select(string.Concat),
        text =>
        {
            byte[] content = Encoding.Latin1.GetBytes(text);
            Assert.AreEqual(Answers(content), Answers([.. content, (byte)'\n']), "A final newline changes nothing.");
            Assert.AreEqual(Answers(content), Answers([.. "# comment\n"u8, .. content]), "Nor does a comment.");

            static string Answers(byte[] content)
            {
                List<ConfigSection> sections = [];
                List<AttributeLine> lines = [];
                new EditorConfigChain(new EditorConfigFile("x", content), "a/", null).Match("b1", sections);
                new AttributeFile("x", content, ignoreCase: false).Match("a/", "b1", lines);
                bool? ignores = new IgnoreFile(content, ignoreCase: true).Ignores("a/", "b1", isFolder: true);
                List<GitVariable> variables = new GitConfigParser("x", Encoding.Latin1.GetString(content)).Parse();
                return $"{sections.Count} {lines.Count} {ignores} {string.Join(' ', variables.Select(v => v.Name))}";
            }
        });

    /// <summary>
    /// CsCheck's own Sample seeds only its first iteration, so all of them are drawn from one seeded generator here.
    /// </summary>
    private static void ForAll<T>(Gen<T> generator, Action<T> assert, int iterations = 10_000)
    {
        var random = new PCG(1, 20261220);
        for (int i = 0; i < iterations; i++)
        {
            T value = generator.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception e)
            {
                Assert.Fail(
                    CsCheck.Check.Print(value).Replace("\r", "\\r").Replace("\n", "\\n")
                        .Replace("\t", "\\t") + $"\n{e}");
            }
        }
    }

    private sealed record Input(string Name, string Text, string Pairs, string Rules)
    {
        public InMemoryFile Sample() => new(Name, Encoding.UTF8.GetBytes(Text), Pairs, Rules);
    }
}
