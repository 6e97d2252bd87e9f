namespace EolTasks.Tool.Init;

/// <summary>One file that people write: what it is like, and what is asked of it.</summary>
/// <param name="Result">Its check.</param>
/// <param name="Folder">Where it lies.</param>
/// <param name="Committed">
/// "lf", "crlf" or "mixed" as git has it, or else as it is on disk. Null without any line ending.
/// </param>
/// <param name="HasFinalNewline">Whether it ends with one.</param>
/// <param name="HasTrailingWhitespace">Whether it has any that is or, with trimming on, might be reported.</param>
internal sealed record Specimen(
    FileResult Result, FolderConfig Folder, string? Committed, bool HasFinalNewline, bool HasTrailingWhitespace)
{
    public string Name => Path.GetFileName(Result.Path);

    /// <summary>"*.cs", or a whole name such as Makefile.</summary>
    public string Type => Name.LastIndexOf('.') is > 0 and int dot ? "*" + Name[dot..] : Name;

    public Policy Policy => Result.Policy!;

    public bool IsBatch => Paths.HasExtension(Name, ".bat") || Paths.HasExtension(Name, ".cmd");

    public bool IsShell => Paths.HasExtension(Name, ".sh");

    /// <summary>The section and the pair that set a key for it, if any does.</summary>
    public (Section Section, Pair Pair)? Governor(string key)
    {
        List<Section> sections = [];
        Folder.Configs?.Match(Name, sections);
        return sections.FindLast(section => section.Pairs.Exists(pair => pair.Key == key)) is { } last
            ? (last, last.Pairs.FindLast(pair => pair.Key == key)!)
            : null;
    }
}

/// <summary>A repository's files under its configuration, as it is or as it would be.</summary>
internal sealed record Census(Outcome Outcome, List<Specimen> Files)
{
    public static Census Take(
        string root, Settings settings, Func<string, byte[]?> proposed, Dictionary<string, string> committed)
    {
        var workspace = new Workspace(
            settings, root, new ConfigSources([root], Environment.GetEnvironmentVariable) { Overlay = proposed });
        var selection = new Selection();

        // As if named, so that a clean file too is asked whose it is.
        IEnumerable<InputFile> files =
            new Walk(workspace, selection).Below(root).Select(file => file with { IsNamed = true });
        Outcome outcome = Engine.Run(new Job(workspace, selection, new Goal(Mode.Check)), files);
        Repository? repository = workspace.Configs.Get(root).Git.Repository;
        List<Specimen> specimens = [];
        foreach (FileResult file in outcome.Files.Where(
            file => file is { Skip: Skip.None, Problem: null } && FileStatus.Of(file.Path).Length > 0))
        {
            // A submodule has its own configuration, and the files that are being revised have no vote.
            FolderConfig folder = workspace.Configs.Around(file.Path);
            if (folder.Git.Repository != repository
                || Path.GetFileName(file.Path) is ".editorconfig" or ".gitattributes")
            {
                continue;
            }

            using FileStream stream = Disk.OpenRead(file.Path);
            if (Scanner.Open(stream, (int)stream.Length, file.Policy!) is { Length: > 0 } text)
            {
                Traits traits = TraitFinder.Of(text);
                bool trails = file.Policy!.Trims
                    ? file.Findings?.Counts[Rule.Trailing.Index] > 0
                    : (traits & Traits.TrailingBlank) != 0;
                string? onDisk = (traits & Traits.AnyEnding) switch
                {
                    Traits.None => null,
                    Traits.Lf => "lf",
                    Traits.CrLf => "crlf",
                    _ => "mixed",
                };
                specimens.Add(new Specimen(
                    file,
                    folder,
                    committed.GetValueOrDefault(file.Path) ?? onDisk,
                    text.IsBreak(text.Length - 1),
                    trails));
            }
        }

        return new Census(outcome, specimens);
    }

    /// <summary>By full path, the endings of the files that git has as text.</summary>
    public static Dictionary<string, string> CommittedEndings(Repository? repository)
    {
        var endings = new Dictionary<string, string>(Paths.Comparer);
        foreach (string row in repository is null ? [] : repository.Git("ls-files", "--eol", "-z").OrThrow().Fields)
        {
            // "i/lf    w/crlf  attr/text=auto", a tab and the path.
            if (row[2..row.IndexOf(' ')] is ("lf" or "crlf" or "mixed") and string ending)
            {
                endings[Paths.Full(repository!.Root, row[(row.IndexOf('\t') + 1)..])] = ending;
            }
        }

        return endings;
    }
}
