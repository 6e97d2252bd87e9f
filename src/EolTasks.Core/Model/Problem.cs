namespace EolTasks.Core.Model;

/// <summary>
/// Represents a kind of problem with the run itself, as opposed to a rule that a file breaks. docs/rules.md describes
/// each code.
/// </summary>
internal sealed record Problem(string Code, string Name, string Summary)
{
    public const string InvalidSetting = "EOL100";
    public const string InvalidConfig = "EOL101";
    public const string Unreadable = "EOL102";
    public const string Unwritable = "EOL103";
    public const string TooLarge = "EOL104";
    public const string BinarySource = "EOL105";
    public const string ChangedMeanwhile = "EOL106";
    public const string Interrupted = "EOL107";
    public const string GitDisagrees = "EOL108";
    public const string GitFailed = "EOL109";
    public const string ReportFailed = "EOL110";
    public const string Defect = "EOL111";
    public const string NotChecked = "EOL112";
    public const string RepairedOnCi = "EOL113";
    public const string NextStep = "EOL114";
    public const string NotRepairedSafely = "EOL115";
    public const string Repaired = "EOL116";
    public const string Background = "EOL117";
    public const string NoEffect = "EOL118";

    /// <summary>Gets the codes of the notes, which are for the reader of a log and fail nothing.</summary>
    public static string[] Notes => [NextStep, NotRepairedSafely, Repaired, Background, NoEffect];

    /// <summary>Gets every problem that is not a note. A report can contain these.</summary>
    public static Problem[] All =>
    [
        new(InvalidSetting, nameof(InvalidSetting), "A property or option has an invalid value."),
        new(InvalidConfig, nameof(InvalidConfig), "A line of .editorconfig is invalid."),
        new(Unreadable, nameof(Unreadable), "A file is missing or unreadable."),
        new(Unwritable, nameof(Unwritable), "A file could not be repaired."),
        new(TooLarge, nameof(TooLarge), "A text file is over the size limit."),
        new(BinarySource, nameof(BinarySource), "A source file looks binary."),
        new(ChangedMeanwhile, nameof(ChangedMeanwhile), "A file kept changing during its repair."),
        new(Interrupted, nameof(Interrupted), "A repair was interrupted."),
        new(
            GitDisagrees,
            nameof(GitDisagrees),
            "Git checks out or stores files with another line ending than the configured one."),
        new(GitFailed, nameof(GitFailed), "The changed files could not be determined."),
        new(ReportFailed, nameof(ReportFailed), "The report could not be written."),
        new(Defect, nameof(Defect), "EolTasks failed on a file."),
        new(NotChecked, nameof(NotChecked), "Source files were skipped, or nothing was checked."),
        new(RepairedOnCi, nameof(RepairedOnCi), "A build on CI repaired files, which does not mend the commit."),
    ];
}
