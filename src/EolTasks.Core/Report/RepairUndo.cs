using EolTasks.Core.Git;

namespace EolTasks.Core.Report;

/// <summary>This class works out how git can undo a repair without also undoing the user's own edits.</summary>
internal static class RepairUndo
{
    private const int MostEditedFiles = 10;

    /// <summary>
    /// Returns the hint to print after the repair. Call this before the repair, while only the user's own edits differ
    /// from the index.
    /// </summary>
    public static Hint Plan(Repository? repository)
    {
        if (repository is null || EditedFiles(repository) is not { } edited)
        {
            return new Hint("Git cannot undo the repair here. Set the opposite value, and repair again.");
        }

        if (edited.Count > MostEditedFiles)
        {
            return new Hint($"Git cannot undo the repair without losing your edits in {edited.Count} files. "
                + "Set the opposite value, and repair again.");
        }

        string files = edited.Count == 0 ? "tracked files" : "tracked files that you had not edited";
        return new Hint(
            null, Advice.UndoRepair(edited).WithPurpose($"To undo the repair of {files}, before any other edit"));
    }

    /// <summary>Returns the files that may differ from the index, or null if git cannot tell.</summary>
    private static List<string>? EditedFiles(Repository repository)
    {
        try
        {
            string[] changed = repository.RunGit("diff", "--name-only", "--no-renames", "-z").OrThrow().Fields;

            // Git reports no edit of a file that is marked assume-unchanged, and yet it would overwrite that file.
            IEnumerable<string> hidden = repository.RunGit("ls-files", "-v", "-z").OrThrow().Fields
                .Where(line => line.StartsWith("h ", StringComparison.Ordinal))
                .Select(line => line.Substring("h ".Length));
            return [.. changed.Union(hidden)];
        }
        catch (ProblemException)
        {
            return null;
        }
    }
}
