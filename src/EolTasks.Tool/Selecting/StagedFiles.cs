using EolTasks.Core.Applying;
using EolTasks.Core.Files;
using EolTasks.Core.Git;
using EolTasks.Core.Policies;
using EolTasks.Core.Selecting;

namespace EolTasks.Tool.Selecting;

/// <summary>--staged. A check judges what is about to be committed; a repair changes the working files and never the index.</summary>
internal static class StagedFiles
{
    public static (List<SourceFile> Files, ChangedFiles Changes) List(List<string> roots, List<string> folders, Workspace workspace, Mode mode)
    {
        List<SourceFile> files = [];
        var diffs = new Dictionary<string, GitDiff?>(Paths.Comparer);
        foreach (Repository repository in folders.Select(folder => ChangedFiles.RepositoryOf(folder, workspace.Folders, "--staged")).Distinct())
        {
            // Before the first commit, all is compared with the empty tree.
            string root = repository.Root;
            string head = GitCommand.Run(root, false, "rev-parse", "--verify", "--quiet", "HEAD") is { Succeeded: true } found
                ? found.Text
                : Git(root, "hash-object", "-t", "tree", "--stdin").Text;
            var staged = new GitDiff(root, isNested: false, head, isStaged: true, repository.IgnoresCase);

            // A repair needs the lines as they stand in the working file.
            diffs[root] = mode == Mode.Check || !workspace.Settings.TakesLinesOnly
                ? staged
                : new GitDiff(root, false, head, isStaged: false, repository.IgnoresCase);
            foreach (Difference difference in staged.Files.Values)
            {
                string path = Paths.Full(root, difference.Path);
                if (!difference.NewMode.StartsWith("100", StringComparison.Ordinal) || !roots.Exists(given => Paths.IsWithin(path, given)))
                {
                    continue;
                }

                if (mode == Mode.Check)
                {
                    files.Add(new SourceFile(path) { Staged = () => Read(root, path, difference, workspace) });
                }
                else if (File.Exists(path))
                {
                    files.Add(new SourceFile(path, FollowsLink: false));
                }
            }
        }

        return (files, new ChangedFiles(diffs, workspace.Folders));
    }

    /// <summary>Most often the working file gives the blob, which spares a process.</summary>
    private static byte[] Read(string root, string path, Difference difference, Workspace workspace)
    {
        if (new PolicyResolver(workspace.Policies).For(workspace.Folders.Get(Path.GetDirectoryName(path)!), Path.GetFileName(path))
            .Checkout is { IsFiltered: true } checkout)
        {
            // What a filter stores may be encrypted, so it is read as a checkout would give it.
            byte[] smudged = Git(root, "cat-file", "--filters", "--path=" + difference.Path, difference.NewId).Output;
            return checkout.StoresLf && Array.IndexOf(smudged, (byte)0) < 0 ? Blob.WithLf(smudged) : smudged;
        }

        byte[] working = FileStatus.Of(path) is { Kind: FileKind.Regular, Length: > 0 and < Evidence.LargestHashed } ? Disk.ReadAll(path) : [];
        return Blob.Is(difference.NewId, working) ? working
            : Blob.WithLf(working) is var converted && Blob.Is(difference.NewId, converted) ? converted
            : Git(root, "cat-file", "blob", difference.NewId).Output;
    }

    private static GitCommand Git(string root, params string[] arguments) => GitCommand.Run(root, isNested: false, arguments).OrThrow();
}
