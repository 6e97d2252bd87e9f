using EolTasks.Core.Config;

namespace EolTasks.Core.Classify;

/// <summary>Works each <see cref="FolderFacts"/> of a run out once. Safe for threads.</summary>
internal sealed class FolderFactsCache
{
    private readonly Dictionary<string, FolderFacts> _folders = new(Paths.Comparer);

    public FolderFacts Of(FolderConfig config) =>
        _folders.GetOrAdd(config.Path, _ => new FolderFacts(config, config.Parent is null ? null : Of(config.Parent)));
}

/// <summary>A folder of the run: its configuration, and what its name and those above it say of its files.</summary>
internal sealed class FolderFacts
{
    public FolderFacts(FolderConfig config, FolderFacts? above)
    {
        Config = config;
        Name = System.IO.Path.GetFileName(config.Path);
        Parent = config.IsRootOrAbove ? null : above;
        NameWithoutSeparators = WithoutSeparators(Name);
        if (Parent is null)
        {
            return;
        }

        // The folders of .github are named after actions and jobs, which are often called "test".
        IsInGitHub = Parent.IsInGitHub || Name == ".github";
        IsForTests = Parent.IsForTests || (!IsInGitHub && FileNames.IsTestFolder(Name));
        IsForTemplates = Parent.IsForTemplates || Paths.EndsWithIgnoreCase(Name, "templates");
        IsForViews = Parent.IsForViews || Name is "Views" or "EditorTemplates" or "DisplayTemplates";
        SkipRows = Classifier.RowsFor(this, Parent);
    }

    public FolderConfig Config { get; }

    public string Path => Config.Path;

    public string Name { get; }

    /// <summary>The name without separators between its words, as the table has it.</summary>
    public string NameWithoutSeparators { get; }

    /// <summary>Null at the root of the repository. Without one, at the folder that the run is about.</summary>
    public FolderFacts? Parent { get; }

    /// <summary>The rows of the <see cref="SkipTable"/> that name it or a folder above it.</summary>
    public List<SkipRow> SkipRows { get; } = [];

    /// <summary>Whether it or a folder above it has a name such as "tests".</summary>
    public bool IsForTests { get; }

    /// <summary>Whether it or a folder above it has a name such as "EmailTemplates".</summary>
    public bool IsForTemplates { get; }

    /// <summary>Whether it or a folder above it is one in which ASP.NET looks for views.</summary>
    public bool IsForViews { get; }

    private bool IsInGitHub { get; }

    private static string WithoutSeparators(string name)
    {
        string words = name.Replace("-", "").Replace("_", "").Replace(" ", "").Replace(".", "");
        return name.StartsWith('.') ? "." + words : words;
    }
}
