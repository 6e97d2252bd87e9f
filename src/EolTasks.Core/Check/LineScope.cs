using EolTasks.Core.Config;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check;

/// <summary>
/// Represents the changed lines of a file as ranges of its bytes. It is used when only those lines are reported and
/// repaired.
/// </summary>
internal sealed class LineScope
{
    // This holds the start and the end of each range, in ascending order. The range of the file's last line has no
    // end, so that it includes what a repair appends.
    private readonly int[] _bounds;

    private LineScope(int[] bounds) => _bounds = bounds;

    /// <summary>
    /// Returns the ranges of the given lines. Without line numbers it returns null, which stands for the whole file.
    /// </summary>
    public static LineScope? Of(List<int>? lines, byte[] content, Policy policy)
    {
        if (lines is null)
        {
            return null;
        }

        // Git counts LF bytes, whatever the encoding, unless it has been told to convert the file.
        TextEncoding? converted = policy.Value(Policy.EncodingKey) is { } declared
            ? TextEncoding.Detect(content, content.Length, content.Length, declared)
            : null;
        var text = new Text(converted ?? TextEncoding.SingleByte, content, content.Length);
        List<int> bounds = [];
        int at = 0;
        int line = 1;
        foreach (int changed in lines)
        {
            bounds.Add(StartOf(changed));
            bounds.Add(StartOf(changed + 1));
        }

        return new LineScope([.. bounds]);

        int StartOf(int wanted)
        {
            for (; line < wanted; line++)
            {
                int lineBreak = text.IndexOf('\n', at);
                at = lineBreak >= 0 ? lineBreak + 1 : text.Length;
            }

            int offset = at == 0 ? 0 : text.ByteOffset(at);
            return at == text.Length ? SignificantRanges.OpenEnd : offset;
        }
    }

    public bool Contains(int byteOffset)
    {
        int low = 0;
        int high = _bounds.Length;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (_bounds[middle] <= byteOffset)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        // After an odd number of bounds, a range has started and not yet ended.
        return low % 2 == 1;
    }

    /// <summary>
    /// Returns the ranges of the same lines after some edits. The edits must be in order and must not overlap.
    /// </summary>
    public LineScope AfterEdits(List<ByteEdit> edits)
    {
        int[] moved = [.. _bounds];
        int nextEdit = 0;
        int shift = 0;
        for (int i = 0; i < moved.Length && moved[i] != SignificantRanges.OpenEnd; i++)
        {
            while (nextEdit < edits.Count && edits[nextEdit].Start < _bounds[i])
            {
                ByteEdit edit = edits[nextEdit];
                shift += edit.Replacement.Length - (edit.End - edit.Start);
                nextEdit++;
            }

            moved[i] += shift;
        }

        return new LineScope(moved);
    }
}
