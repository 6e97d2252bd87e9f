using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class finds the doc strings of Gherkin. Each lies between two lines that start with the same fence.
/// </summary>
internal static class GherkinDocStrings
{
    private static readonly string[] Fences = ["\"\"\"", "```"];

    public static void Mark(Lines lines, SignificantRanges ranges)
    {
        Text text = lines.Text;
        string? openFence = null;
        int start = 0;
        foreach (Line line in lines)
        {
            int first = text.SkipBlanks(line.Start);
            if (openFence is null)
            {
                openFence = Array.Find(Fences, fence => text.HasAt(first, fence));

                // The indentation of the opening fence is taken off each line of the string, so it matters too.
                start = line.Start;
            }
            else if (text.HasAt(first, openFence))
            {
                ranges.Unclear.Add(start, first + openFence.Length);
                openFence = null;
            }
        }

        if (openFence is not null)
        {
            ranges.Unclear.Add(start, text.Length);
        }
    }
}
