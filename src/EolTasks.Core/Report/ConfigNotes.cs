using EolTasks.Core.Check;
using EolTasks.Core.Config;

namespace EolTasks.Core.Report;

/// <summary>This class reports EOL118, which says that part of an .editorconfig has no effect.</summary>
internal static class ConfigNotes
{
    public static void Report(List<FileResult> files, Workspace workspace)
    {
        foreach ((string path, ConfigMistake mistake) in Mistakes(files, workspace))
        {
            Add(new Diagnostic(Problem.NoEffect, Severity.Message, path, mistake.Message, mistake.Line, Column: 1));
        }

        IEnumerable<BrokenConfigLink> brokenLinks = workspace.FolderConfigs.BrokenLinksInUse;
        foreach (BrokenConfigLink link in brokenLinks.Where(link => Governs(link.Path, files)))
        {
            string message = $"This {link.Description}, so no file below it is repaired. {link.Remedy}";
            Add(new Diagnostic(Problem.NoEffect, Severity.Message, link.Path, message));
        }

        void Add(Diagnostic note) => workspace.Problems.AddNote(note);
    }

    /// <summary>Returns the mistakes of each .editorconfig that governs a checked file, with its full path.</summary>
    public static IEnumerable<(string Path, ConfigMistake Mistake)> Mistakes(
        List<FileResult> files, Workspace workspace)
    {
        foreach (EditorConfigFile config in workspace.FolderConfigs.FilesInUse)
        {
            List<ConfigMistake> mistakes = new ConfigMistakeFinder(config, workspace.Settings).Find();
            if (mistakes.Count > 0 && Governs(config.Path, files))
            {
                foreach (ConfigMistake mistake in mistakes)
                {
                    yield return (config.Path, mistake);
                }
            }
        }
    }

    /// <summary>
    /// Returns whether a configuration file applies to any file that is not skipped. If all are skipped, as in a
    /// vendored folder, the configuration is somebody else's.
    /// </summary>
    private static bool Governs(string config, List<FileResult> files)
    {
        string folder = Path.GetDirectoryName(config)!;
        return files.Exists(file =>
            file.SkipReason == SkipReason.None && file.Path != config && Paths.IsWithin(file.RealPath, folder));
    }
}
