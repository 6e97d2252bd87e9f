using EolTasks.Core.Files;
using EolTasks.Core.Kinds;
using EolTasks.Core.Policies;
using EolTasks.Core.Selecting;
using EolTasks.Core.Terms;

namespace EolTasks.Tool.Selecting;

/// <summary>The paths and the selecting options of a request as files, and the root that the paths in reports start from.</summary>
internal sealed record Inputs(IEnumerable<SourceFile> Files, Selection Selection, string Root)
{
    public static Inputs Collect(Request request, Workspace workspace)
    {
        var selection = new Selection { IsExcluded = Exclusions.Of(request.Excludes, workspace.BaseFolder) };
        string top = workspace.RootOf(workspace.BaseFolder);
        if (request.ReadsStandardInput)
        {
            // Input without a path is nobody's file, so nothing about the current folder can rule it out.
            var input = new SourceFile(Paths.Full(workspace.BaseFolder, request.StdinPath ?? "stdin"), Content: ReadStandardInput());
            return new([input], selection with { TakesAll = request.StdinPath is null }, top);
        }

        List<string> roots = [], homes = [];
        foreach (string path in request.Paths)
        {
            string root = Existing(path, workspace.BaseFolder);
            roots.Add(root);
            homes.Add(Directory.Exists(root) ? root : Path.GetDirectoryName(root)!);
        }

        top = Paths.IsWithin(roots[0], top) ? top : workspace.RootOf(homes[0]);
        selection = selection with { Changes = request.Since is null ? null : new ChangedFiles(request.Since, "--since", homes, workspace.Folders) };
        IEnumerable<SourceFile> files = request.IsStaged
            ? StagedFiles.List(roots, homes, workspace.Folders, request.Mode)
            : new Walk(new Places(workspace, selection), workspace.Problems).From(roots);
        return new(files, selection with { Listed = files as List<SourceFile> ?? [] }, top);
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
