using EolTasks.Core.Policies;
using EolTasks.Core.Reporting;
using EolTasks.Core.Scanning.Languages;

namespace EolTasks.Core.Scanning;

/// <summary>
/// One file under the rules: what they may ask of it, and where they report. Everything costly is worked out on
/// first use, so a clean file is never lexed.
/// </summary>
internal sealed class Scan(string name, Text text, Traits traits, Policy policy, Keep keep)
{
    private Language? _language;
    private Zones? _zones;
    private Suppressions? _suppressions;
    private Locator? _locator;
    private bool? _hasStrayCr;
    private Findings? _findings;
    private int _pendingEdits;
    private string? _lastReplacement;
    private byte[] _lastEncoded = [];

    public Text Text => text;

    public Traits Traits => traits;

    public Policy Policy => policy;

    public Lines Lines { get; } = new(text, traits);

    public Language Language => _language ??= Language.Of(name, text);

    public Zones Zones => _zones ??= Language.FindZones(Lines);

    public Suppressions Suppressions => _suppressions ??= new Suppressions(Lines, index => Zones.Literal.Contains(index));

    public Locator Locator => _locator ??= new Locator(Lines, text.Encoding == TextEncoding.Bytes && policy.DeclaredEncoding == "latin1");

    /// <summary>Whether a CR stands inside a line. It may be data, and must not become part of an ending.</summary>
    public bool HasStrayCr => _hasStrayCr ??= (traits & Traits.Cr) != 0 && Lines.Break == '\n' && FindStrayCr();

    /// <summary>Runs the rules that are on. Null for a clean file.</summary>
    public Findings? Run()
    {
        foreach (Rule rule in Rule.All)
        {
            if (text.Length > 0 && IsOn(rule))
            {
                rule.Check(this);
            }
        }

        return _findings is { Violations.Count: > 0 } ? _findings : null;
    }

    public bool IsOn(Rule rule) => policy.SeverityOf(rule) != Severity.Off;

    /// <summary>Whether whitespace at an offset is none of our business.</summary>
    public bool IsExempt(int index) => Zones.Literal.Contains(index) || Suppressions.Covers(index);

    /// <summary>Why the whitespace at an offset must stay although it is reported, or null.</summary>
    public string? DoubtAt(int index) => Zones.Doubtful.Contains(index) ? Language.Doubt : null;

    /// <summary>Why nothing may change directly after the unit before an offset, or null.</summary>
    public string? ObstacleAfter(int index, string continuations) =>
        text[index - 1] == '\r' && Lines.Break == '\n' ? "the stray CR before it would become part of a line ending"
        : index > 0 && text.IsOneOf(index - 1, continuations) ? $"it follows a '{(char)text[index - 1]}', which may continue the line"
        : null;

    /// <summary>Reports a violation whose repair is to replace one range.</summary>
    public void Report(Rule rule, int start, int end, string replacement, string message, string? obstacle)
    {
        if (obstacle is null)
        {
            AddEdit(start, end, replacement);
        }

        Report(rule, start, message, obstacle);
    }

    /// <summary>Reports a violation whose repair is the edits added since the last report.</summary>
    public void Report(Rule rule, int index, string message, string? obstacle)
    {
        Findings findings = _findings ??= new Findings();
        obstacle ??= policy.Obstacle;
        findings.Repairable += obstacle is null ? 1 : 0;

        // One more than are listed is kept: it gives the line with the remaining count its position.
        if (++findings.Counts[rule.Index] <= Findings.ListedPerRule + 1 || (keep & Keep.AllViolations) != 0)
        {
            findings.Violations.Add(new Violation(rule, index, Locator.Locate(index), message, obstacle, findings.Edits.Count - _pendingEdits, _pendingEdits));
        }

        _pendingEdits = 0;
    }

    public void AddEdit(int start, int end, string replacement)
    {
        if ((keep & Keep.Edits) != 0)
        {
            _lastEncoded = replacement == _lastReplacement ? _lastEncoded : text.Encoding.Encode(_lastReplacement = replacement);
            AddEdit(new Edit(text.ByteOffset(start), text.ByteOffset(end), _lastEncoded));
        }
    }

    public void AddEdit(Edit edit)
    {
        if ((keep & Keep.Edits) != 0 && policy.Obstacle is null)
        {
            (_findings ??= new Findings()).Edits.Add(edit);
            _pendingEdits++;
        }
    }

    private bool FindStrayCr()
    {
        int at = text.IndexOf('\r', 0);
        while (at >= 0 && text[at += text.RunLength(at, '\r')] == '\n')
        {
            at = text.IndexOf('\r', at);
        }

        return at >= 0;
    }
}
