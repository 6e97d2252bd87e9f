using System.Text;

namespace EolTasks.Core.Report;

/// <summary>
/// Replaces one project's results in a report that is known to be sound. Each result is a line, and the lines are in
/// order of project, so a binary search finds them. Only what follows them is moved, and only if they have changed.
/// Rewriting the report for each of 300 projects would take seconds.
/// </summary>
internal sealed class SarifSplice(Stream file)
{
    private const int ChunkSize = 4096, LongestHead = 32 * 1024;

    private readonly long _end = file.Length - Sarif.End.Length;

    /// <summary>
    /// Returns false, having written nothing, for a report that is not ours, or if the project has notes.
    /// </summary>
    public bool TryReplace(string ownStart, List<string> results)
    {
        int headLength = Encoding.ASCII.GetString(Read(0, LongestHead))
            .IndexOf(Sarif.Start, StringComparison.Ordinal) + Sarif.Start.Length;
        if (headLength < Sarif.Start.Length || _end < headLength || !Holds(_end, Encoding.UTF8.GetBytes(Sarif.End)))
        {
            return false;
        }

        byte[] head = Read(0, headLength);
        if (results.Exists(Sarif.IsNote) || Encoding.UTF8.GetString(head).Contains(ownStart, StringComparison.Ordinal))
        {
            return false;
        }

        // Each result is an LF, its text and, if another follows, a comma.
        long from = FirstResult(head.Length, ownStart, isAfter: false);
        long to = FirstResult(from, ownStart, isAfter: true);
        string own = string.Join(",", results.Select(result => "\n" + result));
        bool hasEarlier = from > head.Length;
        long start = hasEarlier && from < _end ? from - 1 : from;
        string before = hasEarlier && own.Length > 0 ? "," : "";
        string after = to < _end && (hasEarlier || own.Length > 0) ? "," : "";
        byte[] replacement = Encoding.UTF8.GetBytes(before + own + after);
        if (replacement.Length != to - start || !Holds(start, replacement))
        {
            byte[] rest = Read(to, file.Length - to);
            file.SetLength(start);
            file.Position = start;
            file.Write(replacement, 0, replacement.Length);
            file.Write(rest, 0, rest.Length);
        }

        return true;
    }

    /// <summary>Where the first result of a project starts, or the first of any project after it.</summary>
    private long FirstResult(long low, string ownStart, bool isAfter)
    {
        int length = Encoding.UTF8.GetByteCount(ownStart);
        for (long high = _end; low < high;)
        {
            long middle = (low + high) / 2;
            long line = NextLf(middle);
            int order =
                line == _end ? 1 : string.CompareOrdinal(Encoding.UTF8.GetString(Read(line + 1, length)), ownStart);
            (low, high) = order < 0 || (order == 0 && isAfter) ? (line + 1, high) : (low, middle);
        }

        return NextLf(low);
    }

    /// <summary>There always is one, since the report's end starts with it.</summary>
    private long NextLf(long from)
    {
        int found;
        while ((found = Array.IndexOf(Read(from, ChunkSize), (byte)'\n')) < 0)
        {
            from += ChunkSize;
        }

        return from + found;
    }

    private bool Holds(long offset, byte[] bytes) => Bytes.AreEqual(Read(offset, bytes.Length), bytes);

    private byte[] Read(long offset, long count)
    {
        byte[] bytes = new byte[Math.Min(count, file.Length - offset)];
        file.Position = offset;
        Disk.Fill(file, bytes, bytes.Length);
        return bytes;
    }
}
