namespace EolTasks.Tool.Selecting;

/// <summary>Lists the files below folders, in order of name. It enters no link, and no folder that holds nothing of the user's.</summary>
internal sealed class Walk(Workspace workspace, Selection selection)
{
    private readonly Places _places = new(workspace, selection);

    /// <summary>Lists as it is asked, so that the walk overlaps with the check.</summary>
    public IEnumerable<SourceFile> Below(string root) => Directory.Exists(root) ? Start(root) : [new SourceFile(root, IsNamed: true)];

    /// <summary>Several paths may overlap, so they are listed at once. A link that is also named counts as named.</summary>
    public List<SourceFile> Merge(List<string> roots) =>
        [.. roots.SelectMany(Below).GroupBy(file => file.Path, Paths.Comparer).Select(same => same.MaxBy(file => file.FollowsLink)!)];

    private IEnumerable<SourceFile> Start(string root)
    {
        bool isEmpty = true;
        foreach (SourceFile file in Enter(root, isStart: true))
        {
            isEmpty = false;
            yield return file;
        }

        if (isEmpty)
        {
            workspace.Problems.Add(Problem.NotChecked, root,
                "The folder has no file to check. All that it holds, if anything, is ignored, excluded or output.", severity: Severity.Message);
        }
    }

    private IEnumerable<SourceFile> Enter(string folderPath, bool isStart)
    {
        List<Entry> entries = List(folderPath, out Exception? failure);
        List<string> dotNames = entries.FindAll(entry => entry.Name[0] == '.').ConvertAll(entry => entry.Name.TrimEnd('/'));
        Place place = _places.Get(folderPath, failure is null ? new Listing(folderPath, dotNames) : null);
        if (place.IsManaged && !isStart)
        {
            yield break;
        }

        if (failure is not null)
        {
            workspace.Problems.Add(Problem.Unreadable, folderPath, $"The folder could not be listed. {Disk.Cause(failure)} Make it readable, or exclude it.");
        }

        Folder folder = place.Folder;
        foreach ((string entry, bool isPlain) in entries)
        {
            bool isFolder = entry[^1] == '/';
            string name = isFolder ? entry[..^1] : entry, path = Path.Join(folder.Path, name);
            if (name == ".git")
            {
                continue;
            }

            if (!isFolder)
            {
                yield return new SourceFile(path, FollowsLink: false) { IsPlain = isPlain };
            }
            else if (IsWorthEntering(folder, name, path) && (isPlain || !FileStatus.Of(path).IsLink))
            {
                foreach (SourceFile file in Enter(path, isStart: false))
                {
                    yield return file;
                }
            }
        }
    }

    private bool IsWorthEntering(Folder parent, string name, string path) =>
        (parent.Git.Repository is not null || name is not ("bin" or "obj"))
        && !parent.Git.Ignores(name, isFolder: true)
        && selection.IsExcluded?.Invoke(path + Path.DirectorySeparatorChar) != true;

    private static List<Entry> List(string folder, out Exception? failure)
    {
        try
        {
            failure = null;
            return Entries.Of(folder);
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            failure = e;
            return [];
        }
    }
}
