namespace EolTasks.Tool;

/// <summary>Represents what the command line asks for.</summary>
internal sealed record CommandRequest(Session Session, RunMode Mode, Settings Settings, string[] Paths)
{
    public const string StandardInput = "-";

    /// <summary>
    /// Gets the options that configure the rules, as they would be typed, so that advice can repeat them.
    /// </summary>
    public string[] SettingOptions { get; init; } = [];

    public string[] Excludes { get; init; } = [];

    public string Format { get; init; } = "text";

    public string? Since { get; init; }

    /// <summary>Gets whether only staged files are selected, as with --staged or --index.</summary>
    public bool IsStaged { get; init; }

    public bool RepairsIndex { get; init; }

    /// <summary>Gets the file that lists more paths, or null.</summary>
    public string? FilesFrom { get; init; }

    public string? StdinPath { get; init; }

    /// <summary>Gets whether the run takes only the files in which a safe repair would leave findings.</summary>
    public bool IsRiskyOnly { get; init; }

    public bool IsTrackedOnly { get; init; }

    public bool IsVerbose { get; init; }

    public bool ReadsStandardInput => Paths is [StandardInput];

    /// <summary>
    /// Gets whether standard output carries a patch or a file. Diagnostics then go to standard error.
    /// </summary>
    public bool OutputsContent => Mode == RunMode.Preview || (Mode == RunMode.Fix && ReadsStandardInput);
}
