using EolTasks.Core.Config;
using EolTasks.Core.Languages;

namespace EolTasks.Core.Select;

/// <summary>
/// Represents the folders that a build writes to. Any folder can be made an output folder, and the SDK then drops all
/// below it from the default items. What git tracks there, and source files outside the intermediate folders, are still
/// the project's own.
/// </summary>
internal sealed class OutputFolders(string projectFolder, List<string> final, List<string> intermediate)
{
    /// <summary>
    /// These are the folders that the SDK writes to by default. Its globs never list the files in them.
    /// </summary>
    public static readonly string[] UsualNames = ["bin", "obj"];

    // A folder that holds the project itself says nothing about a file.
    private readonly List<string> _final = final.FindAll(folder => !Paths.IsWithin(projectFolder, folder));
    private readonly List<string> _intermediate =
        intermediate.FindAll(folder => !Paths.IsWithin(projectFolder, folder));

    public static bool IsUsualName(string name) => Array.IndexOf(UsualNames, name) >= 0;

    public bool IsBuildOutput(InputFile file, FolderConfig folder)
    {
        bool isInside =
            Paths.IsWithinAny(file.Path, _intermediate) || (!file.IsSource && Paths.IsWithinAny(file.Path, _final));
        return isInside && !folder.Git.Tracks(file.Name);
    }

    /// <summary>Returns the files that the SDK's globs would have listed, had no output folder covered them.</summary>
    public List<string> FindHiddenFiles(List<InputFile> listed)
    {
        List<string> files = [];
        foreach (string output in (List<string>)[.. final, .. intermediate])
        {
            string folder = Paths.IsWithin(projectFolder, output) ? projectFolder : output;
            if (Paths.IsWithin(folder, projectFolder) && !listed.Exists(IsCompiledThere))
            {
                AddBelow(folder, files);
            }

            bool IsCompiledThere(InputFile file) => file.IsCompiled && Paths.IsWithin(file.Path, folder);
        }

        return files;
    }

    private void AddBelow(string folder, List<string> files)
    {
        bool isNeverListed =
            Array.Exists(UsualNames, usual => Paths.IsWithin(folder, Path.Combine(projectFolder, usual)))
            || (folder != projectFolder && Path.GetFileName(folder).StartsWith('.'));
        if (isNeverListed || FileStatus.Of(folder) is not { Kind: FileKind.Folder, IsLink: false })
        {
            return;
        }

        foreach (string name in FolderListing.Read(folder).Select(entry => entry.Name))
        {
            string path = Path.Combine(folder, name.TrimEnd('/'));
            if (name.EndsWith('/'))
            {
                AddBelow(path, files);
            }
            else if (!FileTypes.IsProject(path))
            {
                files.Add(path);
            }
        }
    }
}
