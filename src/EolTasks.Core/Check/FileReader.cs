using EolTasks.Core.Classify;
using EolTasks.Core.Config;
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

    /// <summary>
    /// The verdict's scan no longer has its text, since a large file is closed, and the buffer used again.
    /// </summary>
    public Verdict Scan(FileFacts file, Keep keep, GitQuestions git)
    {
        Policy policy = file.Policy;
        if (file.Input.ReadContent?.Invoke() is { } content)
        {
            return content.Length <= settings.MaxFileSize
                ? Scanner.Check(file.Name, content, content.Length, policy, keep, git)
                : RejectLarge(file.Name, policy, content, content.Length);
        }

        int count = ReadAtOnce(file);
        if (count >= 0 && count <= settings.MaxFileSize)
        {
            return Scanner.Check(file.Name, Buffer, count, policy, keep, git);
        }

        using FileStream stream = Open(file);
        long length = stream.Length;
        if (length <= settings.MaxFileSize)
        {
            return Scanner.Check(
                file.Name, Scanner.Open(stream, (int)length, policy, spare: Buffer), policy, keep, git);
        }

        byte[] head = new byte[Math.Min(length, Text.HeadSize)];
        Disk.Fill(stream, head, head.Length);
        return RejectLarge(file.Name, policy, head, length);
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
    private Verdict RejectLarge(string name, Policy policy, byte[] head, long length)
    {
        Skip skip = Scanner.Check(name, head, Math.Min(head.Length, Text.HeadSize), policy, Keep.FirstFindings).Skip;
        if (skip != Skip.None)
        {
            return new Verdict(skip);
        }

        string message = $"The file has {length} bytes, more than the limit of {settings.MaxFileSize}, so it was left "
            + $"alone. Raise {settings.NameOf(nameof(RawSettings.MaxFileSize))}, or exclude the file.";
        return new Verdict(Skip.None) { Problem = new ProblemException(Problem.TooLarge, message) };
    }
}
