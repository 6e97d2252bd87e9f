namespace EolTasks.Core.Platform;

/// <summary>
/// A dictionary of ASCII names, in any letter case. It looks a part of a string up without cutting it out, since that
/// is done several times for each file of a run.
/// </summary>
internal sealed class NameTable<T>
    where T : class
{
    private const int BucketCount = 512;

    private readonly Row?[] _buckets = new Row?[BucketCount];

    /// <summary>A later value for a name hides the earlier one.</summary>
    public void Add(string name, T value)
    {
        int bucket = BucketOf(name, 0, name.Length);
        _buckets[bucket] = new Row(name, value, _buckets[bucket]);
    }

    public T? Find(string name) => Find(name, 0, name.Length);

    /// <summary>The value for the part of a text from a start up to an end, or null.</summary>
    public T? Find(string text, int start, int end)
    {
        int length = end - start;
        for (Row? row = _buckets[BucketOf(text, start, end)]; row is not null; row = row.Next)
        {
            if (row.Name.Length == length
                && string.Compare(row.Name, 0, text, start, length, StringComparison.OrdinalIgnoreCase) == 0)
            {
                return row.Value;
            }
        }

        return null;
    }

    private static int BucketOf(string text, int start, int end)
    {
        const int LowerCaseBit = 0x20;
        int bucket = 0;
        for (int i = start; i < end; i++)
        {
            bucket = ((bucket * 31) + (text[i] | LowerCaseBit)) & (BucketCount - 1);
        }

        return bucket;
    }

    private sealed record Row(string Name, T Value, Row? Next);
}
