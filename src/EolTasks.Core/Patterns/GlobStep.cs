namespace EolTasks.Core.Patterns;

internal enum GlobStepKind
{
    Text,

    /// <summary>The step matches one character of a set, but never a slash.</summary>
    Set,

    /// <summary>The step matches any text without a slash.</summary>
    Star,

    /// <summary>The step matches any text.</summary>
    DoubleStar,

    /// <summary>The step matches nothing, or any text that ends in a slash.</summary>
    AnyFolders,

    /// <summary>The step matches a whole number in a range, as <c>{1..9}</c> does.</summary>
    Number,

    /// <summary>
    /// The step is the opening brace of alternatives such as <c>{cs,vb}</c>. Or is the comma, and Close is the closing
    /// brace.
    /// </summary>
    Open,
    Or,
    Close,
}

/// <summary>
/// Represents one element of a pattern. For a set, the text has the first and the last character of each range, so
/// <c>[a-z_]</c> is stored as "az__".
/// </summary>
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
