namespace EolTasks.Core.Texts;

/// <summary>
/// Represents a set of offsets. Ranges are first added in any order, and after that the set is only queried.
/// </summary>
internal sealed class RangeSet
{
    private readonly List<Range> _ranges = [];
    private bool _isOrdered = true;

    public int Count => _ranges.Count;

    public void Add(int start, int end)
    {
        if (end > start)
        {
            _isOrdered &= Count == 0 || start >= _ranges[Count - 1].End;
            _ranges.Add(new Range(start, end));
        }
    }

    public void AddAll(RangeSet other) => other._ranges.ForEach(range => Add(range.Start, range.End));

    /// <summary>
    /// Shortens the latest ranges so that none reaches past <paramref name="end"/>. The latest ranges are those that
    /// were added since <see cref="Count"/> was <paramref name="count"/>.
    /// </summary>
    public void Clip(int count, int end)
    {
        for (int i = count; i < Count; i++)
        {
            _ranges[i] = new Range(Math.Min(_ranges[i].Start, end), Math.Min(_ranges[i].End, end));
        }
    }

    public bool Contains(int index)
    {
        if (!_isOrdered)
        {
            Order();
        }

        int low = 0;
        int high = Count;
        while (low < high)
        {
            int middle = (low + high) / 2;
            if (_ranges[middle].Start <= index)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return low > 0 && index < _ranges[low - 1].End;
    }

    private void Order()
    {
        // Each range is stretched to the furthest end so far, so that the last one to start before an offset decides.
        _ranges.Sort((a, b) => a.Start.CompareTo(b.Start));
        for (int i = 1; i < Count; i++)
        {
            _ranges[i] = new Range(_ranges[i].Start, Math.Max(_ranges[i].End, _ranges[i - 1].End));
        }

        _isOrdered = true;
    }

    private readonly record struct Range(int Start, int End);
}
