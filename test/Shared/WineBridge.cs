using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace EolTasks.Tests;

/// <summary>
/// Runs a Linux program from under Wine, which is how the tests get a real git there. Wine could start one, but gives
/// no valid handle for it. So the Windows side leaves a script in a folder, and the Linux side runs it.
/// </summary>
internal static class WineBridge
{
    private static readonly Encoding Utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>The Linux folder that holds Wine's drives. Null anywhere but under Wine.</summary>
    public static string? Drives { get; } =
        Path.DirectorySeparatorChar == '\\' ? Environment.GetEnvironmentVariable("EOLTASKS_WINE_DRIVES") : null;

    /// <summary>The Linux side. It serves until it is disposed.</summary>
    public static IDisposable Serve(string drives)
    {
        var watcher = new FileSystemWatcher(
            Directory.CreateDirectory(Path.Combine(drives, "c:", "bridge")).FullName)
        {
            NotifyFilter = NotifyFilters.FileName,
        };
        watcher.Created += (_, script) => Process.Start("sh", $"\"{script.FullPath}\"")?.Dispose();
        watcher.EnableRaisingEvents = true;
        return watcher;
    }

    public static (int Code, byte[] Output, byte[] Error) Run(
        string program, IEnumerable<string> arguments, string folder, Func<string, string?> variable, byte[] input)
    {
        string call = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), "bridge-" + Guid.NewGuid())).FullName;
        string[] names =
        [
            "GIT_CONFIG_GLOBAL", "GIT_CONFIG_SYSTEM", "GIT_OPTIONAL_LOCKS", "XDG_CONFIG_HOME", "GIT_AUTHOR_NAME",
            "GIT_AUTHOR_EMAIL", "GIT_COMMITTER_NAME", "GIT_COMMITTER_EMAIL",
        ];
        string[] words =
        [
            .. names.Where(name => variable(name) is not null).Select(name => name + "=" + OnLinux(variable(name)!)),
            program,
            .. arguments.Select(OnLinux),
        ];
        File.WriteAllBytes(Path.Combine(call, "in"), input);
        File.WriteAllText(
            Path.Combine(call, "run"),
            $"export PATH=/usr/bin:/bin; cd {Quote(OnLinux(call))}; (cd {Quote(OnLinux(folder))} && env -i PATH=$PATH "
                + $"{string.Join(" ", words.Select(Quote))}) <in >out 2>err; echo $? >c; mv c code\n",
            Utf8);
        File.Move(Path.Combine(call, "run"), @"C:\bridge\" + Path.GetFileName(call));
        for (var clock = Stopwatch.StartNew();
            !File.Exists(Path.Combine(call, "code")) && clock.Elapsed.TotalMinutes < 2;)
        {
            Thread.Sleep(2);
        }

        (int, byte[], byte[]) result = (
            int.Parse(File.ReadAllText(Path.Combine(call, "code")), System.Globalization.CultureInfo.InvariantCulture),
            Read("out"),
            Read("err"));
        File.Delete(@"C:\bridge\" + Path.GetFileName(call));
        Directory.Delete(call, recursive: true);
        return result;

        byte[] Read(string name) => File.ReadAllBytes(Path.Combine(call, name));
    }

    private static string OnLinux(string word) => Regex.IsMatch(word, @"^[A-Za-z]:\\")
        ? $"{Drives}/{char.ToLowerInvariant(word[0])}{word.Substring(1).Replace('\\', '/')}"
        : word;

    private static string Quote(string word) => "'" + word.Replace("'", "'\\''") + "'";
}
