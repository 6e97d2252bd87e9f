using EolTasks.Core.Languages;

namespace EolTasks.Core.Select;

/// <summary>A file that a host wants checked, and what the host knows about it.</summary>
internal sealed record InputFile
{
    public InputFile(string path)
    {
        Path = path;
    }

    /// <summary>The full path.</summary>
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

    /// <summary>The last part of its path.</summary>
    public string Name { get; private init; } = "";

    /// <summary>By its name alone.</summary>
    public FileType Type { get; private init; } = FileTypes.Unknown;

    /// <summary>Whether it is an item of the project that is being built.</summary>
    public bool IsItem { get; init; }

    /// <summary>Whether it is a Compile item.</summary>
    public bool IsCompiled { get; init; }

    /// <summary>Whether it is an item that a later target may yet write.</summary>
    public bool MayBeMissing { get; init; }

    /// <summary>Whether the user asked for this very file, and so is owed a reason if it is skipped.</summary>
    public bool IsNamedByUser { get; init; }

    /// <summary>False for a file that a walk came across.</summary>
    public bool FollowsLink { get; init; } = true;

    /// <summary>Whether it is known already to be a regular file, and no link.</summary>
    public bool IsKnownRegularFile { get; init; }

    /// <summary>Gives content that takes the place of the file on disk, which is then not read or written.</summary>
    public Func<byte[]>? ReadContent { get; init; }

    /// <summary>Whether that content is what git has staged.</summary>
    public bool IsStaged { get; init; }

    /// <summary>Gives the numbers of the lines that count, or null for all.</summary>
    public Func<List<int>?>? ReadChangedLines { get; init; }

    /// <summary>False for content that is no successor of the committed file, such as one side of a merge.</summary>
    public bool HasHistory { get; init; } = true;

    /// <summary>Why the host cannot have it repaired.</summary>
    public RepairBlocker? Blocker { get; init; }

    public bool IsOnDisk => ReadContent is null;

    /// <summary>Whether it is in a language that projects compile.</summary>
    public bool IsSource => IsCompiled || Type.IsCompiled;

    /// <summary>The content that it stands for, read anew.</summary>
    public byte[] Read() => ReadContent?.Invoke() ?? Disk.ReadAllBytes(Path);
}
