using System.Text;

namespace EolTasks.Tool.Init;

/// <summary>
/// 'init --refresh'. Git writes no file again when its attributes change, so an older checkout keeps the old endings.
/// This has git check out anew those that are unedited. Git's own commands for that would discard edits too.
/// </summary>
internal static class CheckoutRefresh
{
    private const string Task = "check the files out again";

    /// <summary>Returns how many files were written.</summary>
    public static int Run(Repository repository, Workspace workspace)
    {
        string[] compare = ["-c", "diff.autoRefreshIndex=true", "diff", "--name-only", "--no-renames", "-z"];
        HashSet<string> edited = [.. repository.Git(compare).OrThrow(Task).Fields];
        List<Tracked> outdated =
        [
            .. repository.Git("ls-files", "--stage", "--eol", "-z").OrThrow(Task).Fields.Select(Tracked.Parse)
                .Where(file => !edited.Contains(file.Name) && IsOutdated(file, repository, workspace)),
        ];
        if (outdated.Count > 0)
        {
            // Git would skip a file whose size and time it knows. Entered again as it is, it has neither.
            Send(outdated.Select(file => $"{file.Entry}\t{file.Name}"), "update-index", "-z", "--index-info");
            Send(outdated.Select(file => file.Name), "checkout-index", "--force", "--index", "-z", "--stdin");
        }

        return outdated.Count;

        void Send(IEnumerable<string> lines, params string[] command) =>
            repository.Pipe(Encoding.UTF8.GetBytes(string.Join('\0', lines) + '\0'), command).OrThrow(Task);
    }

    /// <summary>Only where an attribute decides the ending. A size that git does not expect is outdated too.</summary>
    private static bool IsOutdated(Tracked file, Repository repository, Workspace workspace)
    {
        string path = Paths.Full(repository.Root, file.Name);
        if (file is not { Stored: "i/lf", OnDisk: "w/lf" or "w/crlf" }
            || repository.EntryAt(path) is not { IsDetached: false } entry
            || workspace.PolicyOf(path).Checkout is not { VariesByClone: false, IsFiltered: false } checkout)
        {
            return false;
        }

        return file.OnDisk != "w/" + (checkout.Ending?.Value ?? "lf") || FileStatus.Of(path).Length != entry.Size;
    }

    /// <summary>A line of 'git ls-files --stage --eol'.</summary>
    private sealed record Tracked(string Entry, string Stored, string OnDisk, string Name)
    {
        public static Tracked Parse(string line)
        {
            string[] parts = line.Split('\t', 3);
            string[] endings = parts[1].Split(' ', StringSplitOptions.RemoveEmptyEntries);
            return new Tracked(parts[0], endings[0], endings[1], parts[2]);
        }
    }
}
