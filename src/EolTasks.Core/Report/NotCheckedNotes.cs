using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Select;

namespace EolTasks.Core.Report;

/// <summary>
/// This class reports EOL112, once, if a run leaves out more files than its user is likely to expect.
/// </summary>
internal static class NotCheckedNotes
{
    public static void Report(List<FileResult> files, FileSelection selection, ProblemList problems)
    {
        if (Describe(files, selection) is { } message)
        {
            problems.AddNote(Problem.NotChecked, null, message);
        }
    }

    private static string? Describe(List<FileResult> files, FileSelection selection)
    {
        bool expectsAll = selection.ExpectsFiles && !files.Exists(IsLeftOutOnPurpose);
        bool checkedSource = files.Exists(file => file is { SkipReason: SkipReason.None, Input.IsSource: true });
        List<FileResult> sources = files.FindAll(IsSkippedSource);

        // "-text" on a pattern is often meant only to stop git's conversion.
        // Any other reason is worth a message only if it takes every source file.
        FileResult? first = sources.Find(IsSkippedByWildcardAttribute);
        if (first is null && expectsAll && !checkedSource)
        {
            first = sources.Find(IsSkippedByGit);
        }

        if (first is not null)
        {
            return DescribeSources(first, sources.FindAll(file => file.SkipReason == first.SkipReason).Count);
        }

        if (!expectsAll || files.Exists(file => file.SkipReason == SkipReason.None))
        {
            return null;
        }

        if (files.Find(file => file.SkipReason is not (SkipReason.Foreign or SkipReason.Missing)) is { } skipped)
        {
            return $"No file was checked. The first of those skipped, {skipped.Input.Name}, is "
                + $"{skipped.SkipReason.Describe()}. {skipped.SkipReason.HowToCheck()}";
        }

        const string NoItems = "No file was checked, because the project lists none. Set EolFiles to project or "
            + "repository, or list files in EolInclude. To end this message, set EolEnabled to false.";
        return selection.Project is null ? null : NoItems;
    }

    private static string DescribeSources(FileResult first, int count)
    {
        string? setting = first is SelectedFile file ? Classifier.OriginOf(file.SkipReason, file.Policy) : null;
        string origin = setting is null ? "" : $" ({setting})";
        string way = first.SkipReason == SkipReason.GitIgnored
            ? "To check them, add them to git."
            : "In .editorconfig, eol_check = true checks them, and false ends this message.";
        string subject = count == 1 ? "file was" : "files were";
        return $"{count} source {subject} skipped as {first.SkipReason.Describe()}{origin}. {way}";
    }

    private static bool IsLeftOutOnPurpose(FileResult file) =>
        file.SkipReason is SkipReason.Unchanged or SkipReason.Excluded or SkipReason.ExcludedByProject
            or SkipReason.DisabledInEditorConfig or SkipReason.InterruptedRepair
        || (file.SkipReason != SkipReason.None && file.Input.IsNamedByUser);

    private static bool IsSkippedSource(FileResult file) =>
        file.SkipReason != SkipReason.None && file.Input.IsSource && !IsLeftOutOnPurpose(file);

    private static bool IsSkippedByWildcardAttribute(FileResult file) =>
        file is SkippedFile
        {
            SkipReason: SkipReason.BinaryAttribute or SkipReason.GitLfs,
            Policy.Conversion.IsSetForThisFileOnly: false,
        };

    private static bool IsSkippedByGit(FileResult file) => file.SkipReason == SkipReason.GitIgnored
        || (file is SelectedFile selected
            && selected.Policy.Flag(ConfigKeys.GeneratedCode) != true
            && Classifier.OriginOf(file.SkipReason, selected.Policy) is not null);
}
