using System.Text;
using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Model;
using EolTasks.Core.Repair;

namespace EolTasks.Core.Tests;

/// <summary>Content checked and repaired in memory, under the pairs of one [*] section.</summary>
internal sealed class InMemoryFile
{
    private readonly string _name;
    private readonly byte[] _content;
    private RepairedContent _repair;

    public InMemoryFile(string name, string bytes, string pairs = "", string rules = "")
        : this(name, Encoding.Latin1.GetBytes(bytes), pairs, rules)
    {
    }

    public InMemoryFile(string name, byte[] content, string pairs = "", string rules = "")
    {
        (_name, _content) = (name, content);
        string root = Path.GetPathRoot(AppContext.BaseDirectory);
        var config = new EditorConfigFile(
            Path.Combine(root, ".editorconfig"), Encoding.UTF8.GetBytes("[*]\n" + pairs.Replace(";", "\n")));
        Policy = new Workspace(
            new Settings(new RawSettings { Rules = rules }),
            root,
            new ConfigSources([root], _ => null)).PolicyBuilder.Build(config.Sections, [], null);
        ScanResult =
            Scanner.Scan(name, content, content.Length, Policy, FindingDetail.AllFindings | FindingDetail.Edits);
    }

    public Policy Policy { get; }

    public ScanResult ScanResult { get; }

    public RepairedContent Repair =>
        _repair ??=
            RepairedContent.Of(_name, _content, ScanResult, Policy, FindingDetail.AllFindings, RepairLevel.Full);

    public string Fixed => Encoding.Latin1.GetString(Repair.Content);

    public string Found => Describe(ScanResult);

    /// <summary>code:line:column, and "!" after one that is not repaired.</summary>
    public static string Describe(ScanResult scanResult) =>
        string.Join(
            " ",
            scanResult.Findings?.Listed.OrderBy(v => v.Rule.Index).Select(
                v => $"{v.Rule.Code}:{v.Position.Line}:{v.Position.Column}"
                    + (v.Blocker is { BlocksEveryLevel: true } ? "!" : "")) ?? []);

    /// <summary>
    /// Checks a text in which each mark stands for a trailing space: '¬' one that is repaired, '¿' one that is reported
    /// and left, and '·' one that is neither reported nor changed.
    /// </summary>
    public static void AssertMarked(string name, string marked)
    {
        AssertInvisibleSpacesAreProtectedToo(name, marked);
        foreach (string ending in new[] { "\n", "\r\n" })
        {
            string text = marked.Replace("\n", ending);
            var sample = new InMemoryFile(
                name,
                Encoding.UTF8.GetBytes(text.Replace('¬', ' ').Replace('¿', ' ').Replace('·', ' ')),
                "insert_final_newline = unset");
            string[] lines = marked.Split('\n');
            IEnumerable<string> expected = lines.Select((line, i) => line.IndexOfAny(['¬', '¿']) is >= 0 and int at
                ? $"EOL003:{i + 1}:{at + 1}{(line[at] == '¿' ? "!" : "")}"
                : null);
            Assert.AreEqual(string.Join(" ", expected.Where(found => found is not null)), sample.Found);
            Assert.AreEqual(
                text.Replace("¬", "").Replace('¿', ' ').Replace('·', ' '),
                Encoding.UTF8.GetString(sample.Repair.Content));
        }
    }

    private static void AssertInvisibleSpacesAreProtectedToo(string name, string marked)
    {
        string text = marked.Replace("¬", "").Replace('¿', '\u00A0').Replace('·', '\u00A0');
        const string Pairs = "insert_final_newline = unset; eol_trim_invisible = true";
        var sample = new InMemoryFile(name, Encoding.UTF8.GetBytes(text), Pairs);
        Assert.AreEqual(text, Encoding.UTF8.GetString(sample.Repair.Content));
    }
}
