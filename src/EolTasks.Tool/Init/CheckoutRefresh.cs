using System.Collections.Concurrent;
using System.Text;
using EolTasks.Tool.Output;

namespace EolTasks.Tool.Init;

/// <summary>
/// This class runs 'init --refresh'. When attributes change, git does not write the files again, so they keep their old
/// line endings. This class has git check the unedited files out into a temporary folder, and puts those bytes in place
/// as a repair would. So at every moment each file is whole, and git does not regard it as edited.
/// </summary>
internal sealed class CheckoutRefresh(Repository repository, Workspace workspace, CancellationToken interruption)
{
    private const string ActionDescription = "check the files out again";

    /// <summary>This limits the temporary space that is needed.</summary>
    private const int FilesPerCheckout = 2000;

    /// <summary>A write mostly waits for the disk, so there are more threads than cores.</summary>
    private const int MaxThreads = 16;

    private readonly ConcurrentQueue<IndexEntry> _refreshed = [];
    private readonly ConcurrentQueue<string> _failures = [];

    /// <summary>Refreshes the files, and returns how many there were.</summary>
    /// <exception cref="ProblemException">A file could not be refreshed, or the run was interrupted.</exception>
    public static int Run(Repository repository, Workspace workspace, Session session)
    {
        using var interruption = new SignalCancellation();
        using var progress = new Progress(session.Error);
        return new CheckoutRefresh(repository, workspace, interruption.Token).RefreshAll(progress);
    }

    private static string NameOf(IndexEntry entry) => GitByteString.ToUnicode(entry.Path);

    private string PathOf(IndexEntry entry) => Paths.FullPath(repository.Root, NameOf(entry));

    private int RefreshAll(Progress progress)
    {
        if (repository.Index.HasConflicts)
        {
            const string Message = "Nothing was refreshed, because git has stopped at a conflict. Resolve that first.";
            throw new ProblemException(Problem.Unwritable, Message);
        }

        try
        {
            List<IndexEntry> outdated = FindOutdated(progress);
            foreach (IndexEntry[] batch in outdated.Chunk(FilesPerCheckout))
            {
                Refresh(batch, () => progress.Show($"{_refreshed.Count} of {outdated.Count} files refreshed"));
            }
        }
        catch (Exception e) when (e is OperationCanceledException or ProblemException
            && interruption.IsCancellationRequested)
        {
            // Ctrl-C also ends a git that is running. The files that are done still have to be recorded.
        }

        RecordSizes();
        if (interruption.IsCancellationRequested)
        {
            string message = $"The refresh was interrupted after {Plural.Files(_refreshed.Count)}. "
                + "Nothing is lost. Run it again to finish.";
            throw new ProblemException(Problem.Interrupted, message);
        }

        if (_failures.Min(StringComparer.Ordinal) is { } first)
        {
            string message = $"{Plural.Files(_failures.Count)} could not be refreshed, and {_refreshed.Count} could. "
                + $"The first is {first}";
            throw new ProblemException(Problem.Unwritable, message);
        }

        return _refreshed.Count;
    }

    private List<IndexEntry> FindOutdated(Progress progress)
    {
        string[] compare = ["-c", "diff.autoRefreshIndex=true", "diff", "--name-only", "--no-renames", "-z"];
        HashSet<string> edited = [.. repository.RunGit(compare).OrThrow(ActionDescription).Fields];
        List<IndexEntry> outdated = [];
        foreach (IndexEntry entry in repository.Index.Entries)
        {
            interruption.ThrowIfCancellationRequested();
            if (entry is { IsRegular: true, IsSkipWorktreeOrAssumeUnchanged: false } && !edited.Contains(NameOf(entry)))
            {
                RunAndRecordFailure(entry, () =>
                {
                    if (IsOutdated(entry))
                    {
                        outdated.Add(entry);
                    }
                });
            }

            progress.Show($"{outdated.Count} files to refresh so far");
        }

        return outdated;
    }

    /// <summary>
    /// Returns whether an attribute gives the file another ending than it has. A file also counts if git expects
    /// another size, which is how a killed run leaves it.
    /// </summary>
    private bool IsOutdated(IndexEntry entry)
    {
        string path = PathOf(entry);
        FileStatus status = FileStatus.Of(path);
        if (status is not { Kind: FileKind.Regular, IsLink: false, Length: > 0 and <= Disk.MaxFileLength })
        {
            return false;
        }

        GitConversion conversion = workspace.PolicyOf(path).Conversion;
        if (conversion.VariesByClone || conversion.IsFiltered)
        {
            return false;
        }

        byte[] content = Disk.ReadAllBytes(path);
        var text = new Text(TextEncoding.SingleByte, content, content.Length);
        Ending onDisk = TextTraitFinder.Of(text).OnlyEnding();
        Ending wanted = conversion.EndingFromLf;
        return onDisk is Ending.Lf or Ending.CrLf && (onDisk != wanted || status.Length != entry.Size);
    }

    private void Refresh(IndexEntry[] batch, Action afterEachFile) => TemporaryFiles.InFolder(folder =>
    {
        string names = string.Concat(batch.Select(entry => NameOf(entry) + '\0'));
        byte[] input = Encoding.UTF8.GetBytes(names);
        string prefix = $"--prefix={Paths.WithForwardSlashes(folder)}/";
        repository.RunGitWithInput(input, "checkout-index", "--force", prefix, "-z", "--stdin")
            .OrThrow(ActionDescription);

        // A writer locks one folder at a time, so each folder's files go together.
        var options = new ParallelOptions { MaxDegreeOfParallelism = MaxThreads, CancellationToken = interruption };
        return Parallel.ForEach(batch.GroupBy(entry => Path.GetDirectoryName(PathOf(entry))), options, sameFolder =>
        {
            using var writer = new SafeWriter(FileLocks.WorkAt);
            foreach (IndexEntry entry in sameFolder.TakeWhile(_ => !interruption.IsCancellationRequested))
            {
                RunAndRecordFailure(entry, () =>
                {
                    byte[] checkedOut = Disk.ReadAllBytes(Paths.FullPath(folder, NameOf(entry)));
                    PutInPlace(entry, checkedOut, writer);
                });
                afterEachFile();
            }
        });
    });

    private void PutInPlace(IndexEntry entry, byte[] checkedOut, SafeWriter writer)
    {
        string path = Disk.RealPath(PathOf(entry));
        byte[] current = Disk.ReadAllBytes(path);
        if (Bytes.AreEqual(current, checkedOut))
        {
            if (current.Length != entry.Size)
            {
                _refreshed.Enqueue(entry);
            }

            return;
        }

        if (FileStatus.Of(path).HasHardLinks)
        {
            throw new IOException("It has a hard link, which would change too. Delete it, and let git restore it.");
        }

        // The user may have saved the file since git compared it. It then counts as edited, like any other.
        bool isUnedited = Bytes.AreEqual(GitBlob.WithLf(current), GitBlob.WithLf(checkedOut));
        if (isUnedited && writer.Write(path, current, checkedOut))
        {
            _refreshed.Enqueue(entry);
        }
    }

    /// <summary>
    /// Does some work on a file, and records a failure, so that one file that cannot be read or written does not stop
    /// the others.
    /// </summary>
    private void RunAndRecordFailure(IndexEntry entry, Action work)
    {
        try
        {
            work();
        }
        catch (Exception e) when (e is ProblemException || Disk.IsIOFailure(e))
        {
            _failures.Enqueue($"'{NameOf(entry)}': {Disk.DescribeFailure(e)}");
        }
    }

    /// <summary>
    /// Updates the sizes of the refreshed files in the index. 'git status' calls a file modified as long as the index
    /// has another size for it. Entering the same blob again makes git forget that size.
    /// </summary>
    private void RecordSizes()
    {
        if (_refreshed.IsEmpty)
        {
            return;
        }

        List<IndexEdit> edits = [];
        foreach (IndexEntry entry in _refreshed)
        {
            string mode = Convert.ToString(entry.Mode, toBase: 8);
            var unchanged = new DiffEntry(NameOf(entry), mode, entry.Id, entry.Id, IsUnmerged: false);
            edits.Add(new IndexEdit(unchanged, entry.Id));
        }

        var index =
            new IndexWriter(repository.Runner) { ActionDescription = "record the refreshed files in the index" };
        index.Update(repository.Location, edits);
        index.Refresh(repository.Location);
    }
}
