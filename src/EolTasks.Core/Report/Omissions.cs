using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Select;

namespace EolTasks.Core.Report;

/// <summary>EOL112: one message if a run leaves out more than its user is likely to expect.</summary>
internal static class Omissions
{
    public static void Report(List<FileResult> files, Selection selection, ProblemList problems)
    {
        if (Describe(files, selection) is { } message)
        {
            problems.Note(Problem.NotChecked, null, message);
        }
    }

    private static string? Describe(List<FileResult> files, Selection selection)
    {
        bool expectsAll = selection.ExpectsFiles && !files.Exists(IsLeftOutOnPurpose);
        bool checkedSource = files.Exists(file => file is { Skip: Skip.None, Input.IsSource: true });
        List<FileResult> sources = files.FindAll(IsSkippedSource);

        // "-text" on a pattern is often meant only to stop git's conversion.
        // Any other reason is worth a message only if it takes every source file.
        FileResult? first = sources.Find(IsSkippedByWildcardAttribute)
            ?? (expectsAll && !checkedSource ? sources.Find(IsSkippedByGit) : null);
        if (first is not null)
        {
            return DescribeSources(first, sources.FindAll(file => file.Skip == first.Skip).Count);
        }

        if (!expectsAll || files.Exists(file => file.Skip == Skip.None))
        {
            return null;
        }

        if (files.Find(file => file.Skip is not (Skip.NotOwned or Skip.Missing)) is { } skipped)
        {
            return $"No file was checked. The first of those skipped, {skipped.Input.Name}, is "
                + $"{skipped.Skip.Describe()}. {skipped.Skip.HowToCheck()}";
        }

        const string NoItems = "No file was checked, because the project lists none. Set EolFiles to project or "
            + "repository, or list files in EolInclude. To end this message, set EolEnabled to false.";
        return selection.Project is null ? null : NoItems;
    }

    private static string DescribeSources(FileResult first, int count)
    {
        string? setting = first.Policy is null ? null : Classifier.OriginOf(first.Skip, first.Policy);
        string origin = setting is null ? "" : $" ({setting})";
        string way = first.Skip == Skip.Ignored
            ? "To check them, add them to git."
            : "In .editorconfig, eol_check = true checks them, and false ends this message.";
        return $"{count} source {(count == 1 ? "file was" : "files were")} skipped as {first.Skip.Describe()}{origin}. "
            + way;
    }

    private static bool IsLeftOutOnPurpose(FileResult file) =>
        file.Skip is Skip.Unchanged or Skip.Excluded or Skip.ExcludedByProject or Skip.OptedOut or Skip.Interrupted
            or Skip.Claimed
        || (file.Skip != Skip.None && file.Input.IsNamed);

    private static bool IsSkippedSource(FileResult file) =>
        file.Skip != Skip.None && file.Input.IsSource && !IsLeftOutOnPurpose(file);

    private static bool IsSkippedByWildcardAttribute(FileResult file) =>
        file is { Skip: Skip.BinaryAttribute or Skip.LargeFileStorage, Policy.Checkout.IsSingledOut: false };

    private static bool IsSkippedByGit(FileResult file) => file.Skip == Skip.Ignored
        || (file.Policy is { } policy
            && policy.Flag(Keys.Generated) != true
            && Classifier.OriginOf(file.Skip, policy) is not null);
}
