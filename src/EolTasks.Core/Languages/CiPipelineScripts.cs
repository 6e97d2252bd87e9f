using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class reads the scripts in the steps of GitHub Actions and Azure Pipelines. Each script is a YAML block scalar,
/// but only a shell ever sees its value. So whitespace matters there only where it would in a script file.
/// </summary>
internal sealed class CiPipelineScripts(Lines lines)
{
    private const string ShellKey = "shell:";

    private static readonly string[] KnownShells = ["bash", "sh", "pwsh", "powershell"];
    private static readonly string[] AzureKeys = ["bash: |", "pwsh: |", "powershell: |"];

    private readonly Text _text = lines.Text;

    // This is the column of the keys in the latest list item. A key in another column is an input of the step, and not
    // its script.
    private int _stepColumn = -1;
    private Line _stepStart;
    private bool? _stepHasKnownShell;
    private bool _hasSeenJobs;
    private bool _hasSeenSteps;
    private bool? _hasUnknownDefaultShell;

    /// <summary>
    /// Reads one line. It must be called, in order, for each line that is neither blank nor part of a block scalar.
    /// </summary>
    public void Read(Line line)
    {
        int first = _text.SkipBlanks(line.Start);
        _hasSeenJobs |= _text.HasAt(line.Start, "jobs:") || _text.HasAt(line.Start, "runs:");
        _hasSeenSteps |= _text.HasAt(first, "steps:");
        if (_text.HasAt(first, "- "))
        {
            _stepColumn = KeyOf(line) - line.Start;
            _stepStart = line;
            _stepHasKnownShell = null;
        }
    }

    /// <summary>Marks a block scalar if it is a script that can be lexed, and returns whether it did.</summary>
    /// <param name="header">The line with the block's key.</param>
    /// <param name="end">The offset at which the lines after the block start.</param>
    /// <param name="ranges">The ranges to add to.</param>
    public bool TryMark(Line header, int end, SignificantRanges ranges)
    {
        // The line that ends a here-document is indented with the block, so it would not be recognised.
        int start = header.NextStart;
        if (!StartsScript(header) || _text.IndexOf("<<", start, end) >= 0 || _text.IndexOf("\"`", start, end) >= 0)
        {
            return false;
        }

        // The default shell depends on the machine that runs the job, so the script is read in both languages.
        var asShell = new DelimiterLexer(DelimiterSyntaxes.Shell, lines, end);
        var asPowerShell = new DelimiterLexer(DelimiterSyntaxes.PowerShell, lines, end);
        if (!asShell.TryLex(start) || !asPowerShell.TryLex(start))
        {
            return false;
        }

        ranges.Unclear.AddAll(asShell.Literals);
        ranges.Unclear.AddAll(asPowerShell.Literals);
        MarkContinuations(start, end, ranges.Unclear);
        ranges.Values.Add(start, _text.IsLineBreak(end - 1) ? end : SignificantRanges.OpenEnd);
        return true;
    }

    /// <summary>Returns the offset of a line's key, after its indentation and the dash of a list item.</summary>
    private int KeyOf(Line line)
    {
        int first = _text.SkipBlanks(line.Start);
        return _text.HasAt(first, "- ") ? _text.SkipBlanks(first + 1) : first;
    }

    private bool StartsScript(Line header)
    {
        int key = KeyOf(header);
        if (!_hasSeenSteps || key - header.Start != _stepColumn)
        {
            return false;
        }

        if (_hasSeenJobs && _text.HasAt(key, "run: |"))
        {
            _stepHasKnownShell ??= StepHasKnownShell();
            return _stepHasKnownShell.Value;
        }

        return Array.Exists(AzureKeys, azureKey => _text.HasAt(key, azureKey));
    }

    /// <summary>Returns whether the current step runs in a shell that can be lexed, and not in cmd or Python.</summary>
    private bool StepHasKnownShell()
    {
        for (Line line = _stepStart; line.Start < _text.Length; line = lines.StartingAt(line.NextStart))
        {
            int key = line == _stepStart ? KeyOf(line) : _text.SkipBlanks(line.Start);
            int column = key - line.Start;
            if (column < _stepColumn && !line.IsBlank && _text[key] != '#')
            {
                break;
            }

            if (column == _stepColumn && _text.HasAt(key, ShellKey))
            {
                return NamesKnownShell(key);
            }
        }

        _hasUnknownDefaultShell ??= MayHaveUnknownDefaultShell();
        return !_hasUnknownDefaultShell.Value;
    }

    /// <summary>Returns whether the file has a "defaults:" key, and names an unknown shell anywhere after it.</summary>
    private bool MayHaveUnknownDefaultShell()
    {
        int defaults = _text.IndexOf("defaults:", 0);
        int key = defaults < 0 ? -1 : _text.IndexOf(ShellKey, defaults);
        while (key >= 0 && NamesKnownShell(key))
        {
            key = _text.IndexOf(ShellKey, key + 1);
        }

        return key >= 0;
    }

    private bool NamesKnownShell(int key)
    {
        int name = _text.SkipBlanks(key + ShellKey.Length);
        return KnownShells.Contains(_text.Slice(name, _text.SkipWord(name)));
    }

    /// <summary>Marks the whitespace after a backslash or a backtick that ends a line.</summary>
    private void MarkContinuations(int start, int end, RangeSet unclear)
    {
        for (Line line = lines.StartingAt(start); line.Start < end; line = lines.StartingAt(line.NextStart))
        {
            if (!line.IsBlank && _text.IsOneOf(line.TrimmedEnd - 1, "\\`"))
            {
                unclear.Add(line.TrimmedEnd, _text.SkipBlanks(line.NextStart) + 1);
            }
        }
    }
}
