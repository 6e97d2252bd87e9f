using System.Text;
using EolTasks.Tool.Selecting;

namespace EolTasks.Tool;

/// <summary>
/// 'merge', a merge driver for git. Where a file conflicts, it makes in all three versions the repair that one side
/// has had, and lets git merge those. The versions show which repair that was, since the branch that is checked out
/// may not have the new configuration yet.
/// </summary>
internal sealed class MergeCommand(string path, Session session)
{
    private const int Conflict = 1;
    private const int MostConflicts = 127;

    private readonly string _folder = session.Folder;

    /// <summary>Takes git's %O, %A, %B and %P, and leaves the result in the second.</summary>
    public static int Run(string[] files, Session session)
    {
        byte[][] versions = Array.ConvertAll(files[..3], file => Disk.ReadAll(session.Existing(file)));
        var merge = new MergeCommand(session.FullPath(files[3]), session);
        GitCommand result = merge.Merge(versions);
        if (result.ExitCode is < 0 or > MostConflicts)
        {
            // It is binary. As without us, our version stays, and git marks the file as unmerged.
            return Conflict;
        }

        result = result.Succeeded ? result : merge.TryRepaired(versions) ?? result;
        File.WriteAllBytes(session.FullPath(files[1]), result.Output);
        return result.Succeeded ? ExitCode.Clean : Conflict;
    }

    private static bool Differ(byte[] a, byte[] b) => !Bytes.AreEqual(a, b);

    /// <summary>Null if nothing is to be repaired, or if that fails. The plain merge then stands.</summary>
    private GitCommand? TryRepaired(byte[][] versions)
    {
        try
        {
            string pairs = SettingsShownBy(versions);
            byte[][] safe = Array.ConvertAll(versions, version => Repaired(version, pairs, "safe"));
            byte[][] full = Array.ConvertAll(versions, version => Repaired(version, pairs, "true"));
            bool hadFullRepair = Differ(safe[0], full[0]) && !(Differ(safe[1], full[1]) && Differ(safe[2], full[2]));
            byte[][] repaired = hadFullRepair ? full : safe;
            GitCommand? merged = Differ(versions[0], repaired[0]) ? Merge(repaired) : null;
            return merged is { ExitCode: >= 0 and <= MostConflicts } ? merged : null;
        }
        catch (Exception e) when (e is ProblemException || Disk.IsFailure(e))
        {
            return null;
        }
    }

    /// <summary>
    /// The lines of .editorconfig that ask for what either side has changed about the base, and no more.
    /// </summary>
    private string SettingsShownBy(byte[][] versions)
    {
        Policy policy = NewWorkspace("", null).PolicyOf(path);
        Text[] texts = Array.ConvertAll(
            versions, bytes => Scanner.Open(bytes, bytes.Length, policy) ?? new Text(TextEncoding.Bytes, [], 0));
        Ending[] endings = Array.ConvertAll(texts, text => TraitFinder.Of(text).OnlyEnding());
        bool[] endsWithNewline = Array.ConvertAll(texts, text => text.IsBreak(text.Length - 1));
        int[] trailing = Array.ConvertAll(texts, CountTrailingBlanks);

        Ending ending = Array.Find(endings, side => side != Ending.None && side != endings[0]);
        bool isNewlineChanged = endsWithNewline.Distinct().Count() > 1;
        return $"{Keys.EndOfLine} = {(ending == Ending.None ? Keys.Unset : ending.Value())}\n"
            + $"{Keys.FinalNewline} = {(isNewlineChanged ? !endsWithNewline[0] : Keys.Unset)}\n"
            + $"{Keys.Trim} = {trailing.Min() < trailing[0]}\n";
    }

    private static int CountTrailingBlanks(Text text)
    {
        int count = 0;
        foreach (Line line in new Lines(text, TraitFinder.Of(text)))
        {
            count += line.Trimmed < line.End ? 1 : 0;
        }

        return count;
    }

    /// <summary>The configuration of the work tree, with some pairs laid over it for this file.</summary>
    private Workspace NewWorkspace(string pairs, string? level)
    {
        string config = Path.Combine(Path.GetDirectoryName(path)!, ".editorconfig");
        byte[] content = Encoding.UTF8.GetBytes($"{Disk.Peek(config, Blob.Largest)}\n[*]\n{pairs}");
        var sources = session.SourcesFor(_folder) with { Overlay = file => file == config ? content : null };
        return new Workspace(new Settings(new RawSettings { Fix = level }), _folder, sources);
    }

    private byte[] Repaired(byte[] version, string pairs, string level)
    {
        var input = new InputFile(path) { IsStaged = true, HasHistory = false, ReadContent = () => version };
        var job = new Job(NewWorkspace(pairs, level), new Selection(), new Goal(Mode.Fix));
        FileResult file = Engine.Run(job, [input]).Files[0];
        return file.Problem is null ? file.Change?.After ?? version : throw file.Problem;
    }

    /// <summary>The exit code is the number of conflicts, and the output the merged file.</summary>
    private GitCommand Merge(byte[][] versions)
    {
        string[] command = ["merge-file", "-p", "-L", "ours", "-L", "base", "-L", "theirs"];
        return TemporaryFiles.With(
            versions, files => session.Git.Run(_folder, [], [.. command, files[1], files[0], files[2]], []));
    }
}
