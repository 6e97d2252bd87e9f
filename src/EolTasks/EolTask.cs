using System.Diagnostics.CodeAnalysis;
using Microsoft.Build.Framework;

namespace EolTasks;

/// <summary>
/// This task checks or repairs one project's files. In one project of each build, it can also check the rest of the
/// repository. It is public only because MSBuild needs that. Only EolTasks.targets sets its parameters, and users set
/// the documented properties instead.
/// </summary>
[MSBuildMultiThreadableTask]
[SuppressMessage(
    "Design", "CA1001", Justification = "MSBuild disposes no task, and a token source without a timer holds nothing.")]
public sealed partial class EolTask : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private readonly CancellationTokenSource _cancellation = new();

    public void Cancel() => _cancellation.Cancel();

    /// <summary>Returns false if the project has to stop after it has compiled.</summary>
    public override bool Execute()
    {
        try
        {
            return RunAndReport();
        }
        catch (Exception e)
        {
            // The report itself has failed, so this error is written without it.
            Diagnostic error = Describe(e);
            new LogLine(Severity.Error, error.Code, "", "EolTasks", 0, 0, Escape.ForLog(error.Message)).WriteTo(Log);
            return false;
        }
    }

    private bool RunAndReport()
    {
        var inputs = new TaskInputs(this, _cancellation.Token);
        var report = new BuildReport(inputs.Log, inputs.Build, ProjectFile);
        try
        {
            Run(inputs, report);
        }
        catch (Exception e)
        {
            // A cancelled build is failing anyway, and needs no further error.
            if (!_cancellation.IsCancellationRequested)
            {
                report.AddOwn(Describe(e));
                report.Write(settings: null, notes: []);
            }
        }

        // The error that stops this project may have been printed by another.
        ((IBuildEngine7)BuildEngine).AllowFailureWithoutError = true;
        return !report.StopsProject && !_cancellation.IsCancellationRequested;
    }

    private static Diagnostic Describe(Exception e)
    {
        Diagnostic error = ProblemException.From(e).AsError();
        string wayOut = error.Code == Problem.GitFailed ? " EolEnabled=false turns the check off." : "";
        return error with { Message = error.Message + wayOut };
    }

    private static void Run(TaskInputs inputs, BuildReport report)
    {
        // 1. Read the settings.
        Settings settings = inputs.Settings;
        if (inputs.WhyNothingIsChecked() is { } reasons)
        {
            reasons.ForEach(report.AddOwn);
            report.Write(settings, notes: []);
            return;
        }

        inputs.TellOtherProjectsTheEntry();
        RunContext context = inputs.CreateRunContext();
        RepositoryPass? pass = inputs.CreateRepositoryPass(context);
        var run = new ProjectRun(context, inputs.ProjectFile, pass, inputs.Build, inputs.Log);
        RunResult result;
        List<Diagnostic> notes;
        try
        {
            // 2. List the project's own files. One project of the build also gets those of the repository pass.
            OwnFiles own = inputs.ListOwnFiles(context);
            List<InputFile> filesOfPass = inputs.WithoutListedOrUncommitted(pass?.Start(own) ?? []);

            // 3. Check them, and repair them if that is asked for.
            CleanFileCache? cache = inputs.OpenCache(own.Files.Count + filesOfPass.Count);
            result = run.CheckAndRepair(own.Files, filesOfPass, cache);

            // 4. Decide the verdict, and what this project prints.
            run.AddToReport(result, report);
            inputs.WarnOfRepairOnCi(result).ForEach(report.AddOwn);
            bool hasFindings = result.FilesWithFindings.Count > 0;
            notes = hasFindings ? inputs.CreateNotes(context, run.ForNotes(result)).ToPrint() : [];
        }
        finally
        {
            pass?.Finish();
        }

        // 5. Write the log and the SARIF report.
        inputs.Log.WriteRepairs(result, context.Workspace.BaseFolder);
        inputs.Log.WriteCounts(result);
        report.Write(settings, notes);
        if (inputs.ReportFile is { } file && !context.Cancellation.IsCancellationRequested)
        {
            string root = context.Workspace.RootOf(inputs.ProjectFolder);
            SarifFiles.Update(file, run.ForSarif(result), root, inputs.ProjectFile);
        }
    }
}
