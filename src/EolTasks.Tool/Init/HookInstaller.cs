using System.Text;
using EolTasks.Tool.Output;

namespace EolTasks.Tool.Init;

/// <summary>'init --hook': installs the pre-commit hook that repairs what is staged.</summary>
internal static class HookInstaller
{
    private const string Arguments = "fix --index --safe --scope lines";

    /// <summary>Returns what to tell the user. A hook that is there already is never changed.</summary>
    public static string[] Install(Repository repository, Launcher launcher)
    {
        // Git knows about core.hooksPath, and that linked work trees share their hooks.
        string root = repository.Root;
        string path = Paths.Full(root, Ask(repository, "--git-path", "hooks/pre-commit"));
        string name = Paths.Relative(root, path);
        string command = $"{Shell.JoinForSh(launcher.WordsForGit(root))} {Arguments}";
        (string File, string[] Lines)? manager = ManagerOf(root, name, command);
        if (Disk.Peek(manager is null ? path : Path.Combine(root, manager.Value.File)) is var present
            && (present.Contains(Arguments, StringComparison.Ordinal) || present.Contains("id: eoltasks-")))
        {
            return [$"{manager?.File ?? name} runs eoltasks already."];
        }

        if (manager is var (file, lines))
        {
            return [$"A hook manager writes {name}. Add this to {file}:", .. lines.Select(line => "  " + line)];
        }

        string folder = Disk.RealPath(Path.GetDirectoryName(path)!);
        string gitFolder = Disk.RealPath(Paths.Full(root, Ask(repository, "--git-common-dir")));
        if (!Paths.IsWithin(folder, Disk.RealPath(root)) && !Paths.IsWithin(folder, gitFolder))
        {
            const string Start = "The hooks lie outside this repository and may serve others, so nothing was written.";
            return [$"{Start} To run it in all of them, add this line to {path}:", $"  {command} || exit"];
        }

        if (FileStatus.Of(path) is { Kind: not FileKind.Missing } or { IsLink: true })
        {
            return [$"{name} exists, so it was left as it is. Add this line near its top:", $"  {command} || exit"];
        }

        const string Comment = "# Repairs the staged lines. Refuses the commit if findings are left.";
        Write(path, $"#!/bin/sh\n{Comment}\n{Fallback(command, launcher)}{WithoutManifest(root)}exec {command}\n");
        return [$"wrote {name}, which runs: {command}"];
    }

    private static string Ask(Repository repository, params string[] question) =>
        repository.Git(["rev-parse", .. question]).OrThrow("find its hooks").Text;

    /// <summary>The file of a manager that would overwrite our hook, and what belongs in that file.</summary>
    private static (string File, string[] Lines)? ManagerOf(string root, string hook, string command)
    {
        if (hook.EndsWith("/_/pre-commit", StringComparison.Ordinal))
        {
            // Husky keeps the user's scripts one folder above its own.
            return (hook.Replace("/_/", "/"), [command]);
        }

        string[] lefthook = ["lefthook.yml", ".lefthook.yml", "lefthook.yaml", ".lefthook.yaml"];
        if (Array.Find(lefthook, name => File.Exists(Path.Combine(root, name))) is { } config)
        {
            return (config, ["pre-commit:", "  commands:", "    eoltasks:", $"      run: {Escape.ForJson(command)}"]);
        }

        const string PreCommit = ".pre-commit-config.yaml";
        string[] localHook =
        [
            "- repo: local", "  hooks:", "    - id: eoltasks", "      name: eoltasks", "      language: system",
            "      pass_filenames: false", $"      entry: {Escape.ForJson(command)}",
        ];
        return File.Exists(Path.Combine(root, PreCommit)) ? (PreCommit, localHook) : null;
    }

    /// <summary>NuGet's package folder keeps old versions, but it can be cleared.</summary>
    private static string Fallback(string command, Launcher launcher)
    {
        string own = Shell.JoinForSh([Paths.Slashed(launcher.OwnFile)]);
        return launcher.IsInPackageFolder && command.Contains(own, StringComparison.Ordinal)
            ? $"[ -f {own} ] || exec dotnet tool exec EolTasks.Tool --yes -- {Arguments}\n"
            : "";
    }

    /// <summary>The hook serves every branch, and an older one may not have the tool manifest yet.</summary>
    private static string WithoutManifest(string root) => Launcher.HasManifestIn(root)
        ? $"if ! grep -qs '\"eoltasks\"' {string.Join(' ', Launcher.Manifests)}; then\n"
            + "  echo 'This commit was not checked, because this branch has no tool manifest with eoltasks.' >&2\n"
            + "  exit 0\n"
            + "fi\n"
        : "";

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
