namespace EolTasks.Core.Git;

/// <summary>Represents the git attributes of one file, together with the line that decided each of them.</summary>
internal sealed class GitAttributes
{
    private readonly Dictionary<string, AttributeAssignment> _assignments = new(StringComparer.Ordinal);
    private readonly Dictionary<string, AttributeLine> _lines = new(StringComparer.Ordinal);

    /// <param name="lines">The lines that match the file, from the lowest precedence to the highest.</param>
    /// <param name="macros">The repository's macros by name.</param>
    public GitAttributes(List<AttributeLine> lines, Dictionary<string, List<AttributeAssignment>>? macros)
    {
        // The last assignment wins, so the lines are read backwards and the first value that is seen is kept. A macro
        // expands where it is first set.
        List<AttributeAssignment> pending = [];
        for (int i = lines.Count - 1; i >= 0; i--)
        {
            pending.AddRange(lines[i].Assignments);
            while (pending.Count > 0)
            {
                AttributeAssignment assignment = pending[pending.Count - 1];
                pending.RemoveAt(pending.Count - 1);
                if (_lines.ContainsKey(assignment.Name))
                {
                    continue;
                }

                _assignments[assignment.Name] = assignment;
                _lines[assignment.Name] = lines[i];
                bool isSet = assignment.Value == AttributeAssignment.Set;
                if (isSet && macros?.TryGetValue(assignment.Name, out List<AttributeAssignment>? expansion) == true)
                {
                    pending.AddRange(expansion);
                }
            }
        }
    }

    /// <summary>Gets the text attribute, or else the crlf attribute, which is its old name.</summary>
    public AttributeAssignment? Text => Conversion("text") ?? Conversion("crlf");

    /// <summary>Gets the eol attribute, or null if it is absent or git ignores it.</summary>
    public AttributeAssignment? Ending =>
        Text?.Value != AttributeAssignment.Unset && Get("eol") is { Value: "lf" or "crlf" } eol ? eol : null;

    public AttributeAssignment? Encoding =>
        Get("working-tree-encoding") is { Value: not (AttributeAssignment.Set or AttributeAssignment.Unset or "") } name
            ? name
            : null;

    /// <summary>
    /// Gets whether the attributes say that the file's exact bytes matter. "* -text" does not: it only turns git's
    /// conversion off for all files. On any narrower pattern, "-text" does.
    /// </summary>
    public bool IsBinary
    {
        get
        {
            if (Text is not { Value: AttributeAssignment.Unset } text)
            {
                return false;
            }

            bool isForAllFiles = _lines[text.Name].Text is "*" or "**" or "/**" or "**/*" or "*.*";
            return Flag("binary") == true || !isForAllFiles;
        }
    }

    /// <summary>
    /// Returns git's built-in "binary" macro and the macros that some files define. A later file overrides an earlier
    /// one.
    /// </summary>
    public static Dictionary<string, List<AttributeAssignment>> Macros(
        AttributeFile?[] files, Dictionary<string, List<AttributeAssignment>>? inherited = null)
    {
        var macros = new Dictionary<string, List<AttributeAssignment>>(inherited ?? [], StringComparer.Ordinal);
        if (inherited is null)
        {
            macros["binary"] =
                [
                    new("diff", AttributeAssignment.Unset),
                    new("merge", AttributeAssignment.Unset),
                    new("text", AttributeAssignment.Unset),
                ];
        }

        foreach (AttributeFile? file in files)
        {
            file?.Macros.ForEach(macro => macros[macro.Text] = macro.Assignments);
        }

        return macros;
    }

    /// <summary>
    /// Returns the whitespace attribute if it tells git to ignore the given error, or else null. The error is one of
    /// the two that "trailing-space" stands for: "blank-at-eol" or "blank-at-eof".
    /// </summary>
    public AttributeAssignment? IgnoresWhitespaceError(string error)
    {
        AttributeAssignment? whitespace = Get("whitespace");
        string[] words = whitespace?.Value.Split(',') ?? [];
        string? last =
            Array.FindLast(words, word => word.TrimStart('-') is "trailing-space" || word.TrimStart('-') == error);
        bool isTurnedOff = whitespace?.Value == AttributeAssignment.Unset || last?[0] == '-';
        return isTurnedOff ? whitespace : null;
    }

    public AttributeLine LineOf(AttributeAssignment assignment) => _lines[assignment.Name];

    /// <summary>Returns an attribute, or null if it is unspecified.</summary>
    public AttributeAssignment? Get(string name) =>
        _assignments.TryGetValue(name, out AttributeAssignment? found) && found.Value != AttributeAssignment.Unspecified
            ? found
            : null;

    public bool? Flag(string name) =>
        Get(name) is { } found ? found.Value is not (AttributeAssignment.Unset or "false") : null;

    public string DescribeOrigin(AttributeAssignment assignment, string baseFolder)
    {
        AttributeLine line = _lines[assignment.Name];
        string written = assignment.Value switch
        {
            AttributeAssignment.Set => assignment.Name,
            AttributeAssignment.Unset => "-" + assignment.Name,
            _ => assignment.Name + "=" + assignment.Value,
        };
        return $"{written}, {Paths.Relative(baseFolder, line.File)}:{line.Number}";
    }

    private AttributeAssignment? Conversion(string name) =>
        Get(name) is { Value: AttributeAssignment.Set or AttributeAssignment.Unset or "auto" or "input" } found
            ? found
            : null;
}
