namespace EolTasks.Core.Terms;

/// <summary>Why a file is left alone.</summary>
internal enum Skip : byte
{
    None,
    Binary,
    BinaryAttribute,
    Generated,
    Vendored,
    ExactBytes,
    Signed,
    Suppressed,
    NotOwned,
    Ignored,
    Excluded,
    Unchanged,
    NotAFile,
    Link,
    LinkStandIn,
    Duplicate,
    Interrupted,
    OptedOut,
    TestData,
    AmongTests,
    Frozen,
    LockFile,
    Designer,
    Drawing,
    GameAsset,
    ToolSettings,
    BuildProduct,
    ToolOutput,
    LargeFileStorage,
    Missing,
    ExcludedByProject,
    Claimed,
    Migration,
    Template,
    Corpus,
    PublishedSite,
    Verification,
    HasExpectedResult,
}

internal static class Skips
{
    public static string Describe(this Skip skip) => skip switch
    {
        Skip.Binary => "binary",
        Skip.BinaryAttribute => "binary, by its git attributes",
        Skip.Generated => "generated",
        Skip.Vendored => "vendored",
        Skip.ExactBytes => "a patch or test snapshot, whose exact bytes matter",
        Skip.Signed => "signed, so its exact bytes matter",
        Skip.Suppressed => "disabled by a comment",
        Skip.NotOwned => "part of a package, the SDK, a build's output or version control",
        Skip.Ignored => "ignored by git",
        Skip.Excluded => "excluded",
        Skip.ExcludedByProject => "excluded by an EolExclude item of a project",
        Skip.Claimed => "reported by another project of this build",
        Skip.Migration => "a database migration, whose checksum a database may hold",
        Skip.Template => "a text template, whose whitespace is its output",
        Skip.Verification => "a file that another service fetches and compares",
        Skip.Corpus => "data that a program reads byte for byte",
        Skip.PublishedSite => "part of a published site, whose manifest holds its hash",
        Skip.Unchanged => "not changed since the given revision",
        Skip.NotAFile => "not a regular file",
        Skip.Link => "a symbolic link",
        Skip.LinkStandIn => "a symbolic link that git checked out as a plain file",
        Skip.Duplicate => "a link to a file that is checked under its own name",
        Skip.Interrupted => "left by an interrupted repair",
        Skip.OptedOut => "turned off in .editorconfig",
        Skip.TestData => "test data, by its folder",
        Skip.AmongTests => "test data, since it lies among tests and is neither their code nor their configuration",
        Skip.HasExpectedResult => "test data, since a file beside it holds its expected result",
        Skip.Frozen => "a frozen copy",
        Skip.LockFile => "a lock file, which its package manager rewrites",
        Skip.Designer => "written by a designer or a translation tool",
        Skip.Drawing => "a drawing",
        Skip.GameAsset => "metadata or an asset that a game engine's editor writes",
        Skip.ToolSettings => "rewritten by the IDE or the SDK",
        Skip.BuildProduct => "written by a build",
        Skip.ToolOutput => "the output of a T4 template or a custom tool",
        Skip.LargeFileStorage => "kept in Git LFS",
        Skip.Missing => "missing, which is for the compiler to judge",
        _ => "not skipped",
    };

    /// <summary>Whether such a file, skipped or not, is a regular file that belongs in the repository.</summary>
    public static bool IsOwnFile(this Skip skip) =>
        skip is not (Skip.NotOwned or Skip.Ignored or Skip.NotAFile or Skip.Missing or Skip.Link or Skip.LinkStandIn
            or Skip.Duplicate);

    /// <summary>
    /// Whether it is skipped only because a tool would undo a repair, so that its bytes do not matter.
    /// </summary>
    public static bool IsRewrittenByTool(this Skip skip) =>
        skip is Skip.Generated or Skip.LockFile or Skip.Designer or Skip.Drawing or Skip.GameAsset or Skip.ToolSettings
            or Skip.BuildProduct or Skip.ToolOutput;

    /// <summary>What gets such a file checked.</summary>
    public static string HowToCheck(this Skip skip) => skip switch
    {
        Skip.Binary => "Binary content is never checked. "
            + "If it is UTF-16, set charset for it; if it is other text, set eol_check = true.",
        Skip.Suppressed => "To check it, remove that comment.",
        Skip.Ignored => "To check it, add it to git.",
        Skip.Excluded or Skip.Unchanged => "To check it, leave that option out.",
        Skip.ExcludedByProject => "To check it, take it out of that item.",
        Skip.NotOwned => "To check it, copy it to a folder of your own.",
        Skip.NotAFile or Skip.Link or Skip.LinkStandIn or Skip.Duplicate => "Name the file itself.",
        Skip.Interrupted => "See EOL107.",
        _ => "To check it, set eol_check = true for it in .editorconfig.",
    };
}
