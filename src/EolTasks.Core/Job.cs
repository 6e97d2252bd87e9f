using EolTasks.Core.Policies;
using EolTasks.Core.Reporting;
using EolTasks.Core.Scanning;
using EolTasks.Core.Selecting;

namespace EolTasks.Core;

internal enum Mode
{
    Check,

    /// <summary>Work the repair out, and write nothing.</summary>
    Preview,
    Fix,
}

/// <summary>What a host asks of one run, and what the stages share during it.</summary>
internal sealed class Job
{
    /// <param name="settings">Validated, and free of errors.</param>
    /// <param name="baseFolder">What the paths in messages are relative to.</param>
    /// <param name="environment">Looks up the variables that say where git's configuration is.</param>
    /// <param name="parsed">What earlier jobs have parsed.</param>
    public Job(Settings settings, string baseFolder, Func<string, string?> environment, ParsedConfigs? parsed = null)
    {
        Settings = settings;
        BaseFolder = baseFolder;
        Problems = new ProblemList(settings);
        Folders = new FolderTree(baseFolder, environment, Problems, parsed ?? new ParsedConfigs());
        Policies = new PolicyBuilder(settings, baseFolder, Problems);
    }

    public Settings Settings { get; }

    public string BaseFolder { get; }

    /// <summary>What the paths in reports and patches are relative to: the root of the repository, if there is one.</summary>
    public string Root
    {
        get => field ?? RootOf(BaseFolder);
        set;
    }

    public ProblemList Problems { get; }

    public FolderTree Folders { get; }

    public PolicyBuilder Policies { get; }

    public Mode Mode { get; set; }

    public Selector Selector { get; set; } = new();

    public Keep Keep { get; set; }

    /// <summary>Up to this size, the result of a file with findings holds its content, for reports that quote or locate it.</summary>
    public int LargestKept { get; set; }

    public CleanRecord? Record { get; set; }

    /// <summary>Told how many more files are done, from any thread.</summary>
    public Action<int>? Progress { get; set; }

    public string RootOf(string folder) => Folders.Get(folder).Git?.Repository.Root ?? folder;
}
