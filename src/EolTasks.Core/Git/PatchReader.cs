using EolTasks.Core.Texts;

namespace EolTasks.Core.Git;

/// <summary>Represents the lines that a patch changes in one file, numbered from 1 as git counts them.</summary>
internal sealed class LineChanges
{
    /// <summary>Gets the numbers of the added lines, in the new file.</summary>
    public List<int> Added { get; } = [];

    /// <summary>Gets the numbers of the removed lines, in the old file.</summary>
    public List<int> Removed { get; } = [];

    /// <summary>
    /// Gets the added lines, except those that end in a blank and whose text was also removed. Git can align a diff in
    /// several ways, and aligns it anew after a repair, so such a line may be an old one that never moved.
    /// </summary>
    public List<int> AddedWithoutMoved => field ??= WithoutMoved();

    /// <summary>Gets the text of the added lines that end in a blank, by line number.</summary>
    public Dictionary<int, string> AddedWithBlank { get; } = [];

    /// <summary>Gets how often each text that ends in a blank was removed.</summary>
    public Dictionary<string, int> RemovedWithBlank { get; } = [];

    public bool IsNewFile { get; set; }

    /// <summary>
    /// Gets or sets the file's old and new name if git showed no lines because it takes the file for binary. Otherwise
    /// it is null.
    /// </summary>
    public string[]? BinaryNames { get; set; }

    /// <summary>
    /// Returns the numbers that some lines of the old file have in the new file. The lines must be given in ascending
    /// order, and those that were changed are left out.
    /// </summary>
    public List<int> MapToNewLines(IEnumerable<int> oldLines)
    {
        List<int> moved = [];
        int removed = 0;
        int added = 0;
        foreach (int line in oldLines)
        {
            while (removed < Removed.Count && Removed[removed] < line)
            {
                removed++;
            }

            while (added < Added.Count && Added[added] <= line - removed + added)
            {
                added++;
            }

            if (removed == Removed.Count || Removed[removed] != line)
            {
                moved.Add(line - removed + added);
            }
        }

        return moved;
    }

    private List<int> WithoutMoved()
    {
        var removed = new Dictionary<string, int>(RemovedWithBlank);
        List<int> own = [];
        foreach (int line in Added)
        {
            if (AddedWithBlank.TryGetValue(line, out string? text) && removed.TryGetValue(text, out int count)
                && count > 0)
            {
                removed[text] = count - 1;
            }
            else
            {
                own.Add(line);
            }
        }

        return own;
    }
}

/// <summary>This class reads the numbers of the changed lines from a patch that git has printed.</summary>
internal sealed class PatchReader(Dictionary<string, LineChanges> files, bool ignoreCase)
{
    private LineChanges _file = new();
    private string _oldPath = "";
    private string _path = "";
    private int _oldLine;
    private int _newLine;
    private bool _isInHunks;

    /// <summary>
    /// Adds the changes of each file under its new path, in the form that <see cref="GitFolderRules.GitPathOf"/> gives.
    /// </summary>
    public void Read(byte[] patch)
    {
        int end;
        for (int start = 0; start < patch.Length; start = end + 1)
        {
            end = Array.IndexOf(patch, (byte)'\n', start);
            end = end < 0 ? patch.Length : end;

            // With diff.suppressBlankEmpty, an empty line that is unchanged has no mark.
            char mark = (char)patch[start];
            if (_isInHunks && mark is '+' or '-' or ' ' or '\n')
            {
                int last = end - (patch[end - 1] == '\r' ? 2 : 1);
                bool endsInBlank = mark != ' ' && last > start && Whitespace.IsBlank(patch[last]);
                ReadHunkLine(mark, endsInBlank ? GitByteString.FromBytes(patch, start + 1, last - start) : null);
            }
            else
            {
                ReadHeader(GitByteString.FromBytes(patch, start, end - start));
            }
        }

        EndFile();
    }

    private static string Unquoted(string path) => GitByteString.Unquote(path, out _) ?? path;

    private static string? After(string line, string start) =>
        line.StartsWith(start, StringComparison.Ordinal) ? line.Substring(start.Length) : null;

    private static int FirstLine(string range) => ConfigKeys.ParseNumber(range.Substring(1).Split(',')[0]);

    private void ReadHunkLine(char mark, string? textWithBlank)
    {
        if (textWithBlank is not null && mark == '+')
        {
            _file.AddedWithBlank[_newLine] = textWithBlank;
        }
        else if (textWithBlank is not null)
        {
            _file.RemovedWithBlank.TryGetValue(textWithBlank, out int count);
            _file.RemovedWithBlank[textWithBlank] = count + 1;
        }

        if (mark == '+')
        {
            _file.Added.Add(_newLine);
            _newLine++;
        }
        else if (mark == '-')
        {
            _file.Removed.Add(_oldLine);
            _oldLine++;
        }
        else
        {
            _oldLine++;
            _newLine++;
        }
    }

    private void ReadHeader(string line)
    {
        if (After(line, "diff --git ") is { } names)
        {
            EndFile();

            // Both names are alike, unless lines for a rename follow.
            string name = Unquoted(names.Substring((names.Length / 2) + 1));
            _path = name.Substring(Math.Min(name.Length, "b/".Length));
            _oldPath = _path;
        }
        else if (After(line, "@@ ")?.Split(' ') is { } ranges)
        {
            _isInHunks = true;
            _oldLine = FirstLine(ranges[0]);
            _newLine = FirstLine(ranges[1]);
        }
        else if (After(line, "Binary files ") is not null)
        {
            _file.BinaryNames = [GitByteString.ToUnicode(_oldPath), GitByteString.ToUnicode(_path)];
        }
        else if (After(line, "rename from ") is { } oldName)
        {
            _oldPath = Unquoted(oldName);
        }
        else if (After(line, "rename to ") is { } newName)
        {
            _path = Unquoted(newName);
        }
        else if (After(line, "new file ") is not null)
        {
            _file.IsNewFile = true;
        }
    }

    private void EndFile()
    {
        files[ignoreCase ? GitByteString.ToLowerAscii(_path) : _path] = _file;
        _file = new LineChanges();
        _isInHunks = false;
    }
}
