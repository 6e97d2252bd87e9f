using EolTasks.Core.Check.Rules;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>
/// Represents one file while the rules run on it. The rules read what they need from here, and report their findings
/// here.
/// </summary>
internal sealed class ScanContext(
    string name,
    Text text,
    TextTraits traits,
    Policy policy,
    FindingDetail detail,
    RepairLevel level,
    IFileHistory? history = null)
    : FileContent(name, text, traits, policy)
{
    /// <summary>
    /// Lists the rules in the order in which they run. EOL004 comes last, because an outdated ending counts only if
    /// something else needs a repair.
    /// </summary>
    private static readonly (Rule Rule, Action<ScanContext> Check)[] Checks =
    [
        (Rule.MissingNewline, MissingFinalNewline.Check),
        (Rule.ForbiddenNewline, ForbiddenFinalNewline.Check),
        (Rule.TrailingWhitespace, TrailingWhitespace.Check),
        (Rule.MixedEndings, LineEndings.CheckConsistent),
        (Rule.BlankLinesAtStart, BlankLines.CheckStart),
        (Rule.BlankLinesAtEnd, BlankLines.CheckEnd),
        (Rule.TooManyBlankLines, BlankLines.CheckRuns),
        (Rule.Indentation, IndentStyle.Check),
        (Rule.Charset, CharsetMatch.Check),
        (Rule.ChangedEnding, ChangedEnding.Check),
        (Rule.WrongEnding, LineEndings.CheckConfigured),
    ];

    private LineScope? _scope;
    private bool _hasAskedForScope;
    private bool? _hasStrayCr;
    private bool? _ignoresInvisibleSpaces;
    private Findings? _findings;
    private int _pendingEdits;
    private string? _lastReplacement;
    private byte[] _lastEncoded = [];

    /// <summary>Gets the changed lines, or null if all lines are checked.</summary>
    public LineScope? Scope
    {
        get
        {
            if (!_hasAskedForScope)
            {
                _scope = history?.GetChangedLines();
                _hasAskedForScope = true;
            }

            return _scope;
        }
    }

    public GitEnding GitEnding => field ??= history?.GetGitEnding(this) ?? Policy.GitEnding;

    /// <summary>Gets the ending that is accepted beside the configured one, if any.</summary>
    public Ending AcceptedEnding => GitEnding.IsOutdated ? Ending.None : GitEnding.Ending;

    public CommittedEnding Committed => field ??= history?.GetCommittedEnding() ?? CommittedEnding.None;

    public bool HasRepairs => _findings?.Repairable > 0;

    public bool FindsEndingsInLiterals => (detail & FindingDetail.EndingsInLiterals) != 0;

    public bool KeepsEdits => (detail & FindingDetail.Edits) != 0;

    /// <summary>
    /// Gets whether a CR stands inside a line. Such a CR may be data, so a repair must not make it part of a line
    /// ending.
    /// </summary>
    public bool HasStrayCr =>
        _hasStrayCr ??= (Traits & TextTraits.Cr) != 0 && Lines.BreakCharacter == '\n' && FindStrayCr();

    /// <summary>Runs the rules that are on. Returns their findings, or null if the file is clean.</summary>
    public Findings? Run()
    {
        foreach ((Rule rule, Action<ScanContext> check) in Checks)
        {
            if (Text.Length > 0 && IsOn(rule))
            {
                check(this);
            }
        }

        return _findings;
    }

    public bool IsOn(Rule rule) => Policy.SeverityOf(rule) != Severity.Off;

    public bool IsInScope(int index) => Scope?.Contains(Text.ByteOffset(index)) != false;

    /// <summary>
    /// Returns whether whitespace at an offset is not reported, because it is in an unchanged line or a literal, or a
    /// comment suppresses it.
    /// </summary>
    public bool IsExempt(int index) =>
        !IsInScope(index) || SignificantRanges.Literal.Contains(index) || Suppressions.Covers(index);

    /// <summary>Returns why the whitespace at an offset must stay although it is reported, or null.</summary>
    public RepairBlocker? BlockerAt(int index) =>
        SignificantRanges.Unclear.Contains(index) ? RepairBlocker.MayBeContent(Language.WhyUnclear) : null;

    /// <summary>
    /// Returns why the text directly after the character before an offset must not change, or null. For example,
    /// removing the space after a backslash could continue the line.
    /// </summary>
    public RepairBlocker? BlockerAfter(int index, string continuations)
    {
        char before = (char)Text[index - 1];
        if (before == '\r' && Lines.BreakCharacter == '\n')
        {
            return RepairBlocker.StrayCr;
        }

        return continuations.Contains(before) ? RepairBlocker.MayContinueLine(before) : null;
    }

    /// <summary>Returns why an invisible space at an offset must stay, or null.</summary>
    public RepairBlocker? BlockerForInvisibleSpace(int index)
    {
        _ignoresInvisibleSpaces ??= Language.IgnoresInvisibleSpacesIn(Text);
        return _ignoresInvisibleSpaces.Value || SignificantRanges.Comments.Contains(index)
            ? null
            : RepairBlocker.InvisibleContent;
    }

    /// <summary>
    /// Returns why the safe level neither adds nor removes whitespace at the very end of a Razor view, or null.
    /// </summary>
    public RepairBlocker? BlockerAtEndOfView(int index) =>
        Type.IsRazorView && !RazorView.HidesWhitespaceAt(Lines, index) ? RepairBlocker.VisibleInPage : null;

    /// <summary>Reports a finding whose repair is to replace one range.</summary>
    public void Report(Rule rule, int start, int end, string replacement, string message, RepairBlocker? blocker)
    {
        blocker ??= SignificantRanges.Values.Contains(start) ? RepairBlocker.PartOfValue : null;
        blocker ??= replacement == "\n" ? LineEndings.BlockerForFirstLf(this) : null;
        if (IncludesRepair(blocker))
        {
            AddEdit(start, end, replacement);
        }

        Report(rule, start, message, blocker);
    }

    /// <summary>Reports a finding whose repair is the edits added since the last report.</summary>
    public void Report(Rule rule, int index, string message, RepairBlocker? blocker)
    {
        _findings ??= new Findings();
        Findings findings = _findings;
        if (blocker is not { BlocksEveryLevel: true })
        {
            findings.RepairableCounts[rule.Index]++;
            findings.LeftAtSafeLevel += blocker is null ? 0 : 1;
            findings.BlockerAtSafeLevel ??= blocker;
        }

        findings.Counts[rule.Index]++;

        // One finding beyond the limit is kept. The message that counts the remaining ones is shown at its position.
        if (findings.Counts[rule.Index] <= Findings.ListedPerRule + 1 || (detail & FindingDetail.AllFindings) != 0)
        {
            findings.Listed.Add(new Finding(rule, index, Locator.Locate(index), message)
            {
                Blocker = blocker,
                FirstEdit = findings.Edits.Count - _pendingEdits,
                EditCount = _pendingEdits,
            });
        }

        _pendingEdits = 0;
    }

    /// <summary>Returns whether the edits of this scan are to include a repair that has this blocker.</summary>
    public bool IncludesRepair(RepairBlocker? blocker) => blocker?.AppliesAt(level) != true;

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

        AddEdit(new ByteEdit(Text.ByteOffset(start), Text.ByteOffset(end), _lastEncoded));
    }

    public void AddEdit(ByteEdit edit)
    {
        if (KeepsEdits)
        {
            _findings ??= new Findings();
            _findings.Edits.Add(edit);
            _pendingEdits++;
        }
    }

    private bool FindStrayCr()
    {
        int at = Text.IndexOf('\r', 0);
        while (at >= 0)
        {
            int after = at + Text.RunLength(at, '\r');
            if (Text[after] != '\n')
            {
                return true;
            }

            at = Text.IndexOf('\r', after);
        }

        return false;
    }
}
