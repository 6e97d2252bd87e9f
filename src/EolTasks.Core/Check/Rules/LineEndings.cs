using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>
/// This class checks for endings other than the configured one (EOL004), and for mixed endings (EOL005). The two rules
/// differ only in where the wanted ending comes from.
/// </summary>
internal static class LineEndings
{
    public static void CheckConfigured(ScanContext scan)
    {
        Policy policy = scan.Policy;
        bool isRight = HasOnly(scan, policy.Ending)
            || HasOnly(scan, scan.HasRepairs ? scan.AcceptedEnding : scan.GitEnding.Ending)
            || (HasOnly(scan, Ending.Lf) && KeepsLf(scan));
        if (policy.Ending != Ending.None && !isRight)
        {
            Convert(scan, Rule.WrongEnding);
        }
    }

    public static void CheckConsistent(ScanContext scan)
    {
        if (scan.Policy.ChecksEndings && scan.Policy.Ending == Ending.None && !HasOnly(scan, scan.OnlyEnding))
        {
            Convert(scan, Rule.MixedEndings);
        }
    }

    /// <summary>
    /// Returns the ending for a line break that a repair adds. That is the configured ending, unless the file is going
    /// to keep another. Without a configured ending it is the file's own, or LF if the file has none.
    /// </summary>
    public static Ending ForNewLine(ScanContext scan)
    {
        Ending old = EndingOfUnchangedLines(scan);
        if (old != Ending.None)
        {
            return old;
        }

        EndingCounts counts = Count(scan);
        Ending configured = KeepsLf(scan) ? Ending.Lf : scan.Policy.Ending;
        if (counts.Total == 0)
        {
            bool wouldBeStrayCr = configured == Ending.Cr && scan.Lines.BreakCharacter == '\n';
            bool isUsable = configured != Ending.None && !wouldBeStrayCr;
            Ending own = scan.OnlyEnding == Ending.None ? Ending.Lf : scan.OnlyEnding;
            return isUsable ? configured : own;
        }

        bool converts = configured != Ending.None
            && scan.IsOn(Rule.WrongEnding)
            && !IsAccepted(scan, counts)
            && scan.IncludesRepair(BlockerForConverting(scan, Rule.WrongEnding, configured));
        return converts ? configured : Prevailing(scan, counts);
    }

    /// <summary>Returns why this file must not be given that ending, or null.</summary>
    public static RepairBlocker? BlockerForEnding(ScanContext scan, Ending ending)
    {
        bool hasEndings = (scan.Traits & TextTraits.AnyEnding) != 0;
        bool wantsCr = ending == Ending.Cr;
        bool breaksAtCr = scan.Lines.BreakCharacter == '\r';
        bool changesBreak = hasEndings && wantsCr != breaksAtCr;
        if (changesBreak && KeepsSomeEndings(scan))
        {
            return RepairBlocker.StrayCr;
        }

        // A batch file mostly runs with LF, so the full level converts it.
        Ending needed = scan.Type.NeededEnding == scan.NeededEnding ? scan.NeededEnding : Ending.None;
        return needed is Ending.None || needed == ending || scan.Language == Language.Batch
            ? null
            : RepairBlocker.NeedsEnding(needed);
    }

    /// <summary>Returns why only the full level gives the file its first LF, or null.</summary>
    public static RepairBlocker? BlockerForFirstLf(ScanContext scan) =>
        scan.NeededEnding == Ending.CrLf && scan.OnlyEnding != Ending.Lf ? RepairBlocker.NeedsCrLf : null;

    /// <summary>
    /// Returns why no LF may be removed, or null. If a file with stray CRs lost its last LF, those CRs would become its
    /// line endings.
    /// </summary>
    public static RepairBlocker? BlockerForRemovingLf(ScanContext scan) =>
        scan.HasStrayCr ? RepairBlocker.StrayCr : null;

    /// <summary>
    /// Returns whether the file starts with a #! line that does not end in CR. Such a script needs LF to run, so no
    /// other ending is asked of it.
    /// </summary>
    private static bool KeepsLf(ScanContext scan) =>
        FileType.HasShebang(scan.Text) && scan.Lines.StartingAt(0).Ending is Ending.Lf or Ending.None;

    private static bool KeepsSomeEndings(ScanContext scan) =>
        scan.HasStrayCr
            || scan.Suppressions.CoverAnything
            || (scan.Language == Language.GitIgnore && scan.Lines.BreakCharacter == '\n');

    private static bool HasOnly(ScanContext scan, Ending ending) =>
        (scan.Traits & TextTraits.AnyEnding) == 0 || (ending != Ending.None && scan.OnlyEnding == ending);

    /// <summary>Returns whether all the endings that count are the ones that git's checkout gives.</summary>
    private static bool IsAccepted(ScanContext scan, EndingCounts counts) =>
        scan.AcceptedEnding != Ending.None && counts.Total == counts[scan.AcceptedEnding];

    /// <summary>
    /// Returns the most frequent ending of the unchanged lines, or None if all lines are checked. Changed lines have to
    /// follow it, so that an old file is never converted.
    /// </summary>
    private static Ending EndingOfUnchangedLines(ScanContext scan) =>
        scan.Scope is null ? Ending.None : CountInUnchangedLines(scan).Majority;

    private static EndingCounts CountInUnchangedLines(ScanContext scan) =>
        EndingCounts.Of(scan.Lines, countsEnding: line => !scan.IsInScope(line.End), countsStrayCrs: _ => false);

    /// <summary>
    /// Returns the ending that a file with mixed endings should have. The committed ending wins over the most frequent
    /// one, so that added lines never convert the old ones.
    /// </summary>
    private static Ending Prevailing(ScanContext scan, EndingCounts counts)
    {
        bool isMixed = scan.Policy.Ending == Ending.None && counts[Ending.Lf] > 0 && counts[Ending.CrLf] > 0;
        return isMixed && scan.Committed.OnDisk is Ending.Lf or Ending.CrLf ? scan.Committed.OnDisk : counts.Majority;
    }

    private static EndingCounts Count(ScanContext scan) =>
        EndingCounts.Of(scan.Lines, line => IsEndingChecked(scan, line), line => AreStrayCrsChecked(scan, line));

    private static void Convert(ScanContext scan, Rule rule)
    {
        EndingCounts counts = Count(scan);
        Ending configured = IsAccepted(scan, counts) ? scan.AcceptedEnding : scan.Policy.Ending;
        Ending wanted = rule == Rule.MixedEndings ? Prevailing(scan, counts) : configured;
        Ending old = EndingOfUnchangedLines(scan);
        if (old != Ending.None)
        {
            wanted = old;
        }
        else if (wanted == Ending.None || KeepsLf(scan))
        {
            wanted = Ending.Lf;
        }

        RepairBlocker? blocker = counts.Total == counts[wanted]
            ? RepairBlocker.StrayCr
            : BlockerForConverting(scan, rule, wanted);
        int first = -1;
        foreach (Line line in scan.Lines)
        {
            if (first < 0 && AreStrayCrsChecked(scan, line))
            {
                first = scan.Text.IndexOf('\r', line.Start, line.End);
            }

            if (line.Ending != wanted && IsEndingChecked(scan, line))
            {
                if (first < 0)
                {
                    first = line.End;
                }

                if (!scan.IncludesRepair(blocker) || !scan.KeepsEdits)
                {
                    break;
                }

                scan.AddEdit(line.End, line.NextStart, wanted.Characters());
            }
        }

        if (first >= 0)
        {
            string why = wanted == counts.Majority ? "is the most common" : "was committed";
            string finding = rule == Rule.MixedEndings
                ? $"Mixed line endings: {counts}; {wanted.DisplayName()} {why}"
                : $"Line endings should be {wanted.DisplayName()}; found {counts}";
            finding += KeepsLf(scan) && scan.Policy.Ending != Ending.Lf ? ", since the file starts with #!" : "";
            finding = old == Ending.None
                ? finding
                : $"Changed lines should end with {old.DisplayName()}, as the file's others do; found {counts}";
            scan.Report(rule, first, scan.Policy.WithOrigin(finding, ConfigKeys.EndOfLine), blocker);
        }
    }

    /// <summary>Why the file keeps its endings, or null. The full level converts literals too, as git does.</summary>
    public static RepairBlocker? BlockerForConverting(ScanContext scan, Rule rule, Ending wanted)
    {
        if (BlockerForEnding(scan, wanted) is { } blocker)
        {
            return blocker;
        }

        if (rule == Rule.MixedEndings && !scan.Language.IgnoresEndings && ChangesLiteral(scan, rule, wanted))
        {
            return RepairBlocker.UnconfiguredEndingInLiteral;
        }

        if (wanted != Ending.CrLf && BlockerForFirstLf(scan) is { } blockerForLf)
        {
            return blockerForLf;
        }

        // Every reader of Markdown or YAML turns the endings inside a block into LF, so no value can change.
        bool matters = scan.FindsEndingsInLiterals
            && scan.Language != Language.Markdown
            && scan.Language != Language.Yaml;
        return matters && ChangesLiteral(scan, rule, wanted) ? RepairBlocker.EndingInLiteral : null;
    }

    private static bool ChangesLiteral(ScanContext scan, Rule rule, Ending wanted)
    {
        bool isWholeFile = rule == Rule.ChangedEnding;
        foreach (Line line in scan.Lines)
        {
            bool changes = line.Ending != wanted && (isWholeFile || IsEndingChecked(scan, line));
            if (changes && scan.SignificantRanges.Contains(line.End))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsEndingChecked(ScanContext scan, Line line) =>
        line.Ending != Ending.None
        && !(line.Ending == Ending.CrCrLf && scan.Language == Language.GitIgnore)
        && scan.IsInScope(line.End)
        && !scan.Suppressions.Covers(line.End)
        && !IsContent(scan, line);

    /// <summary>
    /// Returns whether a line's ending is part of a value, such as a string or a CSV cell. That holds only if no ending
    /// is configured.
    /// </summary>
    private static bool IsContent(ScanContext scan, Line line) =>
        scan.Policy.Ending == Ending.None
        && !scan.Language.IgnoresEndings
        && scan.SignificantRanges.Literal.Contains(line.End);

    private static bool AreStrayCrsChecked(ScanContext scan, Line line) =>
        scan.HasStrayCr
            && scan.Language != Language.GitIgnore
            && scan.IsInScope(line.Start)
            && !scan.Suppressions.Covers(line.Start);
}
