namespace EolTasks.Tool.Selecting;

/// <summary>
/// This class gives a typed path the letter case that it has on disk. Where the file system ignores case, "src" leads
/// to "Src", and would otherwise miss that folder's sections, attributes and entries in git.
/// </summary>
internal sealed class PathCasing
{
    private readonly Dictionary<string, ILookup<string, string>> _listings = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string> _known = new(StringComparer.Ordinal);

    public string OnDisk(string path) => _known.GetOrAdd(path, _ =>
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = OnDisk(parent);
        string name = Path.GetFileName(path);
        return Path.Combine(folder, Disk.IgnoresCaseAt(path) ? AsListed(folder, name) : name);
    });

    private string AsListed(string folder, string name)
    {
        IEnumerable<string> alike = _listings.GetOrAdd(folder, List)[name];
        return alike.Contains(name) ? name : alike.FirstOrDefault(name);
    }

    private static ILookup<string, string> List(string folder)
    {
        IEnumerable<string> names;
        try
        {
            names = FolderListing.Read(folder).ConvertAll(entry => entry.Name.TrimEnd('/'));
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            names = [];
        }

        return names.ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
    }
}
