using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// Tells which codes the command line turns into errors. It runs in EolTasks.BuildId.proj, because in a project that
/// lists any such code of its own, as the SDK does, MSBuild's answer leaves out a plain -warnaserror. It is public
/// because MSBuild needs that.
/// </summary>
[MSBuildMultiThreadableTask]
public sealed class StrictCodesTask : Microsoft.Build.Utilities.Task
{
    [Output]
    public string[] Codes { get; private set; } = [];

    public override bool Execute()
    {
        string[] ours =
            [.. Rule.All.Select(rule => rule.Code), .. Problem.All.Select(problem => problem.Code), .. Problem.Notes];
        Codes = [.. ours.Where(((IBuildEngine8)BuildEngine).ShouldTreatWarningAsError)];
        return true;
    }
}
