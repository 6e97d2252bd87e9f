using System.Text;
using EolTasks.Tool.Output;

namespace EolTasks.Tool.Init;

/// <summary>'init --hook': installs the pre-commit hook that repairs what is staged.</summary>
internal static class HookInstaller
{
    private const string Arguments = "fix --index --safe --scope lines";
    private const int LongestRead = 1024 * 1024;

    /// <summary>Returns what to tell the user. A hook that is there already is never changed.</summary>
    public static string[] Install(Repository repository)
    {
        // Git knows about core.hooksPath, and that linked work trees share their hooks.
        string given = repository.Git("rev-parse", "--git-path", "hooks/pre-commit").OrThrow("find its hooks").Text;
        string path = Paths.Full(repository.Root, given);
        string name = Paths.Relative(repository.Root, path);
        string command = $"{ProgramFor(repository.Root)} {Arguments}";
        if (FileStatus.Of(path) is { Kind: not FileKind.Missing } or { IsLink: true })
        {
            return Disk.Peek(path, LongestRead).Contains(Arguments, StringComparison.Ordinal)
                ? [$"{name} runs eoltasks already."]
                : [$"{name} exists, so it was left as it is. Add this line near its top:", $"  {command} || exit"];
        }

        Write(
            path, $"#!/bin/sh\n# Repairs the staged lines. Refuses the commit if findings are left.\nexec {command}\n");
        return [$"wrote {name}, which runs: {command}"];
    }

    private static string ProgramFor(string root)
    {
        string[] manifests =
            [Path.Combine(root, "dotnet-tools.json"), Path.Combine(root, ".config", "dotnet-tools.json")];
        if (manifests.Any(path => Disk.Peek(path, LongestRead).Contains("\"eoltasks\"", StringComparison.Ordinal)))
        {
            return "dotnet tool run eoltasks";
        }

        // Git runs hooks with sh, also on Windows.
        string own = Paths.Slashed(Environment.ProcessPath ?? "");
        bool isElsewhere = !Shell.IsOnPath && Path.GetFileNameWithoutExtension(own) == "eoltasks";
        return isElsewhere ? "'" + own.Replace("'", @"'\''") + "'" : "eoltasks";
    }

    private static void Write(string path, string script)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            // All rights, of which the user's umask takes some away.
            options.UnixCreateMode = (UnixFileMode)0b111_111_111;
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var file = new FileStream(path, options);
            file.Write(Encoding.UTF8.GetBytes(script));
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            throw new ProblemException(Problem.Unwritable, $"The hook '{path}' could not be written. {Disk.Cause(e)}");
        }
    }
}
