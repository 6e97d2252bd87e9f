namespace EolTasks.Core.Config;

/// <summary>
/// Represents the .editorconfig files that apply to one folder, as a linked list with the nearest first.
/// </summary>
/// <param name="File">The nearest file.</param>
/// <param name="RelativeFolder">
/// The path from that file's folder to this folder. It is empty, or ends in a slash.
/// </param>
/// <param name="Outer">The files further up, as far as the first that has root = true.</param>
internal sealed record EditorConfigChain(EditorConfigFile File, string RelativeFolder, EditorConfigChain? Outer)
{
    /// <summary>
    /// Gets the path of the nearest file of the chain that could not be read in full, if there is one.
    /// </summary>
    public string? UnreadableFile => File.IsUnreadable ? File.Path : Outer?.UnreadableFile;

    /// <summary>
    /// Returns the chain of a folder, given its parent's chain and its own file, or null if no file applies.
    /// </summary>
    public static EditorConfigChain? ForSubfolder(EditorConfigChain? parent, string name, EditorConfigFile? own)
    {
        EditorConfigChain? inherited = parent is null || own is { IsRoot: true }
            ? null
            : new(parent.File, parent.RelativeFolder + name + "/", ForSubfolder(parent.Outer, name, null));
        return own is null ? inherited : new(own, "", inherited);
    }

    /// <summary>Returns the same chain without the files above a folder, or null if none is left.</summary>
    public EditorConfigChain? Within(string folder) =>
        Paths.IsWithin(File.Path, folder) ? this with { Outer = Outer?.Within(folder) } : null;

    /// <summary>
    /// Adds the sections that match a file of this folder, from the lowest precedence to the highest.
    /// </summary>
    public void Match(string name, List<ConfigSection> sections)
    {
        Outer?.Match(name, sections);
        foreach (ConfigSection section in File.Index.Candidates(RelativeFolder, name))
        {
            if (section.Pattern.IsMatch(RelativeFolder, name))
            {
                sections.Add(section);
            }
        }
    }
}
