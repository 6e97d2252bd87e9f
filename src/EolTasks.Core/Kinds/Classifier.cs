using EolTasks.Core.Languages;
using EolTasks.Core.Policies;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Kinds;

/// <summary>Asks the <see cref="KindTable"/>: first what needs no read, then what the content says.</summary>
internal static class Classifier
{
    public static readonly Patterns Names = new(KindTable.Rows, kind => kind.Names), Folders = new(KindTable.Rows, kind => kind.Folders);

    private static readonly Kind[] PathRows = Array.FindAll(KindTable.Rows, kind => kind.Language is null && kind.Content is null);
    private static readonly Kind[] ContentRows = Array.FindAll(KindTable.Rows, kind => kind.Language is null && kind.Content is not null);

    /// <summary>A link is skipped for its own path or for its target's.</summary>
    public static Skip ByPath(Candidate file)
    {
        List<Kind> named = Names.Matching(file.Name);
        foreach (Kind kind in PathRows)
        {
            if ((kind.Names is null || named.Contains(kind))
                && ((kind.Folders is null && kind.Where is null) || file.Place.Kinds.Contains(kind))
                && (kind.Key is null || file.Policy.Flag(kind.Key) == true)
                && kind.When?.Invoke(file) != false
                && !(kind.Skip.IsOutsideRun() ? file.Selection.TakesAll : IsOverruled(kind, file.Policy)))
            {
                return kind.Skip;
            }
        }

        return file.Target is { } target ? ByPath(target) : Skip.None;
    }

    public static Skip ByContent(Document file, bool isCostly)
    {
        foreach (Kind kind in ContentRows)
        {
            if (kind.IsCostly == isCostly && kind.Content!(file) && (kind.Names is null || file.Named.Contains(kind)) && !IsOverruled(kind, file.Policy))
            {
                return kind.Skip;
            }
        }

        return Skip.None;
    }

    public static Language LanguageOf(Document file)
    {
        // A name without a dot, such as Makefile, is its own extension.
        List<Kind> named = file.Name.Contains('.') ? file.Named : [.. file.Named, .. Names.Matching("." + file.Name)];
        return Array.Find(KindTable.Rows, kind => kind.Language is not null && (kind.Content?.Invoke(file) ?? named.Contains(kind)))?.Language
            ?? Language.Plain;
    }

    /// <summary>The setting behind a reason, if it is one's doing.</summary>
    public static string? OriginOf(Skip skip, Policy policy) =>
        Array.Find(PathRows, kind => kind.Skip == skip && kind.Key is not null && policy.Flag(kind.Key) == true) is { } found
            ? policy.Settings[found.Key!].Origin
            : null;

    /// <summary>Whether the configuration says that a file is the user's own after all.</summary>
    private static bool IsOverruled(Kind kind, Policy policy) =>
        kind.Skip is Skip.Generated or Skip.Vendored
        && (policy.Flag(Keys.Generated) == false
            || (kind.Key is null && policy.Flag(kind.Skip == Skip.Generated ? Policy.GeneratedKey : Policy.VendoredKey) == false));
}
