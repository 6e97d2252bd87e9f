using EolTasks.Core.Check;

namespace EolTasks.Core.Report;

/// <summary>Advice that is added to one file's messages of one rule, since once in a run is enough.</summary>
internal sealed record Hint(string Path, Rule Rule, string Text, params Step[] Steps)
{
    private const string NewlineAdvice =
        "If you do not mind either way, set insert_final_newline = unset; to require the newline, set it to true.";

    public static List<Hint> For(List<FileResult> files, GitNotes notes)
    {
        List<Hint> hints = [];
        if (files.Find(file => file.Breaks(Rule.ForbiddenNewline)) is { } forbidden)
        {
            hints.Add(new Hint(forbidden.Path, Rule.ForbiddenNewline, NewlineAdvice));
        }

        if (notes.HintAtCommitted(files) is { } committed)
        {
            hints.Add(committed);
        }

        return hints;
    }
}
