using System.Text;

namespace EolTasks.Core.Git;

/// <summary>Represents the result of running git once.</summary>
internal sealed record GitResult(int ExitCode, byte[] Output, string Error)
{
    public bool Succeeded => ExitCode == 0;

    public string Text => Encoding.UTF8.GetString(Output).TrimEnd('\n', '\r');

    /// <summary>Gets the output as text, or null if git failed.</summary>
    public string? TextOrNull => Succeeded ? Text : null;

    /// <summary>Gets the NUL-separated fields of a listing that was made with -z.</summary>
    public string[] Fields => Encoding.UTF8.GetString(Output).Split(['\0'], StringSplitOptions.RemoveEmptyEntries);

    public GitResult OrThrow(string task = "list the changed files")
    {
        string error = string.Join(" ", Error.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries));
        string message = $"Git could not {task}. It said: {error}";
        return Succeeded ? this : throw new ProblemException(Problem.GitFailed, message);
    }
}
