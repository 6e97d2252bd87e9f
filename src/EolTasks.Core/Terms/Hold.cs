namespace EolTasks.Core.Terms;

/// <summary>Why a repair is held back. docs/safety.md describes the cases.</summary>
/// <param name="Reason">It completes "The file is not repaired, because".</param>
/// <param name="IsForEveryLevel">False if only the safe level holds back, and the full level repairs.</param>
internal sealed record Hold(string Reason, bool IsForEveryLevel)
{
    // The safe level leaves the whole file.
    public static Hold InSubmodule => AtSafeLevel("it lies in a submodule");

    public static Hold Resource => AtSafeLevel("it is embedded as a resource");

    public static Hold AmongTests => AtSafeLevel("it lies among tests, and no project compiles it");

    public static Hold AmongTemplates => AtSafeLevel("it lies in a folder of templates");

    public static Hold Nameless => AtSafeLevel("its type is not known without --stdin-path");

    public static Hold UnknownType(string extension) => AtSafeLevel(
        extension.Length > 0 ? $"whitespace may matter in {extension} files" : "its name does not tell its type");

    // The safe level leaves one finding.
    public static Hold PartOfValue => AtSafeLevel("the whitespace is part of a value");

    public static Hold EndingInLiteral => AtSafeLevel("a line ending inside a literal would change");

    public static Hold ShowsInPage => AtSafeLevel("whitespace at its end can show as a space in the page");

    public static Hold NeedsCrLf => AtSafeLevel("its program can misread it with LF line endings");

    // Every level leaves the whole file.
    public static Hold HardLink => Always("it has a hard link that is skipped, or that follows other settings");

    public static Hold Untracked => Always("git does not track the file, and so could not undo a repair");

    public static Hold UnreadableConfig(string config) => Always($"{config} could not be read in full as text");

    public static Hold MalformedProject(string project) =>
        Always($"{project} is not well-formed XML, and may protect it");

    // Every level leaves one finding.
    public static Hold MayBeContent(string why) => Always(why);

    public static Hold InvisibleContent => Always("this language may take the invisible character for content");

    public static Hold MayContinueLine(char sign) => Always($"it follows a '{sign}', which may continue the line");

    public static Hold StrayCr => Always("a CR inside a line may be data, and must not become a line ending");

    public static Hold Needs(Ending ending) => Always($"the file does not work without {ending.Name()} line endings");

    public static Hold ConvertedByGit =>
        Always("core.autocrlf would undo it. Turn that off while you stage the file with CRLF");

    public static Hold UnaskedEndingInLiteral =>
        Always("one of the endings may be inside a literal, and end_of_line is not set");

    public static Hold MeaningAtStart => Always("what follows would mean something else at the very start of the file");

    public static Hold MeaningOfIndent(string language) => Always($"indentation has meaning in {language}");

    public static Hold WideIndent(int limit) => Always($"it is wider than {limit} columns");

    public static Hold MeaningOfBom(string language) =>
        Always($"without it, {language} may read the file in another encoding");

    public static Hold OtherEncoding => Always("EolTasks does not convert encodings");

    public static Hold Detached => Always("git marks it skip-worktree or assume-unchanged, or it is not checked out");

    /// <summary>One that holds at every level wins. Among equals, the first does.</summary>
    public static Hold? Strongest(params Hold?[] holds) =>
        Array.Find(holds, hold => hold is { IsForEveryLevel: true }) ?? Array.Find(holds, hold => hold is not null);

    public bool HoldsAt(bool isSafe) => IsForEveryLevel || isSafe;

    private static Hold AtSafeLevel(string reason) => new(reason, IsForEveryLevel: false);

    private static Hold Always(string reason) => new(reason, IsForEveryLevel: true);
}
