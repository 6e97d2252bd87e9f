using EolTasks.Core.Git;

namespace EolTasks.Core.Checkouts;

/// <summary>What git does to a file's line endings, by its attributes and the config that we can find.</summary>
/// <param name="Ending">The ending after a commit and a checkout. Null if git leaves it as it is.</param>
/// <param name="TextAttribute">The text attribute's value, if it has one.</param>
/// <param name="EolAttributeLine">The line whose eol attribute gives the ending in every clone.</param>
/// <param name="IsFiltered">Whether git changes more than line endings when it stores the file.</param>
/// <param name="IsSetForThisFileOnly">Whether the text attribute comes from a line that names only this file.</param>
internal sealed record GitConversion(
    Setting? Ending, string? TextAttribute, AttributeLine? EolAttributeLine, bool IsFiltered, bool IsSetForThisFileOnly)
{
    /// <summary>Whether committing turns CRLF into LF.</summary>
    public bool StoresLf => Ending is not null || TextAttribute is not (null or AttributeAssignment.Unset);

    /// <summary>Whether git converts it even if it was committed with CRLF, which text=auto does not.</summary>
    public bool AlwaysConverts => !IsFiltered
        && (TextAttribute == AttributeAssignment.Set || (TextAttribute is null && EolAttributeLine is not null));

    /// <summary>Whether an attribute has git treat it as text, in every clone.</summary>
    public bool HasTextAttribute =>
        EolAttributeLine is not null || TextAttribute is not (null or AttributeAssignment.Unset);

    /// <summary>Whether the ending on disk depends on the platform or a user's config.</summary>
    public bool VariesByClone => EolAttributeLine is null && TextAttribute != AttributeAssignment.Unset;

    /// <summary>Whether an eol attribute gives every clone another ending than the one that a script needs.</summary>
    public bool BreaksScript(Ending needed) =>
        needed != Model.Ending.None && EolAttributeLine is not null && Endings.Parse(Ending!.Value) != needed;

    /// <summary>Whether git or the configuration has another ending for a script than the one that it needs.</summary>
    public bool ConflictsWithScript(Ending needed, Ending configured) =>
        BreaksScript(needed)
        || (needed != Model.Ending.None && configured != Model.Ending.None && configured != needed);

    /// <summary>The config is null outside a repository.</summary>
    public static GitConversion Of(GitAttributes attributes, GitConfig? config, string baseFolder)
    {
        AttributeAssignment? text = attributes.Text;
        AttributeAssignment? eol = attributes.Ending ?? (text?.Value == "input" ? text : null);
        Setting? ending = null;
        if (eol is not null)
        {
            ending = new Setting(eol.Value == "crlf" ? "crlf" : "lf", attributes.DescribeOrigin(eol, baseFolder));
        }
        else if (config is not null && text?.Value != AttributeAssignment.Unset)
        {
            ending = ByConfig(config, text is null ? null : attributes.DescribeOrigin(text, baseFolder), baseFolder);
        }

        bool isFiltered =
            attributes.Get("filter") is not null || attributes.Flag("ident") == true || attributes.Encoding is not null;
        bool isSingledOut = text is not null && !attributes.LineOf(text).Text.Contains('*');
        return new GitConversion(
            ending, text?.Value, eol is null ? null : attributes.LineOf(eol), isFiltered, isSingledOut);
    }

    private static Setting? ByConfig(GitConfig config, string? textOrigin, string baseFolder)
    {
        bool isInput = config.Is("core.autocrlf", "input");
        if (isInput || config.Flag("core.autocrlf") == true)
        {
            return new Setting(isInput ? "lf" : "crlf", config.DescribeOrigin("core.autocrlf", baseFolder));
        }

        if (textOrigin is null)
        {
            return null;
        }

        string? eol = config.Get("core.eol")?.ToLowerInvariant();
        string native = Paths.IsWindows ? "crlf" : "lf";
        return eol is "lf" or "crlf"
            ? new Setting(eol, config.DescribeOrigin("core.eol", baseFolder))
            : new Setting(native, textOrigin);
    }
}
