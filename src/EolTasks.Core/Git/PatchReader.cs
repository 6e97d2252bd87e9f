namespace EolTasks.Core.Git;

/// <summary>The lines that a patch changes in one file, numbered from 1 as git counts them.</summary>
internal sealed class LineChanges
{
    /// <summary>Numbers in the new file.</summary>
    public List<int> Added { get; } = [];

    /// <summary>Numbers in the old file.</summary>
    public List<int> Removed { get; } = [];

    public bool IsNewFile { get; set; }

    /// <summary>The file's old and new name, if git showed no lines because it takes the file for binary.</summary>
    public string[]? BinaryNames { get; set; }

    /// <summary>Where some lines of the old file, in order, stand in the new one. Changed ones are left out.</summary>
    public List<int> Follow(IEnumerable<int> oldLines)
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
}

/// <summary>Reads the line numbers out of git's patches.</summary>
internal sealed class PatchReader(Dictionary<string, LineChanges> files, bool ignoreCase)
{
    private LineChanges _file = new();
    private string _oldPath = "", _path = "";
    private int _oldLine, _newLine;
    private bool _isInHunks;

    /// <summary>Adds each file by its new path, as <see cref="GitRules"/> spells it.</summary>
    public void Read(byte[] patch)
    {
        for (int start = 0, end; start < patch.Length; start = end + 1)
        {
            end = Array.IndexOf(patch, (byte)'\n', start);
            end = end < 0 ? patch.Length : end;

            // With diff.suppressBlankEmpty, an empty line that is unchanged has no mark.
            char mark = (char)patch[start];
            if (_isInHunks && mark is '+' or '-' or ' ' or '\n')
            {
                ReadHunkLine(mark);
            }
            else
            {
                ReadHeader(GitText.FromBytes(patch, start, end - start));
            }
        }

        EndFile();
    }

    private static string Unquoted(string path) => GitText.Unquote(path, out _) ?? path;

    private static string? After(string line, string start) =>
        line.StartsWith(start, StringComparison.Ordinal) ? line.Substring(start.Length) : null;

    private static int FirstLine(string range) => Keys.Number(range.Substring(1).Split(',')[0]);

    private void ReadHunkLine(char mark)
    {
        if (mark == '+')
        {
            _file.Added.Add(_newLine++);
        }
        else if (mark == '-')
        {
            _file.Removed.Add(_oldLine++);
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
            _oldPath = _path = name.Substring(Math.Min(name.Length, "b/".Length));
        }
        else if (After(line, "@@ ")?.Split(' ') is { } ranges)
        {
            _isInHunks = true;
            _oldLine = FirstLine(ranges[0]);
            _newLine = FirstLine(ranges[1]);
        }
        else if (After(line, "Binary files ") is not null)
        {
            _file.BinaryNames = [GitText.ToName(_oldPath), GitText.ToName(_path)];
        }
        else
        {
            _oldPath = After(line, "rename from ") is { } old ? Unquoted(old) : _oldPath;
            _path = After(line, "rename to ") is { } moved ? Unquoted(moved) : _path;
            _file.IsNewFile |= After(line, "new file ") is not null;
        }
    }

    private void EndFile()
    {
        files[ignoreCase ? GitText.Fold(_path) : _path] = _file;
        _file = new LineChanges();
        _isInHunks = false;
    }
}
