using EolTasks.Core.Languages;

namespace EolTasks.Core.Kinds;

/// <summary>
/// A row of the <see cref="KindTable"/>: a language or a reason to skip, and the signs by which it is known. All signs
/// that a row gives must hold. Patterns are in lower case, separated by spaces.
/// </summary>
internal sealed class Kind(Skip skip = Skip.None, Language? language = null)
{
    public Skip Skip => skip;

    public Language? Language => language;

    /// <summary>The file lies anywhere below <c>name</c> or <c>parent/name</c>, written without separators between words.</summary>
    public string? Folders { get; init; }

    /// <summary>Asked of a folder: one of <see cref="Folders"/>, or without those any. It holds for all below.</summary>
    public Func<Place, bool>? Where { get; init; }

    /// <summary><c>name</c>, <c>name.*</c>, <c>*.end</c> or <c>*.part.*</c>.</summary>
    public string? Names { get; init; }

    /// <summary>Names that the row leaves out.</summary>
    public string? Except { get; init; }

    /// <summary>This key of the file's policy has the <see cref="Value"/>.</summary>
    public string? Key { get; init; }

    public bool Value { get; init; } = true;

    /// <summary>Whether not even <c>eol_check = true</c> brings the file back.</summary>
    public bool IsFinal { get; init; }

    public Func<Candidate, bool>? When { get; init; }

    public Func<Document, bool>? Content { get; init; }

    /// <summary>Asked only of a file with findings, because it takes long to tell and changes nothing for a clean one but the counts.</summary>
    public bool IsCostly { get; init; }
}
