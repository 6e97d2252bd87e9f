using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Check;

/// <summary>
/// Tells what git really did to a file's line endings. Git's config can mislead: another git may have made the
/// checkout, and git does not convert a file that was committed with CRLF. The answers come from the index and the
/// stored blobs, never from other working files, so a repair cannot change them. Safe for threads.
/// </summary>
internal sealed class IndexEndings
{
    private const int Votes = 9, MostAsked = 200, LargestVoter = 1024 * 1024;

    private readonly Dictionary<string, ILookup<string, IndexEntry>> _entriesByType = new(Paths.Comparer);
    private readonly Dictionary<string, int> _crLfLeads = new(StringComparer.Ordinal);
    private readonly Dictionary<string, AttributeFile?> _storedAttributes = new(Paths.Comparer);

    public GitEnding Of(FileFacts file, FileContent content)
    {
        Policy policy = file.Policy;
        Ending found = content.OnlyEnding;
        if (content.IsWide)
        {
            return GitEnding.None;
        }

        if (file.Input.IsStaged)
        {
            return OfStaged(policy);
        }

        bool isUnwanted = policy.Ending != Ending.None && found != policy.Ending && found != policy.GitEnding.Ending;
        bool mayKnowBetter =
            isUnwanted ? found is Ending.Lf or Ending.CrLf : found == Ending.CrLf && policy.MayNeedIndex;
        return mayKnowBetter ? AskIndex(file, content, isUnwanted) ?? policy.GitEnding : policy.GitEnding;
    }

    /// <summary>Staged content has the endings that git stores.</summary>
    private static GitEnding OfStaged(Policy policy)
    {
        if (policy.Checkout.IsFiltered && policy.GitEnding.Ending != Ending.None)
        {
            return policy.GitEnding;
        }

        return policy.Ending == Ending.CrLf
            && policy.Checkout.StoresLf ? GitEnding.AsStored(Ending.Lf) : GitEnding.None;
    }

    private static byte[]? StoredContent(Repository repository, string id, string path)
    {
        try
        {
            return Blob.From(id, Blob.ReadToHash(path) ?? []) ?? repository.ReadBlobs([id])[0];
        }
        catch (ProblemException)
        {
            // Without git, the attribute counts as new, which is the lenient answer.
            return null;
        }
    }

    private static string TypeOf(string path) => path.Substring(Math.Max(0, path.LastIndexOf('.'))).ToLowerInvariant();

    private static int CountCrLfLead(Repository repository, List<IndexEntry> entries)
    {
        int step = 1 + (entries.Count / MostAsked);
        return entries.Where((entry, i) => i % step == 0 && entry.Size is > 0 and < LargestVoter)
            .Select(entry => repository.Stored.Of(entry, null)?.CheckedOut)
            .Where(ending => ending is Ending.Lf or Ending.CrLf)
            .Take(Votes)
            .Sum(ending => ending == Ending.CrLf ? 1 : -1);
    }

    /// <summary>Null if the index has nothing to add.</summary>
    private GitEnding? AskIndex(FileFacts file, FileContent content, bool isUnwanted)
    {
        Policy policy = file.Policy;
        Repository? repository = file.Folder.Config.Git.Repository;
        IndexEntry? entry = file.Folder.Config.Git.EntryOf(file.Name);
        byte[]? bytes = entry is null ? null : file.Input.ReadContent?.Invoke() ?? Blob.ReadToHash(file.Path);
        StoredFile? stored = repository?.Stored.Of(entry, bytes);
        if (!isUnwanted && policy.GitEnding.Ending == Ending.CrLf)
        {
            // Every clone gets the CRLF that was committed, so it is not this checkout's doing.
            bool staysCrLf = stored is { HasCrLf: true } && !(stored.HasLf && policy.Checkout.Text == Assignment.Set);
            return staysCrLf ? GitEnding.None : null;
        }

        if (!isUnwanted)
        {
            return stored is { HasLf: true, HasCrLf: true } ? policy.GitEnding with { HidesMixture = true } : null;
        }

        if (policy.Checkout.VariesByClone)
        {
            return WhyGitGaveIt(file, content.OnlyEnding, stored) is { } origin ? new(content.OnlyEnding, origin)
                : null;
        }

        // Git does not write files again when their eol attribute changes, so a new attribute would fault every file
        // of an older checkout. A script is not accepted, because it needs the right ending to run.
        bool isOutdated = policy.Checkout.EolLine is { } line
            && policy.GitEnding.Ending == Ending.None
            && content.NeededEnding == Ending.None
            && stored?.CheckedOut == content.OnlyEnding
            && bytes is not null
            && Blob.From(entry!.Id!, bytes) is not null
            && TimeOf(line, repository!) > entry.Written;
        return isOutdated ? GitEnding.AsStored(content.OnlyEnding) with { IsOutdated = true } : null;
    }

    private string? WhyGitGaveIt(FileFacts file, Ending found, StoredFile? stored)
    {
        const string ByIndex = "as its index shows";
        bool storesLf = file.Policy.Checkout.StoresLf;
        if (file.Folder.Config.Git.Repository is not { } repository)
        {
            return storesLf ? "as it may have for this copy, which has no .git" : null;
        }

        if (stored is null && repository.Stored.IsGitMissing)
        {
            return found == Ending.CrLf || storesLf ? "as it may have, since git cannot be asked here" : null;
        }

        if (found == Ending.CrLf && stored is { HasCrLf: true } or { CheckedOut: not Ending.None })
        {
            return stored!.CheckedOut == Ending.CrLf ? ByIndex : null;
        }

        // The index says nothing about this file, so assume the ending that git gave similar files.
        bool couldBeGits = found == Ending.CrLf || storesLf;
        return couldBeGits && UsualEnding(repository, TypeOf(file.Name)) == found ? ByIndex : null;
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

    /// <summary>When an attribute line came into this checkout. One that git does not have yet is the newest.</summary>
    private long TimeOf(AttributeLine line, Repository repository)
    {
        if (Path.GetFileName(line.File) != ".gitattributes" || !Paths.IsWithin(line.File, repository.Root))
        {
            return FileStatus.Of(line.File).Written;
        }

        IndexEntry? entry = repository.EntryAt(line.File);
        AttributeFile? stored = _storedAttributes.Recall(line.File, path =>
            entry?.Id is { } id && StoredContent(repository, id, path) is { } content
                ? new AttributeFile(path, content, repository.IgnoresCase)
                : null);
        return stored is not null && stored.Lines.Exists(line.SaysTheSameAs) ? entry!.Written : long.MaxValue;
    }
}
