using EolTasks.Core.Kinds;
using EolTasks.Core.Policies;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Scanning;

/// <summary>Feeds a file to the scanner: a small one through a buffer that is used again, a large one as a stream. One instance serves one thread.</summary>
internal sealed class FileReader(Settings settings)
{
    /// <summary>Most files are smaller, and are read without asking for their size.</summary>
    private const int QuickSize = 64 * 1024;

    // Memory that is not cleared is not touched either, so a run of small files pays only for the start of it.
    private byte[] Buffer => field ??=
#if NET
        GC.AllocateUninitializedArray<byte>(Text.WindowSize);
#else
        new byte[Text.WindowSize];
#endif

    /// <summary>The verdict's scan is only good until the next call.</summary>
    public Verdict Check(Candidate file, Keep keep)
    {
        (string path, string name, Policy policy) = (file.Path, file.ContentName, file.Policy);
        if (file.Source.IsPlain && Disk.ReadOnce(path, Buffer, QuickSize, toEnd: true) is >= 0 and < QuickSize and int read && read <= settings.MaxFileSize)
        {
            return Scanner.Check(name, Buffer, read, policy, keep);
        }

        FileStatus status = file.Status;
        if (status.Kind == FileKind.Regular && status.Length == 0)
        {
            return default;
        }

        if (status.Length > 0 && status.Length < Text.WindowSize && status.Length <= settings.MaxFileSize)
        {
            // One read, with room to notice that the file is no longer as long as it was.
            int expected = (int)status.Length;
            if (Disk.ReadOnce(path, Buffer, expected + 1) == expected)
            {
                return Scanner.Check(name, Buffer, expected, policy, keep);
            }
        }

        using FileStream stream = Open(path, status);
        long length = stream.Length;
        if (length <= settings.MaxFileSize)
        {
            return Scanner.Check(name, stream, (int)length, policy, keep, spare: Buffer);
        }

        byte[] head = new byte[Math.Min(length, Text.HeadSize)];
        stream.Position = 0;
        Disk.Fill(stream, head, head.Length);
        return RejectLarge(file, head, length, settings);
    }

    /// <summary>A file over the limit is skipped if its start says so, and else is a problem.</summary>
    public static Verdict RejectLarge(Candidate file, byte[] head, long length, Settings settings) =>
        Scanner.Check(file.ContentName, head, Math.Min(head.Length, Text.HeadSize), file.Policy, Keep.FirstViolations).Skip is not Skip.None and Skip skip
            ? new Verdict(skip)
            : throw new ProblemException(Problem.TooLarge,
                $"The file has {length} bytes, more than the limit of {settings.MaxFileSize}, so it was left alone. "
                + $"Raise {settings.Spell(nameof(RawSettings.MaxFileSize))}, or exclude the file.");

    private static FileStream Open(string path, in FileStatus status)
    {
        try
        {
            return Disk.OpenRead(path);
        }
        catch (IOException e) when (status.IsLink || e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new ProblemException(Problem.Unreadable,
                status.IsLink && status.Kind == FileKind.Missing ? "The symbolic link leads nowhere, or in a circle. Mend it, or exclude it."
                : status.IsLink ? $"The link's target could not be read. {Disk.Cause(e)} Make it readable, or exclude the link."
                : path.Contains('\uFFFD') ? "The file could not be opened, because its name is not valid UTF-8. Rename it, or exclude it."
                : "The file does not exist. Restore it, or remove or exclude it where it is listed.");
        }
    }
}
