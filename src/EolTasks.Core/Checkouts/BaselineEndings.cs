using EolTasks.Core.Git;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Checkouts;

/// <summary>This class finds the line endings that the changed files had in a commit. It is thread-safe.</summary>
internal sealed class BaselineEndings
{
    private const int BatchSize = 200;

    private readonly Repository _repository;

    // This has the old blob of each changed file, by the current path that GitFolderRules.GitPathOf gives.
    private readonly Dictionary<string, string> _blobs = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Ending> _endings = new(StringComparer.Ordinal);

    /// <summary>
    /// Asks git which files differ from the commit. If git or the commit is missing, no file counts as changed.
    /// </summary>
    public BaselineEndings(Repository repository, string commit, bool isStaged)
    {
        _repository = repository;
        string[] command = isStaged ? ["diff-index", "--cached"] : ["diff-index"];
        string[] options = ["--raw", "-z", "--no-abbrev", "-M", "--diff-filter=MR", "--ignore-submodules"];
        string[] arguments = [.. command, .. options, commit, "--"];
        string[] fields = NullIfGitFails(() => repository.RunGit(arguments).Fields) ?? [];

        // The listing has ":<old mode> <new mode> <old hash> <new hash> <status>", then one path, or two for a rename.
        for (int i = 0; i + 1 < fields.Length; i++)
        {
            string[] words = fields[i].Split(' ');
            bool isRename = words[4].StartsWith('R');
            i += isRename ? 2 : 1;
            string fullPath = Paths.FullPath(repository.Root, fields[i]);
            if (FileStatus.Of(fullPath).Length < GitBlob.MaxLength)
            {
                _blobs[GitByteString.FromUnicode(fields[i], repository.IgnoresCase)] = words[2];
            }
        }
    }

    public static Ending EndingOf(byte[] content)
    {
        int headLength = Math.Min(content.Length, Text.HeadSize);
        TextEncoding? encoding = TextEncoding.Detect(content, headLength, content.Length, null);
        if (encoding is null)
        {
            return Ending.None;
        }

        var text = new Text(encoding, content, content.Length);
        return TextTraitFinder.Of(text).OnlyEnding();
    }

    public bool IsChanged(string path) => _blobs.ContainsKey(path);

    /// <summary>
    /// Returns the ending that a file had in the commit, or None if the file is new or unchanged, or had no single
    /// ending.
    /// </summary>
    public Ending Of(string path)
    {
        lock (_endings)
        {
            if (_blobs.TryGetValue(path, out string? blob) && !_endings.ContainsKey(blob))
            {
                List<string> batch = [.. _blobs.Values.Where(id => !_endings.ContainsKey(id)).Take(BatchSize), blob];
                List<byte[]?>? contents = NullIfGitFails(() => _repository.ReadBlobs(batch));
                for (int i = 0; i < batch.Count; i++)
                {
                    _endings[batch[i]] = EndingOf(contents?[i] ?? []);
                }
            }

            return blob is null ? Ending.None : _endings[blob];
        }
    }

    private static T? NullIfGitFails<T>(Func<T> runGit)
        where T : class
    {
        try
        {
            return runGit();
        }
        catch (ProblemException)
        {
            return null;
        }
    }
}
