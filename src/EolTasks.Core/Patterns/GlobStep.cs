namespace EolTasks.Core.Patterns;

internal enum GlobStepKind
{
    Text,

    /// <summary>One character, never a slash.</summary>
    Set,

    /// <summary>Any text without a slash.</summary>
    Star,

    /// <summary>Any text.</summary>
    DoubleStar,

    /// <summary>Nothing, or any text that ends in a slash.</summary>
    AnyFolders,
    Number,
    Open,
    Or,
    Close,
}

/// <summary>One element of a pattern. For a set, the text holds the first and last character of each range.</summary>
internal sealed record GlobStep(
    GlobStepKind Kind, string Text = "", bool IsNegated = false, long Low = 0, long High = 0)
{
    public static GlobStep AnyCharacter => new(GlobStepKind.Set, IsNegated: true);

    public bool Matches(char c)
    {
        bool isListed = false;
        for (int i = 0; i < Text.Length; i += 2)
        {
            isListed |= c >= Text[i] && c <= Text[i + 1];
        }

        return c != '/' && isListed != IsNegated;
    }
}
