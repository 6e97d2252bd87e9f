namespace EolTasks.Core.Report;

/// <summary>
/// Represents something that a person should know or do after a run: a fact, a step, or a fact and its step.
/// </summary>
internal sealed record Hint(string? Fact, AdviceStep? Step = null)
{
    /// <summary>
    /// Gets the topic, or null. A build prints only one hint for each topic, whichever files it names.
    /// </summary>
    public string? Topic { get; init; }

    /// <summary>Gets the hint as one line of text.</summary>
    public string InlineText => (Fact + (Step is null ? "" : $" {Step.Purpose}, {Step.InlineText}.")).TrimStart();

    /// <summary>Returns the hint with the fact and the step on separate lines.</summary>
    public string[] ToLines()
    {
        string[] fact = Fact is null ? [] : [Fact];
        return [.. fact, .. Step?.ToLines() ?? []];
    }
}
