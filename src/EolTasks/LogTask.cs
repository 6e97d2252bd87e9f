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
        List<LogLine> lines = [.. LogLine.Decode(Lines)];

        // In a build without any logger, a worker process does not pass errors on, so they would fail nothing.
        // From here, such a build looks like a quiet one.
        bool mayBeLost = !CurrentBuild.IsFirstProcess && !Log.LogsMessagesOfImportance(MessageImportance.High);
        if (mayBeLost && lines.Exists(line => line.Severity == Severity.Error))
        {
            ((IBuildEngine7)BuildEngine).AllowFailureWithoutError = true;
            return false;
        }

        lines.ForEach(line => line.WriteTo(Log));

        // The result only tells the caller that the lines are in the log. The errors themselves fail the build.
        return true;
    }
}
