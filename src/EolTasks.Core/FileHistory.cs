using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Select;

namespace EolTasks.Core;

/// <summary>
/// This class answers the questions that a check has for git about one file. It looks nothing up before it is asked.
/// </summary>
internal sealed class FileHistory(RunContext context, InputFile file, Policy policy) : IFileHistory
{
    /// <summary>
    /// Gets the numbers of the changed lines. It is null if all lines are checked, and until
    /// <see cref="GetChangedLines"/> is called.
    /// </summary>
    public List<int>? ChangedLines { get; private set; }

    /// <summary>Gets whether the file differs from the commit that its line endings are compared with.</summary>
    public bool IsChanged => BaselineEndings?.IsChanged(Git.IndexKeyOf(file.Name)) == true;

    private FolderConfig Folder => field ??= context.Workspace.FolderConfigs.ForFile(file.Path);

    private GitFolderRules Git => Folder.Git;

    private FileSelection Selection => context.Selection;

    private BaselineEndings? BaselineEndings =>
        Git.Repository is { } repository && !Selection.IsStdinWithoutPath && file.HasHistory
            ? Selection.BaselineEndingsIn(repository, file.IsStaged)
            : null;

    public GitEnding GetGitEnding(FileContent content)
    {
        var facts = new EndingFacts(Git, file.Path, policy.Conversion, policy.Ending, content.OnlyEnding)
        {
            ChecksEndings = policy.ChecksEndings,
            IsScript = content.NeededEnding != Ending.None,
            IsBinaryToGit = content.IsBinaryToGit,
            IsStaged = file.IsStaged,
            ReadContent = file.ReadContent,
        };
        return Selection.IsStdinWithoutPath ? policy.GitEnding : context.Workspace.GitEndings.Resolve(facts);
    }

    public LineScope? GetChangedLines()
    {
        ChangedFiles? changes = context.Workspace.Settings.ChangedLinesOnly ? Selection.Changes : null;
        ChangedLines = file.ReadChangedLines?.Invoke() ?? changes?.ChangedLinesOf(Folder, file.Name);
        return ChangedLines is null ? null : LineScope.Of(ChangedLines, file.Read(), policy);
    }

    public CommittedEnding GetCommittedEnding()
    {
        GitConversion conversion = policy.Conversion;
        Ending stored = Ending.None;
        if (!conversion.IsFiltered)
        {
            stored = BaselineEndings?.Of(Git.IndexKeyOf(file.Name)) ?? Ending.None;
        }

        bool mayBeConverted = stored == Ending.Lf && !file.IsStaged;
        GitEndingResolver endings = context.Workspace.GitEndings;
        Ending onDisk = mayBeConverted ? endings.CheckedOutFromLf(Git, file.Name, conversion) : stored;
        return new CommittedEnding(stored, onDisk)
        {
            IsLfInIndex = stored == Ending.CrLf && endings.IndexEndingsOf(Git, file.Name, null) is { HasCrLf: false },
        };
    }
}
