namespace EolTasks.Core.Git;

/// <summary>The attributes of one file, with the line that decided each.</summary>
internal sealed class GitAttributes
{
    private readonly Dictionary<string, AttributeAssignment> _assignments = new(StringComparer.Ordinal);
    private readonly Dictionary<string, AttributeLine> _lines = new(StringComparer.Ordinal);

    /// <param name="lines">The matching lines, weakest first.</param>
    /// <param name="macros">The repository's macros by name.</param>
    public GitAttributes(List<AttributeLine> lines, Dictionary<string, List<AttributeAssignment>>? macros)
    {
        // The last word wins, so read backwards and keep what is seen first. A macro expands where it is first set.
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

    /// <summary>The text attribute, or its old name.</summary>
    public AttributeAssignment? Text => Conversion("text") ?? Conversion("crlf");

    /// <summary>The eol attribute, where git heeds it.</summary>
    public AttributeAssignment? Ending =>
        Text?.Value != AttributeAssignment.Unset && Get("eol") is { Value: "lf" or "crlf" } eol ? eol : null;

    public AttributeAssignment? Encoding =>
        Get("working-tree-encoding") is { Value: not (AttributeAssignment.Set or AttributeAssignment.Unset or "") } name
            ? name
            : null;

    /// <summary>
    /// "* -text" only turns git's conversion off. On any narrower pattern, it says that the bytes matter.
    /// </summary>
    public bool IsBinary =>
        Text is { Value: AttributeAssignment.Unset } text
            && (Flag("binary") == true || _lines[text.Name].Text is not ("*" or "**" or "/**" or "**/*" or "*.*"));

    /// <summary>Git's own macro and those of some files, weakest first.</summary>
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

    /// <summary>The whitespace attribute, if it tells git not to mind one half of "trailing-space".</summary>
    public AttributeAssignment? IgnoresWhitespaceError(string fault)
    {
        AttributeAssignment? whitespace = Get("whitespace");
        string[] words = whitespace?.Value.Split(',') ?? [];
        string? last =
            Array.FindLast(words, word => word.TrimStart('-') is "trailing-space" || word.TrimStart('-') == fault);
        return whitespace?.Value == AttributeAssignment.Unset || last?[0] == '-' ? whitespace : null;
    }

    public AttributeLine LineOf(AttributeAssignment assignment) => _lines[assignment.Name];

    /// <summary>Null where the attribute is unspecified.</summary>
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
