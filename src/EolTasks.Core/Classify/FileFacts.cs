using EolTasks.Core.Config;
using EolTasks.Core.Select;

namespace EolTasks.Core.Classify;

/// <summary>What is known about a file before it is read. <see cref="Gather"/> finds all of it out at once.</summary>
/// <param name="Input">What the host said of it.</param>
/// <param name="Folder">Where it lies.</param>
/// <param name="Policy">What the configuration asks of it.</param>
/// <param name="Status">Its length is -1 if nobody had to ask for it.</param>
internal sealed record FileFacts(InputFile Input, FolderFacts Folder, Policy Policy, FileStatus Status)
{
    public string Path => Input.Path;

    public string Name => Input.Name;

    /// <summary>Whether it only holds the target of a symbolic link, because this checkout has no links.</summary>
    public bool IsLinkAsPlainFile { get; private init; }

    /// <summary>Whether it lies in a test folder, or in the test project that is being built.</summary>
    public bool IsAmongTests { get; private init; }

    /// <summary>Whether it is a document or data by its type, and no code or script.</summary>
    public bool IsDocumentOrData => !Input.IsSource && !FileNames.IsCodeOrScript(Path);

    public static FileFacts Gather(
        InputFile input, FolderFacts folder, Policy policy, EvaluatedProject? project, bool needsStatus)
    {
        var unasked = new FileStatus { Kind = FileKind.Regular, Length = -1 };
        bool asks = input.IsOnDisk && (needsStatus || !input.IsKnownRegularFile);
        bool isAmongTests =
            folder.IsForTests || (project is { IsTestProject: true } && Paths.IsWithin(input.Path, project.Folder));
        return new FileFacts(input, folder, policy, asks ? FileStatus.Of(input.Path) : unasked)
        {
            IsLinkAsPlainFile = !input.IsStaged && folder.Config.Git.IsLinkAsPlainFile(input.Name),
            IsAmongTests = isAmongTests,
        };
    }

    public bool NameEndsWith(params string[] extensions) => FileNames.EndsWithAny(Name, extensions);
}
