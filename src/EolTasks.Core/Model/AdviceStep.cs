namespace EolTasks.Core.Model;

/// <summary>Where in a file the lines of a <see cref="AdviceStep"/> belong.</summary>
internal enum EditLocation
{
    End,
    ItemGroup,
    Project,
    NewFile,

    /// <summary>
    /// The one line of the step replaces the line with the number <see cref="AdviceStep.LineNumber"/>.
    /// </summary>
    Line,
}

/// <summary>One piece of <see cref="Advice"/>: a command to run, or lines to put into a file.</summary>
/// <param name="Kind">The name of the method that made it.</param>
internal sealed record AdviceStep(string Kind)
{
    /// <summary>What it is for, as the start of a sentence.</summary>
    public string Purpose { get; init; } = "";

    /// <summary>The program and its arguments. Empty for an edit.</summary>
    public string[] Command { get; init; } = [];

    /// <summary>The file to edit, from where the reader stands.</summary>
    public string File { get; init; } = "";

    public EditLocation Location { get; init; }

    /// <summary>For <see cref="EditLocation.Line"/>, this is the line to replace, counted from 1.</summary>
    public int LineNumber { get; init; }

    public string[] Lines { get; init; } = [];

    /// <summary>As part of a sentence, for a message that has to be one line.</summary>
    public string InlineText
    {
        get
        {
            string lines = string.Join(", ", Lines.Select(Quoted));
            string edit = Location switch
            {
                EditLocation.End => $"add the {(Lines.Length == 1 ? "line" : "lines")} {lines} to the end of {File}",
                EditLocation.Line => $"change line {LineNumber} of {File} to {lines}",
                _ => $"add {lines} to an ItemGroup in {File}",
            };
            return Command.Length > 0 ? "run " + Quoted(ShellSyntax.Join(Command)) : edit;
        }
    }

    public AdviceStep WithPurpose(string purpose) => this with { Purpose = purpose };

    /// <summary>On lines of its own, so that what is to be pasted ends each line.</summary>
    public string[] ToLines()
    {
        if (Command.Length > 0)
        {
            return [$"{Purpose}: {ShellSyntax.Join(Command)}"];
        }

        IEnumerable<string> indented = Lines.Select(line => "  " + line);
        return Location switch
        {
            EditLocation.ItemGroup => [$"Add to an ItemGroup in {File}: {Lines[0]}"],
            EditLocation.Line => [$"{Purpose}, change line {LineNumber} of {File} to: {Lines[0]}"],
            EditLocation.Project => [$"Add this to the Project element of {File}:", .. indented],
            EditLocation.NewFile => [$"Create {File} with:", .. indented],
            _ => [$"{Purpose}, add this to the end of {File}:", .. indented],
        };
    }

    private static string Quoted(string text) => text.Contains('\'') ? $"\"{text}\"" : $"'{text}'";
}
