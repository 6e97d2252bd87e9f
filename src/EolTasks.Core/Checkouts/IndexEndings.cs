using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Checkouts;

/// <summary>
/// Tells what git really did to a file's line endings. Git's config can mislead: another git may have made the
/// checkout, and git does not convert a file that was committed with CRLF. The answers come from the index and the
/// stored blobs, never from other working files, so a repair cannot change them. Safe for threads.
/// </summary>
internal sealed class IndexEndings(Workspace workspace)
{
    private const int Samples = 9;

    private readonly Dictionary<string, List<Ending>> _givenEndings = new(Paths.Comparer);
    private readonly Dictionary<string, AttributeFile?> _storedAttributes = new(Paths.Comparer);

    public GitEnding Of(FileFacts file, FileContent content)
    {
        Policy policy = file.Policy;
        Ending found = content.OnlyEnding;
        if (content.IsBinaryToGit)
        {
            return GitEnding.None;
        }

        if (file.Input.IsStaged)
        {
            return OfStaged(policy);
        }

        bool isUnwanted = policy.Ending != Ending.None && found != policy.Ending && found != policy.GitEnding.Ending;
        bool mayBeStoredWrongly = policy.MayNeedIndex || (policy.ChecksEndings && policy.Checkout.AlwaysConverts);
        bool mayKnowBetter =
            isUnwanted ? found is Ending.Lf or Ending.CrLf : found == Ending.CrLf && mayBeStoredWrongly;
        return mayKnowBetter ? AskIndex(file, content, isUnwanted) ?? policy.GitEnding : policy.GitEnding;
    }

    /// <summary>Staged content has the endings that git stores.</summary>
    private static GitEnding OfStaged(Policy policy)
    {
        if (policy.Checkout.IsFiltered && policy.GitEnding.Ending != Ending.None)
        {
            return policy.GitEnding;
        }

        bool isStoredAsLf = policy.Ending == Ending.CrLf && policy.Checkout.StoresLf;
        return isStoredAsLf ? GitEnding.AsStored(Ending.Lf) : GitEnding.None;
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

    /// <summary>Null if the index has nothing to add.</summary>
    private GitEnding? AskIndex(FileFacts file, FileContent content, bool isUnwanted)
    {
        Policy policy = file.Policy;
        Repository? repository = file.Folder.Config.Git.Repository;
        IndexEntry? entry = file.Folder.Config.Git.EntryOf(file.Name);
        byte[]? bytes = entry is null ? null : file.Input.ReadContent?.Invoke() ?? Blob.ReadToHash(file.Path);
        StoredFile? stored = repository?.Stored.Of(entry, bytes);
        if (!isUnwanted && policy.GitEnding.Ending == Ending.CrLf && policy.Checkout.VariesByClone)
        {
            // Every clone gets the CRLF that was committed, so it is not this checkout's doing.
            bool staysCrLf = stored is { HasCrLf: true } && !(stored.HasLf && policy.Checkout.Text == Assignment.Set);
            return staysCrLf ? GitEnding.None : null;
        }

        if (!isUnwanted)
        {
            // The cache takes only a file that keeps its policy's own answer, and must know of the index to do so.
            bool isWrong = stored is { HasCrLf: true };
            return isWrong || !policy.MayNeedIndex ? policy.GitEnding with { NeedsRenormalizing = isWrong } : null;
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
            && Blob.From(entry!.Id, bytes) is not null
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

        // The index says nothing about this file, so accept an ending that git gave others.
        bool couldBeGits = found == Ending.CrLf || storesLf;
        return couldBeGits && _givenEndings.Recall(repository.Root, _ => GivenEndings(repository)).Contains(found)
            ? ByIndex
            : null;
    }

    /// <summary>
    /// The endings that git gave a few files from all over the index, where no attribute decides them.
    /// </summary>
    private List<Ending> GivenEndings(Repository repository)
    {
        List<IndexEntry> all = repository.Index.Entries;
        return
        [
            .. from entry in all.Where((entry, i) => i % (1 + (all.Count / Samples)) == 0 && entry.IsRegular)
               let path = Paths.Full(repository.Root, GitText.ToName(entry.Path))
               where workspace.PolicyOf(path).Checkout.VariesByClone
               select repository.Stored.Of(entry, Blob.ReadToHash(path))?.CheckedOut ?? Ending.None,
        ];
    }

    /// <summary>When an attribute line came into this checkout. One that git does not have yet is the newest.</summary>
    private long TimeOf(AttributeLine line, Repository repository)
    {
        if (!line.IsSharedBelow(repository.Root))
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
