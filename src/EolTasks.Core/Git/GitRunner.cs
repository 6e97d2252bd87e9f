using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace EolTasks.Core.Git;

/// <summary>This class starts git, and waits for it to finish.</summary>
internal sealed class GitRunner
{
    /// <summary>
    /// These variables are not passed on to git. A hook inherits them, and they may refer to another repository than
    /// the one that git is asked about.
    /// </summary>
    private static readonly string[] RemovedVariables =
        ["GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_DIFF_OPTS"];

    /// <summary>
    /// Gets all environment variables that git is started with, or null to use those of this process.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Environment { get; init; }

    /// <summary>
    /// Gets the token that ends git while it is still running. In a partial clone, git may be fetching for minutes.
    /// </summary>
    public CancellationToken Cancellation { get; init; }

    /// <param name="root">The root of the work tree.</param>
    /// <param name="variables">
    /// The variables that say where the repository and the index are, if git cannot find them by itself.
    /// </param>
    /// <param name="arguments">The arguments, which are passed as they are, without a shell.</param>
    /// <param name="input">The bytes to write to git's standard input.</param>
    public GitResult Run(string root, Dictionary<string, string> variables, string[] arguments, byte[] input)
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
        if (Environment is not null)
        {
            start.Environment.Clear();
            SetAll(start, Environment);
        }

        start.FileName = FindGit(start.Environment.TryGetValue("PATH", out string? path) ? path : null);
        Array.ForEach(RemovedVariables, name => start.Environment.Remove(name));
        SetAll(start, variables);

        // Projects build in parallel, and none of them should wait for the index lock.
        start.Environment["GIT_OPTIONAL_LOCKS"] = "0";
        try
        {
            using Process git = Process.Start(start)!;
            return Finish(git, input);
        }
        catch (Win32Exception e)
        {
            throw new ProblemException(
                Problem.GitFailed, $"Git is needed, and could not be started. {Disk.DescribeFailure(e)}");
        }
    }

    private static void SetAll(ProcessStartInfo start, IReadOnlyDictionary<string, string> variables)
    {
        foreach (KeyValuePair<string, string> variable in variables)
        {
            start.Environment[variable.Key] = variable.Value;
        }
    }

    /// <summary>
    /// Writes git's input, reads its output, and waits for it to end. All three pipes are served at the same time,
    /// since git blocks when any of them is full.
    /// </summary>
    private GitResult Finish(Process git, byte[] input)
    {
        StreamReader errors = git.StandardError;
        Task<string> error = OnOwnThread(errors.ReadToEnd);
        if (input.Length == 0)
        {
            git.StandardInput.Close();
        }
        else
        {
            new Thread(() => WriteInput(git.StandardInput.BaseStream, input)) { IsBackground = true }.Start();
        }

        // A child of git may keep the pipe open, so the wait must not depend on the pipe's end.
        Stream pipe = git.StandardOutput.BaseStream;
        Task<byte[]> reading = OnOwnThread(() =>
        {
            using var output = new MemoryStream();
            pipe.CopyTo(output);
            return output.ToArray();
        });
        try
        {
            reading.Wait(Cancellation);
        }
        catch (OperationCanceledException)
        {
            Kill(git);
            throw new ProblemException(Problem.GitFailed, "The build was cancelled while git ran.");
        }

        git.WaitForExit();
        return new GitResult(git.ExitCode, reading.Result, error.Result.Trim());
    }

    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static void Kill(Process git)
    {
        try
        {
#if NET
            git.Kill(entireProcessTree: true);
#else
            git.Kill();
#endif
        }
        catch (Exception e) when (e is InvalidOperationException or Win32Exception)
        {
            // It has just ended by itself.
        }
    }

    private static void WriteInput(Stream pipe, byte[] input)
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

    /// <summary>
    /// Returns the full path of git on the PATH. Given only a name, .NET would first try a file named git in the
    /// current folder, which is somebody's checkout.
    /// </summary>
    private static string FindGit(string? searchPath)
    {
        const string Missing = "Git is needed here, and is not on the PATH. Install it.";
        string? found = (searchPath ?? "").Split(Path.PathSeparator)
            .Select(folder => Paths.FullPathOrNull(folder.Trim('"'), Paths.IsWindows ? "git.exe" : "git"))
            .FirstOrDefault(File.Exists);
        return found ?? throw new ProblemException(Problem.GitFailed, Missing);
    }

    /// <summary>
    /// Quotes an argument by the rules with which both Windows programs and .NET on Unix split a command line.
    /// </summary>
    private static string Quote(string argument)
    {
        var quoted = new StringBuilder("\"");
        int backslashes = 0;
        foreach (char c in argument)
        {
            // Before a quote, the backslashes are doubled, and one more escapes the quote itself.
            if (c == '"')
            {
                quoted.Append('\\', backslashes + 1);
            }

            quoted.Append(c);
            backslashes = c == '\\' ? backslashes + 1 : 0;
        }

        return quoted.Append('\\', backslashes).Append('"').ToString();
    }
}
