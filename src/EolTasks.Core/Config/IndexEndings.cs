using EolTasks.Core.Git;

namespace EolTasks.Core.Config;

/// <summary>A file that has one kind of line ending, as its first scan found it.</summary>
/// <param name="Folder">Where it lies.</param>
/// <param name="Name">Its name there.</param>
/// <param name="Ending">LF or CRLF.</param>
/// <param name="HasOtherRepairs">Whether a repair would write it for some other reason than that ending.</param>
/// <param name="Read">Gives its content, unless that is large.</param>
internal sealed record UniformFile(
    FolderConfig Folder, string Name, Ending Ending, bool HasOtherRepairs, Func<byte[]?> Read)
{
    /// <summary>Whether it needs a certain ending to run.</summary>
    public bool IsScript { get; init; }

    public Repository? Repository => Folder.Git.Repository;

    public IndexEntry? Entry => Folder.Git.EntryOf(Name);
}

/// <summary>
/// Corrects a policy by what git really did to a file. Git's config can mislead: another git may have made the
/// checkout, and git does not convert a file that was committed with CRLF. The answers come from the index and the
/// stored blobs, never from other working files, so a repair cannot change them. Safe for threads.
/// </summary>
internal sealed class IndexEndings(Workspace workspace)
{
    private const int Votes = 9, MostAsked = 200, LargestVoter = 1024 * 1024;

    private readonly Dictionary<string, ILookup<string, IndexEntry>> _entriesByType = new(Paths.Comparer);
    private readonly Dictionary<string, int> _crLfLeads = new(StringComparer.Ordinal);
    private readonly Dictionary<string, AttributeFile?> _storedAttributes = new(Paths.Comparer);
    private readonly List<string> _hiddenMixtures = [];

    /// <summary>Whether the index can turn a file that is clean under this policy into one to report.</summary>
    public static bool CanFault(Policy policy) => MayBeStoredWithCrLf(policy) || MayHideMixture(policy);

    /// <summary>Whether <see cref="Revise"/> has anything to look at for a file with this one ending.</summary>
    public static bool CanRevise(Policy policy, Ending found)
    {
        bool isUnwanted = policy.Ending != Ending.None && found != policy.Ending && found != policy.CheckoutEnding;
        return (found is Ending.Lf or Ending.CrLf && isUnwanted) || (found == Ending.CrLf && CanFault(policy));
    }

    /// <summary>The policy for staged content, which has the endings that git stores.</summary>
    public static Policy ForStaged(Policy policy)
    {
        if (policy.Checkout.IsFiltered && policy.CheckoutEnding != Ending.None)
        {
            return policy;
        }

        bool storesAnother = policy.Ending == Ending.CrLf && policy.Checkout.StoresLf;
        return policy.Accepting(storesAnother ? new Setting("lf", Policy.Stored) : null);
    }

    /// <summary>The policy to judge the file by, or null if the index has nothing to add.</summary>
    public Policy? Revise(Policy policy, UniformFile file)
    {
        StoredFile? stored = StoredFile.Of(file.Repository, file.Entry, file.Read);
        if (file.Ending == policy.CheckoutEnding && MayBeStoredWithCrLf(policy))
        {
            // Every clone gets the CRLF that was committed, so it is not this checkout's doing.
            bool staysCrLf = stored is { HasCrLf: true } && !(stored.HasLf && policy.Checkout.Text == Assignment.Set);
            return staysCrLf ? policy.Accepting(null) : null;
        }

        if (file.Ending == policy.Ending || policy.Ending == Ending.None)
        {
            return stored is { HasLf: true, HasCrLf: true } ? NoteHiddenMixture(policy, file) : null;
        }

        string? origin = policy.Checkout.VariesByClone
            ? WhyGitGaveIt(policy.Checkout, file, stored)
            : WhyItPredatesAttribute(policy, file, stored);
        return origin is null ? null : policy.Accepting(new Setting(file.Ending.Value(), origin));
    }

    /// <summary>To be called once all files are checked.</summary>
    public void Report()
    {
        if (_hiddenMixtures.Count > 0)
        {
            _hiddenMixtures.Sort(StringComparer.Ordinal);
            string name = Paths.Relative(workspace.BaseFolder, _hiddenMixtures[0]);
            string message = $"Git stores {name} with mixed line endings. This checkout hides that, and one with LF "
                + "fails. Run 'git add --renormalize .' and commit.";
            workspace.Problems.Add(Problem.GitDisagrees, null, message, severity: Severity.Message);
        }
    }

    private static bool MayBeStoredWithCrLf(Policy policy) =>
        policy.CheckoutEnding == Ending.CrLf && policy.Checkout.VariesByClone;

    /// <summary>Unlike text=auto, text converts a mixed file too, so whoever checks out CRLF never sees it.</summary>
    private static bool MayHideMixture(Policy policy) => policy.ChecksEndings
        && policy.Checkout is { Text: Assignment.Set, EolLine: null, IsFiltered: false, Ending.Value: "crlf" };

    private static string TypeOf(string path) => path.Substring(Math.Max(0, path.LastIndexOf('.'))).ToLowerInvariant();

    private static int CountCrLfLead(Repository repository, List<IndexEntry> entries)
    {
        int step = 1 + (entries.Count / MostAsked);
        return entries.Where((entry, i) => i % step == 0 && entry.Size is > 0 and < LargestVoter)
            .Select(entry => StoredFile.Of(repository, entry)?.CheckedOut)
            .Where(ending => ending is Ending.Lf or Ending.CrLf)
            .Take(Votes)
            .Sum(ending => ending == Ending.CrLf ? 1 : -1);
    }

    private Policy NoteHiddenMixture(Policy policy, UniformFile file)
    {
        lock (_hiddenMixtures)
        {
            _hiddenMixtures.Add(Path.Combine(file.Folder.Path, file.Name));
        }

        return policy;
    }

    private string? WhyGitGaveIt(Checkout checkout, UniformFile file, StoredFile? stored)
    {
        const string ByIndex = "as its index shows";
        if (file.Repository is null)
        {
            return checkout.StoresLf ? "as it may have for this copy, which has no .git" : null;
        }

        if (file.Ending == Ending.CrLf && stored is { HasCrLf: true } or { CheckedOut: not Ending.None })
        {
            return stored!.CheckedOut == Ending.CrLf ? ByIndex : null;
        }

        // The index says nothing about this file, so assume the ending that git gave similar files.
        bool couldBeGits = file.Ending == Ending.CrLf || checkout.StoresLf;
        return couldBeGits && UsualEnding(file.Repository, TypeOf(file.Name)) == file.Ending ? ByIndex : null;
    }

    /// <summary>The ending that git gave most of a sample of files: those of one type, or failing that, all.</summary>
    private Ending UsualEnding(Repository repository, string type)
    {
        List<IndexEntry> all = repository.Index.Entries;
        ILookup<string, IndexEntry> byType =
            _entriesByType.Recall(repository.Root, _ => all.ToLookup(entry => TypeOf(entry.Path)));
        int lead = _crLfLeads.Recall($"{repository.Root}\0{type}", _ => CountCrLfLead(repository, [.. byType[type]]));
        lead = lead != 0 ? lead : _crLfLeads.Recall(repository.Root, _ => CountCrLfLead(repository, all));
        return lead switch
        {
            > 0 => Ending.CrLf,
            < 0 => Ending.Lf,
            _ => Ending.None,
        };
    }

    /// <summary>
    /// Git does not write files again when their eol attribute changes, so a new attribute would fault every file of
    /// an older checkout. Such a file is accepted until it is edited, or has to be written by a repair anyway.
    /// A script is not accepted, because it needs the right ending to run.
    /// </summary>
    private string? WhyItPredatesAttribute(Policy policy, UniformFile file, StoredFile? stored)
    {
        if (policy.Checkout.EolLine is not { } line || policy.CheckoutEnding != Ending.None
            || file.HasOtherRepairs || stored is not { HasCrLf: false } || file.Read() is not { } content)
        {
            return null;
        }

        IndexEntry entry = file.Entry!;
        bool isAsGitLeftIt = stored.CheckedOut == file.Ending && Blob.From(entry.Id!, content) is not null;
        return !file.IsScript && isAsGitLeftIt && TimeOf(line, file.Repository!) > entry.Written ? Policy.Stored : null;
    }

    /// <summary>When an attribute line came into this checkout. One that git does not have yet is the newest.</summary>
    private long TimeOf(AttributeLine line, Repository repository)
    {
        if (Path.GetFileName(line.File) != ".gitattributes" || !Paths.IsWithin(line.File, repository.Root))
        {
            return FileStatus.Of(line.File).Written;
        }

        IndexEntry? entry = repository.EntryAt(line.File);
        AttributeFile? stored = _storedAttributes.Recall(line.File, path =>
            entry is not null && repository.StoredContent(entry) is { } content
                ? new AttributeFile(path, content, repository.IgnoresCase)
                : null);
        return stored is not null && stored.Lines.Exists(line.SaysTheSameAs) ? entry!.Written : long.MaxValue;
    }
}
