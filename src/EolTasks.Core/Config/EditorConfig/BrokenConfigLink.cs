using EolTasks.Core.Git;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>
/// Represents an .editorconfig that is a symbolic link, and whose settings are missing from this checkout. They may
/// exempt files, so nothing below it is repaired.
/// </summary>
/// <param name="Path">The full path of the link.</param>
/// <param name="Description">Completes a sentence that starts with the name of the link.</param>
/// <param name="Remedy">A sentence that says how to get the settings.</param>
internal sealed record BrokenConfigLink(string Path, string Description, string Remedy)
{
    /// <summary>Returns the broken link at a path, or null if the .editorconfig there is not one.</summary>
    /// <param name="path">The full path.</param>
    /// <param name="config">What was read there, if anything.</param>
    /// <param name="reader">The reader that has just read it.</param>
    /// <param name="git">The rules of its folder.</param>
    public static BrokenConfigLink? Find(string path, EditorConfigFile? config, ConfigReader reader, GitFolderRules git)
    {
        if (config is null && reader.LastBrokenLink == path)
        {
            return new BrokenConfigLink(
                path,
                "is a symbolic link that leads to no file",
                "Restore its target, for example by cloning the submodule that holds it.");
        }

        // Asking git takes time, and a file with a section or a key is not the text of a link.
        bool hasNoSettings = config is { Sections.Count: 0, Preamble.Count: 0 };
        if (hasNoSettings && git.IsLinkAsPlainFile(System.IO.Path.GetFileName(path)))
        {
            return new BrokenConfigLink(
                path,
                "is a symbolic link that git checked out as a text file",
                "Clone with core.symlinks set to true, or commit a copy of its target in its place.");
        }

        return null;
    }
}
