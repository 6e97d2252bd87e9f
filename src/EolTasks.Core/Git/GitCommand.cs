using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace EolTasks.Core.Git;

/// <summary>One finished run of git. A plain check starts none.</summary>
internal sealed record GitCommand(int ExitCode, byte[] Output, string Error)
{
    /// <summary>A hook inherits these, and they may speak of another repository than the one that is asked.</summary>
    private static readonly string[] Inherited =
        ["GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_DIFF_OPTS"];

    public bool Succeeded => ExitCode == 0;

    public string Text => Encoding.UTF8.GetString(Output).TrimEnd('\n', '\r');

    /// <summary>The text, or null if git failed.</summary>
    public string? Answer => Succeeded ? Text : null;

    /// <summary>The fields of a listing made with -z.</summary>
    public string[] Fields => Encoding.UTF8.GetString(Output).Split(['\0'], StringSplitOptions.RemoveEmptyEntries);

    /// <param name="root">The root of the work tree.</param>
    /// <param name="variables">Those that say where its repository and index are, if git cannot find them.</param>
    /// <param name="arguments">Passed as they are, through no shell.</param>
    /// <param name="input">For standard input.</param>
    public static GitCommand Run(string root, Dictionary<string, string> variables, string[] arguments, byte[] input)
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
        Array.ForEach(Inherited, name => start.Environment.Remove(name));
        foreach (KeyValuePair<string, string> variable in variables)
        {
            start.Environment[variable.Key] = variable.Value;
        }

        // Projects build in parallel, and none of them should wait for the index lock.
        start.Environment["GIT_OPTIONAL_LOCKS"] = "0";
        try
        {
            using Process git = Process.Start(start)!;
            return Finish(git, input);
        }
        catch (Win32Exception e)
        {
            throw new ProblemException(Problem.GitFailed, $"Git is needed, and could not be started. {Disk.Cause(e)}");
        }
    }

    public GitCommand OrThrow(string task = "list the changed files")
    {
        string said = string.Join(" ", Error.Split(['\n', '\r', '\t'], StringSplitOptions.RemoveEmptyEntries));
        string message = $"Git could not {task}. It said: {said}";
        return Succeeded ? this : throw new ProblemException(Problem.GitFailed, message);
    }

    /// <summary>All three pipes are served at once, since git stops when any of them is full.</summary>
    private static GitCommand Finish(Process git, byte[] input)
    {
        Task<string> error = git.StandardError.ReadToEndAsync();
        if (input.Length == 0)
        {
            git.StandardInput.Close();
        }
        else
        {
            new Thread(() => Feed(git.StandardInput.BaseStream, input)) { IsBackground = true }.Start();
        }

        using var output = new MemoryStream();
        git.StandardOutput.BaseStream.CopyTo(output);
        git.WaitForExit();
        return new GitCommand(git.ExitCode, output.ToArray(), error.Result.Trim());
    }

    private static void Feed(Stream pipe, byte[] input)
    {
        try
        {
            using (pipe)
            {
                pipe.Write(input, 0, input.Length);
            }
        }
        catch (Exception e) when (e is IOException or ObjectDisposedException)
        {
            // Git has stopped reading, and its exit code says why.
        }
    }

    /// <summary>.NET would first try a file named git in the current folder, which is somebody's checkout.</summary>
    private static string FindGit(string? searchPath)
    {
        const string Missing = "Finding the changed files needs git, which is not on the PATH. Install it.";
        string? found = (searchPath ?? "").Split(Path.PathSeparator)
            .Select(folder => Paths.TryFull(folder.Trim('"'), Paths.IsWindows ? "git.exe" : "git"))
            .FirstOrDefault(File.Exists);
        return found ?? throw new ProblemException(Problem.GitFailed, Missing);
    }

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
