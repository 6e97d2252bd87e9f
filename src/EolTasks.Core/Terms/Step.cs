namespace EolTasks.Core.Terms;

/// <summary>Where in a file the lines of a <see cref="Step"/> belong.</summary>
internal enum Place
{
    End,
    ItemGroup,
    Project,
    NewFile,

    /// <summary>The one line of the step replaces the line with the number <see cref="Step.LineNumber"/>.</summary>
    Line,
}

/// <summary>One piece of <see cref="Advice"/>: a command to run, or lines to put into a file.</summary>
/// <param name="Kind">The name of the method that made it.</param>
internal sealed record Step(string Kind)
{
    /// <summary>What it is for, as the start of a sentence.</summary>
    public string Purpose { get; init; } = "";

    /// <summary>The program and its arguments. Empty for an edit.</summary>
    public string[] Command { get; init; } = [];

    /// <summary>The file to edit, from where the reader stands.</summary>
    public string File { get; init; } = "";

    public Place Place { get; init; }

    /// <summary>For <see cref="Place.Line"/>, this is the line to replace, counted from 1.</summary>
    public int LineNumber { get; init; }

    public string[] Lines { get; init; } = [];

    /// <summary>As part of a sentence, for a message that has to be one line.</summary>
    public string Inline
    {
        get
        {
            string lines = string.Join(", ", Lines.Select(Quoted));
            string edit = Place switch
            {
                Place.End => $"add the {(Lines.Length == 1 ? "line" : "lines")} {lines} to the end of {File}",
                Place.Line => $"change line {LineNumber} of {File} to {lines}",
                _ => $"add {lines} to an ItemGroup in {File}",
            };
            return Command.Length > 0 ? "run " + Quoted(Shell.Join(Command)) : edit;
        }
    }

    public Step For(string purpose) => this with { Purpose = purpose };

    /// <summary>On lines of its own, so that what is to be pasted ends each line.</summary>
    public string[] Shown()
    {
        if (Command.Length > 0)
        {
            return [$"{Purpose}: {Shell.Join(Command)}"];
        }

        IEnumerable<string> indented = Lines.Select(line => "  " + line);
        return Place switch
        {
            Place.ItemGroup => [$"Add to an ItemGroup in {File}: {Lines[0]}"],
            Place.Line => [$"{Purpose}, change line {LineNumber} of {File} to: {Lines[0]}"],
            Place.Project => [$"Add this to the Project element of {File}:", .. indented],
            Place.NewFile => [$"Create {File} with:", .. indented],
            _ => [$"{Purpose}, add this to the end of {File}:", .. indented],
        };
    }

    private static string Quoted(string text) => text.Contains('\'') ? $"\"{text}\"" : $"'{text}'";
}
