using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Repair;

namespace EolTasks.Core;

/// <summary>What the threads of a check find out once, for a folder or a repository, and then share.</summary>
internal sealed class SharedState
{
    public SharedState(Job job)
    {
        Folders = new Folders(job.Workspace.Configs, job.Selection.Project);
        Surroundings = new SurroundingsReader(Folders, job.Selection.Project, job.Selection.ProjectFiles);
        IndexEndings = new IndexEndings(job.Workspace);
        Recovery = new Recovery(mayRestore: job.Goal.Mode == Mode.Fix, job.Workspace, job.LocksWorkAt);
    }

    public Folders Folders { get; }

    public SurroundingsReader Surroundings { get; }

    public IndexEndings IndexEndings { get; }

    public Recovery Recovery { get; }
}
