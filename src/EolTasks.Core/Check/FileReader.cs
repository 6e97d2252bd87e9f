using EolTasks.Core.Classify;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>
/// This class holds the one buffer for large files. The threads of a run use it in turn, which limits the memory.
/// </summary>
internal sealed class LargeBuffer
{
    private readonly object _lock = new();
    private byte[] _bytes = [];

    public T Use<T>(int size, Func<byte[], T> work)
    {
        lock (_lock)
        {
            if (_bytes.Length < size)
            {
                _bytes = new byte[size];
            }

            return work(_bytes);
        }
    }
}

/// <summary>This class reads files and hands them to the scanner. One instance serves one thread.</summary>
internal sealed class FileReader(Settings settings, LargeBuffer large)
{
    private const int SmallFile = 256 * 1024;

    private byte[] Buffer => field ??= new byte[SmallFile];

    public SelectedFile Scan(FileFacts file, FindingDetail detail, IFileHistory history)
    {
        // An empty file is not opened, because on systems other than Linux a pipe looks like one.
        bool isEmpty = file.Status is { Kind: FileKind.Regular, Length: 0 };
        byte[]? content = file.Input.ReadContent?.Invoke();
        if (content is null && isEmpty)
        {
            content = [];
        }

        if (content is not null)
        {
            return content.Length > settings.MaxFileSize
                ? RejectLarge(file, content, Math.Min(content.Length, Text.HeadSize), content.Length)
                : Check(content, content.Length);
        }

#if NET
        bool mayBeSmall = file.Status is { Kind: FileKind.Regular, Length: < SmallFile };
        int read = mayBeSmall && LinuxNative.IsAvailable ? LinuxNative.ReadWholeFile(file.Path, Buffer) : -1;
        if (read >= 0 && read <= settings.MaxFileSize)
        {
            return Check(Buffer, read);
        }
#endif

        using FileStream stream = Open(file);
        long length = stream.Length;
        if (length > settings.MaxFileSize)
        {
            return RejectLarge(file, Buffer, Disk.ReadAtMost(stream, Buffer, Text.HeadSize), length);
        }

        return length <= SmallFile ? ReadAndCheck(Buffer) : large.Use((int)length, ReadAndCheck);

        SelectedFile ReadAndCheck(byte[] buffer) => Check(buffer, Disk.ReadAtMost(stream, buffer, (int)length));

        SelectedFile Check(byte[] bytes, int count) =>
            ToResult(file, Scanner.Scan(file.Name, bytes, count, file.Policy, detail, settings.RepairLevel, history));
    }

    /// <summary>Turns a scan into a result. Call it before the buffer with the text is used again.</summary>
    public static SelectedFile ToResult(FileFacts file, ScanResult scanResult)
    {
        if (scanResult.SkipReason != SkipReason.None)
        {
            return new SkippedFile(file.Input, file.Policy, scanResult.SkipReason)
            {
                GitEnding = file.Policy.GitEnding,
            };
        }

        return new CheckedFile(file.Input, file.Policy)
        {
            Findings = scanResult.Findings ?? Findings.None,
            GitEnding = scanResult.Context?.GitEnding ?? file.Policy.GitEnding,
            NeededEnding = scanResult.Context?.NeededEnding ?? Ending.None,
            IsBinaryToGit = scanResult.Context?.IsBinaryToGit == true,
        };
    }

    private static FileStream Open(FileFacts file)
    {
        try
        {
            return Disk.OpenRead(file.Path);
        }
        catch (IOException e) when (file.Status.IsLink || e is FileNotFoundException or DirectoryNotFoundException)
        {
            string message = file switch
            {
                { Status.IsLink: true } => "The symbolic link leads nowhere, or in a circle. Mend it, or exclude it.",
                _ when file.Path.Contains('\uFFFD') =>
                    "The file could not be opened, because its name is not valid UTF-8. Rename it, or exclude it.",
                _ => "The file does not exist. Restore it, or remove or exclude it where it is listed.",
            };
            throw new ProblemException(Problem.Unreadable, message);
        }
    }

    /// <summary>
    /// Returns the result for a file over the size limit. It is skipped if its first bytes give a reason, such as
    /// binary content. Otherwise it gets a problem.
    /// </summary>
    private SelectedFile RejectLarge(FileFacts file, byte[] head, int count, long length)
    {
        SkipReason skip = Scanner.Scan(file.Name, head, count, file.Policy, FindingDetail.FirstFindings).SkipReason;
        string message = $"The file has {length} bytes, more than the limit of {settings.MaxFileSize}, so it was left "
            + $"alone. Raise {settings.DisplayNameOf(nameof(RawSettings.MaxFileSize))}, or exclude the file.";
        ProblemException? problem = skip == SkipReason.None ? new(Problem.TooLarge, message) : null;
        return ToResult(file, new ScanResult(skip)) with { Problem = problem };
    }
}
