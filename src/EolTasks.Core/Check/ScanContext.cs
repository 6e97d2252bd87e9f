using EolTasks.Core.Check.Rules;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>One file under the rules: what they may ask of it, and where they report.</summary>
internal sealed class ScanContext(string name, Text text, Traits traits, Policy policy, Keep keep, Scope? scope = null)
    : FileContent(name, text, traits, policy)
{
    // In the order of Rule.All.
    private static readonly Action<ScanContext>[] Checks =
    [
        MissingFinalNewline.Check,
        ForbiddenFinalNewline.Check,
        TrailingWhitespace.Check,
        LineEndings.CheckConfigured,
        LineEndings.CheckConsistent,
        BlankLines.CheckStart,
        BlankLines.CheckEnd,
        BlankLines.CheckRuns,
        IndentStyle.Check,
        CharsetMatch.Check,
    ];

    private bool? _hasStrayCr;
    private Findings? _findings;
    private int _pendingEdits;
    private string? _lastReplacement;
    private byte[] _lastEncoded = [];

    /// <summary>Null where every line counts.</summary>
    public Scope? Scope => scope;

    public bool MindsLiterals => (keep & Keep.Safety) != 0 || Policy.KeepsLiterals;

    public bool KeepsEdits => (keep & Keep.Edits) != 0;

    public Locator Locator =>
        field ??= new Locator(Lines, Text.Encoding == TextEncoding.Bytes && Policy.DeclaredEncoding == "latin1");

    /// <summary>Whether a CR stands inside a line. It may be data, and must not become part of an ending.</summary>
    public bool HasStrayCr => _hasStrayCr ??= (Traits & Traits.Cr) != 0 && Lines.Break == '\n' && FindStrayCr();

    /// <summary>Runs the rules that are on. Null for a clean file.</summary>
    public Findings? Run()
    {
        foreach (Rule rule in Rule.All)
        {
            if (Text.Length > 0 && IsOn(rule))
            {
                Checks[rule.Index](this);
            }
        }

        return _findings is { Listed.Count: > 0 } ? _findings : null;
    }

    public bool IsOn(Rule rule) => Policy.SeverityOf(rule) != Severity.Off;

    public bool IsInScope(int index) => scope?.Contains(Text.ByteOffset(index)) != false;

    /// <summary>Whether whitespace at an offset is none of our business.</summary>
    public bool IsExempt(int index) => !IsInScope(index) || Zones.Literal.Contains(index) || Suppressions.Covers(index);

    /// <summary>Why the whitespace at an offset must stay although it is reported, or null.</summary>
    public string? DoubtAt(int index) => Zones.Doubtful.Contains(index) ? Language.Doubt : null;

    /// <summary>Why nothing may change directly after the unit before an offset, or null.</summary>
    public string? ObstacleAfter(int index, string continuations)
    {
        char before = (char)Text[index - 1];
        if (before == '\r' && Lines.Break == '\n')
        {
            return "the stray CR before it would become part of a line ending";
        }

        return continuations.Contains(before) ? $"it follows a '{before}', which may continue the line" : null;
    }

    /// <summary>Reports a finding whose repair is to replace one range.</summary>
    public void Report(Rule rule, int start, int end, string replacement, string message, string? obstacle)
    {
        string? risk = Zones.Values.Contains(start) ? "the whitespace is part of a value" : null;
        obstacle ??= Decline(risk ?? (replacement == "\n" ? LineEndings.RiskOfLf(this) : null));
        if (obstacle is null)
        {
            AddEdit(start, end, replacement);
        }

        Report(rule, start, message, obstacle);
    }

    /// <summary>Reports a finding whose repair is the edits added since the last report.</summary>
    public void Report(Rule rule, int index, string message, string? obstacle)
    {
        Findings findings = _findings ??= new Findings();
        obstacle ??= Policy.Obstacle;
        findings.RepairableCounts[rule.Index] += obstacle is null ? 1 : 0;

        // One more than are listed is kept: it gives the line with the remaining count its position.
        if (++findings.Counts[rule.Index] <= Findings.ListedPerRule + 1 || (keep & Keep.AllFindings) != 0)
        {
            int firstEdit = findings.Edits.Count - _pendingEdits;
            Position position = Locator.Locate(index);
            findings.Listed.Add(new Finding(rule, index, position, message, obstacle, firstEdit, _pendingEdits));
        }

        _pendingEdits = 0;
    }

    /// <summary>Notes a repair that only the full level makes. At the safe level, returns why it is not made.</summary>
    public string? Decline(string? risk)
    {
        if (risk is null || Policy.Obstacle is not null)
        {
            return null;
        }

        _findings ??= new Findings();
        _findings.Risky++;
        _findings.Risk ??= risk;
        return Policy.KeepsLiterals ? $"the safe level leaves it, because {risk}; look at it, then run a full repair"
            : null;
    }

    public void AddEdit(int start, int end, string replacement)
    {
        if (!KeepsEdits)
        {
            return;
        }

        // A million edits of one kind share their bytes.
        if (replacement != _lastReplacement)
        {
            _lastReplacement = replacement;
            _lastEncoded = Text.Encoding.Encode(replacement);
        }

        AddEdit(new Edit(Text.ByteOffset(start), Text.ByteOffset(end), _lastEncoded));
    }

    public void AddEdit(Edit edit)
    {
        if (KeepsEdits && Policy.Obstacle is null)
        {
            (_findings ??= new Findings()).Edits.Add(edit);
            _pendingEdits++;
        }
    }

    private bool FindStrayCr()
    {
        int at = Text.IndexOf('\r', 0);
        while (at >= 0 && Text[at += Text.RunLength(at, '\r')] == '\n')
        {
            at = Text.IndexOf('\r', at);
        }

        return at >= 0;
    }
}
