using EolTasks.Core.Kinds;
using EolTasks.Core.Scanning;
using EolTasks.Core.Selecting;

namespace EolTasks.Core.Reporting;

/// <summary>EOL112: one message where a run leaves out more than its user is likely to expect.</summary>
internal static class Omissions
{
    public static void Report(List<FileResult> files, Selection selection, ProblemList problems)
    {
        List<FileResult> sources = [];
        bool checkedAny = false, checkedSource = false, wasMeant = false;
        foreach (FileResult file in files)
        {
            checkedAny |= file.Skip == Skip.None;
            checkedSource = checkedSource || (file.Skip == Skip.None && new SourceFile(file.Path).IsSource);
            wasMeant |= file.Skip is Skip.Unchanged or Skip.Excluded or Skip.OptedOut or Skip.Interrupted || file.Source?.IsNamed == true;
            if (file.Source is { IsSource: true, IsNamed: false }
                && file.Skip is not (Skip.Unchanged or Skip.Excluded or Skip.OptedOut or Skip.NotOwned or Skip.Binary or Skip.Missing))
            {
                sources.Add(file);
            }
        }

        // "-text" on a pattern is often meant only to stop git's conversion. Any other reason is news only where it takes every source file.
        bool lostAll = selection.ExpectsFiles && !checkedSource && !wasMeant;
        if ((sources.Find(file => file is { Skip: Skip.BinaryAttribute or Skip.LargeFileStorage, Policy.Checkout.IsSingledOut: false })
            ?? (lostAll ? sources.Find(IsByGit) : null)) is { } first)
        {
            int count = sources.FindAll(file => file.Skip == first.Skip).Count;
            string origin = first.Policy is not null && Classifier.OriginOf(first.Skip, first.Policy) is { } setting ? $" ({setting})" : "";
            string way = first.Skip == Skip.Ignored ? "add them to git" : "set eol_check = true for them in .editorconfig; eol_check = false ends this message";
            Add($"{count} source {(count == 1 ? "file was" : "files were")} skipped as {first.Skip.Describe()}{origin}. To check them, {way}.");
        }
        else if (selection.ExpectsFiles && !checkedAny && !wasMeant && files.Find(file => file.Skip is not (Skip.NotOwned or Skip.Missing)) is { } skipped)
        {
            Add($"No file was checked. The first of those skipped, {Path.GetFileName(skipped.Path)}, is {skipped.Skip.Describe()}. {skipped.Skip.WayBack()}");
        }

        void Add(string message) => problems.Add(Problem.NotChecked, null, message, severity: Severity.Message);
    }

    private static bool IsByGit(FileResult file) =>
        file.Skip == Skip.Ignored || (file.Policy is { } policy && policy.Flag(Keys.Generated) != true && Classifier.OriginOf(file.Skip, policy) is not null);
}
