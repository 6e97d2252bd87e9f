using EolTasks.Core;
using EolTasks.Core.Files;
using EolTasks.Core.Reporting;
using EolTasks.Core.Selecting;

namespace EolTasks.Tool.Selecting;

/// <summary>Turns the paths and the selecting options of a request into files.</summary>
internal static class Inputs
{
    /// <summary>Also gives the job its selector, and its root if the work is elsewhere.</summary>
    public static IEnumerable<SourceFile> Collect(Request request, Job job)
    {
        Func<string, bool>? isExcluded = Exclusions.Of(request.Excludes, job.BaseFolder);
        if (request.ReadsStandardInput)
        {
            // Input without a path is nobody's file, so nothing about the current folder can rule it out.
            job.Selector = new Selector { IsExcluded = isExcluded, TakesAll = request.StdinPath is null };
            return [new SourceFile(Paths.Full(job.BaseFolder, request.StdinPath ?? "stdin"), Content: ReadStandardInput())];
        }

        List<string> roots = [], homes = [];
        foreach (string path in request.Paths)
        {
            string root = Existing(path, job.BaseFolder);
            roots.Add(root);
            homes.Add(Directory.Exists(root) ? root : Path.GetDirectoryName(root)!);
        }

        if (!Paths.IsWithin(roots[0], job.Root))
        {
            job.Root = job.RootOf(homes[0]);
        }

        job.Selector = new Selector { IsExcluded = isExcluded, Changes = request.Since is null ? null : new ChangedFiles(request.Since, "--since", homes, job.Folders) };
        return request.IsStaged ? StagedFiles.List(roots, homes, job) : new Walk(job).From(roots);
    }

    /// <summary>The full path of something that has to be there. A mistyped path must stop the run before anything is repaired.</summary>
    public static string Existing(string path, string baseFolder)
    {
        string full = Paths.Full(baseFolder, path);
        return path.Length > 0 && FileStatus.Of(full) is { Kind: not FileKind.Missing } or { IsLink: true }
            ? full
            : throw new ProblemException(Problem.Unreadable, $"'{path}' does not exist, or lies in a folder that may not be entered. Check the path.");
    }

    private static byte[] ReadStandardInput()
    {
        using Stream input = Console.OpenStandardInput();
        using var content = new MemoryStream();
        input.CopyTo(content);
        return content.ToArray();
    }
}
