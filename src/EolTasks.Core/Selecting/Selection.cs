namespace EolTasks.Core.Selecting;

/// <summary>What a host knows about which files belong to its run.</summary>
internal sealed record Selection
{
    /// <summary>The files of the run, where a link among them may lead to another, which is then checked only once.</summary>
    public List<SourceFile> Listed { get; init; } = [];

    /// <summary>Package folders and the SDK.</summary>
    public List<string> ForeignFolders { get; init; } = [];

    public OutputFolders? Outputs { get; init; }

    /// <summary>Whether the user excluded a full path.</summary>
    public Func<string, bool>? IsExcluded { get; init; }

    /// <summary>Null where all files count.</summary>
    public ChangedFiles? Changes { get; init; }

    /// <summary>For content that has no place of its own.</summary>
    public bool TakesAll { get; init; }

    /// <summary>Whether it would be a surprise if no file were checked.</summary>
    public bool ExpectsFiles { get; init; }

    /// <summary>The folder of the project that is being built, if that is a test project.</summary>
    public string? TestProject { get; init; }

    /// <summary>Whether the project copies a file to its output, or embeds it.</summary>
    public Func<string, bool>? IsCopied { get; init; }

    /// <summary>Whether the project's metadata names a file as the output of a generator.</summary>
    public Func<string, bool>? IsToolOutput { get; init; }

    private HashSet<string> ListedPaths => field ??= new HashSet<string>(Listed.Select(file => file.Path), Paths.Comparer);

    public bool IsListed(string path) => ListedPaths.Contains(path);
}
