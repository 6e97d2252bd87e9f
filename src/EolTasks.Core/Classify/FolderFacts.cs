using EolTasks.Core.Config;

namespace EolTasks.Core.Classify;

/// <summary>This class creates the <see cref="FolderFacts"/> of each folder of a run once. It is thread-safe.</summary>
internal sealed class FolderFactsCache
{
    private readonly Dictionary<string, FolderFacts> _folders = new(Paths.Comparer);

    public FolderFacts Of(FolderConfig config) =>
        _folders.GetOrAdd(config.Path, _ => new FolderFacts(config, config.Parent is null ? null : Of(config.Parent)));
}

/// <summary>
/// Represents a folder of the run: its configuration, and what its name and those above it say of its files.
/// </summary>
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

    /// <summary>
    /// Gets the name without separators between its words, as the <see cref="SkipTable"/> writes it. For example,
    /// test_data becomes testdata.
    /// </summary>
    public string NameWithoutSeparators { get; }

    /// <summary>
    /// Gets the parent folder. It is null at the root of the repository or, without a repository, at the folder that
    /// the run is about.
    /// </summary>
    public FolderFacts? Parent { get; }

    /// <summary>Gets the rows of the <see cref="SkipTable"/> that name this folder or one above it.</summary>
    public List<SkipRow> SkipRows { get; } = [];

    /// <summary>Gets whether this folder or one above it has a name such as "tests".</summary>
    public bool IsForTests { get; }

    /// <summary>Gets whether this folder or one above it has a name such as "EmailTemplates".</summary>
    public bool IsForTemplates { get; }

    /// <summary>Gets whether this folder or one above it is one in which ASP.NET looks for views.</summary>
    public bool IsForViews { get; }

    private bool IsInGitHub { get; }

    private static string WithoutSeparators(string name)
    {
        string words = name.Replace("-", "").Replace("_", "").Replace(" ", "").Replace(".", "");
        return name.StartsWith('.') ? "." + words : words;
    }
}
