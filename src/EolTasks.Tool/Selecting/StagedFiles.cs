using EolTasks.Core.Applying;
using EolTasks.Core.Files;
using EolTasks.Core.Git;
using EolTasks.Core.Policies;
using EolTasks.Core.Selecting;
using EolTasks.Core.Terms;

namespace EolTasks.Tool.Selecting;

/// <summary>--staged. A check judges what is about to be committed; a repair changes the working files and never the index.</summary>
internal static class StagedFiles
{
    public static List<SourceFile> List(List<string> roots, List<string> homes, FolderTree folders, Mode mode)
    {
        List<SourceFile> files = [];
        foreach (string repository in homes.Select(home => folders.Get(home).Git?.Repository.Root
            ?? throw new ProblemException(Problem.GitFailed, $"--staged needs a git repository, and '{home}' is not in one.")).Distinct())
        {
            HashSet<string> editedSince = [.. Git(repository, "diff", "--name-only", "-z", "--no-renames", "--no-ext-diff").Fields];

            // The listing alternates ":<old mode> <new mode> ..." and the path.
            string[] listing = Git(repository, "diff", "--cached", "--raw", "-z", "--no-renames", "--no-ext-diff", "--diff-filter=ACMT").Fields;
            for (int i = 0; i + 1 < listing.Length; i += 2)
            {
                string name = listing[i + 1], path = Paths.Full(repository, name);
                bool isPlainFile = listing[i].Split(' ')[1].StartsWith("100", StringComparison.Ordinal);
                if (!isPlainFile || !roots.Exists(root => Paths.IsWithin(path, root)))
                {
                    continue;
                }

                if (mode == Mode.Check && editedSince.Contains(name))
                {
                    // With the filters, so that line endings are as a checkout would have them.
                    files.Add(new SourceFile(path, Content: Git(repository, "cat-file", "--filters", ":0:" + name).Output));
                }
                else if (File.Exists(path))
                {
                    files.Add(new SourceFile(path, FollowsLink: false));
                }
            }
        }

        return files;
    }

    private static GitCommand Git(string repository, params string[] arguments) => GitCommand.Run(repository, isNested: false, arguments).OrThrow();
}
