#if NET
using System.IO.Enumeration;
using System.Runtime.InteropServices;

namespace EolTasks.Core.Files;

/// <summary>A name in a folder.</summary>
/// <param name="Name">For a folder, with a slash after it, which puts it where git would sort it.</param>
/// <param name="IsPlain">Whether the listing itself shows that it is a regular file or a real folder, which spares asking.</param>
internal sealed record Entry(string Name, bool IsPlain);

/// <summary>Lists folders.</summary>
internal static unsafe class Entries
{
    // Of struct dirent, which is the same in every 64-bit C library for Linux.
    private const int TypeOffset = 18, NameOffset = 19, FolderType = 4, RegularType = 8;

    /// <summary>In order of name.</summary>
    public static List<Entry> Of(string folder)
    {
        List<Entry> entries = (Linux.IsAvailable && Environment.Is64BitProcess ? ByLibrary(folder) : null) ?? Portable(folder);
        entries.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        return entries;
    }

    private static List<Entry> Portable(string folder) => [.. new FileSystemEnumerable<Entry>(
        folder,
        (ref entry) => new Entry(entry.IsDirectory ? string.Concat(entry.FileName, "/") : entry.FileName.ToString(), IsPlain: false),
        new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = false })];

    /// <summary>Null on any failure, whose cause .NET can then tell.</summary>
    private static List<Entry>? ByLibrary(string folder)
    {
        nint stream;
        fixed (byte* path = Linux.Terminated(folder))
        {
            if ((stream = OpenFolder(path)) == 0)
            {
                return null;
            }
        }

        // The end and a failure differ only in errno, so that is read before anything else can set it.
        List<Entry> entries = [];
        int* error = ErrorNumber();
        byte* entry;
        for (*error = 0; (entry = ReadFolder(stream)) != null; *error = 0)
        {
            string name = Marshal.PtrToStringUTF8((nint)(entry + NameOffset))!;
            bool isPlain = entry[TypeOffset] is FolderType or RegularType;
            if (name is not ("." or ".."))
            {
                entries.Add(new Entry(entry[TypeOffset] == FolderType || (!isPlain && Directory.Exists(Path.Join(folder, name))) ? name + "/" : name, isPlain));
            }
        }

        bool isWhole = *error == 0;
        return CloseFolder(stream) == 0 && isWhole ? entries : null;
    }

    [DllImport("libc", EntryPoint = "opendir")]
    private static extern nint OpenFolder(byte* path);

    [DllImport("libc", EntryPoint = "readdir")]
    private static extern byte* ReadFolder(nint stream);

    [DllImport("libc", EntryPoint = "closedir")]
    private static extern int CloseFolder(nint stream);

    [DllImport("libc", EntryPoint = "__errno_location")]
    private static extern int* ErrorNumber();
}
#endif
