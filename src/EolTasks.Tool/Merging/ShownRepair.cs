using System.Text;

namespace EolTasks.Tool.Merging;

/// <summary>
/// Finds the repair that one side of a merge has had, and makes it in all three versions. The versions themselves must
/// show it, since the branch that is checked out may not have the new configuration yet.
/// </summary>
/// <param name="path">The file, whose name and place may protect it.</param>
/// <param name="side">The version that may have been repaired.</param>
/// <param name="session">Gives the configuration.</param>
internal sealed class ShownRepair(string path, byte[] side, Session session)
{
    private const string Safe = "safe", Full = "full";

    private readonly Selection _selection = new();

    private List<Rule> Candidates => field ??= FindCandidates();

    /// <summary>Null if the side shows no repair of the base, or if it cannot be made in each version.</summary>
    public Versions? ApplyTo(Versions versions)
    {
        byte[] old = versions.Base;
        List<Rule> rules = Shown(old, Full);
        bool isFull = rules.Count > 0 && HasLineOf(Repaired(old, rules, Full), without: Repaired(old, rules, Safe));
        string level = isFull ? Full : Safe;
        rules = isFull ? rules : Shown(old, Safe);
        if (rules.Count == 0)
        {
            return null;
        }

        // A version that kept its line endings would seem to have converted the file back.
        FileResult[] results = [.. versions.All.Select(version => Run(version, rules, level))];
        return Array.Exists(results, result => result.Breaks(Rule.WrongEnding))
            ? null
            : Versions.Of([.. results.Zip(versions.All, (result, version) => result.Change?.After ?? version)]);
    }

    /// <summary>How often each line occurs, with its ending. A blank one is known by the text before it.</summary>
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
    /// An edit can remove a fault too. So a rule counts only if the side obeys it throughout, and has a line that
    /// this rule's repair makes of the base.
    /// </summary>
    private List<Rule> Shown(byte[] old, string level)
    {
        List<Rule> obeyed = Candidates.FindAll(rule => Run(side, [rule], level).Change is null);
        byte[] repaired = Repaired(old, obeyed, level);
        return obeyed.FindAll(rule => HasLineOf(repaired, without: Repaired(old, [.. obeyed.Except([rule])], level)));
    }

    private List<Rule> FindCandidates()
    {
        Policy policy = NewWorkspace([], Safe).PolicyOf(path);
        return Rule.All.FindAll(rule =>
            rule != Rule.MixedEndings && rule != Rule.ChangedEnding && policy.SeverityOf(rule) != Severity.Off);
    }

    /// <summary>Whether some line occurs more often both in the content and in the side than in the other.</summary>
    private bool HasLineOf(byte[] content, byte[] without)
    {
        Dictionary<string, int> inSide = CountLines(side);
        Dictionary<string, int> inOther = CountLines(without);
        return CountLines(content).Any(line =>
            Math.Min(line.Value, inSide.GetValueOrDefault(line.Key)) > inOther.GetValueOrDefault(line.Key));
    }

    private byte[] Repaired(byte[] version, List<Rule> rules, string level) =>
        rules.Count == 0 ? version : Run(version, rules, level).Change?.After ?? version;

    private FileResult Run(byte[] version, List<Rule> rules, string level)
    {
        var input = new InputFile(path) { IsStaged = true, HasHistory = false, ReadContent = () => version };
        var job = new Job(NewWorkspace(rules, level), _selection, new Goal(Mode.Fix));
        FileResult file = Engine.Run(job, [input]).Files[0];
        return file.Problem is null ? file : throw file.Problem;
    }

    /// <summary>The configuration of the work tree, but asking of this file that it be like the side.</summary>
    private Workspace NewWorkspace(List<Rule> rules, string level)
    {
        var text = new Text(TextEncoding.Bytes, side, side.Length);
        Ending ending = TraitFinder.Of(text).OnlyEnding();
        bool converts = rules.Contains(Rule.WrongEnding) && ending != Ending.None;
        string config = Path.Combine(Path.GetDirectoryName(path)!, ".editorconfig");
        byte[] content = Encoding.UTF8.GetBytes($"""
            {Disk.Peek(config, Blob.Largest)}
            [*]
            {Keys.EndOfLine} = {(converts ? ending.Value() : Keys.Unset)}
            {Keys.FinalNewline} = {text.IsBreak(text.Length - 1)}
            {Keys.Trim} = true
            """);
        var raw = new RawSettings { Fix = level, Only = string.Join(',', rules.Select(rule => rule.Code)) };
        ConfigSources sources =
            session.SourcesFor(session.Folder) with { Overlay = file => file == config ? content : null };
        return new Workspace(new Settings(raw), session.Folder, sources);
    }
}
