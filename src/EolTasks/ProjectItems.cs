using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// This class turns items and folder properties into full paths. It avoids MSBuild's FullPath metadata, which is
/// slower.
/// </summary>
/// <param name="projectFolder">The project's folder, as MSBuild spells it.</param>
/// <param name="realFolder">
/// The same folder with symbolic links resolved. Returned paths inside the project start with it.
/// </param>
/// <param name="problems">The list to which invalid paths are reported.</param>
internal sealed class ProjectItems(string projectFolder, string realFolder, ProblemList problems)
{
    /// <summary>
    /// Lists the items in the project's order, and adds their paths to the set of seen paths. It leaves out those that
    /// are in the set already.
    /// </summary>
    public List<InputFile> Collect(
        ITaskItem[] code, ITaskItem[] others, ITaskItem[] included, OutputFolders? outputs, HashSet<string> seen)
    {
        List<InputFile> files = new(code.Length + others.Length);
        HashSet<string?> required = SetOf(included);
        Array.ForEach(code, item => Add(item.ItemSpec, isCode: true));
        Array.ForEach(others, item => Add(item.ItemSpec, isCode: false));
        Array.ForEach(included, item => Add(item.ItemSpec, isCode: false));
        outputs?.FindHiddenFiles(files).ForEach(path => Add(path, isCode: false));
        return files;

        void Add(string spec, bool isCode)
        {
            if (FullPath(spec) is { } path && seen.Add(path))
            {
                bool mayBeMissing = !required.Contains(path);
                files.Add(new InputFile(path) { IsItem = true, IsCompiled = isCode, MayBeMissing = mayBeMissing });
            }
        }
    }

    /// <summary>
    /// Returns a function that tells whether a path is one of the items or lies below one, or null if there are no
    /// items.
    /// </summary>
    public Func<string, bool>? CreateExclusionFilter(ITaskItem[] items)
    {
        bool ignoresCase = items.Length > 0 && Disk.IgnoresCaseAt(realFolder);
        IEqualityComparer<string?> comparer = ignoresCase ? StringComparer.OrdinalIgnoreCase : Paths.Comparer;
        var excluded = new HashSet<string?>(SetOf(items), comparer);
        return items.Length == 0 ? null : IsExcluded;

        bool IsExcluded(string? path) =>
            path is not null && (excluded.Contains(path) || IsExcluded(Path.GetDirectoryName(path)));
    }

    /// <summary>
    /// Returns the full path that a property names, or null if it is empty or invalid. Backslashes are converted here,
    /// because MSBuild converts them only in items.
    /// </summary>
    public string? PathIn(string? property)
    {
        string path = (property ?? "").Trim().Replace('\\', Path.DirectorySeparatorChar);
        return path.Length == 0 ? null : FullPath(path);
    }

    /// <summary>Returns the full path of each valid entry, without duplicates.</summary>
    public List<string> PathsIn(string[] entries) => [.. entries.Select(PathIn).OfType<string>().Distinct()];

    /// <summary>
    /// Returns the full paths of items that are not checked themselves. An invalid path is therefore left out, and not
    /// reported.
    /// </summary>
    public HashSet<string> ValidPaths(IEnumerable<string> specs)
    {
        IEnumerable<string> paths = specs.Select(spec => Paths.FullPathOrNull(projectFolder, spec)).OfType<string>();
        return new HashSet<string>(paths.Select(InRealFolder), Paths.Comparer);
    }

    /// <summary>
    /// Returns the full path. If the text cannot be a path on this system, it reports that and returns null.
    /// </summary>
    public string? FullPath(string path)
    {
        try
        {
            return InRealFolder(Paths.FullPath(projectFolder, path));
        }
        catch (Exception e) when (e is ArgumentException || Disk.IsIOFailure(e))
        {
            string message = $"'{path}' is not a valid path. {Disk.DescribeFailure(e)} Correct it in the project.";
            problems.Add(Problem.Unreadable, null, message);
            return null;
        }
    }

    private string InRealFolder(string full)
    {
        bool isBehindLink = projectFolder != realFolder && Paths.IsWithin(full, projectFolder);
        return isBehindLink ? realFolder + full.Substring(projectFolder.Length) : full;
    }

    private HashSet<string?> SetOf(ITaskItem[] items) =>
        new(Array.ConvertAll(items, item => FullPath(item.ItemSpec)), Paths.Comparer);
}
