namespace EolTasks.Core.Git;

/// <summary>The attributes of one file, with the line that decided each.</summary>
internal sealed class Attributes
{
    private readonly Dictionary<string, Assignment> _assignments = new(StringComparer.Ordinal);
    private readonly Dictionary<string, AttributeLine> _lines = new(StringComparer.Ordinal);

    /// <param name="lines">The matching lines, weakest first.</param>
    /// <param name="macros">The repository's macros by name.</param>
    public Attributes(List<AttributeLine> lines, Dictionary<string, List<Assignment>>? macros)
    {
        // The last word wins, so read backwards and keep what is seen first. A macro expands where it is first set.
        List<Assignment> pending = [];
        for (int i = lines.Count - 1; i >= 0; i--)
        {
            pending.AddRange(lines[i].Assignments);
            while (pending.Count > 0)
            {
                Assignment assignment = pending[pending.Count - 1];
                pending.RemoveAt(pending.Count - 1);
                if (_lines.ContainsKey(assignment.Name))
                {
                    continue;
                }

                _assignments[assignment.Name] = assignment;
                _lines[assignment.Name] = lines[i];
                bool isSet = assignment.Value == Assignment.Set;
                if (isSet && macros?.TryGetValue(assignment.Name, out List<Assignment>? expansion) == true)
                {
                    pending.AddRange(expansion);
                }
            }
        }
    }

    /// <summary>The text attribute, or its old name.</summary>
    public Assignment? Text => Conversion("text") ?? Conversion("crlf");

    /// <summary>The eol attribute, where git heeds it.</summary>
    public Assignment? Ending =>
        Text?.Value != Assignment.Unset && Get("eol") is { Value: "lf" or "crlf" } eol ? eol : null;

    public Assignment? Encoding =>
        Get("working-tree-encoding") is { Value: not (Assignment.Set or Assignment.Unset or "") } name ? name : null;

    /// <summary>
    /// "* -text" only turns git's conversion off. On any narrower pattern, it says that the bytes matter.
    /// </summary>
    public bool IsBinary =>
        Text is { Value: Assignment.Unset } text
            && (Flag("binary") == true || _lines[text.Name].Text is not ("*" or "**" or "/**" or "**/*" or "*.*"));

    /// <summary>Git's own macro and those of some files, weakest first.</summary>
    public static Dictionary<string, List<Assignment>> Macros(
        AttributeFile?[] files, Dictionary<string, List<Assignment>>? inherited = null)
    {
        var macros = new Dictionary<string, List<Assignment>>(inherited ?? [], StringComparer.Ordinal);
        if (inherited is null)
        {
            macros["binary"] =
                [new("diff", Assignment.Unset), new("merge", Assignment.Unset), new("text", Assignment.Unset)];
        }

        foreach (AttributeFile? file in files)
        {
            file?.Macros.ForEach(macro => macros[macro.Text] = macro.Assignments);
        }

        return macros;
    }

    /// <summary>The whitespace attribute, if it tells git not to mind one half of "trailing-space".</summary>
    public Assignment? Tolerates(string fault)
    {
        Assignment? whitespace = Get("whitespace");
        string[] words = whitespace?.Value.Split(',') ?? [];
        string? last =
            Array.FindLast(words, word => word.TrimStart('-') is "trailing-space" || word.TrimStart('-') == fault);
        return whitespace?.Value == Assignment.Unset || last?[0] == '-' ? whitespace : null;
    }

    public AttributeLine LineOf(Assignment assignment) => _lines[assignment.Name];

    /// <summary>Null where the attribute is unspecified.</summary>
    public Assignment? Get(string name) =>
        _assignments.TryGetValue(name, out Assignment? found) && found.Value != Assignment.Unspecified ? found : null;

    public bool? Flag(string name) => Get(name) is { } found ? found.Value is not (Assignment.Unset or "false") : null;

    public string Cite(Assignment assignment, string baseFolder)
    {
        AttributeLine line = _lines[assignment.Name];
        string written = assignment.Value switch
        {
            Assignment.Set => assignment.Name,
            Assignment.Unset => "-" + assignment.Name,
            _ => assignment.Name + "=" + assignment.Value,
        };
        return $"{written}, {Paths.Relative(baseFolder, line.File)}:{line.Number}";
    }

    private Assignment? Conversion(string name) =>
        Get(name) is { Value: Assignment.Set or Assignment.Unset or "auto" or "input" } found ? found : null;
}
