using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Languages;

namespace EolTasks.Core.Report;

/// <summary>
/// Represents a script that an eol attribute breaks in every new clone, and the line for .gitattributes that prevents
/// this. An example is a shell script under "* eol=crlf".
/// </summary>
/// <param name="Script">The full path of the script.</param>
/// <param name="AttributeFile">The file that has to end with the line.</param>
/// <param name="Line">The line that overrides the attribute.</param>
internal sealed record BrokenScript(string Script, string AttributeFile, string Line)
{
    public static List<BrokenScript> FindAll(IEnumerable<SelectedFile> files, Workspace workspace)
    {
        List<BrokenScript> broken = [];
        foreach (SelectedFile file in files)
        {
            GitConversion conversion = file.Policy.Conversion;
            if (conversion.EolAttributeLine is not { } line)
            {
                continue;
            }

            Ending needed = NeededBy(file);
            if (conversion.BreaksScript(needed) && !file.IsBinaryToGit && !IsIntended(line, file.RealPath))
            {
                string root = workspace.RootOf(Path.GetDirectoryName(file.RealPath)!);
                string folder = line.IsInGitAttributesBelow(root) ? Path.GetDirectoryName(line.File)! : root;
                string pattern = "/" + AttributePatterns.Escape(Paths.Relative(folder, file.RealPath));
                string attributes = Path.Combine(folder, ".gitattributes");
                broken.Add(new BrokenScript(file.RealPath, attributes, AttributePatterns.LineFor(pattern, needed)));
            }
        }

        return broken;
    }

    /// <summary>
    /// Returns the ending that a file needs in order to run. A skipped file has not been read, so its type decides.
    /// Only if it has no extension is it opened, to look for #!.
    /// </summary>
    private static Ending NeededBy(SelectedFile file)
    {
        if (file.SkipReason == SkipReason.None
            || !file.SkipReason.IsRepositoryFile()
            || file.SkipReason == SkipReason.DisabledInEditorConfig)
        {
            return file.NeededEnding;
        }

        bool mayHaveShebang = file.Policy.Conversion.BreaksScript(Ending.Lf) && !Path.HasExtension(file.Path);
        return mayHaveShebang && Disk.ReadTextOrEmpty(file.Path, 2) == "#!"
            ? Ending.Lf
            : file.Input.Type.AlwaysNeededEnding;
    }

    /// <summary>
    /// Returns whether the line names this very file, or its type of script. In that case somebody chose the ending on
    /// purpose.
    /// </summary>
    public static bool IsIntended(AttributeLine line, string script)
    {
        FileType type = FileTypes.Of(script);
        bool isForFile = line.Text.Contains('/') && !line.Text.Contains('*');
        return isForFile || (type.AlwaysNeededEnding != Ending.None && FileTypes.Of(line.Text) == type);
    }
}
