namespace EolTasks.Tool;

/// <summary>What the command line asks for.</summary>
internal sealed record CommandRequest(Session Session, RunMode Mode, Settings Settings, string[] Paths)
{
    public const string StandardInput = "-";

    /// <summary>The options that say what is asked of a file, as they would be typed.</summary>
    public string[] SettingOptions { get; init; } = [];

    public string[] Excludes { get; init; } = [];

    public string Format { get; init; } = "text";

    public string? Since { get; init; }

    /// <summary>Whether only staged files count, with --staged or --index.</summary>
    public bool IsStaged { get; init; }

    public bool RepairsIndex { get; init; }

    /// <summary>The file that lists more paths, if any.</summary>
    public string? FilesFrom { get; init; }

    public string? StdinPath { get; init; }

    /// <summary>Whether only the files count in which the safe level leaves something.</summary>
    public bool IsRiskyOnly { get; init; }

    public bool IsTrackedOnly { get; init; }

    public bool IsVerbose { get; init; }

    public bool ReadsStandardInput => Paths is [StandardInput];

    /// <summary>Whether standard output carries a patch or a file, so that diagnostics go to standard error.</summary>
    public bool OutputsContent => Mode == RunMode.Preview || (Mode == RunMode.Fix && ReadsStandardInput);
}
