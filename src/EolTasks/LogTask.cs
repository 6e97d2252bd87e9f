using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// This task logs diagnostics from EolTasks.Repository.proj, so that they count against none of the user's projects. It
/// is public only because MSBuild needs that.
/// </summary>
[MSBuildMultiThreadableTask]
public sealed class LogTask : Microsoft.Build.Utilities.Task
{
    /// <summary>Gets or sets the diagnostics, as <see cref="LogLine.Encode"/> wrote them.</summary>
    [Required]
    public string Lines { get; set; } = "";

    /// <summary>
    /// Gets or sets whether the task logs nothing, and only finds out if an error would fail the build. It succeeds if
    /// one would.
    /// </summary>
    public bool IsTrial { get; set; }

    public override bool Execute()
    {
        if (IsTrial)
        {
            // In a build without any logger, a worker process does not pass errors on, so they would fail nothing.
            // A task cannot tell such a build from one with quiet verbosity, so the trial fails in both.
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
