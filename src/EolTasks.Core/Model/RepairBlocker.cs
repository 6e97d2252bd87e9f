namespace EolTasks.Core.Model;

/// <summary>Represents a reason not to repair a file or a finding. docs/safety.md describes the cases.</summary>
/// <param name="Reason">The text that completes "The file is not repaired, because".</param>
/// <param name="BlocksEveryLevel">True if no level repairs. False if only the safe level is blocked.</param>
internal sealed record RepairBlocker(string Reason, bool BlocksEveryLevel)
{
    // These keep the safe level from repairing the whole file.
    public static RepairBlocker InSubmodule => AtSafeLevel("it lies in a submodule");

    public static RepairBlocker EmbeddedResource => AtSafeLevel("it is embedded as a resource");

    public static RepairBlocker AmongTests => AtSafeLevel("it lies among tests, and no project compiles it");

    public static RepairBlocker AmongTemplates => AtSafeLevel("it lies in a folder of templates");

    public static RepairBlocker StdinWithoutPath => AtSafeLevel("its type is not known without --stdin-path");

    public static RepairBlocker UnknownType(string extension) => AtSafeLevel(
        extension.Length > 0 ? $"whitespace may matter in {extension} files" : "its name does not tell its type");

    // These keep the safe level from repairing one finding.
    public static RepairBlocker PartOfValue => AtSafeLevel("the whitespace is part of a value");

    public static RepairBlocker EndingInLiteral => AtSafeLevel("a line ending inside a literal would change");

    public static RepairBlocker VisibleInPage => AtSafeLevel("whitespace at its end can show as a space in the page");

    public static RepairBlocker NeedsCrLf => AtSafeLevel("its program can misread it with LF line endings");

    // These keep every level from repairing the whole file.
    public static RepairBlocker HardLink =>
        Always("it has a hard link that is skipped, or that follows other settings");

    public static RepairBlocker Untracked => Always("git does not track the file, and so could not undo a repair");

    public static RepairBlocker UnreadableConfig(string config) =>
        Always($"{config} could not be read in full as text");

    public static RepairBlocker MalformedProject(string project) =>
        Always($"{project} is not well-formed XML, and may protect it");

    // These keep every level from repairing one finding.
    public static RepairBlocker MayBeContent(string why) => Always(why);

    public static RepairBlocker InvisibleContent =>
        Always("this language may take the invisible character for content");

    public static RepairBlocker MayContinueLine(char sign) =>
        Always($"it follows a '{sign}', which may continue the line");

    public static RepairBlocker StrayCr => Always("a CR inside a line may be data, and must not become a line ending");

    public static RepairBlocker NeedsEnding(Ending ending) =>
        Always($"the file does not work without {ending.DisplayName()} line endings");

    public static RepairBlocker ConvertedByGit =>
        Always("core.autocrlf would undo it. Turn that off while you stage the file with CRLF");

    public static RepairBlocker UnconfiguredEndingInLiteral =>
        Always("one of the endings may be inside a literal, and end_of_line is not set");

    public static RepairBlocker SignificantAtStart =>
        Always("what follows would mean something else at the very start of the file");

    public static RepairBlocker SignificantIndentation(string language) =>
        Always($"indentation has meaning in {language}");

    public static RepairBlocker WideIndent(int limit) => Always($"it is wider than {limit} columns");

    public static RepairBlocker SignificantBom(string language) =>
        Always($"without it, {language} may read the file in another encoding");

    public static RepairBlocker OtherEncoding => Always("EolTasks does not convert encodings");

    public static RepairBlocker SkipWorktreeOrAssumeUnchanged =>
        Always("git marks it skip-worktree or assume-unchanged, or it is not checked out");

    /// <summary>
    /// Returns the first blocker that applies at every level, or else the first that is not null, or else null.
    /// </summary>
    public static RepairBlocker? Strongest(params RepairBlocker?[] blockers) =>
        Array.Find(blockers, blocker => blocker is { BlocksEveryLevel: true })
        ?? Array.Find(blockers, blocker => blocker is not null);

    public bool AppliesAt(RepairLevel level) => BlocksEveryLevel || level == RepairLevel.Safe;

    private static RepairBlocker AtSafeLevel(string reason) => new(reason, BlocksEveryLevel: false);

    private static RepairBlocker Always(string reason) => new(reason, BlocksEveryLevel: true);
}
