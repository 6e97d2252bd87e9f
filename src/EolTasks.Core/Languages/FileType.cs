using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

internal enum ProjectKind
{
    None,

    /// <summary>The file is a C#, VB or F# project.</summary>
    Compiling,
    Other,

    /// <summary>The file is a plain .proj, which most often runs a build and has no files of its own.</summary>
    Script,
}

/// <summary>Represents a type of file, which is one row of the table in <see cref="FileTypes"/>.</summary>
internal sealed class FileType(Language language, string patterns, bool isSafe = false)
{
    public Language Language => language;

    /// <summary>
    /// Gets the file names of this type, separated by spaces. Each is a whole name, <c>*.extension</c> or
    /// <c>start.*</c>.
    /// </summary>
    public string Patterns => patterns;

    /// <summary>Gets whether files of this type are repaired at the safe repair level.</summary>
    public bool IsSafeToRepair => isSafe;

    /// <summary>Gets whether projects compile files of this type.</summary>
    public bool IsCompiled { get; init; }

    public ProjectKind ProjectKind { get; init; }

    /// <summary>Gets whether the final newline is neither required nor forbidden.</summary>
    public bool IgnoresFinalNewline { get; init; }

    /// <summary>
    /// Gets whether a file of this type may be inserted into the middle of a page. See <see cref="RazorView"/>.
    /// </summary>
    public bool IsRazorView { get; init; }

    /// <summary>Gets the line ending without which a file of this type does not run.</summary>
    public Ending NeededEnding { get; init; }

    /// <summary>
    /// Gets the text that a file must contain to need <see cref="NeededEnding"/>, or null if every file needs it.
    /// </summary>
    public string? NeedsEndingOnlyWith { get; init; }

    /// <summary>Gets the line ending that every file of this type needs, or <see cref="Ending.None"/>.</summary>
    public Ending AlwaysNeededEnding => NeedsEndingOnlyWith is null ? NeededEnding : Ending.None;

    /// <summary>
    /// Returns whether a file starts with "#!" and so names its interpreter. Rust's "#![" does not count.
    /// </summary>
    public static bool HasShebang(Text text) => text.HasAt(0, "#!") && text[2] != '[';

    /// <summary>
    /// Returns the line ending that a file of this type needs to run. If the file starts with "#!", that is LF in any
    /// language, because the system would take a CR for part of the interpreter's name.
    /// </summary>
    public Ending EndingNeededBy(Text text)
    {
        if (HasShebang(text))
        {
            return Ending.Lf;
        }

        return NeedsEndingOnlyWith is null || text.IndexOf(NeedsEndingOnlyWith, 0) >= 0 ? NeededEnding : Ending.None;
    }
}
