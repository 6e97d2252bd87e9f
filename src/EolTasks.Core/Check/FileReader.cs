using EolTasks.Core.Classify;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>Feeds files to the scanner through one buffer. One instance serves one thread.</summary>
internal sealed class FileReader(Settings settings)
{
    /// <summary>Most files are smaller, and are read without asking for their size.</summary>
    private const int QuickSize = 64 * 1024;

    // Memory that is not cleared is not touched either, so a run of small files pays only for the start of it.
#if NET
    private byte[] Buffer => field ??= GC.AllocateUninitializedArray<byte>(Text.WindowSize);
#else
    private byte[] Buffer => field ??= new byte[Text.WindowSize];
#endif

    public FileResult Scan(FileFacts file, Keep keep, IGitQuestions git)
    {
        byte[]? content = file.Input.ReadContent?.Invoke();
        int length = content?.Length ?? ReadAtOnce(file);
        if (length < 0)
        {
            return ScanStream(file, keep, git);
        }

        if (length > settings.MaxFileSize)
        {
            return RejectLarge(file, content ?? Buffer, Math.Min(length, Text.HeadSize), length);
        }

        return Describe(file, Scanner.Check(file.Name, content ?? Buffer, length, file.Policy, keep, git));
    }

    private FileResult ScanStream(FileFacts file, Keep keep, IGitQuestions git)
    {
        using FileStream stream = Open(file);
        long length = stream.Length;
        if (length > settings.MaxFileSize)
        {
            return RejectLarge(file, Buffer, Disk.Fill(stream, Buffer, Text.HeadSize), length);
        }

        Text? text = Scanner.Open(stream, (int)length, file.Policy, spare: Buffer);
        return Describe(file, Scanner.Check(file.Name, text, file.Policy, keep, git));
    }

    /// <summary>It asks the scan while that still has its text, before the buffer is used again.</summary>
    private static FileResult Describe(FileFacts file, Verdict verdict) => new(file.Input, verdict.Skip)
    {
        Policy = file.Policy,
        Findings = verdict.Findings,
        GitEnding = verdict.Scan?.GitEnding ?? file.Policy.GitEnding,
        NeededEnding = verdict.Scan?.NeededEnding ?? Ending.None,
        IsBinaryToGit = verdict.Scan?.IsBinaryToGit == true,
    };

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

    /// <summary>Reads a small file into the buffer. Returns its length, or -1 if it needs a stream.</summary>
    private int ReadAtOnce(FileFacts file)
    {
        long length = file.Status.Length;
        if (file.Status.Kind != FileKind.Regular || length >= Text.WindowSize)
        {
            return -1;
        }

        if (length < 0)
        {
            int count = Disk.ReadOnce(file.Path, Buffer, QuickSize, toEnd: true);
            return count < QuickSize ? count : -1;
        }

        // An empty file is not opened, since off Linux a pipe looks like one. One more byte shows if a file has grown.
        return length == 0 || Disk.ReadOnce(file.Path, Buffer, (int)length + 1) == length ? (int)length : -1;
    }

    /// <summary>A file over the limit is skipped if its start says so, and else is a problem.</summary>
    private FileResult RejectLarge(FileFacts file, byte[] head, int count, long length)
    {
        Skip skip = Scanner.Check(file.Name, head, count, file.Policy, Keep.FirstFindings).Skip;
        string message = $"The file has {length} bytes, more than the limit of {settings.MaxFileSize}, so it was left "
            + $"alone. Raise {settings.NameOf(nameof(RawSettings.MaxFileSize))}, or exclude the file.";
        ProblemException? problem = skip == Skip.None ? new(Problem.TooLarge, message) : null;
        return Describe(file, new Verdict(skip)) with { Problem = problem };
    }
}
