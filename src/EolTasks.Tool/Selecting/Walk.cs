using System.IO.Enumeration;
using EolTasks.Core.Files;
using EolTasks.Core.Kinds;
using EolTasks.Core.Policies;
using EolTasks.Core.Selecting;
using EolTasks.Core.Terms;

namespace EolTasks.Tool.Selecting;

/// <summary>Lists the files below folders, in order of name. It enters no link, and no folder that holds nothing of the user's.</summary>
internal sealed class Walk(Places places, ProblemList problems)
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>A single folder is listed while it is being checked. Several paths may overlap, so they are listed first.</summary>
    public IEnumerable<SourceFile> From(List<string> roots) => roots.Count == 1 ? Below(roots[0]) : Merge(roots);

    // A link that is also named counts as named.
    private List<SourceFile> Merge(List<string> roots) =>
        [.. roots.SelectMany(Below).GroupBy(file => file.Path, Paths.Comparer).Select(same => same.MaxBy(file => file.FollowsLink)!)];

    private IEnumerable<SourceFile> Below(string root) => Directory.Exists(root) ? Start(root) : [new SourceFile(root, IsNamed: true)];

    private IEnumerable<SourceFile> Start(string root)
    {
        bool isEmpty = true;
        foreach (SourceFile file in Enter(places.Get(root).Folder))
        {
            isEmpty = false;
            yield return file;
        }

        if (isEmpty)
        {
            problems.Add(Problem.NotChecked, root,
                "The folder has no file to check. All that it holds, if anything, is ignored, excluded or output.", severity: Severity.Message);
        }
    }

    private IEnumerable<SourceFile> Enter(Folder folder)
    {
        foreach (string entry in List(folder.Path))
        {
            bool isFolder = entry[^1] == '/';
            string name = isFolder ? entry[..^1] : entry, path = Path.Join(folder.Path, name);
            if (name == ".git")
            {
                continue;
            }

            if (!isFolder)
            {
                yield return new SourceFile(path, FollowsLink: false);
            }
            else if (IsWorthEntering(folder, name, path) && places.Get(path) is { IsManaged: false, Folder: var child })
            {
                foreach (SourceFile file in Enter(child))
                {
                    yield return file;
                }
            }
        }
    }

    private bool IsWorthEntering(Folder parent, string name, string path) =>
        (parent.Git.Repository is not null || name is not ("bin" or "obj"))
        && !parent.Git.Ignores(name, isFolder: true)
        && places.Selection.IsExcluded?.Invoke(path + Path.DirectorySeparatorChar) != true
        && !FileStatus.Of(path).IsLink;

    /// <summary>Names, with a slash after those of folders.</summary>
    private List<string> List(string folder)
    {
        List<string> entries = [];
        try
        {
            entries.AddRange(new FileSystemEnumerable<string>(folder,
                (ref entry) => entry.IsDirectory ? string.Concat(entry.FileName, "/") : entry.FileName.ToString(), Everything));
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            problems.Add(Problem.Unreadable, folder, $"The folder could not be listed. {Disk.Cause(e)} Make it readable, or exclude it.");
        }

        entries.Sort(StringComparer.Ordinal);
        return entries;
    }
}
