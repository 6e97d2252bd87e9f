using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>Turns items and folder properties into full paths, without MSBuild's slower FullPath metadata.</summary>
/// <param name="projectFolder">As MSBuild spells it.</param>
/// <param name="realFolder">The same without links. The paths in it are given that way.</param>
/// <param name="problems">Takes the paths that are not valid.</param>
internal sealed class ProjectItems(string projectFolder, string realFolder, ProblemList problems)
{
    /// <summary>Lists the items in the project's order, apart from the paths that have been seen.</summary>
    public List<InputFile> Collect(
        ITaskItem[] code, ITaskItem[] others, ITaskItem[] included, OutputFolders? hiding, HashSet<string> seen)
    {
        List<InputFile> files = new(code.Length + others.Length);
        HashSet<string?> required = SetOf(included);
        Array.ForEach(code, item => Add(item.ItemSpec, isCode: true));
        Array.ForEach(others, item => Add(item.ItemSpec, isCode: false));
        Array.ForEach(included, item => Add(item.ItemSpec, isCode: false));
        hiding?.FindHiddenFiles(files).ForEach(path => Add(path, isCode: false));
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

    /// <summary>An excluded folder takes all below it along.</summary>
    public Func<string, bool>? CreateExclusionFilter(ITaskItem[] items)
    {
        bool ignoresCase = items.Length > 0 && Disk.IgnoresCaseAt(realFolder);
        var excluded =
            new HashSet<string?>(SetOf(items), ignoresCase ? StringComparer.OrdinalIgnoreCase : Paths.Comparer);
        return items.Length == 0 ? null : IsExcluded;

        bool IsExcluded(string? path) =>
            path is not null && (excluded.Contains(path) || IsExcluded(Path.GetDirectoryName(path)));
    }

    /// <summary>A path from a property. MSBuild turns backslashes into slashes only in items.</summary>
    public string? PathIn(string? property)
    {
        string path = (property ?? "").Trim().Replace('\\', Path.DirectorySeparatorChar);
        return path.Length == 0 ? null : FullPath(path);
    }

    /// <summary>Each valid path once.</summary>
    public List<string> PathsIn(string[] entries) => [.. entries.Select(PathIn).OfType<string>().Distinct()];

    /// <summary>For items that are not checked themselves, so an invalid path is none of our business.</summary>
    public HashSet<string> ValidPaths(IEnumerable<string> specs) =>
        new(
            specs.Select(spec => Paths.FullPathOrNull(projectFolder, spec)).OfType<string>().Select(Real),
            Paths.Comparer);

    /// <summary>Null, and reported, for text that can be no path on this system.</summary>
    public string? FullPath(string path)
    {
        try
        {
            return Real(Paths.FullPath(projectFolder, path));
        }
        catch (Exception e) when (e is ArgumentException || Disk.IsIOFailure(e))
        {
            string message = $"'{path}' is not a valid path. {Disk.DescribeFailure(e)} Correct it in the project.";
            problems.Add(Problem.Unreadable, null, message);
            return null;
        }
    }

    private string Real(string full)
    {
        bool isBehindLink = projectFolder != realFolder && Paths.IsWithin(full, projectFolder);
        return isBehindLink ? realFolder + full.Substring(projectFolder.Length) : full;
    }

    private HashSet<string?> SetOf(ITaskItem[] items) =>
        new(Array.ConvertAll(items, item => FullPath(item.ItemSpec)), Paths.Comparer);
}
