using System.Diagnostics;
using System.Text;

namespace EolTasks.Tests;

internal sealed record ProcessResult(int Code, string Output, string Error)
{
    public ProcessResult Expect(int code)
    {
        Assert.AreEqual(code, Code, Output + Error);
        return this;
    }
}

/// <summary>
/// A temporary folder, and commands run in it without the machine's git configuration or any sign of CI.
/// </summary>
internal sealed class Scratch : IDisposable
{
    private static readonly string[] Inherited =
    [
        "PATH", "HOME", "TMPDIR", "DOTNET_ROOT", "LANG", "USERPROFILE", "SystemRoot", "SystemDrive", "windir",
        "ComSpec", "PATHEXT", "OS", "TEMP", "TMP", "GIT_DEFAULT_REF_FORMAT",
        "APPDATA", "LOCALAPPDATA", "ProgramData", "ProgramFiles", "ProgramFiles(x86)", "PROCESSOR_ARCHITECTURE",
    ];

    // On macOS the temporary folder lies behind a link, which a child process's current folder no longer shows.
    private static readonly string Temporary = Path.GetFullPath(
        (OperatingSystem.IsMacOS() && Directory.Exists("/private" + Path.GetTempPath()) ? "/private" : "")
            + Path.GetTempPath());

    /// <param name="prefersMemory">For tests that would spend most of their time flushing repairs to the disk.</param>
    public Scratch(bool prefersMemory = false)
    {
        const string Memory = "/dev/shm";
        string parent = prefersMemory && Directory.Exists(Memory) ? Memory : Temporary;

        // Not CreateTempSubdirectory: some tests run the product as another user, who must get in.
        Root = Directory.CreateDirectory(Path.Combine(parent, "eoltasks-" + Path.GetRandomFileName())).FullName;
        Variables = Inherited.Where(name => Environment.GetEnvironmentVariable(name) is not null)
            .ToDictionary(name => name, Environment.GetEnvironmentVariable);
        Variables["GIT_CONFIG_SYSTEM"] = Path.Combine(
            RepositoryRoot, "test", "Shared", OperatingSystem.IsWindows() ? "windows.gitconfig" : "system.gitconfig");
        Variables["DOTNET_CLI_FORCE_UTF8_ENCODING"] =
            Variables["DOTNET_NOLOGO"] = Variables["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1";
        Variables["DOTNET_CLI_UI_LANGUAGE"] = "en";

        // These processes end before optimised code could pay for itself, and compiling it takes a core from the next
        // test.
        Variables["DOTNET_TC_CallCountingDelayMs"] = "7530";

        // With these on, the runtime starts more slowly, and makes files of its own that would take the faults which
        // tests inject.
        Variables["DOTNET_EnableWriteXorExecute"] = Variables["DOTNET_EnableDiagnostics"] = "0";
        Variables["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = Variables["MSBuildEnableWorkloadResolver"] = "false";
        Variables["DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE"] = "true";
        Variables["GIT_CONFIG_GLOBAL"] = this["home/gitconfig"];
        Variables["XDG_CONFIG_HOME"] = this["home"];
        Variables["GIT_AUTHOR_NAME"] = Variables["GIT_COMMITTER_NAME"] = "test";
        Variables["GIT_AUTHOR_EMAIL"] = Variables["GIT_COMMITTER_EMAIL"] = "test@example.invalid";
    }

    /// <summary>The root of this repository.</summary>
    public static string RepositoryRoot { get; } = FindSource(AppContext.BaseDirectory);

    /// <summary>On Windows it is the one that comes with git. The name alone could start WSL.</summary>
    public static string Bash => field ??= OperatingSystem.IsWindows() && WineBridge.Drives is null
        ? Path.GetFullPath("../../../bin/bash.exe", GitPrograms())
        : "bash";

    public string Root { get; }

    public Dictionary<string, string> Variables { get; }

    public string this[string path] => Path.GetFullPath(Path.Combine(Root, path));

    public static bool IsOnPath(string program) => Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator)
        .Any(folder =>
            File.Exists(Path.Combine(folder, program)) || File.Exists(Path.Combine(folder, program + ".exe")));

    public static void RequireProgram(string program)
    {
        if (!IsOnPath(program))
        {
            Assert.Inconclusive($"{program} is not installed.");
        }
    }

    public void InheritEverything()
    {
        foreach (string name in Environment.GetEnvironmentVariables().Keys.Cast<string>()
            .Where(name => !name.StartsWith("GIT_", StringComparison.Ordinal)))
        {
            Variables[name] = Environment.GetEnvironmentVariable(name);
        }
    }

    /// <summary>Writes one byte for each character.</summary>
    public Scratch Write(string path, string bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(this[path]));
        File.WriteAllBytes(this[path], Encoding.Latin1.GetBytes(bytes));
        return this;
    }

    public string Read(string path) => Encoding.Latin1.GetString(File.ReadAllBytes(this[path]));

    public string Git(params string[] arguments) => Run("git", arguments).Expect(0).Output;

    public string Shell(string script) => Run(Bash, ["-ec", script]).Expect(0).Output;

    public void Commit(string folder = ".")
    {
        Git("-C", folder, "init", "-q", "-b", "main");
        Git("-C", folder, "add", "-A");
        Git("-C", folder, "commit", "-qm", "commit");
    }

    /// <summary>Input and output are bytes, one character for each.</summary>
    public ProcessResult Run(string program, IEnumerable<string> arguments, string input = "", string folder = ".")
    {
        if (WineBridge.Drives is null)
        {
            return Finish(Start(program, arguments, folder), input);
        }

        (int code, byte[] output, byte[] error) = WineBridge.Run(
            program, arguments, this[folder], Variables.GetValueOrDefault, Encoding.Latin1.GetBytes(input));
        return new ProcessResult(code, Encoding.Latin1.GetString(output), Encoding.Latin1.GetString(error));
    }

    public Process Start(
        string program, IEnumerable<string> arguments, string folder = ".", params (string Name, string Value)[] more)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = this[folder],
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = Encoding.Latin1,
        };
        start.Environment.Clear();
        foreach ((string name, string value) in Variables.Select(pair => (pair.Key, pair.Value)).Concat(more))
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }

    public static ProcessResult Finish(Process process, string input = "")
    {
        using (process)
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
            using CancellationTokenRegistration kill =
                patience.Token.Register(() => process.Kill(entireProcessTree: true));
            Task<string> error =
                Task.Factory.StartNew(() => ReadToEnd(process.StandardError), TaskCreationOptions.LongRunning);
            process.StandardInput.Write(input);
            process.StandardInput.Close();
            string output = ReadToEnd(process.StandardOutput);
            process.WaitForExit();
            Assert.IsFalse(patience.IsCancellationRequested, $"{process.StartInfo.FileName} hangs.");
            return new ProcessResult(process.ExitCode, output, error.Result);
        }
    }

    public void Dispose()
    {
        if (WineBridge.Drives is not null)
        {
            // Deleting is slow there, and the whole drive goes at the end.
            return;
        }

        try
        {
            foreach (string file in Directory.EnumerateFiles(
                Root,
                "*",
                new EnumerationOptions
                {
                    RecurseSubdirectories = OperatingSystem.IsWindows(),
                    AttributesToSkip = FileAttributes.ReparsePoint,
                }))
            {
                File.SetAttributes(file, FileAttributes.Normal);
            }

            Directory.Delete(Root, recursive: true);
        }
        catch (Exception e) when (OperatingSystem.IsWindows() && e is IOException or UnauthorizedAccessException)
        {
            // The compiler server or a virus scanner still has a file open, which is no fault of the test's.
        }
    }

    private static string GitPrograms()
    {
        using var scratch = new Scratch();
        return scratch.Git("--exec-path").Trim();
    }

    private static string ReadToEnd(StreamReader pipe) =>
        new StreamReader(pipe.BaseStream, Encoding.Latin1, detectEncodingFromByteOrderMarks: false).ReadToEnd();

    private static string FindSource(string folder) =>
        File.Exists(Path.Combine(folder, "EolTasks.sln")) ? folder : FindSource(Path.GetDirectoryName(folder));
}
