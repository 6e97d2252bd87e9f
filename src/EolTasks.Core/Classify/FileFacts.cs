using EolTasks.Core.Config;
using EolTasks.Core.Select;

namespace EolTasks.Core.Classify;

/// <summary>
/// Represents what is known about a file before it is read. <see cref="Gather"/> finds all of it out at once.
/// </summary>
/// <param name="Input">What the host knows about the file.</param>
/// <param name="Folder">The folder that contains the file.</param>
/// <param name="Policy">What the configuration requires of the file.</param>
/// <param name="Status">
/// The file's status on disk. Its length is -1 if the status was not needed, and so was not read.
/// </param>
internal sealed record FileFacts(InputFile Input, FolderFacts Folder, Policy Policy, FileStatus Status)
{
    public string Path => Input.Path;

    public string Name => Input.Name;

    /// <summary>
    /// Gets whether the file only contains the target path of a symbolic link, because this checkout does not support
    /// links.
    /// </summary>
    public bool IsLinkAsPlainFile { get; private init; }

    /// <summary>Gets whether the file lies in a test folder, or in the test project that is being built.</summary>
    public bool IsAmongTests { get; private init; }

    /// <summary>Gets whether the file's type is that of a document or data, and not of code or a script.</summary>
    public bool IsDocumentOrData => !Input.IsSource && !FileNames.IsCodeOrScript(Path);

    public static FileFacts Gather(
        InputFile input, FolderFacts folder, Policy policy, EvaluatedProject? project, bool needsStatus)
    {
        var assumedStatus = new FileStatus { Kind = FileKind.Regular, Length = -1 };
        bool readsStatus = input.IsOnDisk && (needsStatus || !input.IsKnownRegularFile);
        bool isAmongTests =
            folder.IsForTests || (project is { IsTestProject: true } && Paths.IsWithin(input.Path, project.Folder));
        return new FileFacts(input, folder, policy, readsStatus ? FileStatus.Of(input.Path) : assumedStatus)
        {
            IsLinkAsPlainFile = !input.IsStaged && folder.Config.Git.IsLinkAsPlainFile(input.Name),
            IsAmongTests = isAmongTests,
        };
    }

    public bool NameEndsWith(params string[] extensions) => FileNames.EndsWithAny(Name, extensions);
}
