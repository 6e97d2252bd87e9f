using System.Text;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>Represents where the repository and the index of a work tree are.</summary>
/// <param name="Root">The root of the work tree.</param>
/// <param name="GitFolder">The folder of the repository, which is most often the .git in the root.</param>
/// <param name="IndexFile">The path of the index. In a hook, this may be a temporary file.</param>
/// <param name="IsFromGitDirVariable">
/// Whether GIT_DIR names the repository, so that git would not find it from the root.
/// </param>
internal sealed record GitLocation(string Root, string GitFolder, string IndexFile, bool IsFromGitDirVariable)
{
    public string DefaultIndexFile => Path.Combine(GitFolder, "index");

    /// <summary>
    /// Gets the environment variables that git needs in order to find this repository and this index.
    /// </summary>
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

    /// <summary>
    /// Returns the location of the work tree whose root is the given folder, or null if the folder is no such root.
    /// GIT_DIR and GIT_INDEX_FILE count only if they are full paths.
    /// </summary>
    public static GitLocation? Find(
        string folder, bool isNamedTree, bool isNested, Func<string, string?> environment, ConfigReader reader)
    {
        string? named = isNamedTree ? Paths.FullPathOrNull(environment("GIT_DIR"), ".") : null;
        string dotGit = named ?? Path.Combine(folder, ".git");

        // A container may have a work tree without the folder that its .git file names. Its attributes still count.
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
        bool isOurs = index is not null && OwnsIndex(gitFolder, Path.GetDirectoryName(index) ?? index, isNested);
        string indexFile = isOurs ? index! : Path.Combine(gitFolder, "index");
        return new GitLocation(folder, gitFolder, indexFile, IsFromGitDirVariable: named is not null);
    }

    /// <summary>
    /// Returns the folder that a one-line file names after a prefix, as a .git file does after "gitdir: ", or null.
    /// </summary>
    public static string? ReadPointerFile(string pointer, string prefix, ConfigReader reader)
    {
        string line = Encoding.UTF8.GetString(reader.Read(pointer) ?? []).TrimEnd('\r', '\n');
        return line.Length > 0 && line.StartsWith(prefix, StringComparison.Ordinal)
            ? Paths.FullPathOrNull(Path.GetDirectoryName(pointer), line.Substring(prefix.Length))
            : null;
    }

    /// <summary>
    /// Returns whether an index file belongs to this repository. An index in a repository's folder belongs to that
    /// repository, and an index anywhere else belongs to the outermost one.
    /// </summary>
    private static bool OwnsIndex(string gitFolder, string indexFolder, bool isNested) =>
        File.Exists(Path.Combine(indexFolder, "HEAD"))
            ? Paths.Comparer.Equals(Disk.RealPath(indexFolder), Disk.RealPath(gitFolder))
            : !isNested;
}
