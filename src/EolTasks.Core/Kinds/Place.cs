using EolTasks.Core.Files;
using EolTasks.Core.Policies;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Kinds;

/// <summary>A folder, and the rows of the table that it or a folder above it fits.</summary>
internal sealed class Place
{
    private readonly Places _places;

    public Place(Places places, Folder folder, Place? parent)
    {
        (_places, Folder, Kinds) = (places, folder, parent?.Kinds ?? []);
        string name = Path.GetFileName(folder.Path);
        List<Kind> named = [.. Classifier.Folders.Matching(name), .. Classifier.Folders.Matching(Path.GetFileName(folder.Parent?.Path) + "/" + name)];
        foreach (Kind kind in KindTable.Rows)
        {
            if ((kind.Folders is null ? kind.Where is not null : named.Contains(kind)) && !Kinds.Contains(kind) && kind.Where?.Invoke(this) != false)
            {
                Kinds = [.. Kinds, kind];
            }
        }
    }

    public Folder Folder { get; }

    public List<Kind> Kinds { get; }

    /// <summary>Whether nothing below it can be the user's.</summary>
    public bool IsManaged => Kinds.Exists(kind => kind.Skip == Skip.NotOwned);

    public bool IsForeign => _places.Selection.ForeignFolders.Exists(foreign => Paths.IsWithin(Folder.Path, foreign));

    /// <summary>Whoever works inside some project's bin or obj, or tracks files there, means it.</summary>
    public bool IsOutputOfProject =>
        !Paths.IsWithin(_places.BaseFolder, Folder.Path) && Folder.Git?.HasTrackedFiles != true && Holds(Folder.Parent!.Path, "*.*proj");

    private static bool Holds(string folder, string pattern)
    {
        try
        {
            return Directory.GetFiles(folder, pattern).Length > 0;
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            return false;
        }
    }
}
