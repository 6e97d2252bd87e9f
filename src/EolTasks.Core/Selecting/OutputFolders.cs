using EolTasks.Core.Policies;

namespace EolTasks.Core.Selecting;

/// <summary>
/// Where a build writes. Any folder can be named so, and the SDK then drops all below it from the project's default items.
/// What git tracks there, and source files outside the intermediate folders, are still the project's own.
/// </summary>
internal sealed class OutputFolders(string projectFolder, List<string> final, List<string> intermediate)
{
    // A folder that holds the project itself says nothing about a file.
    private readonly List<string> _final = final.FindAll(folder => !Paths.IsWithin(projectFolder, folder));
    private readonly List<string> _intermediate = intermediate.FindAll(folder => !Paths.IsWithin(projectFolder, folder));

    public bool Owns(SourceFile file, Folder folder) =>
        (Hold(_intermediate, file.Path) || (Hold(_final, file.Path) && !file.IsSource)) && !folder.Git.Tracks(Path.GetFileName(file.Path));

    /// <summary>The files that the SDK's globs would have listed, had no output folder covered them.</summary>
    public List<string> Hidden(List<SourceFile> listed)
    {
        List<string> files = [];
        foreach (string output in (List<string>)[.. final, .. intermediate])
        {
            string folder = Paths.IsWithin(projectFolder, output) ? projectFolder : output;
            if (Paths.IsWithin(folder, projectFolder) && !listed.Exists(file => file.IsCode && Paths.IsWithin(file.Path, folder)))
            {
                AddBelow(folder, files);
            }
        }

        return files;
    }

    // Asked twice for each file, so it allocates no closure.
    private static bool Hold(List<string> folders, string path)
    {
        foreach (string folder in folders)
        {
            if (Paths.IsWithin(path, folder))
            {
                return true;
            }
        }

        return false;
    }

    private void AddBelow(string folder, List<string> files)
    {
        if (Paths.IsWithin(folder, Path.Combine(projectFolder, "bin")) || Paths.IsWithin(folder, Path.Combine(projectFolder, "obj"))
            || (folder != projectFolder && Path.GetFileName(folder).StartsWith('.')) || FileStatus.Of(folder) is not { Kind: FileKind.Folder, IsLink: false })
        {
            return;
        }

        files.AddRange(Directory.GetFiles(folder).Where(file => !Paths.HasExtension(file, "proj")).OrderBy(file => file, StringComparer.Ordinal));
        foreach (string inner in Directory.GetDirectories(folder).OrderBy(inner => inner, StringComparer.Ordinal))
        {
            AddBelow(inner, files);
        }
    }
}
