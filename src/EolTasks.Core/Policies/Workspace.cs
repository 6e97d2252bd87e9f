using EolTasks.Core.Configs;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Policies;

/// <summary>The configuration as one run sees it, read on demand, and the problems met on the way.</summary>
internal sealed class Workspace
{
    /// <param name="settings">Validated, and free of errors.</param>
    /// <param name="baseFolder">What the paths in messages are relative to.</param>
    /// <param name="environment">Looks up the variables that say where git's configuration is.</param>
    /// <param name="parsed">What earlier runs have parsed.</param>
    /// <param name="homes">The folders that the run is about; by default the base folder.</param>
    public Workspace(Settings settings, string baseFolder, Func<string, string?> environment, ParsedConfigs? parsed = null, string[]? homes = null)
    {
        (Settings, BaseFolder, Problems) = (settings, baseFolder, new ProblemList(settings));
        Folders = new FolderTree(homes ?? [baseFolder], environment, Problems, parsed ?? new ParsedConfigs());
        Policies = new PolicyBuilder(settings, baseFolder, Problems);
    }

    public Settings Settings { get; }

    public string BaseFolder { get; }

    public ProblemList Problems { get; }

    public FolderTree Folders { get; }

    public PolicyBuilder Policies { get; }

    /// <summary>What the paths in reports and patches are relative to: the root of the repository, if there is one.</summary>
    public string RootOf(string folder) => Folders.Get(folder).Git?.Repository.Root ?? folder;
}
