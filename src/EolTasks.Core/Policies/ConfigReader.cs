using EolTasks.Core.Files;
using EolTasks.Core.Policies.EditorConfig;
using EolTasks.Core.Policies.Git;
using EolTasks.Core.Reporting;

namespace EolTasks.Core.Policies;

/// <summary>Reads configuration files, most of which do not exist.</summary>
internal sealed class ConfigReader(ProblemList problems, ParsedConfigs parsed)
{
    private const int LargestConfig = 16 * 1024 * 1024;

    /// <summary>The last file that <see cref="Read"/> found and could not read.</summary>
    public string? LastFailure { get; set; }

    /// <summary>Null where there is no such file. A failure is kept as a flaw, and reported only if the file governs anything.</summary>
    public ConfigFile? ReadEditorConfig(string path)
    {
        try
        {
            return ReadIfPresent(path) is { } content ? parsed.Get(path, content, () => new ConfigFile(path, content)) : null;
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            return new ConfigFile(path, []) { Flaws = { new Flaw(0, Describe(e)) } };
        }
    }

    public IgnoreFile? ReadIgnores(string? path, bool ignoreCase) =>
        Read(path) is { } content ? parsed.Get(path + (ignoreCase ? "\0i" : ""), content, () => new IgnoreFile(content, ignoreCase)) : null;

    public AttributeFile? ReadAttributes(string? path, bool ignoreCase) =>
        Read(path) is { } content ? parsed.Get(path + (ignoreCase ? "\0i" : ""), content, () => new AttributeFile(path!, content, ignoreCase)) : null;

    /// <summary>Null where the file is absent, or unreadable, which is reported.</summary>
    public byte[]? Read(string? path)
    {
        try
        {
            return path is null ? null : ReadIfPresent(path);
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            LastFailure = path;
            problems.Add(Problem.Unreadable, path, Describe(e));
            return null;
        }
    }

    private static byte[]? ReadIfPresent(string path) => FileStatus.Of(path) switch
    {
        { Kind: not FileKind.Regular } => null,
        { Length: 0 } => [],
        { Length: > LargestConfig } => throw new IOException("It is larger than 16 MiB."),
        _ => Disk.ReadAll(path),
    };

    private static string Describe(Exception e) => $"The configuration could not be read. {Disk.Cause(e)} Until it can, the files that it governs are not repaired.";
}
