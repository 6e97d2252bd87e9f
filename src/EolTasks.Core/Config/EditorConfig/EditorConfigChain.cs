namespace EolTasks.Core.Config;

/// <summary>The .editorconfig files that govern one folder, nearest first.</summary>
/// <param name="File">The nearest one.</param>
/// <param name="RelativeFolder">The way from its folder to this one: empty, or ending in a slash.</param>
/// <param name="Outer">Those further up, as far as a root.</param>
internal sealed record EditorConfigChain(EditorConfigFile File, string RelativeFolder, EditorConfigChain? Outer)
{
    /// <summary>The path of the nearest file of the chain that could not be read in full, if there is one.</summary>
    public string? UnreadableFile => File.IsUnreadable ? File.Path : Outer?.UnreadableFile;

    /// <summary>The chain of a folder, from its parent's chain and its own file.</summary>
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

    /// <summary>Adds the sections that match a file of this folder, weakest first.</summary>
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
