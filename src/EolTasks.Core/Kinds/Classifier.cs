using EolTasks.Core.Languages;
using EolTasks.Core.Policies;

namespace EolTasks.Core.Kinds;

/// <summary>Asks the <see cref="KindTable"/>: first what needs no read, then what the content says.</summary>
internal static class Classifier
{
    public static readonly Patterns Names = new(KindTable.Rows, kind => kind.Language is null ? kind.Names : null);
    public static readonly Patterns Folders = new(KindTable.Rows, kind => kind.Folders);

    public static readonly Kind[] FolderRows = Array.FindAll(KindTable.Rows, kind => kind.Folders is not null || kind.Where is not null);

    private static readonly Kind[] PathRows = Array.FindAll(KindTable.Rows, kind => kind.Language is null && kind.Content is null);
    private static readonly Kind[] ContentRows = Array.FindAll(KindTable.Rows, kind => kind.Language is null && kind.Content is not null);

    // Made on first use, since clean source files ask for neither.
    private static Patterns LanguageNames => field ??= new(KindTable.Rows, kind => kind.Language is null ? null : kind.Names);

    private static Patterns Exceptions => field ??= new(KindTable.Rows, kind => kind.Except);

    /// <summary>A link is skipped for its own path or for its target's.</summary>
    public static Skip ByPath(Candidate file, bool isCostly)
    {
        foreach (Kind kind in PathRows)
        {
            if (kind.IsCostly == isCostly && Fits(kind, file) && !IsOverruled(kind, file))
            {
                return kind.Skip;
            }
        }

        return file.Target is { } target ? ByPath(target, isCostly) : Skip.None;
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

    /// <summary>Without the content, by the name alone.</summary>
    public static Language LanguageOf(string name, Document? content = null)
    {
        // A name without a dot, such as Makefile, is its own extension.
        List<Kind> named = [.. LanguageNames.Matching(name), .. name.Contains('.') ? [] : LanguageNames.Matching("." + name)];
        return Array.Find(KindTable.Rows, Fits)?.Language ?? Language.Plain;

        bool Fits(Kind kind) => kind.Language is not null && (kind.Content is null ? named.Contains(kind) : content is not null && kind.Content(content));
    }

    /// <summary>The setting behind a reason, if it is one's doing.</summary>
    public static string? OriginOf(Skip skip, Policy policy) =>
        Array.Find(PathRows, kind => kind.Skip == skip && kind.Key is not null && policy.Flag(kind.Key) == kind.Value) is { } found
            ? policy.Settings[found.Key!].Origin
            : null;

    private static bool Fits(Kind kind, Candidate file) =>
        (kind.Names is null || file.Named.Contains(kind))
        && ((kind.Folders is null && kind.Where is null) || file.Place.Kinds.Contains(kind))
        && (kind.Key is null || file.Policy.Flag(kind.Key) == kind.Value)
        && kind.When?.Invoke(file) != false
        && (kind.Except is null || !Exceptions.Matching(file.Name).Contains(kind));

    /// <summary>Content without a path has no name or place to be judged by.</summary>
    private static bool IsOverruled(Kind kind, Candidate file) =>
        (file.Selection.TakesAll && kind.Key is null) || (!kind.Skip.IsOutsideRun() && IsOverruled(kind, file.Policy));

    /// <summary>Whether the configuration says that a file is the user's own after all.</summary>
    private static bool IsOverruled(Kind kind, Policy policy) =>
        (!kind.IsFinal && policy.Flag(Keys.Check) == true)
        || (kind.Skip is Skip.Generated or Skip.ToolOutput or Skip.Vendored
            && (policy.Flag(Keys.Generated) == false
                || (kind.Key is null && policy.Flag(kind.Skip == Skip.Vendored ? Policy.VendoredKey : Policy.GeneratedKey) == false)));
}
