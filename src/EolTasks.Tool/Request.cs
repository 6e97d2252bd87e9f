namespace EolTasks.Tool;

/// <summary>What the command line asks for.</summary>
internal sealed record Request(
    string[] Arguments, Mode Mode, Settings Settings, string[] Paths, string[] Excludes, string Format,
    string? Since, bool IsStaged, string? StdinPath, bool IsVerbose)
{
    public const string StandardInput = "-";

    public bool ReadsStandardInput => Paths is [StandardInput];

    /// <summary>Whether standard output carries a patch or a file, so that diagnostics go to standard error.</summary>
    public bool OutputsContent => Mode == Mode.Preview || (Mode == Mode.Fix && ReadsStandardInput);
}
