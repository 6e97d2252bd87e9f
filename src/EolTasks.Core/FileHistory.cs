using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Select;

namespace EolTasks.Core;

/// <summary>Answers what a check asks git about one file. Nothing is looked up before it is asked.</summary>
internal sealed class FileHistory(Job job, FileFacts file) : IGitQuestions
{
    /// <summary>The numbers of the lines that count. Null for all, and as long as nobody has asked.</summary>
    public List<int>? Lines { get; private set; }

    /// <summary>Whether it differs from the commit that its line endings are compared with.</summary>
    public bool IsChanged => OldEndings?.IsChanged(Git.KeyOf(file.Name)) == true;

    private GitRules Git => file.Folder.Config.Git;

    private Selection Selection => job.Selection;

    private OldEndings? OldEndings => Git.Repository is { } repository && !Selection.IsNameless && file.Input.HasHistory
        ? Selection.OldEndingsIn(repository, file.Input.IsStaged)
        : null;

    public GitEnding EndingOf(FileContent content)
    {
        Policy policy = file.Policy;
        var facts = new EndingFacts(Git, file.Path, policy.Checkout, policy.Ending, content.OnlyEnding)
        {
            ChecksEndings = policy.ChecksEndings,
            IsScript = content.NeededEnding != Ending.None,
            IsBinaryToGit = content.IsBinaryToGit,
            IsStaged = file.Input.IsStaged,
            ReadContent = file.Input.ReadContent,
        };
        return Selection.IsNameless ? policy.GitEnding : job.Workspace.Endings.Of(facts);
    }

    public Scope? ChangedLines()
    {
        ChangedFiles? changes = job.Workspace.Settings.TakesLinesOnly ? Selection.Changes : null;
        Lines = file.Input.ReadLines?.Invoke() ?? changes?.LinesOf(file.Folder.Config, file.Name);
        return Lines is null ? null : Scope.Of(Lines, new FileResult(file.Input).ReadContent(), file.Policy);
    }

    public Ending Committed()
    {
        Checkout checkout = file.Policy.Checkout;
        Ending stored = checkout.IsFiltered ? Ending.None : OldEndings?.Of(Git.KeyOf(file.Name)) ?? Ending.None;
        bool mayBeConverted = stored == Ending.Lf && !file.Input.IsStaged;
        return mayBeConverted ? job.Workspace.Endings.CheckedOutFromLf(Git, file.Name, checkout) : stored;
    }
}
