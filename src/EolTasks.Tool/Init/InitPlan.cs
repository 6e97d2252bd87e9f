namespace EolTasks.Tool.Init;

/// <summary>
/// Represents everything that 'init' works out: a check of the repository as it is, a proposal, and a check as if the
/// proposal were applied. Each file is read once, and kept in memory unless it is large.
/// </summary>
internal sealed class InitPlan
{
    private const int MaxCachedLength = 1024 * 1024;

    private readonly Settings _settings;
    private readonly ConfigSources _sources;

    public InitPlan(string root, Session session)
    {
        _settings = new Settings(
            new RawSettings { DisplayNameOf = Options.NameOf, LaunchCommand = session.Launcher.CommandForUser });
        Session = session;
        Root = root;
        _sources = session.SourcesFor(root);
        Proposal = new ConfigProposal(root);
        Repository = NewWorkspace().RepositoryAt(root);

        // A personal .editorconfig above the clone must not shape what the whole team gets.
        _sources = _sources with { TopFolder = Repository?.Root };
        Workspace = NewWorkspace();
        var walker = new FolderWalker(Workspace, new FileSelection());
        Before = Check(Workspace, walker.FilesBelow(root).Select(InMemory));
        RefuseIncompleteConfiguration();

        List<FileResult> survey = SurveyWithMistakesCorrected();
        SurveyedFiles = FullyChecked(survey).ConvertAll(file => SurveyedFile.Of(file, Workspace));
        var endings = new EndingPlanner(Proposal, survey, () => Workspace);
        var planner = new ConfigPlanner(Proposal, SurveyAgain, endings) { OmitsNewline = survey.Exists(OmitsNewline) };
        planner.Run();
        ExemptSubmodules(survey);
        MarkAsRoot();
        foreach ((string path, EditableConfigFile text) in Proposal.Changed)
        {
            text.ChooseEnding(Workspace.PolicyOf(path).Ending);
        }

        Workspace = NewWorkspace();
        After = Proposal.Changed.Any() ? Check(Workspace, FilesAfter()) : Before;
    }

    public Session Session { get; }

    public string Root { get; }

    public Repository? Repository { get; }

    public ConfigProposal Proposal { get; }

    public List<SurveyedFile> SurveyedFiles { get; }

    public RunResult Before { get; }

    public RunResult After { get; }

    /// <summary>Gets the configuration with the proposal in place.</summary>
    public Workspace Workspace { get; private set; }

    /// <summary>
    /// Checks files. Unlike an ordinary check, it also finds out whether a file without findings would be skipped.
    /// </summary>
    public static RunResult Check(Workspace workspace, IEnumerable<InputFile> files)
    {
        var selection = new FileSelection { ExpectsFiles = true, StartPaths = [workspace.BaseFolder] };
        var options = new RunOptions(RunMode.Check);
        var context = new RunContext(workspace, selection, options) { ClassifiesCleanFiles = true };
        return Engine.Run(context, files);
    }

    private static List<CheckedFile> FullyChecked(List<FileResult> files) =>
        [.. files.OfType<CheckedFile>().Where(file => file.Problem is null)];

    private static bool OmitsNewline(FileResult file)
    {
        if (!Paths.EndsWithIgnoreCase(file.Path, "stylecop.json"))
        {
            return false;
        }

        string text = Disk.ReadTextOrEmpty(file.Path, MaxCachedLength);
        string withoutWhitespace = string.Concat(text.Where(c => !char.IsWhiteSpace(c)));
        return withoutWhitespace.Contains("\"newlineAtEndOfFile\":\"omit\"");
    }

    private static InputFile InMemory(InputFile file)
    {
        FileStatus status = FileStatus.Of(file.Path);
        var content = new Lazy<byte[]>(() => Disk.ReadAllBytes(file.Path));
        bool isKept = status is { Kind: FileKind.Regular, IsLink: false, Length: > 0 and <= MaxCachedLength };
        return isKept ? file with { ReadContent = () => content.Value } : file;
    }

    private void RefuseIncompleteConfiguration()
    {
        foreach (FileResult file in FullyChecked(Before.Files))
        {
            FolderConfig folder = Workspace.FolderConfigs.ForFile(file.Path);
            if (folder.FindBlocker(path => Paths.Relative(Root, path)) is { } blocker)
            {
                string remedy = folder.BrokenLink?.Remedy ?? "Make it readable.";
                string message = $"Nothing can be proposed, because {blocker.Reason}. {remedy}";
                throw new ProblemException(Problem.Unreadable, message);
            }
        }
    }

    /// <summary>
    /// Proposes the corrections for EOL118, and returns the files as they are then judged. A corrected section can
    /// exempt files, and those must have no say in the rest of the proposal.
    /// </summary>
    private List<FileResult> SurveyWithMistakesCorrected()
    {
        MistakeCorrections.Propose(Proposal, Before.Files, Workspace);
        if (!Proposal.Changed.Any())
        {
            return Before.Files;
        }

        Workspace = NewWorkspace();
        return Check(Workspace, Before.Files.Select(file => file.Input)).Files;
    }

    /// <summary>Proposes root = true, unless the repository's .editorconfig has a root key with any value.</summary>
    private void MarkAsRoot()
    {
        string path = Path.Combine(Root, ".editorconfig");
        EditableConfigFile text = Proposal[path];
        bool hasRootKey = new EditorConfigFile(path, text.Content).Preamble.Exists(pair => pair.Key == "root");
        if (Repository is null || hasRootKey || (text.Count == 0 && !HasConfigAbove()))
        {
            return;
        }

        bool needsGap = text.Count > 0 && text[1].Length > 0;
        text.Insert(0, needsGap ? ["root = true", ""] : ["root = true"]);
        Proposal.AddReason("root = true keeps a personal .editorconfig above the clone from applying here.", []);
    }

    private bool HasConfigAbove() => Workspace.FolderConfigs.ForFolder(Root).Parent?.EditorConfigs is not null;

    /// <summary>
    /// Proposes to exempt each submodule that has findings, because a repair there would belong in another repository's
    /// commit.
    /// </summary>
    private void ExemptSubmodules(List<FileResult> survey)
    {
        // A submodule that sets eol_check itself would overrule the exemption.
        IEnumerable<string?> submodules = survey.OfType<CheckedFile>()
            .Where(file => file.HasFindings && file.Policy.Flag(ConfigKeys.EolCheck) != true)
            .Select(file => Workspace.FolderConfigs.ForFile(file.Path).Submodule);
        foreach (string submodule in submodules.OfType<string>().Except([Root]))
        {
            string config = Path.Combine(Root, ".editorconfig");
            string name = ExemptionAdvice.SectionFor(config, submodule) + "/**";
            Proposal[config].Insert(Proposal[config].Count, "", $"[{name}]", $"{ConfigKeys.EolCheck} = false");
            Proposal.AddReason($"[{name}] is a submodule with findings, so it is exempted.", []);
        }
    }

    private Workspace NewWorkspace() => new(_settings, Root, _sources with { ContentOverride = Proposal.ContentOf });

    /// <summary>
    /// Returns the surveyed files under the configuration as proposed so far. It leaves out empty files, the
    /// configuration files that are being edited, and submodules, which have their own configuration.
    /// </summary>
    private List<SurveyedFile> SurveyAgain()
    {
        Workspace workspace = NewWorkspace();
        Workspace = workspace;
        return
        [
            .. from surveyed in SurveyedFiles
               let folder = workspace.FolderConfigs.ForFile(surveyed.Path)
               where folder.Git.Repository?.Root == Repository?.Root && surveyed.HasFinalNewline is not null
               where surveyed.Name is not (".editorconfig" or ".gitattributes")
               select surveyed with { Folder = folder, Policy = workspace.PolicyOf(surveyed.Path) },
        ];
    }

    private IEnumerable<InputFile> FilesAfter()
    {
        IEnumerable<InputFile> revised = Proposal.Changed.Select(
            file => new InputFile(file.Path) { ReadContent = () => file.Text.Content });
        return revised.Concat(Before.Files.Select(file => file.Input)).DistinctBy(file => file.Path, Paths.Comparer);
    }
}
