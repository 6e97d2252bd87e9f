using System.Collections;
using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// This class gives the task access to what concerns the whole build, and not only its own project. Use it only on the
/// task's own thread.
/// </summary>
/// <param name="engine">MSBuild's interface for this run of the task.</param>
/// <param name="helperFolder">The folder of the package that holds our two helper projects.</param>
internal sealed class CurrentBuild(IBuildEngine8 engine, string? helperFolder)
{
    /// <summary>
    /// Gets whether this is the process that the user started. MSBuild starts the others with /nodemode.
    /// </summary>
    public static bool IsFirstProcess =>
        !Environment.CommandLine.Contains("nodemode:", StringComparison.OrdinalIgnoreCase);

    /// <summary>Gets the properties from the command line, or from the project that started this one.</summary>
    public IReadOnlyDictionary<string, string> GlobalProperties => field ??= engine.GetGlobalProperties();

    public BuildClaims Claims => field ??= GetShared<BuildClaims>().Join(AskForId);

    /// <summary>
    /// Returns whether MSBuild says that it would turn a warning into an error. In a worker process, the answer does
    /// not take -warnaserror into account.
    /// </summary>
    public bool TreatsAsError(string code) => engine.ShouldTreatWarningAsError(code);

    /// <summary>Returns the one object of a type that the projects of this build share in this process.</summary>
    public T GetShared<T>()
        where T : class, new()
    {
        // The type is the key, so two versions of the package keep their objects apart.
        const RegisteredTaskObjectLifetime Lifetime = RegisteredTaskObjectLifetime.Build;
        if (engine.GetRegisteredTaskObject(typeof(T), Lifetime) is not T shared)
        {
            shared = new T();
            engine.RegisterTaskObject(typeof(T), shared, Lifetime, allowEarlyCollection: false);
        }

        return shared;
    }

    /// <summary>
    /// Logs lines from the helper project EolTasks.Repository.proj, so that they do not count against the running
    /// project. Returns false if that is not possible.
    /// </summary>
    /// <param name="lines">The lines to log.</param>
    /// <param name="warningsAsMessages">The codes that the project has MSBuild show as messages.</param>
    /// <param name="warningsNotAsErrors">The codes that stay warnings under -warnaserror.</param>
    public bool LogOutsideProject(List<LogLine> lines, string? warningsAsMessages, string? warningsNotAsErrors)
    {
        var properties = new Hashtable
        {
            ["_EolTaskFile"] = Escape.ForMSBuild(typeof(CurrentBuild).Assembly.Location),
            ["_EolLines"] = LogLine.Encode(lines),
            ["MSBuildWarningsAsMessages"] = string.Join(";", Settings.SplitCodes(warningsAsMessages)),
            ["MSBuildWarningsNotAsErrors"] = string.Join(";", Settings.SplitCodes(warningsNotAsErrors)),
        };

        // Both requests go to one process, since they are for the same project with the same properties.
        const string Helper = "EolTasks.Repository.proj";
        bool hasErrors = lines.Exists(line => line.Severity == Severity.Error);
        if (!HasHelper(Helper))
        {
            return false;
        }

        if (hasErrors && BuildHelper(Helper, "_EolCanLogErrors", properties) is null)
        {
            return false;
        }

        // The helper fails if it logs an error, so that no logger shows it as a success.
        BuildHelper(Helper, "_EolLog", properties);
        return true;
    }

    /// <summary>Returns a name that is the same for every project of the build, or null if it cannot be had.</summary>
    private string? AskForId() =>
        BuildHelper("EolTasks.BuildId.proj", "_EolBuildId", [])?.FirstOrDefault()?.ItemSpec;

    private bool HasHelper(string name) => File.Exists(Paths.FullPathOrNull(helperFolder, name));

    /// <summary>
    /// Builds a target of a helper project. Returns its outputs, or null if it failed or the project is missing.
    /// </summary>
    private ITaskItem[]? BuildHelper(string name, string target, Hashtable properties)
    {
        if (!HasHelper(name))
        {
            return null;
        }

        // Without the project's own global properties, every project makes the same request, which runs once.
        string project = Path.Combine(helperFolder!, name);
        string[] removed = [.. GlobalProperties.Keys];
        BuildEngineResult result = engine.BuildProjectFilesInParallel(
            [project], [target], [properties], [removed], [null], returnTargetOutputs: true);
        return result.Result ? result.TargetOutputsPerProject[0][target] : null;
    }
}
