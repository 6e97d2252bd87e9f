using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// Ends the build of a project whose check has failed, once the compiler has had its say. The errors are in the log
/// already, so it adds none. It is public because MSBuild needs that.
/// </summary>
[MSBuildMultiThreadableTask]
public sealed class StopTask : Microsoft.Build.Utilities.Task
{
    public override bool Execute()
    {
        ((IBuildEngine7)BuildEngine).AllowFailureWithoutError = true;
        return false;
    }
}
