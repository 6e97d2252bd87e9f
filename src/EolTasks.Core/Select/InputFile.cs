using EolTasks.Core.Languages;

namespace EolTasks.Core.Select;

/// <summary>Represents a file that a host wants checked, and what the host knows about it.</summary>
internal sealed record InputFile
{
    public InputFile(string path)
    {
        Path = path;
    }

    /// <summary>Gets the full path.</summary>
    public string Path
    {
        get;
        init
        {
            field = value;
            Name = System.IO.Path.GetFileName(value);
            Type = FileTypes.Of(Name);
        }
    }

    /// <summary>Gets the file name, which is the last part of the path.</summary>
    public string Name { get; private init; } = "";

    /// <summary>Gets the type of the file, judged by its name alone.</summary>
    public FileType Type { get; private init; } = FileTypes.Unknown;

    /// <summary>Gets whether the file is an item of the project that is being built.</summary>
    public bool IsItem { get; init; }

    /// <summary>Gets whether the file is a Compile item.</summary>
    public bool IsCompiled { get; init; }

    /// <summary>Gets whether the file is an item that a later target may yet write.</summary>
    public bool MayBeMissing { get; init; }

    /// <summary>
    /// Gets whether the user named this very file, and so has to be told the reason if it is skipped.
    /// </summary>
    public bool IsNamedByUser { get; init; }

    /// <summary>
    /// Gets whether the path is followed if it is a symbolic link. It is false for a file that a folder walk found.
    /// </summary>
    public bool FollowsLink { get; init; } = true;

    /// <summary>Gets whether the path is already known to be a regular file, and not a link.</summary>
    public bool IsKnownRegularFile { get; init; }

    /// <summary>
    /// Gets a function that returns content that takes the place of the file on disk, which is then not read or
    /// written.
    /// </summary>
    public Func<byte[]>? ReadContent { get; init; }

    /// <summary>Gets whether the content from <see cref="ReadContent"/> is what git has staged.</summary>
    public bool IsStaged { get; init; }

    /// <summary>
    /// Gets a function that returns the numbers of the lines to check, or null if every line is checked.
    /// </summary>
    public Func<List<int>?>? ReadChangedLines { get; init; }

    /// <summary>
    /// Gets whether the content is a later version of the committed file. One side of a merge, for example, is not.
    /// </summary>
    public bool HasHistory { get; init; } = true;

    /// <summary>Gets the host's reason why the file cannot be repaired, or null if it has none.</summary>
    public RepairBlocker? Blocker { get; init; }

    public bool IsOnDisk => ReadContent is null;

    /// <summary>Gets whether the file is a Compile item, or is in a language that projects compile.</summary>
    public bool IsSource => IsCompiled || Type.IsCompiled;

    /// <summary>
    /// Returns the content from <see cref="ReadContent"/>, or else from the disk. Each call reads it again.
    /// </summary>
    public byte[] Read() => ReadContent?.Invoke() ?? Disk.ReadAllBytes(Path);
}
