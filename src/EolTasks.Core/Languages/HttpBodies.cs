using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class finds the request bodies in a .http file. A body reaches from the blank line after a request's headers up
/// to the next ###.
/// </summary>
internal static class HttpBodies
{
    public static void Mark(Lines lines, SignificantRanges ranges)
    {
        Text text = lines.Text;
        bool hasRequest = false;
        bool isInBody = false;
        int gapStart = -1;
        foreach (Line line in lines)
        {
            if (text.HasAt(line.Start, "###"))
            {
                hasRequest = false;
                isInBody = false;
                gapStart = -1;
            }
            else if (line.IsBlank)
            {
                isInBody = hasRequest;
            }
            else if (isInBody)
            {
                // Blank lines count only between two lines of the body.
                int end = line.Ending == Ending.None ? SignificantRanges.OpenEnd : line.NextStart;
                ranges.Values.Add(gapStart < 0 ? line.Start : gapStart, end);
                gapStart = line.NextStart;
            }
            else
            {
                hasRequest |= !text.IsOneOf(text.SkipBlanks(line.Start), "#@/");
            }
        }
    }
}
