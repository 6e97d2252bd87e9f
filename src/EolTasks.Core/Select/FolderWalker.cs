using EolTasks.Core.Config;

namespace EolTasks.Core.Select;

/// <summary>
/// This class lists the files below folders, in order of name. It enters no link and no ignored folder.
/// </summary>
internal sealed class FolderWalker(Workspace workspace, FileSelection selection)
{
    private readonly FileSelector _selector = new(selection);

    /// <summary>
    /// Gets a function that is called with each folder below the start and its entries. If it returns true, the walk
    /// skips that folder.
    /// </summary>
    public Func<string, List<FolderEntry>, bool>? SkipsFolder { get; init; }

    /// <summary>
    /// Returns a path with the symbolic links among its folders resolved. A link to a file keeps its own name.
    /// </summary>
    public static string ResolveFolderLinks(string path) => Directory.Exists(path)
        ? Disk.RealPathIfLinked(path)
        : Path.Combine(Disk.RealPathIfLinked(Path.GetDirectoryName(path)!), Path.GetFileName(path));

    /// <summary>
    /// Returns the files at or below some paths, whose folder links are already resolved. A single path is listed
    /// lazily, while its files are being checked.
    /// </summary>
    public IEnumerable<InputFile> FilesAt(List<string> roots)
    {
        if (roots.Count == 1)
        {
            return FilesAt(roots[0]);
        }

        // Paths may overlap. A file that is also named counts as named.
        return roots.SelectMany(FilesAt)
            .GroupBy(file => file.Path, Paths.Comparer)
            .Select(same => same.FirstOrDefault(file => file.IsNamedByUser) ?? same.First());
    }

    public IEnumerable<InputFile> FilesBelow(string root)
    {
        // This uses a stack, because nested iterators would pass each file up through every level.
        List<Pending> pending = [];
        Enter(root, isStart: true, pending);
        while (pending.Count > 0)
        {
            Pending next = pending[pending.Count - 1];
            pending.RemoveAt(pending.Count - 1);
            if (next.IsFolder)
            {
                Enter(next.Path, isStart: false, pending);
            }
            else
            {
                yield return new InputFile(next.Path) { FollowsLink = false, IsKnownRegularFile = next.IsRegular };
            }
        }
    }

    private IEnumerable<InputFile> FilesAt(string root)
    {
        if (!Directory.Exists(root))
        {
            yield return new InputFile(root) { IsNamedByUser = true };
            yield break;
        }

        bool isEmpty = true;
        foreach (InputFile file in FilesBelow(root))
        {
            isEmpty = false;
            yield return file;
        }

        if (isEmpty)
        {
            const string Message =
                "The folder has no file to check. All that it holds, if anything, is ignored, excluded or output.";
            workspace.Problems.AddNote(Problem.NotChecked, root, Message);
        }
    }

    /// <summary>Puts a folder's entries on the stack, the last one first.</summary>
    private void Enter(string path, bool isStart, List<Pending> pending)
    {
        List<FolderEntry> entries = List(path, out Exception? failure);
        List<string> dotFileNames = entries.FindAll(entry => entry.Name[0] == '.').ConvertAll(NameOf);
        FolderConfig folder = workspace.FolderConfigs.ForFolder(path, failure is null ? dotFileNames : null);
        if (!isStart && IsSkipped(folder, path, entries))
        {
            return;
        }

        if (failure is not null)
        {
            string message =
                $"The folder could not be listed. {Disk.DescribeFailure(failure)} Make it readable, or exclude it.";
            workspace.Problems.Add(Problem.Unreadable, path, message);
        }

        for (int i = entries.Count - 1; i >= 0; i--)
        {
            string name = NameOf(entries[i]);
            bool isFolder = entries[i].Name.EndsWith('/');
            var next = new Pending(Path.Combine(path, name), isFolder, entries[i].IsRegularFileOrFolder);
            if (name != ".git" && (!next.IsFolder || IsWorthEntering(folder, name, next)))
            {
                pending.Add(next);
            }
        }
    }

    private bool IsSkipped(FolderConfig folder, string path, List<FolderEntry> entries) =>
        _selector.IsForeign(folder) || folder.IsUntrackedRepository || SkipsFolder?.Invoke(path, entries) == true;

    private static string NameOf(FolderEntry entry) => entry.Name.TrimEnd('/');

    private bool IsWorthEntering(FolderConfig parent, string name, Pending folder) =>
        !parent.Git.Ignores(name, isFolder: true)
        && selection.IsExcluded?.Invoke(folder.Path + Path.DirectorySeparatorChar) != true
        && (folder.IsRegular || !FileStatus.Of(folder.Path).IsLink);

    private static List<FolderEntry> List(string folder, out Exception? failure)
    {
        try
        {
            failure = null;
            return FolderListing.Read(folder);
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            failure = e;
            return [];
        }
    }

    private sealed record Pending(string Path, bool IsFolder, bool IsRegular);
}
