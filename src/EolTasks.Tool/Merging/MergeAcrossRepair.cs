using System.Text;

namespace EolTasks.Tool.Merging;

/// <summary>Merges a file that conflicts only because one side has had a repair.</summary>
internal static class MergeAcrossRepair
{
    private const string Name = "file";

    /// <summary>Null if no repair is shown, or if the repaired versions conflict too.</summary>
    public static byte[]? Try(string path, Versions versions, Session session)
    {
        // Git merges no file with a NUL.
        if (Array.Exists(versions.All, version => version.Contains((byte)0)))
        {
            return null;
        }

        return new[] { versions.Ours, versions.Theirs }
            .Select(side => new ShownRepair(path, side, session).ApplyTo(versions))
            .OfType<Versions>()
            .Select(repaired => ByGit(repaired, session))
            .FirstOrDefault(merged => merged is not null);
    }

    /// <summary>
    /// A real merge, in a repository of its own that no configuration reaches. 'git merge-file' compares by another
    /// algorithm, and can take for clean what a merge calls a conflict.
    /// </summary>
    private static byte[]? ByGit(Versions versions, Session session) => TemporaryFiles.InFolder(folder =>
    {
        var variables = session.Environment
            .Where(variable => !variable.Key.StartsWith("GIT_", StringComparison.OrdinalIgnoreCase))
            .ToDictionary(Paths.Comparer);
        variables["HOME"] = variables["XDG_CONFIG_HOME"] = folder;
        variables["GIT_CONFIG_NOSYSTEM"] = variables["GIT_ATTR_NOSYSTEM"] = "1";
        var git = new GitRunner { Environment = variables };
        byte[] history =
        [
            .. Commit("base", null, versions.Base),
            .. Commit("ours", "base", versions.Ours),
            .. Commit("theirs", "base", versions.Theirs),
        ];
        const string Task = "merge the repaired versions";
        git.Run(folder, [], ["init", "--quiet", "--template="], []).OrThrow(Task);
        git.Run(folder, [], ["fast-import", "--quiet"], history).OrThrow(Task);
        git.Run(folder, [], ["checkout", "--quiet", "ours"], []).OrThrow(Task);
        string[] merge = ["-c", "user.name=-", "-c", "user.email=-", "merge", "--no-commit", "theirs"];
        return git.Run(folder, [], merge, []).Succeeded ? Disk.ReadAll(Path.Combine(folder, Name)) : null;
    });

    /// <summary>A commit with one file, as 'git fast-import' reads it.</summary>
    private static byte[] Commit(string branch, string? parent, byte[] content)
    {
        string from = parent is null ? "" : $"from refs/heads/{parent}\n";
        string head = $"commit refs/heads/{branch}\ncommitter {branch} <> 0 +0000\ndata 0\n{from}"
            + $"M 644 inline {Name}\ndata {content.Length}\n";
        return [.. Encoding.ASCII.GetBytes(head), .. content, (byte)'\n'];
    }
}
