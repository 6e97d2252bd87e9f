using System.Text;
using EolTasks.Core.Configs;

namespace EolTasks.Core.Git;

/// <summary>
/// A git work tree, and the files outside it that configure it. Linked work trees and submodules are repositories of
/// their own.
/// </summary>
internal sealed class Repository
{
    private readonly string _gitFolder;
    private readonly ConfigReader _reader;

    private Repository(string root, string gitFolder, GitHome home, ConfigReader reader)
    {
        (Root, _gitFolder, _reader) = (root, gitFolder, reader);
        string common = Follow(Path.Combine(gitFolder, "commondir"), "", reader) ?? gitFolder;
        Config = new GitConfig(gitFolder, common, home, reader);
        Objects = new GitObjects(Path.Combine(common, "objects"));
        IgnoresCase = Config.Flag("core.ignorecase") == true;

        GlobalIgnores =
            [Ignores(Path.Combine(common, "info", "exclude")), Ignores(UserFile("core.excludesfile", "ignore"))];
        TopAttributes = [Attributes(home.SystemAttributes), Attributes(UserFile("core.attributesfile", "attributes"))];
        InfoAttributes = Attributes(Path.Combine(common, "info", "attributes"));

        IgnoreFile? Ignores(string? path) => IgnoreFile.Read(reader, path, IgnoresCase);

        AttributeFile? Attributes(string? path) => AttributeFile.Read(reader, path, IgnoresCase);

        string? UserFile(string variable, string name) =>
            Config.Get(variable) is { } path ? home.Expand(path, root) : home.UserFile(name);
    }

    public string Root { get; }

    public GitConfig Config { get; }

    public GitObjects Objects { get; }

    public bool IgnoresCase { get; }

    /// <summary>Those that apply after every .gitignore, strongest first.</summary>
    public IgnoreFile?[] GlobalIgnores { get; }

    /// <summary>The system's and the user's, weakest first.</summary>
    public AttributeFile?[] TopAttributes { get; }

    /// <summary>Stronger than any .gitattributes.</summary>
    public AttributeFile? InfoAttributes { get; }

    /// <summary>
    /// Read on first use, and shared by the projects of a build for as long as git does not replace it.
    /// </summary>
    public GitIndex Index => field ??= _reader.Parsed.Get(
        _gitFolder + "\0index", BitConverter.GetBytes(FileStatus.Of(Path.Combine(_gitFolder, "index")).Stamp),
        () => new GitIndex(_gitFolder, Config.Is("extensions.objectformat", "sha256") ? 32 : 20, IgnoresCase));

    /// <summary>The index's entry for a full path.</summary>
    public IndexEntry? EntryAt(string path) => Index.Find(GitText.FromName(Paths.Relative(Root, path), IgnoresCase));

    /// <summary>What git stores for an entry. Most often the working file gives it, which is quicker.</summary>
    public byte[]? StoredContent(IndexEntry entry, Func<byte[]?>? readWorkingFile = null)
    {
        if (entry.Id is not { } id)
        {
            return null;
        }

        byte[]? working = readWorkingFile?.Invoke();
        return (working is null ? null : Blob.From(id, working)) ?? Objects.Read(id);
    }

    /// <summary>Runs git here, as the repository that the run is about.</summary>
    public GitCommand Git(params string[] arguments) => GitCommand.Run(Root, isNested: false, arguments);

    /// <summary>
    /// A configuration file that a sparse checkout has only in the index, where git too reads it. Null for any other.
    /// </summary>
    /// <exception cref="IOException">It is one, and git could not give it.</exception>
    public byte[]? ReadLeftOut(string path)
    {
        if (Config.Flag("core.sparsecheckout") != true || EntryAt(path) is not { IsLink: false })
        {
            return null;
        }

        try
        {
            return GitCommand.Run(Root, isNested: true, "cat-file", "blob", ":0:" + Paths.Relative(Root, path))
                .OrThrow().Output;
        }
        catch (ProblemException e)
        {
            throw new IOException(
                "This sparse checkout has it only in git's index, and git did not give it. "
                    + "Install git, or check the file out.",
                e);
        }
    }

    /// <summary>The repository whose work tree starts at a folder, if one does.</summary>
    public static Repository? At(string folder, Func<string, string?> environment, ConfigReader reader)
    {
        string dotGit = Path.Combine(folder, ".git");
        string? gitFolder = reader.StatusOf(dotGit).Kind switch
        {
            FileKind.Folder => dotGit,

            // A container may hold a work tree without the folder that its .git file names. Its .gitattributes still
            // count.
            FileKind.Regular => Follow(dotGit, "gitdir: ", reader),
            _ => null,
        };
        return gitFolder is null ? null : new Repository(folder, gitFolder, new GitHome(environment), reader);
    }

    /// <summary>The folder that a one-line pointer file names.</summary>
    private static string? Follow(string pointer, string prefix, ConfigReader reader) =>
        reader.Read(pointer) is { } content && Encoding.UTF8.GetString(content).TrimEnd('\r', '\n') is { } line
            && line.StartsWith(prefix, StringComparison.Ordinal)
            ? Paths.TryFull(Path.GetDirectoryName(pointer), line.Substring(prefix.Length))
            : null;
}
