using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Classify;

/// <summary>A file that has been read. Its language is worked out on first use, so a clean one is not lexed.</summary>
internal class FileContent(string name, Text text, TextTraits traits, Policy policy)
{
    public string Name => name;

    public Text Text => text;

    public TextTraits Traits => traits;

    public Policy Policy => policy;

    public Lines Lines { get; } = new(text, traits);

    /// <summary>None unless it has one kind of ending and no other.</summary>
    public Ending OnlyEnding => traits.OnlyEnding();

    public FileType Type => field ??= FileTypes.Of(name, text);

    public Language Language => Type.Language;

    /// <summary>The line ending without which it does not run, if there is one.</summary>
    public Ending NeededEnding => Type.EndingNeededBy(text);

    /// <summary>Whether it is UTF-16 or UTF-32 that git takes for binary, and so does not convert.</summary>
    public bool IsBinaryToGit => text.Encoding.Width > 1 && policy.Value(Policy.EncodingKey) is null;

    public PositionLocator Locator =>
        field ??=
            new PositionLocator(Lines, text.Encoding == TextEncoding.SingleByte && policy.DeclaredEncoding == "latin1");

    public SignificantRanges SignificantRanges => field ??= Language.FindSignificantRanges(Lines);

    public Suppressions Suppressions => field ??= new Suppressions(Lines, IsOnlyQuoted);

    /// <summary>In Markdown, a comment on a line of its own is an HTML block, whose whitespace we keep.</summary>
    private bool IsOnlyQuoted(int index) =>
        SignificantRanges.Literal.Contains(index)
        && !(Language == Language.Markdown && SignificantRanges.Comments.Contains(index));
}
