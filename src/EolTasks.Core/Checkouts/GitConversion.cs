using EolTasks.Core.Git;

namespace EolTasks.Core.Checkouts;

/// <summary>
/// Represents what git does to a file's line endings, by its attributes and the config that we can find.
/// </summary>
/// <param name="Ending">The ending after a commit and a checkout. None if git leaves it as it is.</param>
/// <param name="EndingOrigin">The attribute or the variable that gives the ending. Empty if none does.</param>
/// <param name="TextAttribute">The text attribute's value, if it has one.</param>
/// <param name="EolAttributeLine">The line whose eol attribute gives the ending in every clone.</param>
/// <param name="IsFiltered">Whether git changes more than line endings when it stores the file.</param>
/// <param name="IsSetForThisFileOnly">Whether the text attribute comes from a line that names only this file.</param>
internal sealed record GitConversion(
    Ending Ending,
    string EndingOrigin,
    string? TextAttribute,
    AttributeLine? EolAttributeLine,
    bool IsFiltered,
    bool IsSetForThisFileOnly)
{
    /// <summary>Gets whether committing turns CRLF into LF.</summary>
    public bool StoresLf => Ending != Ending.None || TextAttribute is not (null or AttributeAssignment.Unset);

    /// <summary>
    /// Gets whether git converts the file even if it was committed with CRLF, which text=auto does not.
    /// </summary>
    public bool AlwaysConverts => !IsFiltered
        && (TextAttribute == AttributeAssignment.Set || (TextAttribute is null && EolAttributeLine is not null));

    /// <summary>Gets whether an attribute makes git treat the file as text in every clone.</summary>
    public bool HasTextAttribute =>
        EolAttributeLine is not null || TextAttribute is not (null or AttributeAssignment.Unset);

    /// <summary>Gets whether the ending on disk depends on the platform or a user's config.</summary>
    public bool VariesByClone => EolAttributeLine is null && TextAttribute != AttributeAssignment.Unset;

    /// <summary>
    /// Gets the ending that an eol attribute gives the file in every clone, or None if there is no such attribute.
    /// </summary>
    public Ending AttributeEnding => EolAttributeLine is null ? Ending.None : Ending;

    /// <summary>Gets the ending that a checkout gives to a file that git stores with LF.</summary>
    public Ending EndingFromLf => Ending == Ending.None ? Ending.Lf : Ending;

    /// <summary>
    /// Returns whether an eol attribute gives every clone another ending than the one that a script needs.
    /// </summary>
    public bool BreaksScript(Ending needed) =>
        needed != Ending.None && EolAttributeLine is not null && Ending != needed;

    /// <summary>
    /// Returns whether git or the configuration has another ending for a script than the one that it needs.
    /// </summary>
    public bool ConflictsWithScript(Ending needed, Ending configured) =>
        BreaksScript(needed) || (needed != Ending.None && configured != Ending.None && configured != needed);

    /// <summary>
    /// Returns the conversion for a file with the given attributes. The config is null outside a repository.
    /// </summary>
    public static GitConversion Of(GitAttributes attributes, GitConfig? config, string baseFolder)
    {
        AttributeAssignment? text = attributes.Text;
        AttributeAssignment? eol = attributes.Ending ?? (text?.Value == "input" ? text : null);
        Ending ending = Ending.None;
        string origin = "";
        if (eol is not null)
        {
            ending = eol.Value == "input" ? Ending.Lf : Endings.Parse(eol.Value);
            origin = attributes.DescribeOrigin(eol, baseFolder);
        }
        else if (config is not null && text?.Value != AttributeAssignment.Unset)
        {
            string? textOrigin = text is null ? null : attributes.DescribeOrigin(text, baseFolder);
            (ending, origin) = ByConfig(config, textOrigin, baseFolder);
        }

        bool isFiltered =
            attributes.Get("filter") is not null || attributes.Flag("ident") == true || attributes.Encoding is not null;
        bool isSetForThisFileOnly = text is not null && !attributes.LineOf(text).Text.Contains('*');
        AttributeLine? eolLine = eol is null ? null : attributes.LineOf(eol);
        return new GitConversion(ending, origin, text?.Value, eolLine, isFiltered, isSetForThisFileOnly);
    }

    private static (Ending Ending, string Origin) ByConfig(GitConfig config, string? textOrigin, string baseFolder)
    {
        bool isInput = config.Is("core.autocrlf", "input");
        if (isInput || config.Flag("core.autocrlf") == true)
        {
            return (isInput ? Ending.Lf : Ending.CrLf, config.DescribeOrigin("core.autocrlf", baseFolder));
        }

        if (textOrigin is null)
        {
            return (Ending.None, "");
        }

        Ending eol = Endings.Parse(config.Get("core.eol")?.ToLowerInvariant());
        Ending native = Paths.IsWindows ? Ending.CrLf : Ending.Lf;
        return eol is Ending.Lf or Ending.CrLf
            ? (eol, config.DescribeOrigin("core.eol", baseFolder))
            : (native, textOrigin);
    }
}
