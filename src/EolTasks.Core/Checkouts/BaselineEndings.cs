using EolTasks.Core.Git;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Checkouts;

/// <summary>This class finds the line endings that the changed files had in a commit. It is thread-safe.</summary>
internal sealed class BaselineEndings
{
    private const int BatchSize = 200;

    private readonly Repository _repository;

    // The old blob of each changed file, by its present path as GitFolderRules spells it.
    private readonly Dictionary<string, string> _blobs = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Ending> _endings = new(StringComparer.Ordinal);

    /// <summary>
    /// Asks git which files differ from the commit. If git or the commit is missing, no file counts as changed.
    /// </summary>
    public BaselineEndings(Repository repository, string commit, bool isStaged)
    {
        _repository = repository;
        string[] command = isStaged ? ["diff-index", "--cached"] : ["diff-index"];
        string[] form = ["--raw", "-z", "--no-abbrev", "-M", "--diff-filter=MR", "--ignore-submodules"];
        string[] fields = Ask(() => repository.RunGit([.. command, .. form, commit, "--"]).Fields) ?? [];

        // The listing has ":<old mode> <new mode> <old hash> <new hash> <status>", then one path, or two for a rename.
        for (int i = 0; i + 1 < fields.Length; i++)
        {
            string[] words = fields[i].Split(' ');
            i += words[4].StartsWith('R') ? 2 : 1;
            if (FileStatus.Of(Paths.FullPath(repository.Root, fields[i])).Length < GitBlob.MaxLength)
            {
                _blobs[GitByteString.FromUnicode(fields[i], repository.IgnoresCase)] = words[2];
            }
        }
    }

    public static Ending EndingOf(byte[] content)
    {
        TextEncoding? encoding =
            TextEncoding.Detect(content, Math.Min(content.Length, Text.HeadSize), content.Length, null);
        return encoding is null ? Ending.None : TextTraitFinder.Of(new Text(encoding, content, content.Length))
            .OnlyEnding();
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
                List<byte[]?>? contents = Ask(() => _repository.ReadBlobs(batch));
                for (int i = 0; i < batch.Count; i++)
                {
                    _endings[batch[i]] = EndingOf(contents?[i] ?? []);
                }
            }

            return blob is null ? Ending.None : _endings[blob];
        }
    }

    private static T? Ask<T>(Func<T> question)
        where T : class
    {
        try
        {
            return question();
        }
        catch (ProblemException)
        {
            return null;
        }
    }
}
