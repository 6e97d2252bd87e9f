namespace EolTasks.Core.Model;

/// <summary>Specifies where in a file the lines of an <see cref="AdviceStep"/> belong.</summary>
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

/// <summary>Represents one piece of <see cref="Advice"/>: a command to run, or lines to put into a file.</summary>
/// <param name="Kind">The name of the method that made it.</param>
internal sealed record AdviceStep(string Kind)
{
    /// <summary>Gets what the step is for, worded as the start of a sentence.</summary>
    public string Purpose { get; init; } = "";

    /// <summary>Gets the program and its arguments. The array is empty if the step is an edit.</summary>
    public string[] Command { get; init; } = [];

    /// <summary>Gets the path of the file to edit, relative to the reader's current folder.</summary>
    public string File { get; init; } = "";

    public EditLocation Location { get; init; }

    /// <summary>Gets the number of the line to replace, counted from 1, for <see cref="EditLocation.Line"/>.</summary>
    public int LineNumber { get; init; }

    public string[] Lines { get; init; } = [];

    /// <summary>
    /// Gets the step as part of a sentence, such as "run 'git fetch'", for a message that has to be one line.
    /// </summary>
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

    /// <summary>
    /// Returns the step as lines of output. The text to paste comes last on each line, so that it is easy to copy.
    /// </summary>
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
