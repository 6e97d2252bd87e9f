using Microsoft.Build.Evaluation;
using Microsoft.Build.Exceptions;
using Microsoft.Build.Execution;
using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// This task finds the target frameworks for which a project can be evaluated on this machine. Asking MSBuild to build
/// any other framework would log an error, which cannot be taken back. The task is public only because MSBuild needs
/// that.
/// </summary>
[MSBuildMultiThreadableTask]
public sealed class FrameworkTask : Microsoft.Build.Utilities.Task
{
    [Required]
    public string ProjectFile { get; set; } = "";

    public string[] Frameworks { get; set; } = [];

    [Output]
    public string[] Usable { get; private set; } = [];

    public override bool Execute()
    {
        // An evaluation loads the whole SDK again, which takes longer than all else that we add to a build. So it is
        // tried only if the project's text shows that it may fail.
        var build = new CurrentBuild((IBuildEngine8)BuildEngine, helperFolder: null);
        ProjectFile project = build.GetShared<ProjectFileCache>().Get(FolderWalker.ResolveFolderLinks(ProjectFile));
        if (!project.MayFailToLoad && project.MalformedFile is null)
        {
            Usable = Frameworks;
            return true;
        }

        using var projects = new ProjectCollection();
        Usable = Array.FindAll(Frameworks, framework => CanEvaluate(framework, projects));
        return true;
    }

    private bool CanEvaluate(string framework, ProjectCollection projects)
    {
        var globals = BuildEngine6.GetGlobalProperties()
            .ToDictionary(pair => pair.Key, pair => pair.Value, StringComparer.OrdinalIgnoreCase);
        globals["TargetFramework"] = framework;
        try
        {
            _ = new ProjectInstance(ProjectFile, globals, toolsVersion: null, projects);
            return true;
        }
        catch (InvalidProjectFileException)
        {
            const string Message = "EolTasks: the files of {0} are not checked, because it cannot be evaluated here";
            Log.LogMessage(MessageImportance.Normal, Message, Escape.ForLog(framework));
            return false;
        }
    }
}
