namespace EolTasks.Tool.Init;

/// <summary>A checked file as 'init' sees it: what it is like, and what a configuration asks of it.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Folder">Its configuration, which is the only thing besides the policy that a proposal changes.</param>
/// <param name="Policy">What that asks of it.</param>
internal sealed record SurveyedFile(string Path, FolderConfig Folder, Policy Policy)
{
    public string Name { get; } = System.IO.Path.GetFileName(Path);

    /// <summary>"*.cs", or a whole name such as Makefile.</summary>
    public string Type => TypeOf(Name);

    /// <summary>Git stores the file with this ending, or it has it on disk. It is None for none or for both.</summary>
    public Ending CommittedEnding { get; private init; }

    /// <summary>Whether git stores the file with both LF and CRLF, or else whether it has both on disk.</summary>
    public bool IsCommittedMixed { get; private init; }

    /// <summary>Null for an empty file.</summary>
    public bool? HasFinalNewline { get; private init; }

    /// <summary>Whether it has any that is, or with trimming on might be, reported.</summary>
    public bool HasTrailingWhitespace { get; private init; }

    public bool IsTracked { get; private init; }

    /// <summary>The file has this ending in this checkout. It is None for none or for both.</summary>
    public Ending EndingOnDisk { get; private init; }

    /// <summary>The line ending without which it does not run, if there is one.</summary>
    public Ending NeededEnding { get; private init; }

    /// <summary>Whether it is UTF-16 or UTF-32, which git does not convert.</summary>
    public bool IsBinaryToGit { get; private init; }

    public bool IsScript => NeededEnding != Ending.None;

    /// <summary>The ending that an eol attribute gives it in every clone.</summary>
    public Ending AttributeEnding => Policy.Conversion.AttributeEnding;

    public static string TypeOf(string name) => name.LastIndexOf('.') is > 0 and int dot ? "*" + name[dot..] : name;

    /// <summary>Whether git goes on storing it with LF under a policy, whichever ending a repair gives it.</summary>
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

    /// <summary>The section that decides a key for it, if any does.</summary>
    public ConfigSection? SectionFor(string key) => Folder.SectionFor(Name, key);

    private static Ending OnlyEnding(bool hasLf, bool hasCrLf) => (hasLf, hasCrLf) switch
    {
        (true, false) => Ending.Lf,
        (false, true) => Ending.CrLf,
        _ => Ending.None,
    };
}
