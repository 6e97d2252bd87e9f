using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Classify;

/// <summary>
/// Represents a file that has been read. Its language is worked out on first use, so a clean one is not lexed.
/// </summary>
internal class FileContent(string name, Text text, TextTraits traits, Policy policy)
{
    public string Name => name;

    public Text Text => text;

    public TextTraits Traits => traits;

    public Policy Policy => policy;

    public Lines Lines { get; } = new(text, traits);

    /// <summary>Gets the file's line ending if it has exactly one kind, or else None.</summary>
    public Ending OnlyEnding => traits.OnlyEnding();

    public FileType Type => field ??= FileTypes.Of(name, text);

    public Language Language => Type.Language;

    /// <summary>
    /// Gets the line ending that the file needs in order to run, or None if it needs no particular one.
    /// </summary>
    public Ending NeededEnding => Type.EndingNeededBy(text);

    /// <summary>Gets whether the file is UTF-16 or UTF-32 that git takes for binary, and so does not convert.</summary>
    public bool IsBinaryToGit => text.Encoding.Width > 1 && policy.Value(Policy.EncodingKey) is null;

    public PositionLocator Locator => field ??= new PositionLocator(Lines, IsLatin1);

    public SignificantRanges SignificantRanges => field ??= Language.FindSignificantRanges(Lines);

    public Suppressions Suppressions => field ??= new Suppressions(Lines, IsOnlyQuoted);

    private bool IsLatin1 => text.Encoding == TextEncoding.SingleByte && policy.DeclaredEncoding == "latin1";

    /// <summary>
    /// Returns whether a position lies in a literal, so that a suppression there is only quoted. A Markdown comment on
    /// a line of its own is an exception: it is marked as a literal only because it is an HTML block, whose whitespace
    /// we keep.
    /// </summary>
    private bool IsOnlyQuoted(int index) =>
        SignificantRanges.Literal.Contains(index)
        && !(Language == Language.Markdown && SignificantRanges.Comments.Contains(index));
}
