#if NET
using System.IO.Enumeration;
using System.Runtime.InteropServices;
#endif

namespace EolTasks.Core.Platform;

/// <summary>Represents a file or a subfolder in the listing of a folder.</summary>
/// <param name="Name">The name. That of a folder ends in a slash, so that it is sorted as git would sort it.</param>
/// <param name="IsRegularFileOrFolder">
/// Whether the listing itself shows that it is a regular file or a real folder.
/// </param>
internal sealed record FolderEntry(string Name, bool IsRegularFileOrFolder);

/// <summary>
/// This class lists the entries of a folder, through the C library on 64-bit Linux and through .NET elsewhere.
/// </summary>
internal static unsafe class FolderListing
{
    /// <summary>Returns the entries of a folder, in the ordinal order of their names.</summary>
    public static List<FolderEntry> Read(string folder)
    {
        List<FolderEntry> entries = ReadUnsorted(folder);
        entries.Sort((a, b) => string.CompareOrdinal(a.Name, b.Name));
        return entries;
    }

    /// <summary>Returns the full paths of a folder's files, or an empty array if the folder cannot be listed.</summary>
    public static string[] FilesIn(string folder)
    {
        try
        {
            List<FolderEntry> files = Read(folder).FindAll(entry => !entry.Name.EndsWith('/'));
            return [.. files.ConvertAll(file => Path.Combine(folder, file.Name))];
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            return [];
        }
    }

#if !NET
    private static List<FolderEntry> ReadUnsorted(string folder) =>
    [
        .. new DirectoryInfo(folder).EnumerateFileSystemInfos()
            .Select(entry =>
                new FolderEntry(entry is DirectoryInfo ? entry.Name + "/" : entry.Name, IsRegularFileOrFolder: false)),
    ];
#else
    // These describe struct dirent, which is the same in every 64-bit C library for Linux.
    private const int TypeOffset = 18;
    private const int NameOffset = 19;
    private const int FolderType = 4;
    private const int RegularType = 8;

    private static List<FolderEntry> ReadUnsorted(string folder)
    {
        bool canUseLibrary = LinuxNative.IsAvailable && Environment.Is64BitProcess;
        List<FolderEntry>? entries = canUseLibrary ? ReadWithLibc(folder) : null;
        return entries ?? ReadWithDotNet(folder);
    }

    private static List<FolderEntry> ReadWithDotNet(string folder)
    {
        var options = new EnumerationOptions { AttributesToSkip = 0, IgnoreInaccessible = false };
        return [.. new FileSystemEnumerable<FolderEntry>(folder, Describe, options)];
    }

    private static FolderEntry Describe(ref FileSystemEntry entry) =>
        new(string.Concat(entry.FileName, entry.IsDirectory ? "/" : ""), IsRegularFileOrFolder: false);

    /// <summary>
    /// Lists a folder through the C library. Returns null on any failure, so that the caller tries again through .NET,
    /// which throws an exception with the cause.
    /// </summary>
    private static List<FolderEntry>? ReadWithLibc(string folder)
    {
        nint stream;
        fixed (byte* path = LinuxNative.ToNullTerminated(folder))
        {
            stream = OpenFolder(path);
            if (stream == 0)
            {
                return null;
            }
        }

        // The end and a failure differ only in errno, so that is read before anything else can set it.
        List<FolderEntry> entries = [];
        int* error = ErrorNumber();
        while (true)
        {
            *error = 0;
            byte* entry = ReadFolder(stream);
            if (entry == null)
            {
                break;
            }

            string name = Marshal.PtrToStringUTF8((nint)(entry + NameOffset))!;
            bool isPlain = entry[TypeOffset] is FolderType or RegularType;
            if (name is not ("." or ".."))
            {
                bool isFolder = isPlain ? entry[TypeOffset] == FolderType : Directory.Exists(Path.Join(folder, name));
                entries.Add(new FolderEntry(isFolder ? name + "/" : name, isPlain));
            }
        }

        bool isComplete = *error == 0;
        return CloseFolder(stream) == 0 && isComplete ? entries : null;
    }

    [DllImport("libc", EntryPoint = "opendir")]
    private static extern nint OpenFolder(byte* path);

    [DllImport("libc", EntryPoint = "readdir")]
    private static extern byte* ReadFolder(nint stream);

    [DllImport("libc", EntryPoint = "closedir")]
    private static extern int CloseFolder(nint stream);

    [DllImport("libc", EntryPoint = "__errno_location")]
    private static extern int* ErrorNumber();
#endif
}
