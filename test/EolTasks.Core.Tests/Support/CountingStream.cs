namespace EolTasks.Core.Tests;

/// <summary>Counts the bytes that are asked of it.</summary>
internal sealed class CountingStream : MemoryStream
{
    public long Count { get; private set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        Count += count;
        return base.Read(buffer, offset, count);
    }
}
