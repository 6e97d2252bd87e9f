using EolTasks.Tool.Output;

namespace EolTasks.Tool.Merging;

/// <summary>
/// This class runs 'merge' without arguments. After git has stopped at conflicts, it resolves those that a repair
/// caused.
/// </summary>
internal sealed class MergeCommand(Repository repository, Workspace workspace, Session session)
{
    private const string ActionDescription = "resolve a conflict";
    private const int DefaultMarkerSize = 7;

    public static int Run(Session session)
    {
        string folder = session.CurrentFolder;
        var workspace = new Workspace(new Settings(new RawSettings()), folder, session.SourcesFor(folder));
        Repository repository = ChangedFiles.RepositoryOf(folder, workspace.FolderConfigs, "merge");
        using var terminal = new Terminal(session.Output, session);
        return new MergeCommand(repository, workspace, session).ResolveAll(terminal);
    }

    private int ResolveAll(Terminal terminal)
    {
        // Each entry is the mode, the hash, the stage, a tab and the path.
        ILookup<string, Stage> conflicts = repository.RunGit("ls-files", "--unmerged", "-z")
            .OrThrow("list the conflicts")
            .Fields.Select(entry => entry.Split([' ', '\t'], 4))
            .ToLookup(words => words[3], words => new Stage(words[0], words[1]));
        List<string> left = [];

        // The configuration comes first, because it decides which repairs may be made in the other files.
        foreach (IGrouping<string, Stage> conflict in conflicts.OrderByDescending(file => IsConfiguration(file.Key)))
        {
            string path = Paths.FullPath(repository.Root, conflict.Key);
            string name = Escape.ForLog(workspace.DisplayPath(path));
            string? reason = WaitsForConfiguration(conflict.Key, left) ?? Resolve(conflict.Key, [.. conflict]);
            terminal.WriteLine(reason is null ? $"resolved {name}" : $"left {name}, because {Escape.ForLog(reason)}");
            if (reason is not null)
            {
                left.Add(conflict.Key);
            }
        }

        // 'git merge --abort' refuses to run while the index lacks the size and time of a staged file.
        if (left.Count < conflicts.Count)
        {
            new IndexWriter(repository.Runner).Refresh(repository.Location);
        }

        string summary = (conflicts.Count, left.Count) switch
        {
            (0, _) => "No file has a conflict.",
            (_, 0) => "All conflicts are resolved and staged. Go on as git has told you.",
            _ => $"Resolve {Plural.Files(left.Count)} by hand, and go on as git has told you.",
        };
        terminal.WriteLine(summary, TextStyle.Strong);
        return left.Count == 0 ? ExitCode.Clean : ExitCode.Findings;
    }

    private static bool IsConfiguration(string name) => Path.GetFileName(name) is ".editorconfig" or ".gitattributes";

    /// <summary>Returns the reason to leave a file whose configuration still has a conflict, or null.</summary>
    private string? WaitsForConfiguration(string name, List<string> left)
    {
        string path = Paths.FullPath(repository.Root, name);
        string? config = left.TakeWhile(IsConfiguration)
            .Select(other => Paths.FullPath(repository.Root, other))
            .FirstOrDefault(other => Paths.IsWithin(path, Path.GetDirectoryName(other)!));
        return config is null || IsConfiguration(name)
            ? null
            : $"{workspace.DisplayPath(config)} has a conflict. Resolve and stage that file, and run this "
                + "command again";
    }

    /// <summary>
    /// Returns why a conflict cannot be merged here, or null if both sides have edited a text file that we can read.
    /// </summary>
    private string? WhyNotMergeable(string path, List<Stage> stages)
    {
        if (stages.Count < 3)
        {
            return "it was added, deleted or renamed, and not edited on both sides";
        }

        if (!stages.TrueForAll(stage => stage.IsFile))
        {
            return "it is a link or a submodule";
        }

        FileStatus status = FileStatus.Of(path);
        if (status.Kind != FileKind.Regular || status.IsLink)
        {
            return "its working file has been deleted or replaced";
        }

        if (status.Length > GitBlob.MaxLength)
        {
            return $"it is larger than {GitBlob.MaxLength / 1024 / 1024} MiB";
        }

        bool isFiltered = workspace.PolicyOf(path).Conversion.IsFiltered;
        return isFiltered ? "git stores it through a filter or in another encoding" : null;
    }

    /// <summary>Returns why the conflict is left, or null if it is resolved and staged.</summary>
    private string? Resolve(string name, List<Stage> stages)
    {
        string path = Paths.FullPath(repository.Root, name);
        if (WhyNotMergeable(path, stages) is { } reason)
        {
            return reason;
        }

        byte[] working = Disk.ReadAllBytes(path);
        List<byte[]?> blobs = repository.ReadBlobs(stages.Select(stage => stage.Id));
        var versions = MergeVersions.Of(blobs.ConvertAll(blob => blob!));
        var merge = new MergeAcrossRepair(path, versions, session);
        if (merge.Try() is not { } merged)
        {
            return merge.WhyNot();
        }

        GitResult stored = repository.RunGitWithInput(merged, "hash-object", "-w", "--no-filters", "--stdin");
        string id = stored.OrThrow(ActionDescription).Text;
        GitResult converted = repository.RunGit("cat-file", "--filters", "--path=" + name, id);
        byte[] checkedOut = converted.OrThrow(ActionDescription).Output;
        using var writer = new SafeWriter(FileLocks.WorkAt);

        // The file holds the result already if an earlier run could not stage it.
        bool isWritten = Bytes.AreEqual(working, checkedOut);
        if (!isWritten && IsAsGitLeftIt(name, working, versions))
        {
            isWritten = writer.Write(path, working, checkedOut);
        }

        if (!isWritten)
        {
            return "it may have been edited since git wrote its markers";
        }

        // If one side has changed the file's mode, that side's mode is kept.
        string baseMode = stages[0].Mode;
        string ourMode = stages[1].Mode;
        string theirMode = stages[2].Mode;
        string mode = ourMode == baseMode ? theirMode : ourMode;
        repository.RunGit("update-index", "--cacheinfo", mode, id, name).OrThrow("stage " + name);
        return null;
    }

    /// <summary>
    /// Returns whether the working file still holds the conflict as git wrote it. If git has kept no copy of that, it
    /// is asked to write the conflict again.
    /// </summary>
    private bool IsAsGitLeftIt(string name, byte[] working, MergeVersions versions) =>
        IsInAutoMerge(name, working) || TrialMerge.GivesConflict(versions, working, MarkerSize(name), session);

    private int MarkerSize(string name)
    {
        // The answer's fields are the path, the attribute and its value.
        string[] answer =
            repository.RunGit("check-attr", "-z", "conflict-marker-size", "--", name).OrThrow(ActionDescription).Fields;
        int size = ConfigKeys.ParseNumber(answer[^1]);
        return size is > 0 and < GitBlob.MaxLength ? size : DefaultMarkerSize;
    }

    /// <summary>
    /// Returns whether the working file equals the conflict in the tree AUTO_MERGE, where most of git's commands keep
    /// what they wrote.
    /// </summary>
    private bool IsInAutoMerge(string name, byte[] working)
    {
        GitResult written = repository.RunGit("cat-file", "blob", "AUTO_MERGE:" + name);
        return written.Succeeded
            && written.Output.AsSpan().IndexOf("<<<<<<<"u8) >= 0
            && Bytes.AreEqual(GitBlob.WithLf(written.Output), GitBlob.WithLf(working));
    }

    /// <summary>
    /// Represents one version of a conflicted file in the index. Git lists them in the order base, ours, theirs.
    /// </summary>
    private sealed record Stage(string Mode, string Id)
    {
        public bool IsFile => Mode.StartsWith("100", StringComparison.Ordinal);
    }
}
