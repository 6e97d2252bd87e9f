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
}

internal static class Skips
{
    /// <summary>Whether the file is no part of the run, so that not even its configuration is our concern.</summary>
    public static bool IsOutsideRun(this Skip skip) => skip is Skip.Excluded or Skip.NotOwned or Skip.Ignored or Skip.Unchanged;

    public static string Describe(this Skip skip) => skip switch
    {
        Skip.Binary => "binary",
        Skip.BinaryAttribute => "binary, by its git attributes",
        Skip.Generated => "generated",
        Skip.Vendored => "vendored",
        Skip.ExactBytes => "a patch or test snapshot, whose exact bytes matter",
        Skip.Signed => "signed",
        Skip.Suppressed => "disabled by a comment",
        Skip.NotOwned => "part of a package, the SDK, a build's output or version control",
        Skip.Ignored => "ignored by git",
        Skip.Excluded => "excluded",
        Skip.Unchanged => "not changed since the given revision",
        Skip.NotAFile => "not a regular file",
        Skip.Link => "a symbolic link",
        Skip.LinkStandIn => "a symbolic link that git checked out as a plain file",
        Skip.Duplicate => "a link to a file that is checked under its own name",
        Skip.Interrupted => "left by an interrupted repair",
        _ => "not skipped",
    };
}
