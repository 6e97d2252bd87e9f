using EolTasks.Core.Policies;

namespace EolTasks.Core.Kinds;

/// <summary>A folder, the rows of the table that it or a folder above it fits, and what its surroundings tell.</summary>
internal sealed class Place
{
    private static readonly char[] Separators = ['-', '_', ' ', '.'];

    private readonly Places _places;
    private readonly string _plainName;

    public Place(Places places, Folder folder, Place? parent)
    {
        // Version control's store is nobody's, wherever the run starts. No other name counts from outside.
        (_places, Folder, Parent) = (places, folder, folder.IsOutside ? null : parent);
        Kinds = Parent?.Kinds ?? parent?.Kinds.FindAll(kind => kind.Skip == Skip.NotOwned) ?? [];
        Name = Path.GetFileName(folder.Path);
        IsForTests = Parent is not null && (Parent.IsForTests || FileNames.IsTestFolder(Name));
        _plainName = Name.IndexOfAny(Separators) < 0 ? Name : (Name[0] == '.' ? "." : "") + string.Concat(Name.Split(Separators));
        List<Kind> named = Classifier.Folders.Whole(_plainName, parent?._plainName + "/" + _plainName);
        foreach (Kind kind in Classifier.FolderRows)
        {
            if ((kind.Folders is null || named.Contains(kind)) && (Parent is not null || kind.Skip == Skip.NotOwned)
                && !Kinds.Contains(kind) && kind.Where?.Invoke(this) != false)
            {
                Kinds = [.. Kinds, kind];
            }
        }
    }

    public Folder Folder { get; }

    public string Name { get; }

    /// <summary>Null at the root of the repository or, without one, of what the run is about.</summary>
    public Place? Parent { get; }

    public List<Kind> Kinds { get; }

    /// <summary>Whether it or a folder above is named as those of tests are.</summary>
    public bool IsForTests { get; }

    /// <summary>Whether nothing below it can be the user's.</summary>
    public bool IsManaged => Kinds.Exists(kind => kind.Skip == Skip.NotOwned);

    public bool IsForeign => _places.Selection.ForeignFolders.Exists(foreign => Paths.IsWithin(Folder.Path, foreign));

    /// <summary>Whoever works inside some project's bin or obj, or tracks files there, means it.</summary>
    public bool IsOutputOfProject =>
        !Paths.IsWithin(_places.BaseFolder, Folder.Path) && !Folder.Git.HasTrackedFiles && _places.Get(Folder.Parent!.Path).OwnProject is not null;

    /// <summary>Whether it lies in a folder that an application was built or published to, and that is nothing else.</summary>
    public bool IsPublished => Parent is not null && OwnProject is null
        && (Parent.IsPublished || (Array.Exists(Files, file => Paths.HasExtension(file, ".deps.json")) && !Folder.Git.HasTrackedFiles));

    /// <summary>The nearest project file.</summary>
    public ProjectFile? Project => OwnProject ?? Parent?.Project;

    /// <summary>The full paths of its files.</summary>
    public string[] Files => field ??= List(Folder.Path);

    private ProjectFile? OwnProject => ProjectPath.Length == 0 ? null : field ??= new ProjectFile(ProjectPath, this);

    /// <summary>Empty where it has none.</summary>
    private string ProjectPath => field ??= Array.Find(Files, file => Paths.HasExtension(file, "proj") && Path.HasExtension(file)) ?? "";

    private static string[] List(string folder)
    {
        try
        {
            string[] files = Directory.GetFiles(folder);
            Array.Sort(files, StringComparer.Ordinal);
            return files;
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            return [];
        }
    }
}
