using EolTasks.Core.Git;

namespace EolTasks.Core.Policies;

/// <summary>What git does to a file's line endings.</summary>
/// <param name="Ending">The ending after a commit and a checkout. Null where git leaves it as it is, or nothing tells.</param>
/// <param name="Text">The text attribute's value, if it has one.</param>
/// <param name="Pin">The line whose eol attribute gives the ending in every clone.</param>
/// <param name="IsFiltered">Whether git changes more than line endings, so that a blob's hash tells nothing.</param>
/// <param name="IsSingledOut">Whether the text attribute comes from a line that names this one file, and so is no accident.</param>
internal sealed record Checkout(Setting? Ending, string? Text, AttributeLine? Pin, bool IsFiltered, bool IsSingledOut)
{
    /// <summary>Whether committing turns CRLF into LF.</summary>
    public bool StoresLf => Ending is not null || Text is not (null or Assignment.Unset);

    /// <summary>Whether the ending on disk depends on the platform or a user's config.</summary>
    public bool VariesByClone => Pin is null && Text != Assignment.Unset;

    /// <summary>The config is null outside a repository.</summary>
    public static Checkout Of(Attributes attributes, GitConfig? config, string baseFolder)
    {
        Assignment? text = attributes.Text, pin = attributes.Ending ?? (text?.Value == "input" ? text : null);
        Setting? ending = pin is not null ? new Setting(pin.Value == "crlf" ? "crlf" : "lf", attributes.Cite(pin, baseFolder))
            : config is null || text?.Value == Assignment.Unset ? null
            : ByConfig(config, text is null ? null : attributes.Cite(text, baseFolder), baseFolder);
        bool isFiltered = attributes.Get("filter") is not null || attributes.Flag("ident") == true || attributes.Encoding is not null;
        bool isSingledOut = text is not null && !attributes.LineOf(text).Text.Contains('*');
        return new Checkout(ending, text?.Value, pin is null ? null : attributes.LineOf(pin), isFiltered, isSingledOut);
    }

    private static Setting? ByConfig(GitConfig config, string? textOrigin, string baseFolder)
    {
        bool isInput = config.Is("core.autocrlf", "input");
        if (isInput || config.Flag("core.autocrlf") == true)
        {
            return new Setting(isInput ? "lf" : "crlf", config.Cite("core.autocrlf", baseFolder));
        }

        if (textOrigin is null)
        {
            return null;
        }

        return config.Is("core.eol", "lf") || config.Is("core.eol", "crlf")
            ? new Setting(config.Is("core.eol", "lf") ? "lf" : "crlf", config.Cite("core.eol", baseFolder))
            : new Setting(Paths.IsWindows ? "crlf" : "lf", textOrigin);
    }
}
