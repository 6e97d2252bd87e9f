using System.Text;
using EolTasks.Core.Configs;
using EolTasks.Core.Files;

namespace EolTasks.Core.Git;

/// <summary>A git work tree, and the files outside it that configure it. Linked work trees and submodules are repositories of their own.</summary>
internal sealed class Repository
{
    private readonly string _gitFolder;
    private readonly object _gate = new();
    private GitIndex? _index;

    private Repository(string root, string gitFolder, GitHome home, ConfigReader reader)
    {
        Root = root;
        _gitFolder = gitFolder;
        string common = Follow(Path.Combine(gitFolder, "commondir"), "", reader) ?? gitFolder;
        Config = new GitConfig(gitFolder, common, home, reader);
        IgnoresCase = Config.Flag("core.ignorecase") == true;

        GlobalIgnores = [IgnoreFile.Read(reader, Path.Combine(common, "info", "exclude"), IgnoresCase),
            IgnoreFile.Read(reader, UserFile("core.excludesfile", "ignore"), IgnoresCase)];
        TopAttributes =
        [
            AttributeFile.Read(reader, home.SystemAttributes, IgnoresCase),
            AttributeFile.Read(reader, UserFile("core.attributesfile", "attributes"), IgnoresCase),
            AttributeFile.Read(reader, Path.Combine(root, ".gitattributes"), IgnoresCase),
        ];
        InfoAttributes = AttributeFile.Read(reader, Path.Combine(common, "info", "attributes"), IgnoresCase);
        foreach (AttributeFile? file in TopAttributes)
        {
            AddMacros(file);
        }

        AddMacros(InfoAttributes);

        string? UserFile(string variable, string name) => Config.Get(variable) is { } path ? home.Expand(path, root) : home.UserFile(name);
    }

    public string Root { get; }

    public GitConfig Config { get; }

    public bool IgnoresCase { get; }

    /// <summary>Those that apply after every .gitignore, strongest first.</summary>
    public IgnoreFile?[] GlobalIgnores { get; }

    /// <summary>The system's, the user's and the root folder's, weakest first.</summary>
    public AttributeFile?[] TopAttributes { get; }

    /// <summary>Stronger than any .gitattributes.</summary>
    public AttributeFile? InfoAttributes { get; }

    public Dictionary<string, List<Assignment>> Macros { get; } = new(StringComparer.Ordinal)
    {
        ["binary"] = [new("diff", Assignment.Unset), new("merge", Assignment.Unset), new("text", Assignment.Unset)],
    };

    /// <summary>Read on first use.</summary>
    public GitIndex Index
    {
        get
        {
            lock (_gate)
            {
                return _index ??= new GitIndex(_gitFolder, Config.Is("extensions.objectformat", "sha256") ? 32 : 20, IgnoresCase);
            }
        }
    }

    /// <summary>The repository whose work tree starts at a folder, if one does.</summary>
    public static Repository? At(string folder, Func<string, string?> environment, ConfigReader reader)
    {
        string dotGit = Path.Combine(folder, ".git");
        string? gitFolder = FileStatus.Of(dotGit).Kind switch
        {
            FileKind.Folder => dotGit,

            // A container may hold a work tree without the folder that its .git file names. Its .gitattributes still count.
            FileKind.Regular => Follow(dotGit, "gitdir: ", reader),
            _ => null,
        };
        return gitFolder is null ? null : new Repository(folder, gitFolder, new GitHome(environment), reader);
    }

    /// <summary>The folder that a one-line pointer file names.</summary>
    private static string? Follow(string pointer, string prefix, ConfigReader reader) =>
        reader.Read(pointer) is { } content && Encoding.UTF8.GetString(content).TrimEnd('\r', '\n') is { } line
            && line.StartsWith(prefix, StringComparison.Ordinal)
            ? GitHome.Join(Path.GetDirectoryName(pointer), line.Substring(prefix.Length))
            : null;

    private void AddMacros(AttributeFile? file)
    {
        foreach (AttributeLine macro in file?.Macros ?? [])
        {
            Macros[macro.Text] = macro.Assignments;
        }
    }
}
