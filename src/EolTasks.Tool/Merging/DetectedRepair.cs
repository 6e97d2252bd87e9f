using System.Text;

namespace EolTasks.Tool.Merging;

/// <summary>
/// This class finds the repair that was made on one side of a merge, and makes it in all three versions. A repair
/// counts only if the configuration in the work tree asks for it, and the side shows that it was made.
/// </summary>
/// <param name="path">The path of the file. Its name or its folder may protect it from repairs.</param>
/// <param name="side">The version that may have been repaired.</param>
/// <param name="session">The session through which the configuration is read.</param>
internal sealed class DetectedRepair(string path, byte[] side, Session session)
{
    private readonly FileSelection _selection = new();

    private Policy Policy => field ??= NewWorkspace([], RepairLevel.Safe).PolicyOf(path);

    private List<Rule> Candidates => field ??= Rule.All.FindAll(rule =>
        rule != Rule.MixedEndings && rule != Rule.ChangedEnding && Policy.SeverityOf(rule) != Severity.Off);

    /// <summary>Returns why a check would skip this version of the file, if it would.</summary>
    public SkipReason SkipReasonOf(byte[] version) => Run(version, Candidates, RepairLevel.Safe).SkipReason;

    /// <summary>
    /// Returns the versions with the side's repair made in each. It returns null if the side shows no repair, or if the
    /// repair cannot be made in every version.
    /// </summary>
    /// <param name="versions">The versions to repair.</param>
    /// <param name="old">The version that the side is compared with.</param>
    public MergeVersions? ApplyTo(MergeVersions versions, byte[] old)
    {
        if (!ShowsRenormalizing(old))
        {
            return ApplyRules(versions, old);
        }

        var withLf = MergeVersions.Of(Array.ConvertAll(versions.All, GitBlob.WithLf));
        return ApplyRules(withLf, GitBlob.WithLf(old)) ?? withLf;
    }

    /// <summary>
    /// Returns whether the side was converted to LF by 'git add --renormalize'. That command is the only thing that
    /// converts the stored file where the configuration asks for CRLF and an attribute has git store LF. No rule does.
    /// </summary>
    private bool ShowsRenormalizing(byte[] old) =>
        Policy is { Ending: Ending.CrLf, Conversion.HasTextAttribute: true }
        && !side.Contains((byte)'\r')
        && GitBlob.WithLf(old).Length < old.Length
        && SkipReasonOf(old) == SkipReason.None;

    private MergeVersions? ApplyRules(MergeVersions versions, byte[] old)
    {
        List<Rule> rules = DetectRules(old, RepairLevel.Full);
        bool isFull = false;
        if (rules.Count > 0)
        {
            byte[] fullyRepaired = Repaired(old, rules, RepairLevel.Full);
            byte[] safelyRepaired = Repaired(old, rules, RepairLevel.Safe);
            isFull = HasLineOf(fullyRepaired, without: safelyRepaired);
        }

        RepairLevel level = isFull ? RepairLevel.Full : RepairLevel.Safe;
        if (!isFull)
        {
            rules = DetectRules(old, RepairLevel.Safe);
        }

        if (rules.Count == 0)
        {
            return null;
        }

        // A version that kept its line endings would seem to have converted the file back.
        FileResult[] results = [.. versions.All.Select(version => Run(version, rules, level))];
        return Array.Exists(results, result => result is CheckedFile file && file.Violates(Rule.WrongEnding))
            ? null
            : MergeVersions.Of([.. results.Zip(versions.All, ContentAfter)]);
    }

    private static byte[] ContentAfter(FileResult result, byte[] version) =>
        result is CheckedFile { Change: not null } file ? IndexRepair.AsStored(file) : version;

    /// <summary>
    /// Counts how often each line occurs, with its ending. Blank lines all look alike, so each is counted together with
    /// the last line of text before it.
    /// </summary>
    private static Dictionary<string, int> CountLines(byte[] content)
    {
        Dictionary<string, int> counts = [];
        string before = "";
        string text = Encoding.Latin1.GetString(content).Replace("\n", "\n\0");
        foreach (string line in text.Split('\0', StringSplitOptions.RemoveEmptyEntries))
        {
            bool isBlank = string.IsNullOrWhiteSpace(line);
            string key = isBlank ? $"{before}\n{line}" : line;
            counts[key] = counts.GetValueOrDefault(key) + 1;
            before = isBlank ? before : line.TrimEnd();
        }

        return counts;
    }

    /// <summary>
    /// Returns the rules whose repair was made on the side. An ordinary edit can remove a fault too. So a rule counts
    /// only if the side obeys it throughout, and has a line that results from repairing the old version with this rule.
    /// </summary>
    private List<Rule> DetectRules(byte[] old, RepairLevel level)
    {
        List<Rule> obeyed =
            Candidates.FindAll(rule => Run(side, [rule], level) is not CheckedFile { Change: not null });
        byte[] repaired = Repaired(old, obeyed, level);
        return obeyed.FindAll(rule =>
        {
            List<Rule> otherRules = [.. obeyed.Except([rule])];
            return HasLineOf(repaired, without: Repaired(old, otherRules, level));
        });
    }

    /// <summary>
    /// Returns whether the side has a line that the first content has and the second lacks. Lines can repeat, so the
    /// test is whether a line occurs more often in both the side and the first content than in the second.
    /// </summary>
    private bool HasLineOf(byte[] content, byte[] without)
    {
        Dictionary<string, int> inSide = CountLines(side);
        Dictionary<string, int> inOther = CountLines(without);
        return CountLines(content).Any(line =>
            Math.Min(line.Value, inSide.GetValueOrDefault(line.Key)) > inOther.GetValueOrDefault(line.Key));
    }

    private byte[] Repaired(byte[] version, List<Rule> rules, RepairLevel level) =>
        rules.Count == 0 ? version : ContentAfter(Run(version, rules, level), version);

    private FileResult Run(byte[] version, List<Rule> rules, RepairLevel level)
    {
        var input = new InputFile(path) { IsStaged = true, HasHistory = false, ReadContent = () => version };
        var context = new RunContext(NewWorkspace(rules, level), _selection, new RunOptions(RunMode.Fix));
        FileResult file = Engine.Run(context, [input]).Files[0];
        return file.Problem is null ? file : throw file.Problem;
    }

    /// <summary>
    /// Returns the configuration of the work tree, limited to some rules. Where it names no line ending, the side's own
    /// ending is the default.
    /// </summary>
    private Workspace NewWorkspace(List<Rule> rules, RepairLevel level)
    {
        var text = new Text(TextEncoding.SingleByte, side, side.Length);
        Ending ending = TextTraitFinder.Of(text).OnlyEnding();
        bool converts = rules.Contains(Rule.WrongEnding) && ending != Ending.None;
        var raw = new RawSettings
        {
            Fix = level.SettingValue(),
            Only = string.Join(',', rules.Select(rule => rule.Code)),
            DefaultLineEnding = converts ? ending.ConfigValue() : "ignore",
        };
        return new Workspace(new Settings(raw), session.CurrentFolder, session.SourcesFor(session.CurrentFolder));
    }
}
