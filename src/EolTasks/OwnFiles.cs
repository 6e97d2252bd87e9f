namespace EolTasks;

/// <summary>
/// Represents the files that belong to the project that is being built. An error in one of them stops that project.
/// </summary>
/// <param name="Files">The project's items and, unless EolFiles is items, the other files in its folder.</param>
/// <param name="NestedProjectFolders">The folders below the project's that hold other projects.</param>
internal sealed record OwnFiles(List<InputFile> Files, List<string> NestedProjectFolders)
{
    /// <summary>Lists the files in the project's folder, but not those of the projects that are nested in it.</summary>
    public static OwnFiles InFolder(string projectFolder, Workspace workspace, FileSelection selection)
    {
        List<string> nested = [];
        var walker = new FolderWalker(workspace, selection) { SkipsFolder = RecordAndSkipIfProject };
        return new OwnFiles([.. walker.FilesBelow(projectFolder)], nested);

        bool RecordAndSkipIfProject(string folder, List<FolderEntry> entries)
        {
            bool hasProject = entries.Exists(IsProject);
            if (hasProject)
            {
                nested.Add(folder);
            }

            return hasProject;
        }
    }

    /// <summary>
    /// Returns whether a folder's entry is a project that owns the folder. A mere build script, such as build.proj, is
    /// not.
    /// </summary>
    public static bool IsProject(FolderEntry entry) =>
        entry.Name.EndsWith("proj", StringComparison.OrdinalIgnoreCase)
        && FileTypes.Of(entry.Name).ProjectKind is ProjectKind.Compiling or ProjectKind.Other;
}
