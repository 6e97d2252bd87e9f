using EolTasks.Core.Config;

namespace EolTasks.Core.Classify;

/// <summary>
/// This class looks a file up in the <see cref="SkipTable"/> to decide whether it is skipped. Nothing here touches the
/// disk.
/// </summary>
internal static class Classifier
{
    private static readonly SkipRow[] AllRows =
        [.. SkipTable.ByPath, .. SkipTable.ByContent, .. SkipTable.ByWholeContent, .. SkipTable.ByRole];

    private static readonly SkipRow[] FolderRows = Array.FindAll(AllRows, NamesFolders);
    private static readonly NameIndex<SkipRow> Names = new(AllRows, row => row.Names);
    private static readonly NameIndex<SkipRow> Exceptions = new(AllRows, row => row.ExceptNames);
    private static readonly NameIndex<SkipRow> FolderNames = new(FolderRows, row => row.Folders);

    public static SkipReason ByPath(FileFacts file) => FirstMatch(SkipTable.ByPath, file, role: null);

    public static SkipReason ByRole(FileRole role) => FirstMatch(SkipTable.ByRole, role.File, role);

    public static SkipReason ByContent(FileContent file) => FirstMatch(SkipTable.ByContent, file);

    public static SkipReason ByWholeContent(FileContent file) => FirstMatch(SkipTable.ByWholeContent, file);

    /// <summary>
    /// Returns the reason to skip a file from its configuration alone. This is for content that has no name or folder.
    /// </summary>
    public static SkipReason ByPolicy(Policy policy) =>
        Array.Find(SkipTable.ByPath, row => IsSet(row, policy) && !IsOverruled(row, policy))?.SkipReason
        ?? SkipReason.None;

    /// <summary>Returns the origin of the setting that causes a skip, or null if no setting does.</summary>
    public static string? OriginOf(SkipReason skip, Policy policy) =>
        Array.Find(SkipTable.ByPath, row => row.SkipReason == skip && IsSet(row, policy)) is { } found
            ? policy.Settings[found.Key!].Origin
            : null;

    /// <summary>
    /// Returns the rows that apply to a folder: those that name it, and those that it inherits from its parent.
    /// </summary>
    public static List<SkipRow> RowsFor(FolderFacts folder, FolderFacts parent)
    {
        List<SkipRow> rows = parent.SkipRows;
        List<SkipRow> named = FolderNames.MatchingExactly(
            folder.NameWithoutSeparators, parent.NameWithoutSeparators + "/" + folder.NameWithoutSeparators);
        foreach (SkipRow row in FolderRows)
        {
            if (!rows.Contains(row) && (named.Contains(row) || row.WhenBelow?.Invoke(folder) == true))
            {
                rows = [.. rows, row];
            }
        }

        return rows;
    }

    private static SkipReason FirstMatch(SkipRow[] rows, FileFacts file, FileRole? role)
    {
        List<SkipRow> named = Names.Matching(file.Name);
        foreach (SkipRow row in rows)
        {
            bool fits = (row.Names is null || named.Contains(row))
                && (!NamesFolders(row) || file.Folder.SkipRows.Contains(row))
                && (row.Key is null || IsSet(row, file.Policy))
                && row.When?.Invoke(file) != false
                && row.WhenRole?.Invoke(role!) != false
                && (row.ExceptNames is null || !Exceptions.Matching(file.Name).Contains(row));
            if (fits && !IsOverruled(row, file.Policy))
            {
                return row.SkipReason;
            }
        }

        return SkipReason.None;
    }

    private static SkipReason FirstMatch(SkipRow[] rows, FileContent file)
    {
        List<SkipRow> named = Names.Matching(file.Name);
        foreach (SkipRow row in rows)
        {
            bool fits = (row.Names is null || named.Contains(row)) && row.WhenContent!(file);
            if (fits && !IsOverruled(row, file.Policy))
            {
                return row.SkipReason;
            }
        }

        return SkipReason.None;
    }

    private static bool NamesFolders(SkipRow row) => row.Folders is not null || row.WhenBelow is not null;

    private static bool IsSet(SkipRow row, Policy policy) => row.Key is not null && policy.Flag(row.Key) == row.Value;

    /// <summary>Returns whether the configuration says that a file is the user's own after all.</summary>
    private static bool IsOverruled(SkipRow row, Policy policy)
    {
        if (!row.IgnoresEolCheck && policy.Flag(ConfigKeys.EolCheck) == true)
        {
            return true;
        }

        string attribute = row.SkipReason == SkipReason.Vendored ? Policy.VendoredKey : Policy.GeneratedKey;
        bool isDeclaredHandWritten = policy.Flag(ConfigKeys.GeneratedCode) == false
            || (row.Key is null && policy.Flag(attribute) == false);
        bool canBeOverruled = row.SkipReason is SkipReason.Generated or SkipReason.ToolOutput or SkipReason.Vendored;
        return isDeclaredHandWritten && canBeOverruled;
    }
}
