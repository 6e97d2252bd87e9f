namespace EolTasks.Core.Patterns;

/// <summary>The names in a folder that start with a dot. They spare asking for each file that is not there.</summary>
internal sealed record Listing(string Folder, List<string> DotNames)
{
    /// <summary>Whether the path would be in this listing, and is not.</summary>
    public bool Lacks(string path)
    {
        bool wouldBeListed = path.LastIndexOf(Path.DirectorySeparatorChar) == Folder.Length
            && path[Folder.Length + 1] == '.'
            && path.StartsWith(Folder, StringComparison.Ordinal);
        return wouldBeListed && (DotNames.Count == 0 || !Has(Path.GetFileName(path)));
    }

    private bool Has(string name) => DotNames.Exists(listed => listed.Equals(name, StringComparison.OrdinalIgnoreCase));
}
