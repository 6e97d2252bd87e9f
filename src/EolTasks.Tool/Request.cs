using EolTasks.Core.Applying;
using EolTasks.Core.Terms;

namespace EolTasks.Tool;

/// <summary>What the command line asks for.</summary>
internal sealed class Request
{
    public const string StandardInput = "-";

    public required string[] Arguments { get; init; }

    public required Mode Mode { get; init; }

    public required Settings Settings { get; init; }

    public required string[] Paths { get; init; }

    public required string[] Excludes { get; init; }

    public required string Format { get; init; }

    public string? Since { get; init; }

    public bool IsStaged { get; init; }

    public string? StdinPath { get; init; }

    public bool IsVerbose { get; init; }

    public bool ReadsStandardInput => Paths is [StandardInput];

    /// <summary>Whether standard output carries a patch or a file, so that diagnostics go to standard error.</summary>
    public bool OutputsContent => Mode == Mode.Preview || (Mode == Mode.Fix && ReadsStandardInput);
}
