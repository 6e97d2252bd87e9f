using EolTasks.Core.Config;

namespace EolTasks.Core.Classify;

/// <summary>Works each <see cref="Folder"/> of a run out once. Safe for threads.</summary>
internal sealed class Folders
{
    private readonly Dictionary<string, Folder> _folders = new(Paths.Comparer);

    public Folder Of(FolderConfig config) =>
        _folders.GetOrAdd(config.Path, _ => new Folder(config, config.Parent is null ? null : Of(config.Parent)));
}

/// <summary>A folder of the run: its configuration, and what its name and those above it say of its files.</summary>
internal sealed class Folder
{
    public Folder(FolderConfig config, Folder? above)
    {
        Config = config;
        Name = System.IO.Path.GetFileName(config.Path);
        Parent = config.IsRootOrAbove ? null : above;
        PlainName = WithoutSeparators(Name);
        if (Parent is null)
        {
            return;
        }

        // The folders of .github are named after actions and jobs, which are often called "test".
        IsInGitHub = Parent.IsInGitHub || Name == ".github";
        IsForTests = Parent.IsForTests || (!IsInGitHub && FileNames.IsTestFolder(Name));
        HoldsTemplates = Parent.HoldsTemplates || Paths.EndsWithIgnoreCase(Name, "templates");
        HoldsViews = Parent.HoldsViews || Name is "Views" or "EditorTemplates" or "DisplayTemplates";
        Rows = Classifier.RowsFor(this, Parent);
    }

    public FolderConfig Config { get; }

    public string Path => Config.Path;

    public string Name { get; }

    /// <summary>The name without separators between its words, as the table has it.</summary>
    public string PlainName { get; }

    /// <summary>Null at the root of the repository. Without one, at the folder that the run is about.</summary>
    public Folder? Parent { get; }

    /// <summary>The rows of the <see cref="SkipTable"/> that name it or a folder above it.</summary>
    public List<SkipRow> Rows { get; } = [];

    /// <summary>Whether it or a folder above it has a name such as "tests".</summary>
    public bool IsForTests { get; }

    /// <summary>Whether it or a folder above it has a name such as "EmailTemplates".</summary>
    public bool HoldsTemplates { get; }

    /// <summary>Whether it or a folder above it is one in which ASP.NET looks for views.</summary>
    public bool HoldsViews { get; }

    private bool IsInGitHub { get; }

    private static string WithoutSeparators(string name)
    {
        string words = name.Replace("-", "").Replace("_", "").Replace(" ", "").Replace(".", "");
        return name.StartsWith('.') ? "." + words : words;
    }
}
