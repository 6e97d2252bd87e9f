namespace EolTasks;

/// <summary>
/// Lists the files that belong to the project that is being built. An error in one of them stops that project.
/// </summary>
internal static class OwnFiles
{
    /// <summary>Lists the files in the project's folder, but not those of the projects that are nested in it.</summary>
    public static List<InputFile> InFolder(string projectFolder, Workspace workspace, Selection selection)
    {
        var walk = new Walk(workspace, selection) { Leaves = (_, entries) => entries.Exists(IsProject) };
        return [.. walk.Below(projectFolder)];
    }

    /// <summary>Returns whether an entry makes its folder that of a project. A mere build script does not.</summary>
    public static bool IsProject(Entry entry) =>
        entry.Name.EndsWith("proj", StringComparison.OrdinalIgnoreCase)
        && FileTypes.Of(entry.Name).Project is ProjectKind.Compiling or ProjectKind.Other;
}
