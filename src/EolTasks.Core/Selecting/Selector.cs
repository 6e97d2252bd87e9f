using EolTasks.Core.Files;
using EolTasks.Core.Policies;

namespace EolTasks.Core.Selecting;

/// <summary>Decides from where a file lies whether it is the user's, and part of this run.</summary>
internal sealed class Selector
{
    private readonly object _gate = new();
    private HashSet<string>? _listedPaths;

    /// <summary>The files of the run, where a link among them may lead to another, which is then checked only once.</summary>
    public List<SourceFile> Listed { get; set; } = [];

    /// <summary>Package folders, the SDK and output folders.</summary>
    public List<string> ForeignFolders { get; init; } = [];

    /// <summary>Whether the user excluded a full path.</summary>
    public Func<string, bool>? IsExcluded { get; init; }

    /// <summary>Null where all files count.</summary>
    public ChangedFiles? Changes { get; init; }

    /// <summary>For content that has no place of its own.</summary>
    public bool TakesAll { get; init; }

    public Skip Reason(string path, Folder folder, string name) =>
        TakesAll ? Skip.None
        : IsExcluded?.Invoke(path) == true ? Skip.Excluded
        : IsForeign(folder) || name == ".git" ? Skip.NotOwned
        : folder.Git?.Ignores(name) == true ? Skip.Ignored
        : Changes?.Contains(path, folder) == false ? Skip.Unchanged
        : Skip.None;

    public bool IsListed(string path)
    {
        lock (_gate)
        {
            return (_listedPaths ??= new HashSet<string>(Listed.Select(file => file.Path), Paths.Comparer)).Contains(path);
        }
    }

    public bool IsForeign(Folder folder)
    {
        foreach (string foreign in ForeignFolders)
        {
            if (Paths.IsWithin(folder.Path, foreign))
            {
                return true;
            }
        }

        return folder.IsManaged;
    }
}
