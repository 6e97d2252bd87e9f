namespace EolTasks.Tool.Selecting;

/// <summary>
/// --staged. A check judges what is about to be committed; a repair changes the working files and never the index.
/// </summary>
internal static class StagedFiles
{
    public static List<InputFile> List(List<string> roots, List<string> folders, Workspace workspace, Mode mode)
    {
        List<InputFile> files = [];
        foreach (Repository repository in folders.Select(
            folder => ChangedFiles.RepositoryOf(folder, workspace.Configs, "--staged")).Distinct())
        {
            // Before the first commit, all is compared with the empty tree.
            string head = repository.Git("rev-parse", "--verify", "--quiet", "HEAD").Answer
                ?? repository.Git("hash-object", "-t", "tree", "--stdin").OrThrow().Text;
            var staged = new GitDiff(repository, head, isStaged: true);

            // A repair needs the lines as they stand in the working file.
            GitDiff lines =
                mode == Mode.Check || !workspace.Settings.TakesLinesOnly ? staged : new GitDiff(repository, head);
            foreach (Difference difference in staged.Files.Values)
            {
                string path = Paths.Full(repository.Root, difference.Path);
                if (!difference.NewMode.StartsWith("100", StringComparison.Ordinal)
                    || !roots.Exists(given => Paths.IsWithin(path, given)))
                {
                    continue;
                }

                string key = GitText.FromName(difference.Path, repository.IgnoresCase);
                var file = new InputFile(path)
                {
                    ReadLines = workspace.Settings.TakesLinesOnly ? () => lines.LinesOf(key) : null,
                };
                if (mode == Mode.Check)
                {
                    files.Add(file with
                    {
                        IsStaged = true,
                        ReadContent = () => Read(repository, path, difference, workspace),
                    });
                }
                else if (File.Exists(path))
                {
                    files.Add(file with { FollowsLink = false });
                }
            }
        }

        return files;
    }

    /// <summary>Most often the working file gives the blob, which spares a process.</summary>
    private static byte[] Read(Repository repository, string path, Difference difference, Workspace workspace)
    {
        if (workspace.PolicyOf(path).Checkout is { IsFiltered: true } checkout)
        {
            // What a filter stores may be encrypted, so it is read as a checkout would give it.
            byte[] smudged =
                repository.Git("cat-file", "--filters", "--path=" + difference.Path, difference.NewId).OrThrow().Output;
            return checkout.StoresLf && Array.IndexOf(smudged, (byte)0) < 0 ? Blob.WithLf(smudged) : smudged;
        }

        return Blob.From(difference.NewId, Blob.ReadToHash(path) ?? [])
            ?? repository.Git("cat-file", "blob", difference.NewId).OrThrow().Output;
    }
}
