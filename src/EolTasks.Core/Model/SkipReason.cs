namespace EolTasks.Core.Model;

/// <summary>Specifies why a file is neither checked nor repaired.</summary>
internal enum SkipReason : byte
{
    None,
    Binary,
    BinaryAttribute,
    Generated,
    Vendored,
    PatchOrSnapshot,
    Signed,
    DisabledByComment,
    Foreign,
    GitIgnored,
    Excluded,
    Unchanged,
    NotAFile,
    Link,
    LinkAsPlainFile,
    DuplicateLink,
    InterruptedRepair,
    DisabledInEditorConfig,
    TestData,
    AmongTests,
    VersionedDocs,
    LockFile,
    DesignerFile,
    Drawing,
    GameAsset,
    ToolSettings,
    BuildOutput,
    ToolOutput,
    GitLfs,
    Missing,
    ExcludedByProject,
    Migration,
    Template,
    RawData,
    PublishedSite,
    SiteVerification,
    HasExpectedResult,
}

internal static class SkipReasons
{
    public static string Describe(this SkipReason reason) => reason switch
    {
        SkipReason.Binary => "binary",
        SkipReason.BinaryAttribute => "binary, by its git attributes",
        SkipReason.Generated => "generated",
        SkipReason.Vendored => "vendored",
        SkipReason.PatchOrSnapshot => "a patch or test snapshot, whose exact bytes matter",
        SkipReason.Signed => "signed, so its exact bytes matter",
        SkipReason.DisabledByComment => "disabled by a comment",
        SkipReason.Foreign => "part of a package, the SDK, a build's output or version control",
        SkipReason.GitIgnored => "ignored by git",
        SkipReason.Excluded => "excluded",
        SkipReason.ExcludedByProject => "excluded by an EolExclude item of a project",
        SkipReason.Migration => "a database migration, whose checksum a database may hold",
        SkipReason.Template => "a text template, whose whitespace is its output",
        SkipReason.SiteVerification => "a file that another service fetches and compares",
        SkipReason.RawData => "data that a program reads byte for byte",
        SkipReason.PublishedSite => "part of a published site, whose manifest holds its hash",
        SkipReason.Unchanged => "not changed since the given revision",
        SkipReason.NotAFile => "not a regular file",
        SkipReason.Link => "a symbolic link",
        SkipReason.LinkAsPlainFile => "a symbolic link that git checked out as a plain file",
        SkipReason.DuplicateLink => "a link to a file that is checked under its own name",
        SkipReason.InterruptedRepair => "left by an interrupted repair",
        SkipReason.DisabledInEditorConfig => "turned off in .editorconfig",
        SkipReason.TestData => "test data, by its folder",
        SkipReason.AmongTests =>
            "test data, since it lies among tests and is neither their code nor their configuration",
        SkipReason.HasExpectedResult => "test data, since a file beside it holds its expected result",
        SkipReason.VersionedDocs => "a frozen copy",
        SkipReason.LockFile => "a lock file, which its package manager rewrites",
        SkipReason.DesignerFile => "written by a designer or a translation tool",
        SkipReason.Drawing => "a drawing",
        SkipReason.GameAsset => "metadata or an asset that a game engine's editor writes",
        SkipReason.ToolSettings => "rewritten by the IDE or the SDK",
        SkipReason.BuildOutput => "written by a build",
        SkipReason.ToolOutput => "the output of a T4 template or a custom tool",
        SkipReason.GitLfs => "kept in Git LFS",
        SkipReason.Missing => "missing, which is for the compiler to judge",
        _ => "not skipped",
    };

    /// <summary>Returns whether a file with this reason is a regular file that belongs in the repository.</summary>
    public static bool IsRepositoryFile(this SkipReason reason) =>
        reason is not (SkipReason.Foreign or SkipReason.GitIgnored or SkipReason.NotAFile or SkipReason.Missing
            or SkipReason.Link or SkipReason.LinkAsPlainFile or SkipReason.DuplicateLink);

    /// <summary>
    /// Returns whether the file is skipped only because a tool would undo a repair, and not because its exact bytes
    /// matter.
    /// </summary>
    public static bool IsRewrittenByTool(this SkipReason reason) =>
        reason is SkipReason.Generated or SkipReason.LockFile or SkipReason.DesignerFile or SkipReason.Drawing
            or SkipReason.GameAsset or SkipReason.ToolSettings or SkipReason.BuildOutput or SkipReason.ToolOutput;

    /// <summary>Returns a sentence that tells the user how to have such a file checked.</summary>
    public static string HowToCheck(this SkipReason reason) => reason switch
    {
        SkipReason.Binary => "Binary content is never checked. "
            + "If it is UTF-16, set charset for it; if it is other text, set eol_check = true.",
        SkipReason.DisabledByComment => "To check it, remove that comment.",
        SkipReason.GitIgnored => "To check it, add it to git.",
        SkipReason.Excluded or SkipReason.Unchanged => "To check it, leave that option out.",
        SkipReason.ExcludedByProject => "To check it, take it out of that item.",
        SkipReason.Foreign => "To check it, copy it to a folder of your own.",
        SkipReason.NotAFile or SkipReason.Link or SkipReason.LinkAsPlainFile or SkipReason.DuplicateLink =>
            "Name the file itself.",
        SkipReason.InterruptedRepair => "See EOL107.",
        _ => "To check it, set eol_check = true for it in .editorconfig.",
    };
}
