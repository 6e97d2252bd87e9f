using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

internal enum ProjectKind
{
    None,

    /// <summary>A C#, VB or F# project.</summary>
    Compiling,
    Other,

    /// <summary>A plain .proj, which most often runs a build and has no files of its own.</summary>
    Script,
}

/// <summary>A row of <see cref="FileTypes"/>.</summary>
internal sealed class FileType(Language language, string patterns, bool isSafe = false)
{
    public Language Language => language;

    /// <summary>Whole names, <c>*.extension</c> or <c>start.*</c>, separated by spaces.</summary>
    public string Patterns => patterns;

    /// <summary>Whether the safe level repairs it.</summary>
    public bool IsSafeToRepair => isSafe;

    /// <summary>Whether projects compile it.</summary>
    public bool IsCompiled { get; init; }

    public ProjectKind ProjectKind { get; init; }

    /// <summary>Whether the final newline is neither required nor forbidden.</summary>
    public bool IgnoresFinalNewline { get; init; }

    /// <summary>Whether it may be put into the middle of a page. See <see cref="RazorView"/>.</summary>
    public bool IsRazorView { get; init; }

    /// <summary>The line ending without which it does not run.</summary>
    public Ending NeededEnding { get; init; }

    /// <summary>If set, only a file that holds this text needs the ending.</summary>
    public string? NeedsEndingOnlyWith { get; init; }

    /// <summary>The ending that every file of the type needs, if there is one.</summary>
    public Ending AlwaysNeededEnding => NeedsEndingOnlyWith is null ? NeededEnding : Ending.None;

    /// <summary>Whether a file names its interpreter. Rust's "#![" names none.</summary>
    public static bool HasShebang(Text text) => text.HasAt(0, "#!") && text[2] != '[';

    /// <summary>
    /// The ending that a file of this type needs to run. After "#!" it is LF in any language, because the system would
    /// take a CR for part of the interpreter's name.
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
