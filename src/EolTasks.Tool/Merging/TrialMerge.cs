using System.Text;

namespace EolTasks.Tool.Merging;

/// <summary>
/// This class has git merge three versions of a file, in a temporary repository to which no git configuration applies.
/// 'git merge-file' would not do: it compares with another algorithm, and can succeed where a real merge reports a
/// conflict.
/// </summary>
internal sealed class TrialMerge
{
    private const string FileName = "file";
    private const string ActionDescription = "merge the versions of a file";

    /// <summary>These are the values of git's setting merge.conflictStyle.</summary>
    private static readonly string[] ConflictStyles = ["merge", "diff3", "zdiff3"];

    private readonly string _folder;
    private readonly GitRunner _git;

    private TrialMerge(string folder, MergeVersions versions, Session session)
    {
        var variables = session.Environment
            .Where(variable => !variable.Key.StartsWith("GIT_", StringComparison.OrdinalIgnoreCase))
            .ToDictionary(Paths.Comparer);
        variables["HOME"] = folder;
        variables["XDG_CONFIG_HOME"] = folder;
        variables["GIT_CONFIG_NOSYSTEM"] = "1";
        variables["GIT_ATTR_NOSYSTEM"] = "1";
        _folder = folder;
        _git = new GitRunner { Environment = variables };
        byte[] history =
        [
            .. Commit("base", null, versions.Base),
            .. Commit("ours", "base", versions.Ours),
            .. Commit("theirs", "base", versions.Theirs),
        ];
        Git("init", "--quiet", "--template=").OrThrow(ActionDescription);
        _git.Run(folder, [], ["fast-import", "--quiet"], history).OrThrow(ActionDescription);
        Git("checkout", "--quiet", "ours").OrThrow(ActionDescription);
    }

    /// <summary>Returns the merged file, or null if the versions conflict.</summary>
    public static byte[]? WithoutConflict(MergeVersions versions, Session session) => TemporaryFiles.InFolder(folder =>
    {
        var trial = new TrialMerge(folder, versions, session);
        return trial.Merge(ConflictStyles[0]).Succeeded ? trial.ReadFile() : null;
    });

    /// <summary>
    /// Returns whether a working file is a conflict that git writes for these versions, in any of its styles. The line
    /// endings and the labels after the markers may differ.
    /// </summary>
    public static bool GivesConflict(MergeVersions versions, byte[] working, int markerSize, Session session) =>
        TemporaryFiles.InFolder(folder =>
        {
            string wanted = WithoutLabels(working, markerSize);
            var trial = new TrialMerge(folder, versions, session);
            return trial.Conflicts(markerSize).Any(conflict => WithoutLabels(conflict, markerSize) == wanted);
        });

    private static string WithoutLabels(byte[] conflict, int markerSize)
    {
        string[] markers = [new('<', markerSize), new('|', markerSize), new('>', markerSize)];
        string[] lines = Encoding.Latin1.GetString(GitBlob.WithLf(conflict)).Split('\n');
        return string.Join('\n', lines.Select(line => MarkerOf(line) ?? line));

        string? MarkerOf(string line) =>
            Array.Find(markers, marker => line.StartsWith(marker + ' ', StringComparison.Ordinal));
    }

    /// <summary>Returns a commit with one file, as 'git fast-import' reads it.</summary>
    private static byte[] Commit(string branch, string? parent, byte[] content)
    {
        string from = parent is null ? "" : $"from refs/heads/{parent}\n";
        string head = $"commit refs/heads/{branch}\ncommitter {branch} <> 0 +0000\ndata 0\n{from}"
            + $"M 644 inline {FileName}\ndata {content.Length}\n";
        return [.. Encoding.ASCII.GetBytes(head), .. content, (byte)'\n'];
    }

    private IEnumerable<byte[]> Conflicts(int markerSize)
    {
        string info = Directory.CreateDirectory(Path.Combine(_folder, ".git", "info")).FullName;
        File.WriteAllText(Path.Combine(info, "attributes"), $"{FileName} conflict-marker-size={markerSize}\n");
        foreach (string style in ConflictStyles)
        {
            if (!Merge(style).Succeeded)
            {
                yield return ReadFile();

                // This compares by the older algorithm, which 'git stash' and 'git am' can use too.
                Git("checkout", "--conflict=" + style, "--", FileName);
                yield return ReadFile();
            }

            Git("reset", "--quiet", "--hard").OrThrow(ActionDescription);
        }
    }

    private GitResult Merge(string style)
    {
        string[] settings = ["-c", "user.name=-", "-c", "user.email=-", "-c", "merge.conflictStyle=" + style];
        return Git([.. settings, "merge", "--no-commit", "theirs"]);
    }

    private GitResult Git(params string[] arguments) => _git.Run(_folder, [], arguments, []);

    private byte[] ReadFile() => Disk.ReadAllBytes(Path.Combine(_folder, FileName));
}
