using EolTasks.Core.Configs;

namespace EolTasks.Core.Policies;

/// <summary>The configuration as one run sees it, read on demand, and the problems met on the way.</summary>
internal sealed class Workspace
{
    private readonly ParsedConfigs _parsed;

    /// <param name="settings">Validated, and free of errors.</param>
    /// <param name="baseFolder">What the paths in messages are relative to.</param>
    /// <param name="environment">Looks up the variables that say where git's configuration is.</param>
    /// <param name="parsed">What earlier runs have parsed.</param>
    /// <param name="homes">The folders that the run is about; by default the base folder.</param>
    /// <param name="problems">Those met before there was a workspace.</param>
    /// <param name="globalConfigs">Global analyzer configs that apply to every file.</param>
    public Workspace(
        Settings settings, string baseFolder, Func<string, string?> environment,
        ParsedConfigs? parsed = null, string[]? homes = null, ProblemList? problems = null, List<string>? globalConfigs = null)
    {
        (Settings, BaseFolder, Problems) = (settings, baseFolder, problems ?? new ProblemList(settings));
        _parsed = parsed ?? new ParsedConfigs();
        Folders = new FolderTree(homes ?? [baseFolder], globalConfigs ?? [], environment, Problems, _parsed);
        Policies = new PolicyBuilder(settings, baseFolder, Problems);
    }

    public Settings Settings { get; }

    public string BaseFolder { get; }

    public ProblemList Problems { get; }

    public FolderTree Folders { get; }

    public PolicyBuilder Policies { get; }

    /// <summary>For a single file. A <see cref="PolicyResolver"/> that is kept is quicker for many.</summary>
    public Policy PolicyOf(string file) => new PolicyResolver(Policies).For(Folders.Around(file), Path.GetFileName(file));

    public bool IsProposed(string path) => _parsed.Proposed?.Invoke(path) is not null;

    /// <summary>What the paths in reports and patches are relative to: the root of the repository, if there is one.</summary>
    public string RootOf(string folder) => Folders.Get(folder).Git.Repository?.Root ?? folder;
}
