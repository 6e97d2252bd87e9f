using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace EolTasks.Core.Git;

/// <summary>
/// One finished run of git. Only a question about history, or a sparse checkout's missing configuration, starts one.
/// </summary>
internal sealed record GitCommand(int ExitCode, byte[] Output, string Error)
{
    public bool Succeeded => ExitCode == 0;

    public string Text => Encoding.UTF8.GetString(Output).TrimEnd('\n', '\r');

    /// <summary>The text, or null if git failed.</summary>
    public string? Answer => Succeeded ? Text : null;

    /// <summary>The fields of a listing made with -z.</summary>
    public string[] Fields => Encoding.UTF8.GetString(Output).Split(['\0'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Runs git in a work tree.</summary>
    /// <param name="root">The root of the work tree.</param>
    /// <param name="isNested">
    /// Whether it is a submodule, to which the variables that a hook inherits do not apply.
    /// </param>
    /// <param name="arguments">Passed as they are, through no shell.</param>
    public static GitCommand Run(string root, bool isNested, params string[] arguments)
    {
        var start = new ProcessStartInfo
        {
            WorkingDirectory = root,
            UseShellExecute = false,
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Arguments = string.Join(" ", arguments.Select(Quote)),
        };

        start.FileName = FindGit(start.Environment.TryGetValue("PATH", out string? path) ? path : null);

        // Projects build in parallel, and none of them should wait for the index lock.
        start.Environment["GIT_OPTIONAL_LOCKS"] = "0";
        foreach (string variable in isNested
            ? ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_DIFF_OPTS"]
            : (string[])["GIT_WORK_TREE", "GIT_DIFF_OPTS"])
        {
            start.Environment.Remove(variable);
        }

        try
        {
            using Process git = Process.Start(start)!;
            git.StandardInput.Close();
            Task<string> error = git.StandardError.ReadToEndAsync();
            using var output = new MemoryStream();
            git.StandardOutput.BaseStream.CopyTo(output);
            git.WaitForExit();
            return new GitCommand(git.ExitCode, output.ToArray(), error.Result.Trim());
        }
        catch (Win32Exception e)
        {
            throw new ProblemException(
                Problem.GitFailed, $"Finding the changed files needs git, which could not be started. {Disk.Cause(e)}");
        }
    }

    public GitCommand OrThrow() => Succeeded ? this : throw new ProblemException(Problem.GitFailed,
        $"Git could not list the changed files. "
            + $"It said: {string.Join(" ", Error.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries))}");

    /// <summary>
    /// Left to itself, .NET would first run any file named git in the current folder, which is somebody's checkout.
    /// </summary>
    private static string FindGit(string? searchPath) =>
        (searchPath ?? "").Split(Path.PathSeparator)
            .Select(folder => Paths.TryFull(folder.Trim('"'), Paths.IsWindows ? "git.exe" : "git"))
            .FirstOrDefault(File.Exists)
        ?? throw new ProblemException(
            Problem.GitFailed, "Finding the changed files needs git, which is not on the PATH. Install it.");

    /// <summary>Quotes by the rules that both Windows programs and .NET on Unix split a command line with.</summary>
    private static string Quote(string argument)
    {
        var quoted = new StringBuilder("\"");
        int backslashes = 0;
        foreach (char c in argument)
        {
            quoted.Append('\\', c == '"' ? backslashes + 1 : 0).Append(c);
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }

        return quoted.Append('\\', backslashes).Append('"').ToString();
    }
}
