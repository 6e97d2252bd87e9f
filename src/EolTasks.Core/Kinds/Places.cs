using EolTasks.Core.Configs;
using EolTasks.Core.Policies;
using EolTasks.Core.Selecting;

namespace EolTasks.Core.Kinds;

/// <summary>Holds what each folder of a run is. Safe for threads.</summary>
internal sealed class Places(Workspace workspace, Selection selection)
{
    private readonly Dictionary<string, Place> _places = new(Paths.Comparer);

    public Selection Selection => selection;

    public string BaseFolder => workspace.BaseFolder;

    public Place Get(string path, Listing? listing = null) => _places.Recall(path, _ =>
    {
        Folder folder = workspace.Folders.Get(path, listing);
        return new Place(this, folder, folder.Parent is null ? null : Get(folder.Parent.Path));
    });

    /// <summary>Files come folder by folder, so the place of the last one saves most look-ups.</summary>
    public Place Of(string file, string name, Place? last) =>
        last?.Folder.Path is { } path && path.Length == file.Length - name.Length - 1 && file.StartsWith(path, StringComparison.Ordinal)
            ? last
            : Get(Path.GetDirectoryName(file) ?? file);
}
