using System.Text;
using EolTasks.Tool.Selecting;

namespace EolTasks.Tool;

/// <summary>
/// This class is the second half of 'fix --index'. It stages the content that the engine has repaired in memory, and
/// then makes the same repair in the working files. The index is replaced in one step, so nothing is lost if the
/// process is killed.
/// </summary>
internal static class IndexRepair
{
    public static RunResult Apply(RunResult staged, CommandInputs inputs, RunContext context)
    {
        List<InputFile> workingFiles = [];
        List<GitLocation> updatedIndexes = [];
        List<CheckedFile> changed = [.. staged.CheckedFiles.Where(file => file.Change is not null)];
        foreach (StagedFiles repository in inputs.Staged)
        {
            List<CheckedFile> repaired = changed.FindAll(file => repository.Differences.ContainsKey(file.Path));
            if (repaired.Count > 0)
            {
                // The staged lines of the working files are found first. Once the repair is staged, the old lines in
                // those files would look like unstaged edits.
                workingFiles.AddRange(
                    repaired.Select(file => file.Path).Where(File.Exists).Select(repository.StagedPartOf));
                Stage(repository, repaired);
                updatedIndexes.AddRange(IndexesOf(repository.Repository.Location));
            }
        }

        if (workingFiles.Count == 0)
        {
            return staged;
        }

        // The staged content decides the result. For a working file, only a failure to write it is reported.
        RunOptions options = context.Options with { IsRiskyOnly = false };
        RunResult working = Engine.Run(context with { Options = options }, workingFiles);
        var indexWriter = new IndexWriter(inputs.Staged[0].Repository.Runner);
        updatedIndexes.ForEach(indexWriter.Refresh);
        var problems = working.Files.ToDictionary(file => file.Path, file => file.Problem, Paths.Comparer);
        List<FileResult> files = staged.Files.ConvertAll(
            file => file with { Problem = file.Problem ?? problems.GetValueOrDefault(file.Path) });
        return staged with { Files = files, Problems = working.Problems };
    }

    private static void Stage(StagedFiles staged, List<CheckedFile> repaired)
    {
        Repository repository = staged.Repository;
        Dictionary<CheckedFile, string> ids = StorePlain(repository, repaired.FindAll(file => !IsFiltered(file)));
        List<IndexEdit> edits = repaired.ConvertAll(file =>
        {
            DiffEntry entry = staged.Differences[file.Path];
            string newId = IsFiltered(file) ? StoreFiltered(repository, file, entry.Path) : ids[file];
            return new IndexEdit(entry, newId);
        });
        foreach (GitLocation index in IndexesOf(repository.Location))
        {
            new IndexWriter(repository.Runner).Update(index, edits);
        }
    }

    /// <summary>
    /// Returns the index files that need the repair. 'git commit path' commits from a temporary index, and keeps the
    /// future real index in index.lock. Both hold the named files, so both are returned.
    /// </summary>
    private static GitLocation[] IndexesOf(GitLocation location)
    {
        string pending = location.DefaultIndexFile + ".lock";
        bool isPartial = Path.GetFileName(location.IndexFile).StartsWith("next-index-", StringComparison.Ordinal);
        return isPartial && File.Exists(pending) ? [location, location with { IndexFile = pending }] : [location];
    }

    private static bool IsFiltered(CheckedFile file) => file.Policy.Conversion.IsFiltered;

    private static string StoreFiltered(Repository repository, CheckedFile file, string path) =>
        repository.RunGitWithInput(file.Change!.After, "hash-object", "-w", "--stdin", "--path=" + path)
            .OrThrow("store a file").Text;

    /// <summary>
    /// Stores the repaired files as blobs, and returns the id of each. They go through temporary files, so that one git
    /// process can store them all.
    /// </summary>
    private static Dictionary<CheckedFile, string> StorePlain(Repository repository, List<CheckedFile> files)
    {
        GitResult git = TemporaryFiles.With(files.Select(AsStored), paths =>
        {
            string pathList = string.Concat(paths.Select(path => path + "\n"));
            byte[] input = Encoding.UTF8.GetBytes(pathList);
            return repository.RunGitWithInput(input, "hash-object", "-w", "--no-filters", "--stdin-paths");
        });
        string[] ids = git.OrThrow("store a file").Text.Split('\n');
        return files.Zip(ids).ToDictionary();
    }

    /// <summary>
    /// Returns the repaired content as git should store it. If the repair has added CRLF to a text that had only LF,
    /// that ending is converted as 'git add' would convert it.
    /// </summary>
    public static byte[] AsStored(CheckedFile file)
    {
        (byte[] before, byte[] after) = file.Change!;
        bool converts = file.Policy.Conversion.StoresLf && before.AsSpan().IndexOfAny((byte)'\r', (byte)0) < 0;
        return converts ? GitBlob.WithLf(after) : after;
    }
}
