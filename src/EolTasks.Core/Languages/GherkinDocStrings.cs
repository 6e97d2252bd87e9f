using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>Finds Gherkin's doc strings. Each lies between two lines that start with the same fence.</summary>
internal static class GherkinDocStrings
{
    private static readonly string[] Fences = ["\"\"\"", "```"];

    public static void Mark(Lines lines, Zones zones)
    {
        Text text = lines.Text;
        string? openFence = null;
        int start = 0;
        foreach (Line line in lines)
        {
            int first = text.SkipBlanks(line.Start);
            if (openFence is null)
            {
                openFence = Array.Find(Fences, fence => text.Has(first, fence));

                // The indentation of the opening fence is taken off each line of the string, so it matters too.
                start = line.Start;
            }
            else if (text.Has(first, openFence))
            {
                zones.Unclear.Add(start, first + openFence.Length);
                openFence = null;
            }
        }

        if (openFence is not null)
        {
            zones.Unclear.Add(start, text.Length);
        }
    }
}
