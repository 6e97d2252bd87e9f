using EolTasks.Core.Git;

namespace EolTasks.Core.Policies;

/// <summary>
/// What git really did to a file, where its configuration may mislead. The checkout may have been made by a git whose
/// config we cannot find, or on another system, and git does not convert what was committed with CRLF. The index has
/// each file's size as git wrote it and the hash of what it stores, and the two tell. Safe for threads.
/// </summary>
internal sealed class Evidence(Workspace workspace)
{
    private const int Votes = 9, MostAsked = 200;
    private const long UnixEpochSeconds = 62_135_596_800;

    private readonly Dictionary<string, int> _leads = new(StringComparer.Ordinal);
    private string? _firstMixture;

    /// <summary>Whether git stores exactly what is on disk.</summary>
    public static bool IsStoredAsIs(Folder folder, string name) => Unchanged(folder, name) is { } file && Blob.Is(file.Id, file.Content);

    /// <summary>The policy for staged content, which has the endings that git stores and not those that it checks out.</summary>
    public static Policy ForStaged(Policy policy) =>
        policy.Checkout.IsFiltered && policy.CheckoutEnding != Ending.None ? policy
        : policy.Accepting(policy.Ending == Ending.CrLf && policy.Checkout.StoresLf ? new Setting("lf", Policy.Stored) : null);

    /// <summary>Null where the policy stands. It always does unless LF or CRLF is the one kind of ending found in the file.</summary>
    public Policy? Revise(Policy policy, Folder folder, string name, Ending found)
    {
        if (found is not (Ending.Lf or Ending.CrLf))
        {
            return null;
        }

        Checkout checkout = policy.Checkout;
        if (found == policy.CheckoutEnding)
        {
            // No other clone is given LF for a file that was committed with CRLF, so that is no ending of git's making.
            return found == Ending.CrLf && checkout.VariesByClone && IsStoredAsIs(folder, name) ? policy.Accepting(null) : null;
        }

        if (found == policy.Ending || policy.Ending == Ending.None)
        {
            // Unlike text=auto, text converts a mixture too, and so hides it from all who check out CRLF.
            bool mayHide = found == Ending.CrLf && checkout is { Text: Assignment.Set, Pin: null, IsFiltered: false, Ending.Value: "crlf" };
            return mayHide && policy.ChecksEndings && NoteMixture(folder, name) ? policy : null;
        }

        string? origin = checkout.VariesByClone ? WhoWrote(checkout, folder, name, found) : PredatesPin(policy, folder, name) ? Policy.Stored : null;
        return origin is null ? null : policy.Accepting(new Setting(found == Ending.CrLf ? "crlf" : "lf", origin));
    }

    /// <summary>Once all files are done.</summary>
    public void Report()
    {
        if (_firstMixture is not null)
        {
            string message =
                $"Git stores {Paths.Relative(workspace.BaseFolder, _firstMixture)} with mixed line endings. This checkout hides that, and one with LF fails. "
                + "Run 'git add --renormalize .' and commit.";
            workspace.Problems.Add(Problem.GitDisagrees, null, message, severity: Severity.Message);
        }
    }

    /// <summary>A tracked file that is as long as git left it.</summary>
    private static Stored? Unchanged(Folder folder, string name) => Unchanged(Path.Combine(folder.Path, name), folder.Git.EntryOf(name));

    private static Stored? Unchanged(string path, IndexEntry? entry) =>
        entry is not null && FileStatus.Of(path) is var status && Blob.IsWorthHashing(status) && status.Length == entry.Size && entry.Id is { } id
            ? new Stored(id, Disk.ReadAll(path), (status.Written / TimeSpan.TicksPerSecond) - UnixEpochSeconds == entry.WrittenSeconds)
            : null;

    /// <summary>
    /// Git does not write a file again when its eol attribute changes, so a new attribute would blame every file of every
    /// older checkout. What is stored is right, and only a script minds what is on disk.
    /// </summary>
    private bool PredatesPin(Policy policy, Folder folder, string name) =>
        policy.Checkout.Pin is { } pin && policy.CheckoutEnding == Ending.None
        && (workspace.IsProposed(pin.File) || FileStatus.Of(pin.File).Written > FileStatus.Of(Path.Combine(folder.Path, name)).Written)
        && Path.GetExtension(name).ToLowerInvariant() is not (".sh" or ".bat" or ".cmd")
        && Unchanged(folder, name) is { IsUntouched: true, IsScript: false, IsStoredWithLf: true };

    private string? WhoWrote(Checkout checkout, Folder folder, string name, Ending found)
    {
        const string Index = "as its index shows";
        if (folder.Git.Repository is not { } repository)
        {
            return checkout.StoresLf ? "as it may have for this copy, which has no .git" : null;
        }

        // For a file that has been edited or is new, its neighbours speak.
        if (found == Ending.CrLf && Unchanged(folder, name) is { } file)
        {
            return file.IsStoredWithLf ? Index : null;
        }

        return (found == Ending.CrLf || checkout.StoresLf) && Prevailing(repository, Path.GetExtension(name)) == found ? Index : null;
    }

    /// <summary>The ending that git gave most of a sample of the files that it stores with LF: those of one type if there are any.</summary>
    private Ending Prevailing(Repository repository, string extension)
    {
        int lead = _leads.Recall(repository.Root + "\0" + extension, _ => Poll(repository, extension));
        return lead > 0 ? Ending.CrLf : lead < 0 ? Ending.Lf : extension.Length > 0 ? Prevailing(repository, "") : Ending.None;
    }

    private static int Poll(Repository repository, string extension)
    {
        List<IndexEntry> entries = repository.Index.Entries.FindAll(entry => Paths.HasExtension(entry.Path, extension));
        int lead = 0;
        for (int i = 0, votes = 0, step = 1 + (entries.Count / MostAsked); i < entries.Count && votes < Votes; i += step)
        {
            if (GitHome.Join(repository.Root, GitText.ToName(entries[i].Path)) is { } path && Unchanged(path, entries[i]) is { } file
                && Array.IndexOf(file.Content, (byte)'\n') >= 0 && Array.IndexOf(file.Content, (byte)0) < 0
                && Blob.WithLf(file.Content) is var stored && Blob.Is(file.Id, stored))
            {
                lead += stored.Length < file.Content.Length ? 1 : -1;
                votes++;
            }
        }

        return lead;
    }

    private bool NoteMixture(Folder folder, string name)
    {
        if (Unchanged(folder, name) is not { IsUntouched: true } file || Blob.From(file.Id, file.Content) is not null)
        {
            return false;
        }

        lock (_leads)
        {
            string path = Path.Combine(folder.Path, name);
            _firstMixture = _firstMixture is null || string.CompareOrdinal(path, _firstMixture) < 0 ? path : _firstMixture;
        }

        return true;
    }

    private sealed record Stored(string Id, byte[] Content, bool IsUntouched)
    {
        public bool IsScript => Content.Length > 1 && Content[0] == '#' && Content[1] == '!';

        public bool IsStoredWithLf => Blob.Is(Id, Blob.WithLf(Content));
    }
}
