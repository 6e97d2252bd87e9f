using EolTasks.Core.Texts;

namespace EolTasks.Core.Tests;

/// <summary>Counts how many units are read from a text, so that a test can see growth without a clock.</summary>
internal sealed class CountingText(byte[] content) : Text(TextEncoding.SingleByte, content, content.Length)
{
    public long Reads { get; private set; }

    public override byte this[int index]
    {
        get
        {
            Reads++;
            return base[index];
        }
    }

    public override int IndexOf(char value, int from, int end = int.MaxValue)
    {
        int found = base.IndexOf(value, from, end);
        int stop = found < 0 ? Math.Min(end, Length) : found;
        Reads += Math.Max(0, stop - from);
        return found;
    }
}
