using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>Turns a project's items and folder properties into full paths, without MSBuild's slower FullPath metadata.</summary>
internal sealed class ProjectItems(string projectFolder, ProblemList problems)
{
    /// <summary>Each file once, in the project's order.</summary>
    public List<SourceFile> Collect(ITaskItem[] code, ITaskItem[] others, ITaskItem[] included, OutputFolders? hiding, string? except)
    {
        List<SourceFile> files = new(code.Length + others.Length);
        var seen = new HashSet<string>(Paths.Comparer) { except ?? "" };
        HashSet<string?> required = SetOf(included);
        Array.ForEach(code, item => Add(item.ItemSpec, isCode: true));
        Array.ForEach(others, item => Add(item.ItemSpec, isCode: false));
        Array.ForEach(included, item => Add(item.ItemSpec, isCode: false));
        hiding?.Hidden(files).ForEach(path => Add(path, isCode: false));
        return files;

        void Add(string spec, bool isCode)
        {
            if (FullPath(spec) is { } path && seen.Add(path))
            {
                files.Add(new SourceFile(path, isCode) { MayBeMissing = !required.Contains(path) });
            }
        }
    }

    /// <summary>An excluded folder takes all below it along.</summary>
    public Func<string, bool>? Exclusion(ITaskItem[] items)
    {
        HashSet<string?> excluded = SetOf(items);
        return items.Length == 0 ? null : IsExcluded;

        bool IsExcluded(string? path) => path is not null && (excluded.Contains(path) || IsExcluded(Path.GetDirectoryName(path)));
    }

    /// <summary>A path from a property. MSBuild turns the backslashes of items, but not reliably those of these.</summary>
    public string? PathIn(string? property) =>
        string.IsNullOrWhiteSpace(property) ? null : FullPath(property!.Trim().Replace('\\', Path.DirectorySeparatorChar));

    /// <summary>Each once, and without LINQ, which a new MSBuild process would have to compile first.</summary>
    public List<string> PathsIn(string[] entries)
    {
        HashSet<string?> seen = [null];
        return new List<string?>(entries).ConvertAll(PathIn).FindAll(seen.Add)!;
    }

    /// <summary>Null, and reported, for text that can be no path on this system.</summary>
    public string? FullPath(string path)
    {
        try
        {
            return Paths.Full(projectFolder, path);
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            problems.Add(Problem.Unreadable, null, $"'{path}' is not a valid path. {Disk.Cause(e)} Correct it in the project.");
            return null;
        }
    }

    private HashSet<string?> SetOf(ITaskItem[] items) => new(Array.ConvertAll(items, item => FullPath(item.ItemSpec)), Paths.Comparer);
}
