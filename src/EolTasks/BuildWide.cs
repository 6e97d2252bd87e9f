using System.Collections;
using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>Asks EolTasks.BuildId.proj for what holds in the whole build. Use it on the task's own thread.</summary>
internal sealed class BuildWide(IBuildEngine8 engine, string? project)
{
    /// <summary>The same for every project of a build. Null if it cannot be had.</summary>
    public string? Id => Ask("_EolBuildId", []).FirstOrDefault();

    private string[] StrictCodes => field ??= Ask(
        "_EolStrictCodes", new Hashtable { ["_EolTaskFile"] = Escape.ForMSBuild(typeof(BuildWide).Assembly.Location) });

    public bool TreatsAsError(string warning) =>
        engine.ShouldTreatWarningAsError(warning) || StrictCodes.Contains(warning);

    private string[] Ask(string target, Hashtable properties)
    {
        if (!File.Exists(project))
        {
            return [];
        }

        // Without the project's own global properties, every project makes the same request, which runs once.
        string[] removed = [.. engine.GetGlobalProperties().Keys];
        BuildEngineResult result = engine.BuildProjectFilesInParallel(
            [project], [target], [properties], [removed], [null], returnTargetOutputs: true);
        return result.Result ? [.. result.TargetOutputsPerProject[0][target].Select(item => item.ItemSpec)] : [];
    }
}
