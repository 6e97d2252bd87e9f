using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// Logs diagnostics from EolTasks.Repository.proj, so that they count against no project of the user's. It is public
/// because MSBuild needs that.
/// </summary>
[MSBuildMultiThreadableTask]
public sealed class LogTask : Microsoft.Build.Utilities.Task
{
    /// <summary>The diagnostics, as <see cref="LogLine.Encode"/> wrote them.</summary>
    [Required]
    public string Lines { get; set; } = "";

    public override bool Execute()
    {
        foreach (LogLine line in LogLine.Decode(Lines))
        {
            line.WriteTo(Log);
        }

        // The result only tells the caller that the lines are in the log. The errors themselves fail the build.
        return true;
    }
}
