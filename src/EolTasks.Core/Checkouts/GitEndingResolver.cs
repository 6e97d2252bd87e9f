using EolTasks.Core.Git;

namespace EolTasks.Core.Checkouts;

/// <summary>
/// This class works out which line ending git gives a file. Git's config alone can mislead: another git may have made
/// the checkout, and git does not convert a file that was committed with CRLF. So the index is consulted too. The
/// endings of other working files never decide, so a repair cannot change a result. The class is thread-safe.
/// </summary>
/// <param name="conversionOf">Gives the attributes and config for a full path.</param>
internal sealed class GitEndingResolver(Func<string, GitConversion> conversionOf)
{
    private const int SampleSize = 9;

    private readonly Dictionary<string, IndexEndingsReader> _readers = new(Paths.Comparer);
    private readonly Dictionary<string, List<Ending>> _givenEndings = new(Paths.Comparer);
    private readonly Dictionary<string, AttributeFile?> _storedAttributes = new(Paths.Comparer);

    /// <summary>Returns the ending that git gives a file. The first case that matches decides.</summary>
    public GitEnding Resolve(EndingFacts file) => file switch
    {
        { IsBinaryToGit: true } => GitEnding.None,
        { IsStaged: true, Conversion.IsFiltered: true, ByConfig.Case: GitEndingCase.DiffersByConfig } => file.ByConfig,
        { IsStaged: true, Configured: Ending.CrLf, Conversion.StoresLf: true } =>
            GitEnding.AsStored(GitEndingCase.Staged, Ending.Lf),
        { IsStaged: true } => GitEnding.None,
        { IsUnexplained: true, Conversion.VariesByClone: true } when WhyGitGaveIt(file) is { } origin =>
            new GitEnding(GitEndingCase.DiffersByIndex, file.Actual, origin) { DependsOnIndex = true },
        { IsUnexplained: true, Conversion.VariesByClone: false } when IsOlderThanAttribute(file) =>
            GitEnding.AsStored(GitEndingCase.OlderThanAttribute, file.Actual) with { DependsOnIndex = true },
        { IsUnexplained: true } or { Actual: not Ending.CrLf } => file.ByConfig,
        { ByConfig.Ending: Ending.CrLf, Conversion.VariesByClone: true } => StaysCrLfInEveryClone(file)
            ? new GitEnding(GitEndingCase.CommittedWithCrLf) { DependsOnIndex = true }
            : file.ByConfig,
        { ChecksEndings: true, Conversion.AlwaysConverts: true } when IndexEndingsOf(file) is { HasCrLf: true } =>
            file.ByConfig with { Case = GitEndingCase.CommittedAgainstAttribute, DependsOnIndex = true },
        { ChecksEndings: true, Conversion.AlwaysConverts: true } when file.Conversion.Ending != Ending.CrLf =>
            file.ByConfig with { DependsOnIndex = true },
        _ => file.ByConfig,
    };

    /// <summary>
    /// Returns the endings with which git stores a file, or null if they are not known. If the file's content is given,
    /// it may show them without running git.
    /// </summary>
    public IndexEndings? IndexEndingsOf(GitFolderRules git, string name, byte[]? content) =>
        git.Repository is { } repository ? ReaderFor(repository).Read(git.EntryOf(name), content) : null;

    /// <summary>Returns the ending that a file which git stores with LF had when it was checked out here.</summary>
    public Ending CheckedOutFromLf(GitFolderRules git, string name, GitConversion conversion)
    {
        bool isConverted = conversion.Ending == Ending.CrLf
            || IndexEndingsOf(git, name, null)?.CheckedOut == Ending.CrLf;
        return isConverted ? Ending.CrLf : Ending.Lf;
    }

    private static byte[]? StoredContent(Repository repository, string id, string path)
    {
        try
        {
            return GitBlob.FromWorkingFile(id, GitBlob.ReadToHash(path) ?? []) ?? repository.ReadBlobs([id])[0];
        }
        catch (ProblemException)
        {
            // Without git, the attribute counts as new, which is the lenient answer.
            return null;
        }
    }

    private IndexEndingsReader ReaderFor(Repository repository) =>
        _readers.GetOrAdd(repository.Root, _ => new IndexEndingsReader(repository));

    private IndexEndings? IndexEndingsOf(EndingFacts file) =>
        IndexEndingsOf(file.Git, Path.GetFileName(file.Path), file.Content);

    private bool StaysCrLfInEveryClone(EndingFacts file) =>
        IndexEndingsOf(file) is { HasCrLf: true } stored
        && !(stored.HasLf && file.Conversion.TextAttribute == AttributeAssignment.Set);

    /// <summary>
    /// Returns whether a file is unedited, and git checked it out before its eol attribute was added. Git does not
    /// write files again when that attribute changes, so a new attribute would otherwise cause a finding in every file
    /// of an older checkout. A script is not excused, because it needs the right ending to run.
    /// </summary>
    private bool IsOlderThanAttribute(EndingFacts file)
    {
        if (file.Conversion.EolAttributeLine is not { } line || file.ByConfig.Case != GitEndingCase.Agrees)
        {
            return false;
        }

        if (file.IsScript || file.Entry is not { } entry)
        {
            return false;
        }

        if (IndexEndingsOf(file)?.CheckedOut != file.Actual)
        {
            return false;
        }

        bool isUnedited = file.Content is { } content && GitBlob.FromWorkingFile(entry.Id, content) is not null;
        return isUnedited && TimeOf(line, file.Git.Repository!) > entry.LastWriteTicks;
    }

    /// <summary>
    /// Returns the evidence that git gave the file its ending, worded for a message, or null if git did not.
    /// </summary>
    private string? WhyGitGaveIt(EndingFacts file)
    {
        const string ByIndex = "as its index shows";
        if (file.Git.Repository is not { } repository)
        {
            return file.Conversion.StoresLf ? "as it may have for this copy, which has no .git" : null;
        }

        IndexEndings? stored = IndexEndingsOf(file);
        bool couldComeFromGit = file.Actual == Ending.CrLf || file.Conversion.StoresLf;
        if (stored is null && ReaderFor(repository).IsGitMissing)
        {
            return couldComeFromGit ? "as it may have, since git cannot be asked here" : null;
        }

        if (file.Actual == Ending.CrLf && stored is { HasCrLf: true } or { CheckedOut: not Ending.None })
        {
            return stored!.CheckedOut == Ending.CrLf ? ByIndex : null;
        }

        // The index says nothing about this file, so accept an ending that git gave others.
        if (!couldComeFromGit)
        {
            return null;
        }

        List<Ending> givenToOthers = _givenEndings.GetOrAdd(repository.Root, _ => GivenEndings(repository));
        return givenToOthers.Contains(file.Actual) ? ByIndex : null;
    }

    /// <summary>
    /// Returns the endings that git gave to a sample of files from all over the index. Files whose ending an attribute
    /// decides are left out.
    /// </summary>
    private List<Ending> GivenEndings(Repository repository)
    {
        List<IndexEntry> entries = repository.Index.Entries;
        int step = 1 + (entries.Count / SampleSize);
        List<Ending> endings = [];
        for (int i = 0; i < entries.Count; i += step)
        {
            IndexEntry entry = entries[i];
            if (!entry.IsRegular)
            {
                continue;
            }

            string path = Paths.FullPath(repository.Root, GitByteString.ToUnicode(entry.Path));
            if (conversionOf(path).VariesByClone)
            {
                IndexEndings? stored = ReaderFor(repository).Read(entry, GitBlob.ReadToHash(path));
                endings.Add(stored?.CheckedOut ?? Ending.None);
            }
        }

        return endings;
    }

    /// <summary>
    /// Returns the time, in ticks, at which an attribute line came into this checkout. A line that is not in the index
    /// yet counts as newer than any file.
    /// </summary>
    private long TimeOf(AttributeLine line, Repository repository)
    {
        if (!line.IsInGitAttributesBelow(repository.Root))
        {
            return FileStatus.Of(line.File).LastWriteTicks;
        }

        IndexEntry? entry = repository.EntryAt(line.File);
        AttributeFile? stored = _storedAttributes.GetOrAdd(line.File, path =>
            entry?.Id is { } id && StoredContent(repository, id, path) is { } content
                ? new AttributeFile(path, content, repository.IgnoresCase)
                : null);
        bool isInIndex = stored is not null && stored.Lines.Exists(line.SaysTheSameAs);
        return isInIndex ? entry!.LastWriteTicks : long.MaxValue;
    }
}
