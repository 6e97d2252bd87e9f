namespace EolTasks.Tool.Init;

/// <summary>
/// Represents a checked file as 'init' sees it: what it is like, and what a configuration asks of it.
/// </summary>
/// <param name="Path">The full path.</param>
/// <param name="Folder">The configuration of its folder. A proposal changes only this and the policy.</param>
/// <param name="Policy">What that configuration asks of the file.</param>
internal sealed record SurveyedFile(string Path, FolderConfig Folder, Policy Policy)
{
    public string Name { get; } = System.IO.Path.GetFileName(Path);

    /// <summary>Gets the type of the file, such as "*.cs", or a whole name such as Makefile.</summary>
    public string Type => TypeOf(Name);

    /// <summary>
    /// Gets the ending with which git stores the file, or else the one on disk. It is None if the file has no line
    /// ending, or both LF and CRLF.
    /// </summary>
    public Ending CommittedEnding { get; private init; }

    /// <summary>Gets whether git stores the file with both LF and CRLF, or else whether it has both on disk.</summary>
    public bool IsCommittedMixed { get; private init; }

    /// <summary>Gets whether the file ends with a newline, or null if it is empty.</summary>
    public bool? HasFinalNewline { get; private init; }

    /// <summary>
    /// Gets whether the file has trailing whitespace that is reported, or that might be if trimming were on.
    /// </summary>
    public bool HasTrailingWhitespace { get; private init; }

    public bool IsTracked { get; private init; }

    /// <summary>
    /// Gets the ending that the file has in this checkout. It is None if the file has no line ending, or both LF and
    /// CRLF.
    /// </summary>
    public Ending EndingOnDisk { get; private init; }

    /// <summary>Gets the line ending without which the file does not run, or None if it needs none.</summary>
    public Ending NeededEnding { get; private init; }

    /// <summary>Gets whether the file is UTF-16 or UTF-32, which git does not convert.</summary>
    public bool IsBinaryToGit { get; private init; }

    public bool IsScript => NeededEnding != Ending.None;

    /// <summary>Gets the ending that an eol attribute gives the file in every clone, or None.</summary>
    public Ending AttributeEnding => Policy.Conversion.AttributeEnding;

    public static string TypeOf(string name)
    {
        int dot = name.LastIndexOf('.');
        return dot > 0 ? "*" + name[dot..] : name;
    }

    /// <summary>
    /// Returns whether git goes on storing the file with LF under a policy, whichever ending a repair gives it.
    /// </summary>
    public bool IsConvertedBack(Policy policy) => CommittedEnding == Ending.Lf && policy.Conversion.StoresLf;

    public static SurveyedFile Of(CheckedFile file, Workspace workspace)
    {
        FolderConfig folder = workspace.FolderConfigs.ForFile(file.Path);
        byte[] content = file.Input.Read();
        Text text = Scanner.ToText(content, content.Length, file.Policy)!;
        TextTraits traits = TextTraitFinder.Of(text);
        IndexEntry? entry = folder.Git.EntryOf(file.Input.Name);
        IndexEndings? stored = workspace.GitEndings.IndexEndingsOf(folder.Git, file.Input.Name, content);
        bool hasLf = (traits & TextTraits.Lf) != 0;
        bool hasCrLf = (traits & TextTraits.CrLf) != 0;
        Ending onDisk = OnlyEnding(hasLf, hasCrLf);
        return new SurveyedFile(file.Path, folder, file.Policy)
        {
            CommittedEnding = stored is null ? onDisk : OnlyEnding(stored.HasLf, stored.HasCrLf),
            IsCommittedMixed = stored is null ? hasLf && hasCrLf : stored.HasLf && stored.HasCrLf,
            HasFinalNewline = text.Length == 0 ? null : text.IsLineBreak(text.Length - 1),
            HasTrailingWhitespace = file.Policy.TrimsTrailingWhitespace
                ? file.Violates(Rule.TrailingWhitespace)
                : (traits & TextTraits.TrailingBlank) != 0,
            IsTracked = entry is not null,
            NeededEnding = file.NeededEnding,
            IsBinaryToGit = file.IsBinaryToGit,
            EndingOnDisk = onDisk,
        };
    }

    /// <summary>Returns the section that sets a key for this file, or null.</summary>
    public ConfigSection? SectionFor(string key) => Folder.SectionFor(Name, key);

    private static Ending OnlyEnding(bool hasLf, bool hasCrLf) => (hasLf, hasCrLf) switch
    {
        (true, false) => Ending.Lf,
        (false, true) => Ending.CrLf,
        _ => Ending.None,
    };
}
