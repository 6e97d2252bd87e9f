using System.Text;

namespace EolTasks.Tool.Output;

/// <summary>
/// This class writes a change as a unified diff in git's format. It works on bytes, so the patch is exact in any
/// encoding.
/// </summary>
internal static class PatchWriter
{
    private const int ContextLines = 3;

    /// <summary>Writes the patch of a preview. Its paths start at the root.</summary>
    public static void Write(Stream output, RunResult result, string root)
    {
        foreach (CheckedFile file in result.CheckedFiles.Where(file => file.Change is not null))
        {
            // Git would patch a link's own text, so the patch names the file behind it.
            Write(output, Paths.Relative(root, file.RealPath), file.Change!);
        }
    }

    /// <summary>Writes the patch for one file.</summary>
    /// <param name="output">The stream that takes the patch.</param>
    /// <param name="path">The path from where <c>git apply</c> will run, with forward slashes.</param>
    /// <param name="change">A repair, or an edit that only replaces and adds whole lines.</param>
    /// <param name="isAdded">
    /// For such an edit, a function that returns whether the line with a given number is new.
    /// </param>
    /// <param name="isNew">Whether the file does not exist yet.</param>
    public static void Write(
        Stream output, string path, ContentChange change, Func<int, bool>? isAdded = null, bool isNew = false)
    {
        List<Row> rows = Align(change.Before, change.After, isAdded);
        string before = Quote("a/" + path);
        string after = Quote("b/" + path);
        string tab = before[0] != '"' && path.Contains(' ') ? "\t" : "";
        Write(output, $"diff --git {before} {after}\n");
        Write(output, isNew ? "new file mode 100644\n--- /dev/null\n" : $"--- {before}{tab}\n");
        Write(output, $"+++ {after}{tab}\n");

        int written = 0;
        int oldLine = 0;
        int newLine = 0;
        for (int first = NextChange(rows, 0); first < rows.Count; first = NextChange(rows, written))
        {
            int last = first;
            int next = NextChange(rows, last + 1);
            while (next < rows.Count && next - last <= (2 * ContextLines) + 1)
            {
                last = next;
                next = NextChange(rows, last + 1);
            }

            int start = Math.Max(written, first - ContextLines);
            int end = Math.Min(rows.Count, last + ContextLines + 1);
            List<Row> hunk = rows.GetRange(start, end - start);
            int oldCount = hunk.Count(row => row.Mark != '+');
            int newCount = hunk.Count(row => row.Mark != '-');
            int skipped = start - written;
            oldLine += skipped;
            newLine += skipped;
            Write(output, $"@@ -{oldLine + Math.Min(oldCount, 1)},{oldCount} ");
            Write(output, $"+{newLine + Math.Min(newCount, 1)},{newCount} @@\n");
            foreach (Row row in hunk)
            {
                byte[] content = row.Mark == '+' ? change.After : change.Before;
                output.WriteByte((byte)row.Mark);
                output.Write(content, row.Start, row.End - row.Start);
                Write(output, content[row.End - 1] == '\n' ? "" : "\n\\ No newline at end of file\n");
            }

            oldLine += oldCount;
            newLine += newCount;
            written = end;
        }
    }

    /// <summary>
    /// Pairs the lines before and after a change, and returns the rows of the diff. A repair changes only whitespace,
    /// so two lines correspond if the same amount of other text comes before each. That pairs them in one pass, where a
    /// general diff would have to search.
    /// </summary>
    private static List<Row> Align(byte[] before, byte[] after, Func<int, bool>? isAdded)
    {
        List<Row> rows = [];
        List<Row> added = [];
        var old = new Cursor(before);
        var repaired = new Cursor(after);
        while (!old.IsDone || !repaired.IsDone)
        {
            bool isNew = old.IsDone || (!repaired.IsDone && isAdded?.Invoke(repaired.Number) == true);
            if (isNew)
            {
                added.Add(repaired.Take('+'));
            }
            else if (repaired.IsDone)
            {
                rows.Add(old.Take('-'));
            }
            else if (old.HasSameLineAs(repaired))
            {
                rows.AddRange(added);
                added.Clear();
                rows.Add(old.Take(' '));
                repaired.Take(' ');
            }
            else
            {
                int lead = isAdded is null ? old.VisibleToLineEnd - repaired.VisibleToLineEnd : 0;
                if (lead <= 0)
                {
                    rows.Add(old.Take('-'));
                }

                if (lead >= 0)
                {
                    added.Add(repaired.Take('+'));
                }
            }
        }

        rows.AddRange(added);
        return rows;
    }

    private static int NextChange(List<Row> rows, int from)
    {
        int found = rows.FindIndex(from, row => row.Mark != ' ');
        return found < 0 ? rows.Count : found;
    }

    /// <summary>
    /// Returns a path with git's C-style quoting, so that it holds only printable ASCII. A path that needs no quoting
    /// is returned as it is.
    /// </summary>
    public static string Quote(string path)
    {
        string quoted = string.Concat(Encoding.UTF8.GetBytes(path).Select(QuoteByte));
        return quoted == path ? path : '"' + quoted + '"';
    }

    private static string QuoteByte(byte value) => value switch
    {
        (byte)'"' or (byte)'\\' => "\\" + (char)value,
        < 0x20 or >= 0x7F or (byte)'#' => "\\" + Convert.ToString(value, toBase: 8).PadLeft(3, '0'),
        _ => ((char)value).ToString(),
    };

    private static void Write(Stream output, string ascii) =>
        output.Write(Encoding.ASCII.GetBytes(ascii), 0, ascii.Length);

    /// <summary>Represents a line of the diff: its mark ('+', '-' or a space) and its range of bytes.</summary>
    private readonly record struct Row(char Mark, int Start, int End);

    /// <summary>This class reads lines as git does: up to and including an LF byte.</summary>
    private sealed class Cursor
    {
        private readonly byte[] _content;
        private readonly VisibleCharacterCounter _visible;
        private int _start;
        private int _end;

        public Cursor(byte[] content)
        {
            _content = content;
            _visible = new VisibleCharacterCounter(content);
            Take(' ');
        }

        public bool IsDone => _start == _content.Length;

        /// <summary>Gets the number of characters, up to the end of the current line, that no repair removes.</summary>
        public int VisibleToLineEnd => _visible.CountBefore(_end);

        public int Number { get; private set; }

        public bool HasSameLineAs(Cursor other)
        {
            int length = _end - _start;
            bool isSame = length == other._end - other._start;
            for (int i = 0; isSame && i < length; i++)
            {
                isSame = _content[_start + i] == other._content[other._start + i];
            }

            return isSame;
        }

        /// <summary>Returns the current line as a row, and moves on to the next line.</summary>
        public Row Take(char mark)
        {
            Number++;
            var row = new Row(mark, _start, _end);
            int lineFeed = Array.IndexOf(_content, (byte)'\n', _end);
            _start = _end;
            _end = lineFeed < 0 ? _content.Length : lineFeed + 1;
            return row;
        }
    }
}
