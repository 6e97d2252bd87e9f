using System.Text;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>Where a work tree's repository and index are.</summary>
/// <param name="Root">The root of the work tree.</param>
/// <param name="GitFolder">Most often its .git.</param>
/// <param name="IndexFile">In a hook, this may be a temporary one.</param>
/// <param name="IsFromGitDirVariable">
/// Whether GIT_DIR names the repository, so that git would not find it from the root.
/// </param>
internal sealed record GitLocation(string Root, string GitFolder, string IndexFile, bool IsFromGitDirVariable)
{
    public string DefaultIndexFile => Path.Combine(GitFolder, "index");

    /// <summary>What git has to be told.</summary>
    public Dictionary<string, string> EnvironmentVariables
    {
        get
        {
            Dictionary<string, string> variables = [];
            if (IndexFile != DefaultIndexFile)
            {
                variables["GIT_INDEX_FILE"] = IndexFile;
            }

            if (IsFromGitDirVariable)
            {
                variables["GIT_DIR"] = GitFolder;
                variables["GIT_WORK_TREE"] = Root;
            }

            return variables;
        }
    }

    /// <summary>Null unless a work tree starts at the folder. Of git's variables, only full paths count.</summary>
    public static GitLocation? Find(
        string folder, bool isNamedTree, bool isNested, Func<string, string?> environment, ConfigReader reader)
    {
        string? named = isNamedTree ? Paths.FullPathOrNull(environment("GIT_DIR"), ".") : null;
        string dotGit = named ?? Path.Combine(folder, ".git");

        // A container may hold a work tree without the folder that its .git file names. Its attributes still count.
        string? gitFolder = reader.StatusOf(dotGit).Kind switch
        {
            FileKind.Folder => dotGit,
            FileKind.Regular => ReadPointerFile(dotGit, "gitdir: ", reader),
            _ => null,
        };
        if (gitFolder is null)
        {
            return null;
        }

        string? index = Paths.FullPathOrNull(environment("GIT_INDEX_FILE"), ".");
        bool isOurs = index is not null && Owns(gitFolder, Path.GetDirectoryName(index) ?? index, isNested);
        return new GitLocation(folder, gitFolder, isOurs ? index! : Path.Combine(gitFolder, "index"), named != null);
    }

    /// <summary>The folder that a one-line pointer file names.</summary>
    public static string? ReadPointerFile(string pointer, string prefix, ConfigReader reader)
    {
        string line = Encoding.UTF8.GetString(reader.Read(pointer) ?? []).TrimEnd('\r', '\n');
        return line.Length > 0 && line.StartsWith(prefix, StringComparison.Ordinal)
            ? Paths.FullPathOrNull(Path.GetDirectoryName(pointer), line.Substring(prefix.Length))
            : null;
    }

    /// <summary>An index in a repository's folder is that repository's. One elsewhere is the outermost's.</summary>
    private static bool Owns(string gitFolder, string indexFolder, bool isNested) =>
        File.Exists(Path.Combine(indexFolder, "HEAD"))
            ? Paths.Comparer.Equals(Disk.RealPath(indexFolder), Disk.RealPath(gitFolder))
            : !isNested;
}
