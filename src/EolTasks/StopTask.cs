using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// This task ends the build of a project whose check has failed, after the compiler has reported its own errors. Our
/// errors are in the log already, so it adds none. It is public only because MSBuild needs that.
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
