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

    /// <summary>Whether the task only finds out if an error that it logs would fail the build.</summary>
    public bool IsTrial { get; set; }

    public override bool Execute()
    {
        if (IsTrial)
        {
            // In a build without any logger, a worker process does not pass errors on, so they would fail nothing.
            // From here, such a build looks like a quiet one.
            ((IBuildEngine7)BuildEngine).AllowFailureWithoutError = true;
            return CurrentBuild.IsFirstProcess || Log.LogsMessagesOfImportance(MessageImportance.High);
        }

        foreach (LogLine line in LogLine.Decode(Lines))
        {
            line.WriteTo(Log);
        }

        return !Log.HasLoggedErrors;
    }
}
