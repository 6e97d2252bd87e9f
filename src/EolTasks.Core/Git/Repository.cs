using System.Text;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Git;

/// <summary>
/// Represents a git work tree and its configuration. Each submodule and each linked work tree has an instance of its
/// own.
/// </summary>
internal sealed class Repository
{
    private const int Sha256HashSize = 32;

    private readonly ConfigReader _reader;
    private readonly Lazy<Dictionary<string, DiffEntry>?> _staged;

    public Repository(GitLocation location, GitUserFiles home, ConfigReader reader, GitRunner runner)
    {
        Location = location;
        Runner = runner;
        _reader = reader;
        string gitFolder = location.GitFolder;
        string common = GitLocation.ReadPointerFile(Path.Combine(gitFolder, "commondir"), "", reader) ?? gitFolder;
        CommonFolder = common;
        _staged = new(ListStaged);
        Config = new GitConfig(gitFolder, common, home, reader, AskBranch);
        IgnoresCase = Config.Flag("core.ignorecase") == true;

        GlobalIgnores =
            [Ignores(Path.Combine(common, "info", "exclude")), Ignores(UserFile("core.excludesfile", "ignore"))];
        GlobalAttributes =
            [Attributes(home.SystemAttributes), Attributes(UserFile("core.attributesfile", "attributes"))];
        InfoAttributes = Attributes(Path.Combine(common, "info", "attributes"));

        IgnoreFile? Ignores(string? path) => IgnoreFile.Read(reader, path, IgnoresCase);

        AttributeFile? Attributes(string? path) => AttributeFile.Read(reader, path, IgnoresCase);

        string? UserFile(string variable, string name) =>
            Config.Get(variable) is { } path ? home.Expand(path, Root) : home.UserFile(name);
    }

    public GitLocation Location { get; }

    public GitRunner Runner { get; }

    public string Root => Location.Root;

    /// <summary>Gets the git folder that all linked work trees share.</summary>
    public string CommonFolder { get; }

    public GitConfig Config { get; }

    public bool IgnoresCase { get; }

    /// <summary>
    /// Gets the ignore files that apply if no .gitignore decides, from the highest precedence to the lowest.
    /// </summary>
    public IgnoreFile?[] GlobalIgnores { get; }

    /// <summary>
    /// Gets the attribute files of the system and of the user, from the lowest precedence to the highest.
    /// </summary>
    public AttributeFile?[] GlobalAttributes { get; }

    /// <summary>Gets the repository's info/attributes file, which takes precedence over any .gitattributes.</summary>
    public AttributeFile? InfoAttributes { get; }

    /// <summary>
    /// Gets the index. It is read on first use, and shared by the projects of a build until git replaces it.
    /// </summary>
    public GitIndex Index => field ??= ReadIndex();

    /// <summary>
    /// Gets the commits that are being merged into HEAD. The array is empty unless a merge is under way.
    /// </summary>
    public string[] MergeHeads => Disk.ReadTextOrEmpty(Path.Combine(Location.GitFolder, "MERGE_HEAD"))
        .Split(['\n', '\r'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Returns the index entry for a full path, or null if the file is not tracked.</summary>
    public IndexEntry? EntryAt(string path) =>
        Index.Find(GitByteString.FromUnicode(Paths.Relative(Root, path), IgnoresCase));

    /// <summary>Returns whether a file's entry in the index differs from HEAD, or git could not tell.</summary>
    /// <param name="key">The path as <see cref="GitFolderRules.IndexKeyOf"/> gives it.</param>
    public bool MayBeStaged(string key) => _staged.Value?.ContainsKey(key) ?? true;

    /// <summary>
    /// Returns the content of some blobs, each named by its hash or as commit:path. The content is null for a blob that
    /// git does not have.
    /// </summary>
    /// <exception cref="ProblemException">Git failed.</exception>
    public List<byte[]?> ReadBlobs(IEnumerable<string> names)
    {
        // .NET Framework may write a BOM before the input. So the first line is empty, and its answer is skipped.
        byte[] input = Encoding.UTF8.GetBytes(string.Concat(names.Prepend("").Select(name => name + "\n")));
        byte[] output = RunGitWithInput(input, "cat-file", "--batch").OrThrow("read a stored file").Output;
        List<byte[]?> blobs = [];
        for (int at = Array.IndexOf(output, (byte)'\n') + 1; at < output.Length;)
        {
            // Each answer is the line "<name> missing", or the line "<hash> blob <size>", the content and an LF.
            int end = Array.IndexOf(output, (byte)'\n', at);
            string header = GitByteString.FromBytes(output, at, end - at);
            int size = ConfigKeys.ParseNumber(header.Split(' ').Last());
            at = end + 1;
            if (size < 0)
            {
                blobs.Add(null);
            }
            else
            {
                blobs.Add(Bytes.Slice(output, at, size));
                at += size + 1;
            }
        }

        return blobs;
    }

    /// <summary>Runs git in the root of the work tree.</summary>
    public GitResult RunGit(params string[] arguments) => RunGitWithInput([], arguments);

    public GitResult RunGitWithInput(byte[] input, params string[] arguments) =>
        Runner.Run(Root, Location.EnvironmentVariables, arguments, input);

    /// <summary>Returns the hash of the commit that a revision names, or null if it names none.</summary>
    public string? ResolveCommit(string revision) => revision.StartsWith('-')
        ? null
        : RunGit("rev-parse", "--verify", "--quiet", revision + "^{commit}").TextOrNull;

    /// <summary>
    /// Returns the hash of the empty tree, which a first commit is compared with. Git understands /dev/null on Windows
    /// too.
    /// </summary>
    public string EmptyTree() => RunGit("hash-object", "-t", "tree", "/dev/null").OrThrow().Text;

    /// <summary>
    /// Returns the content of a configuration file that a sparse checkout has only in the index, or null for any other
    /// file. Git reads such a file from the index too.
    /// </summary>
    /// <exception cref="IOException">The file is only in the index, and git could not read it from there.</exception>
    public byte[]? ReadOutsideSparseCheckout(string path)
    {
        if (Config.Flag("core.sparsecheckout") != true || EntryAt(path) is not { IsLink: false })
        {
            return null;
        }

        try
        {
            return RunGit("cat-file", "blob", ":0:" + Paths.Relative(Root, path)).OrThrow().Output;
        }
        catch (ProblemException e)
        {
            throw new IOException(
                "This sparse checkout has it only in git's index, and git did not give it. "
                    + "Install git, or check the file out.",
                e);
        }
    }

    private GitIndex ReadIndex()
    {
        // The fingerprint stands in for the content, so that an index that is already cached is not read again.
        byte[] fingerprint = BitConverter.GetBytes(FileStatus.Of(Location.IndexFile).Fingerprint);
        int hashSize = Config.Is("extensions.objectformat", "sha256") ? Sha256HashSize : Sha1.HashSize;
        return _reader.ParseCache.Get(
            Location.IndexFile, fingerprint, () => new GitIndex(Location, Runner, hashSize, IgnoresCase));
    }

    private Dictionary<string, DiffEntry>? ListStaged()
    {
        try
        {
            return GitDiff.Against(this, "HEAD", isStaged: true).Files;
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    /// <summary>
    /// Returns the full name of the branch that is checked out, or null if there is none or git cannot be run.
    /// </summary>
    private string? AskBranch()
    {
        try
        {
            return RunGit("symbolic-ref", "--quiet", "HEAD").TextOrNull;
        }
        catch (ProblemException)
        {
            return null;
        }
    }
}
