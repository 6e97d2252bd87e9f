namespace EolTasks.Tool.Init;

/// <summary>What one checked file is like. No proposal changes this.</summary>
/// <param name="Path">The full path.</param>
/// <param name="Committed">"lf", "crlf" or "mixed" as git stores it, else as on disk. Null if it has no ending.</param>
/// <param name="HasFinalNewline">Whether it ends with one. Null for an empty file.</param>
/// <param name="HasTrailingWhitespace">Whether it has any that is, or with trimming on might be, reported.</param>
internal sealed record FileStyle(string Path, string? Committed, bool? HasFinalNewline, bool HasTrailingWhitespace)
{
    public string Name { get; } = System.IO.Path.GetFileName(Path);

    /// <summary>"*.cs", or a whole name such as Makefile.</summary>
    public string Type => TypeOf(Name);

    public bool IsTracked { get; private init; }

    /// <summary>Its ending in this checkout, written as <see cref="Committed"/> is.</summary>
    public string? OnDisk { get; private init; }

    /// <summary>The line ending without which it does not run, if there is one.</summary>
    public Ending Needs { get; private init; }

    /// <summary>Whether it is UTF-16 or UTF-32, which git does not convert.</summary>
    public bool IsWide { get; private init; }

    public bool IsScript => Needs != Ending.None;

    public static string TypeOf(string name) => name.LastIndexOf('.') is > 0 and int dot ? "*" + name[dot..] : name;

    public static FileStyle Of(FileResult file, GitRules git)
    {
        byte[] content = file.ReadContent();
        Text text = Scanner.Open(new MemoryStream(content), content.Length, file.Policy!)!;
        Traits traits = TraitFinder.Of(text);
        IndexEntry? entry = git.EntryOf(System.IO.Path.GetFileName(file.Path));
        StoredFile? stored = git.Repository?.Stored.Of(entry, content);
        string? onDisk = EndingOf((traits & Traits.Lf) != 0, (traits & Traits.CrLf) != 0);
        string? committed = stored is null ? onDisk : EndingOf(stored.HasLf, stored.HasCrLf);
        bool trails = file.Policy!.Trims
            ? file.Findings?.Counts[Rule.Trailing.Index] > 0
            : (traits & Traits.TrailingBlank) != 0;
        return new FileStyle(file.Path, committed, text.Length == 0 ? null : text.IsBreak(text.Length - 1), trails)
        {
            IsTracked = entry is not null,
            Needs = file.NeededEnding,
            IsWide = file.IsWide,
            OnDisk = onDisk,
        };
    }

    private static string? EndingOf(bool hasLf, bool hasCrLf) => (hasLf, hasCrLf) switch
    {
        (true, true) => "mixed",
        (true, false) => "lf",
        (false, true) => "crlf",
        _ => null,
    };
}

/// <summary>A file under the configuration as it is proposed so far.</summary>
internal sealed record StyledFile(FileStyle Style, FolderConfig Folder, Policy Policy)
{
    /// <summary>The ending that an eol attribute gives it in every clone.</summary>
    public string? AttributeEnding => Policy.Checkout.EolLine is null ? null : Policy.Checkout.Ending!.Value;

    /// <summary>The section that decides a key for it, if any does.</summary>
    public Section? SectionFor(string key)
    {
        List<Section> sections = [];
        Folder.Configs?.Match(Style.Name, sections);
        return sections.FindLast(section => section.Ours.Pairs.Exists(pair => pair.Key == key));
    }
}
