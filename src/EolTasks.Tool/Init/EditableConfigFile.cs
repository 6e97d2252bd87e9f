using System.Text;
using System.Text.RegularExpressions;

namespace EolTasks.Tool.Init;

/// <summary>
/// Represents a configuration file that is being edited in memory. Whatever is not edited keeps its bytes, so comments,
/// order, encoding and line endings are preserved.
/// </summary>
internal sealed partial class EditableConfigFile
{
    private readonly Encoding _encoding;
    private readonly byte[] _bom;
    private readonly List<string> _lines;
    private readonly string _ending;
    private HashSet<int> _added = [];

    /// <summary>Reads the file, or starts with an empty text if it does not exist.</summary>
    public EditableConfigFile(string path)
    {
        Original = FileStatus.Of(path) is { Kind: FileKind.Regular } ? Disk.ReadAllBytes(path) : null;
        byte[] content = Original ?? [];
        TextEncoding found = TextEncoding.Detect(content, content.Length, content.Length, null)
            ?? TextEncoding.SingleByte;

        // Latin-1 gives every byte back as it came, valid UTF-8 or not.
        _encoding = found.Width switch
        {
            1 => Encoding.Latin1,
            2 => new UnicodeEncoding(found.IsBigEndian, false),
            _ => new UTF32Encoding(found.IsBigEndian, false),
        };
        _bom = content[..found.BomLength];
        string text = _encoding.GetString(content.AsSpan(found.BomLength));
        _lines = [.. LineRegex().Matches(text).Select(line => line.Value)];
        _ending = _lines.Select(EndingOf)
            .Where(end => end.Length > 0)
            .GroupBy(end => end)
            .MaxBy(same => same.Count())?.Key ?? "\n";
    }

    /// <summary>Gets the bytes that were read from disk, or null for a new file.</summary>
    public byte[]? Original { get; }

    public byte[] Content => [.. _bom, .. _encoding.GetBytes(string.Concat(_lines))];

    public bool IsChanged => !Bytes.AreEqual(Original ?? [], Content);

    public int Count => _lines.Count;

    /// <summary>Gets a line without the whitespace around it. The first line has the number 1.</summary>
    public string this[int number] => _lines[number - 1].Trim();

    public bool IsAdded(int number) => _added.Contains(number);

    /// <summary>
    /// Returns the number of the last comment line that directly follows a line. If more text follows the comments
    /// without a blank line, they belong to that text, and the given number is returned.
    /// </summary>
    public int EndOfCommentsAfter(int number)
    {
        int last = number;
        while (last < Count && this[last + 1] is ['#' or ';', ..])
        {
            last++;
        }

        return last == Count || this[last + 1].Length == 0 ? last : number;
    }

    /// <summary>Gives a new or empty file the line ending that is asked of it. Any other file keeps its own.</summary>
    public void ChooseEnding(Ending ending)
    {
        if (Original is { Length: > 0 })
        {
            return;
        }

        for (int i = 0; i < _lines.Count; i++)
        {
            _lines[i] = _lines[i].TrimEnd('\n') + ending.Characters();
        }
    }

    /// <summary>Changes the value of a pair, and keeps the key as written and any comment after it.</summary>
    public void SetValue(int number, string value) =>
        _lines[number - 1] = ValueRegex().Replace(_lines[number - 1], "${key}" + value, 1);

    /// <summary>Replaces the first occurrence of a text in a line, whatever its letter case.</summary>
    public void Replace(int number, string old, string replacement)
    {
        string line = _lines[number - 1];
        string encoded = Encode(old);
        int start = line.IndexOf(encoded, StringComparison.OrdinalIgnoreCase);
        if (start >= 0)
        {
            _lines[number - 1] = line[..start] + Encode(replacement) + line[(start + encoded.Length)..];
        }
    }

    /// <summary>Appends words to the end of a line.</summary>
    public void Extend(int number, string words) =>
        _lines[number - 1] = _lines[number - 1].TrimEnd() + " " + words + EndingOf(_lines[number - 1]);

    /// <summary>Inserts lines after the line with a given number, or at the top if that number is 0.</summary>
    public void Insert(int after, params IEnumerable<string> lines)
    {
        List<string> added = [.. lines.Select(line => Encode(line) + _ending)];

        // A file without a final newline stays so.
        bool appends = added.Count > 0 && after > 0 && after == _lines.Count;
        if (appends && EndingOf(_lines[^1]).Length == 0)
        {
            _lines[^1] += _ending;
            added[^1] = added[^1][..^_ending.Length];
        }

        IEnumerable<int> moved = _added.Select(number => number > after ? number + added.Count : number);
        _added = [.. moved, .. Enumerable.Range(after + 1, added.Count)];
        _lines.InsertRange(after, added);
    }

    private string Encode(string line) =>
        _encoding == Encoding.Latin1 ? GitByteString.FromUnicode(line, ignoreCase: false) : line;

    private static string EndingOf(string line) => line[line.TrimEnd('\r', '\n').Length..];

    [GeneratedRegex(@"[^\r\n]*(\r\n|\r|\n)|[^\r\n]+")]
    private static partial Regex LineRegex();

    [GeneratedRegex(@"(?<key>^[^=]*=[ \t]*)[^\s#;]*")]
    private static partial Regex ValueRegex();
}
