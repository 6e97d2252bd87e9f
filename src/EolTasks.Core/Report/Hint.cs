namespace EolTasks.Core.Report;

/// <summary>Something that a person should know or do after a run: a fact, a step, or a fact and its step.</summary>
internal sealed record Hint(string? Fact, AdviceStep? Step = null)
{
    /// <summary>Set if one such hint in a build is enough, whichever files it names.</summary>
    public string? Topic { get; init; }

    /// <summary>On one line.</summary>
    public string InlineText => (Fact + (Step is null ? "" : $" {Step.Purpose}, {Step.InlineText}.")).TrimStart();

    /// <summary>On lines of its own.</summary>
    public string[] ToLines()
    {
        string[] fact = Fact is null ? [] : [Fact];
        return [.. fact, .. Step?.ToLines() ?? []];
    }
}
