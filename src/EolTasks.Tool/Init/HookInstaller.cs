using System.Text;
using EolTasks.Tool.Output;

namespace EolTasks.Tool.Init;

/// <summary>This class runs 'init --hook', which installs the pre-commit hook that repairs what is staged.</summary>
internal static class HookInstaller
{
    private const string RepairIndex = "fix --index --safe --scope lines";

    /// <summary>This form is safe with pre-commit and prek. <see cref="HookManagers"/> says why.</summary>
    private const string RepairWorkingFiles = "fix --staged --safe --scope lines";

    /// <summary>Only this form is safe with every version of lefthook.</summary>
    private const string CheckOnly = "check --staged --scope lines";

    /// <summary>A file that holds one of these texts runs eoltasks.</summary>
    private static readonly string[] Markers = [RepairIndex, RepairWorkingFiles, CheckOnly, "id: eoltasks-"];

    /// <summary>
    /// Installs the hook, and returns the lines to show to the user. An existing hook is never changed.
    /// </summary>
    public static string[] Install(Repository repository, Launcher launcher)
    {
        // Git knows about core.hooksPath, and that linked work trees share their hooks.
        string root = repository.Root;
        string path = Paths.FullPath(root, RevParse(repository, "--git-path", "hooks/pre-commit"));
        string name = Paths.Relative(root, path);
        var command = new HookCommand(repository, launcher);
        (string File, string[] Lines)? manager = ManagerOf(root, name, command);
        string fileToEdit = manager is null ? path : Path.Combine(root, manager.Value.File);
        string present = Disk.ReadTextOrEmpty(fileToEdit);
        if (Array.Exists(Markers, marker => present.Contains(marker, StringComparison.Ordinal)))
        {
            return [$"{manager?.File ?? name} runs eoltasks already."];
        }

        if (manager is not null)
        {
            (string file, string[] lines) = manager.Value;
            return [$"A hook manager writes {name}. Add this to {file}:", .. lines.Select(line => "  " + line)];
        }

        string lineToAdd = $"  {command.ForThisClone(RepairIndex)} || exit";
        string folder = Disk.RealPath(Path.GetDirectoryName(path)!);
        string commonDir = RevParse(repository, "--git-common-dir");
        string gitFolder = Disk.RealPath(Paths.FullPath(root, commonDir));
        if (!Paths.IsWithin(folder, Disk.RealPath(root)) && !Paths.IsWithin(folder, gitFolder))
        {
            const string Start = "The hooks lie outside this repository and may serve others, so nothing was written.";
            return [$"{Start} To run it in all of them, add this line to {path}:", lineToAdd];
        }

        FileStatus status = FileStatus.Of(path);
        if (status.Kind != FileKind.Missing || status.IsLink)
        {
            return [$"{name} exists, so it was left as it is. Add this line near its top:", lineToAdd];
        }

        const string Comment = "# Repairs the staged lines. Refuses the commit if findings are left.";
        Write(path, string.Join('\n', ["#!/bin/sh", Comment, .. command.Script(RepairIndex), ""]));
        return [$"wrote {name}, which runs: {command.ForTeam(RepairIndex)}"];
    }

    private static string RevParse(Repository repository, params string[] arguments) =>
        repository.RunGit(["rev-parse", .. arguments]).OrThrow("find its hooks").Text;

    /// <summary>
    /// Returns the file of a hook manager that would overwrite our hook, and the lines that belong in that file. It
    /// returns null if there is no such manager.
    /// </summary>
    private static (string File, string[] Lines)? ManagerOf(string root, string hook, HookCommand command)
    {
        if (hook.EndsWith("/_/pre-commit", StringComparison.Ordinal))
        {
            // Husky keeps the user's scripts one folder above its own. It leaves unstaged edits where they are.
            return (hook.Replace("/_/", "/"), [command.ForTeam(RepairIndex)]);
        }

        string[] lefthook = ["lefthook.yml", ".lefthook.yml", "lefthook.yaml", ".lefthook.yaml"];
        if (Array.Find(lefthook, name => File.Exists(Path.Combine(root, name))) is { } config)
        {
            string run = Escape.ForJson(command.ForTeam(CheckOnly));
            return (config, ["pre-commit:", "  commands:", "    eoltasks:", $"      run: {run}"]);
        }

        // pre-commit starts its entry without a shell.
        const string PreCommit = ".pre-commit-config.yaml";
        string line = command.ForTeam(RepairWorkingFiles);
        string entry = command.ChangesFolder ? ShellSyntax.JoinForSh(["sh", "-c", line]) : line;
        string[] localHook =
        [
            "- repo: local", "  hooks:", "    - id: eoltasks", "      name: eoltasks", "      language: system",
            "      pass_filenames: false", $"      entry: {Escape.ForJson(entry)}",
        ];
        return File.Exists(Path.Combine(root, PreCommit)) ? (PreCommit, localHook) : null;
    }

    private static void Write(string path, string script)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            // This asks for all permissions, and the user's umask takes some of them away.
            options.UnixCreateMode = (UnixFileMode)0b111_111_111;
        }

        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using var file = new FileStream(path, options);
            file.Write(Encoding.UTF8.GetBytes(script));
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            throw new ProblemException(
                Problem.Unwritable, $"The hook '{path}' could not be written. {Disk.DescribeFailure(e)}");
        }
    }
}
