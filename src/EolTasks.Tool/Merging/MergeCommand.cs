using EolTasks.Tool.Output;

namespace EolTasks.Tool.Merging;

/// <summary>'merge' without arguments. After git has stopped, it resolves the conflicts that a repair caused.</summary>
internal sealed class MergeCommand(Repository repository, Workspace workspace, Session session)
{
    private const string Task = "resolve a conflict";

    public static int Run(Session session)
    {
        string folder = session.Folder;
        var workspace = new Workspace(new Settings(new RawSettings()), folder, session.SourcesFor(folder));
        Repository repository = ChangedFiles.RepositoryOf(folder, workspace.Configs, "merge");
        using var terminal = new Terminal(session.Output, session);
        return new MergeCommand(repository, workspace, session).ResolveAll(terminal);
    }

    private int ResolveAll(Terminal terminal)
    {
        // Each entry is the mode, the hash, the stage, a tab and the path.
        ILookup<string, Stage> conflicts = repository.Git("ls-files", "--unmerged", "-z").OrThrow("list the conflicts")
            .Fields.Select(entry => entry.Split([' ', '\t'], 4))
            .ToLookup(words => words[3], words => new Stage(words[0], words[1]));
        int left = 0;
        foreach (IGrouping<string, Stage> conflict in conflicts)
        {
            string name = Escape.ForLog(workspace.Name(Paths.Full(repository.Root, conflict.Key)));
            string? reason = Resolve(conflict.Key, [.. conflict]);
            terminal.WriteLine(reason is null ? $"resolved {name}" : $"left {name}, because {Escape.ForLog(reason)}");
            left += reason is null ? 0 : 1;
        }

        terminal.WriteLine(
            (conflicts.Count, left) switch
            {
                (0, _) => "No file has a conflict.",
                (_, 0) => "All conflicts are resolved and staged. Go on as git has told you.",
                _ => $"Resolve {Words.Files(left)} by hand, and go on as git has told you.",
            },
            Style.Strong);
        return left == 0 ? ExitCode.Clean : ExitCode.Findings;
    }

    /// <summary>Returns why the conflict is left, or null if it is resolved and staged.</summary>
    private string? Resolve(string name, List<Stage> stages)
    {
        string path = Paths.Full(repository.Root, name);
        if (stages.Count < 3 || !stages.TrueForAll(stage => stage.IsFile) || Blob.ReadToHash(path) is not { } working)
        {
            return "it is not a text file that both sides have edited";
        }

        var versions = Versions.Of(repository.ReadBlobs(stages.Select(stage => stage.Id)).ConvertAll(blob => blob!));
        bool isFiltered = workspace.PolicyOf(path).Checkout.IsFiltered;
        if (isFiltered || MergeAcrossRepair.Try(path, versions, session) is not { } merged)
        {
            return "a whitespace repair does not explain its conflict";
        }

        // The file holds the result already if an earlier run could not stage it.
        string id = repository.Pipe(merged, "hash-object", "-w", "--no-filters", "--stdin").OrThrow(Task).Text;
        byte[] checkedOut = repository.Git("cat-file", "--filters", "--path=" + name, id).OrThrow(Task).Output;
        using var writer = new SafeWriter(Locks.WorkAt);
        bool isWritten = Bytes.AreEqual(working, checkedOut)
            || (IsAsGitLeftIt(name, working) && writer.Write(path, working, checkedOut));
        if (!isWritten)
        {
            return "it may have been edited since git wrote its markers";
        }

        string mode = stages[1].Mode == stages[0].Mode ? stages[2].Mode : stages[1].Mode;
        repository.Git("update-index", "--cacheinfo", mode, id, name).OrThrow("stage " + name);
        return null;
    }

    /// <summary>Since version 2.34, git keeps what it wrote for a conflict in the tree AUTO_MERGE.</summary>
    private bool IsAsGitLeftIt(string name, byte[] working)
    {
        GitCommand written = repository.Git("cat-file", "blob", "AUTO_MERGE:" + name);
        return written.Succeeded
            && written.Output.AsSpan().IndexOf("<<<<<<<"u8) >= 0
            && Bytes.AreEqual(Blob.WithLf(written.Output), Blob.WithLf(working));
    }

    /// <summary>One version in the index. They come in the order base, ours, theirs.</summary>
    private sealed record Stage(string Mode, string Id)
    {
        public bool IsFile => Mode.StartsWith("100", StringComparison.Ordinal);
    }
}
