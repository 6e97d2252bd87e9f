#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace EolTasks.Core.Texts;

/// <summary>What occurs anywhere in a text.</summary>
[Flags]
internal enum Traits
{
    None = 0,
    Nul = 1,

    /// <summary>A space or tab before a CR, an LF or the end.</summary>
    TrailingBlank = 2,

    /// <summary>An LF after anything but CR.</summary>
    Lf = 4,
    CrLf = 8,

    /// <summary>A CR before anything but LF.</summary>
    Cr = 16,
    AnyEnding = Lf | CrLf | Cr,
}

/// <summary>
/// The one pass that every file gets. Each trait depends only on a unit and the one before it, so it has no branches
/// and keeps no positions. From its result, the default rules can tell a clean file without looking at a line.
/// </summary>
internal static class TraitFinder
{
    public const int LongRun = Text.WindowSize;

    public static Traits Of(Text text)
    {
        Traits traits = Traits.None;
        byte previous = 0;
        for (int index = 0; index < text.Length && (traits & Traits.Nul) == 0;)
        {
            byte[] run = text.Run(index, out int offset, out int count);
            traits |= OfPair(previous, run[offset]) | OfRun(run, offset, count);
            previous = run[offset + count - 1];
            index += count;
        }

        return traits | (previous == '\r' ? Traits.Cr : previous is (byte)' ' or (byte)'\t' ? Traits.TrailingBlank : Traits.None);
    }

    /// <summary>The traits of each unit but the first, with the one before it.</summary>
    public static Traits OfRun(byte[] run, int offset, int count) =>
#if NET
        Vector128.IsHardwareAccelerated && count >= LongRun ? WidelyVectorized(run.AsSpan(offset, count)) :
        Vector128.IsHardwareAccelerated && count > Vector128<byte>.Count ? Vectorized(run.AsSpan(offset, count)) :
#endif
        Portable(run, offset, count);

    /// <summary>The definition, which the faster ways are tested against.</summary>
    public static Traits OfPair(byte previous, byte current) =>
        (current == 0 ? Traits.Nul : 0)
        | (previous is (byte)' ' or (byte)'\t' && current is (byte)'\n' or (byte)'\r' ? Traits.TrailingBlank : 0)
        | (current == '\n' ? previous == '\r' ? Traits.CrLf : Traits.Lf : previous == '\r' ? Traits.Cr : 0);

    /// <summary>Steps over eight units at a time where none of them is a control character.</summary>
    public static Traits Portable(byte[] run, int offset, int count)
    {
        const ulong Ones = 0x0101010101010101;
        Traits traits = Traits.None;
        int end = offset + count;
        for (int i = offset + 1; i < end;)
        {
            if (i + 8 <= end && run[i - 1] != '\r' && BitConverter.ToUInt64(run, i) is var word && ((word - (Ones * ('\r' + 1))) & ~word & (Ones * 0x80)) == 0)
            {
                i += 8;
                continue;
            }

            for (int stop = Math.Min(i + 8, end); i < stop; i++)
            {
                traits |= run[i] > '\r' && run[i - 1] != '\r' ? Traits.None : OfPair(run[i - 1], run[i]);
            }
        }

        return traits;
    }

#if NET
    private static Traits Vectorized(ReadOnlySpan<byte> run)
    {
        ref byte first = ref MemoryMarshal.GetReference(run);
        Vector128<byte> lowest = Vector128<byte>.AllBitsSet, trailing = default, lf = default, crLf = default, cr = default;

        // The last step overlaps the one before, which does no harm to flags.
        nuint last = (nuint)(run.Length - 1 - Vector128<byte>.Count);
        for (nuint i = 0; ; i = Math.Min(i + (nuint)Vector128<byte>.Count, last))
        {
            Vector128<byte> previous = Vector128.LoadUnsafe(ref first, i), current = Vector128.LoadUnsafe(ref first, i + 1);
            Vector128<byte> isLf = Vector128.Equals(current, Vector128.Create((byte)'\n')), afterCr = Vector128.Equals(previous, Vector128.Create((byte)'\r'));
            lowest = Vector128.Min(lowest, current);
            trailing |= (Vector128.Equals(previous, Vector128.Create((byte)' ')) | Vector128.Equals(previous, Vector128.Create((byte)'\t')))
                & (isLf | Vector128.Equals(current, Vector128.Create((byte)'\r')));
            lf |= Vector128.AndNot(isLf, afterCr);
            crLf |= isLf & afterCr;
            cr |= Vector128.AndNot(afterCr, isLf);
            if (i == last)
            {
                break;
            }
        }

        return (Vector128.EqualsAny(lowest, default) ? Traits.Nul : 0) | (trailing != default ? Traits.TrailingBlank : 0)
            | (lf != default ? Traits.Lf : 0) | (crLf != default ? Traits.CrLf : 0) | (cr != default ? Traits.Cr : 0);
    }

    /// <summary>The same with the widest vectors. Those cannot be compiled ahead of time, so only a long run repays the JIT.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Traits WidelyVectorized(ReadOnlySpan<byte> run)
    {
        ref byte first = ref MemoryMarshal.GetReference(run);
        Vector<byte> lowest = Vector<byte>.AllBitsSet, trailing = default, lf = default, crLf = default, cr = default;
        nuint last = (nuint)(run.Length - 1 - Vector<byte>.Count);
        for (nuint i = 0; ; i = Math.Min(i + (nuint)Vector<byte>.Count, last))
        {
            Vector<byte> previous = Vector.LoadUnsafe(ref first, i), current = Vector.LoadUnsafe(ref first, i + 1);
            Vector<byte> isLf = Vector.Equals(current, new Vector<byte>((byte)'\n')), afterCr = Vector.Equals(previous, new Vector<byte>((byte)'\r'));
            lowest = Vector.Min(lowest, current);
            trailing |= (Vector.Equals(previous, new Vector<byte>((byte)' ')) | Vector.Equals(previous, new Vector<byte>((byte)'\t')))
                & (isLf | Vector.Equals(current, new Vector<byte>((byte)'\r')));
            lf |= Vector.AndNot(isLf, afterCr);
            crLf |= isLf & afterCr;
            cr |= Vector.AndNot(afterCr, isLf);
            if (i == last)
            {
                break;
            }
        }

        return (Vector.EqualsAny(lowest, default) ? Traits.Nul : 0) | (trailing != default ? Traits.TrailingBlank : 0)
            | (lf != default ? Traits.Lf : 0) | (crLf != default ? Traits.CrLf : 0) | (cr != default ? Traits.Cr : 0);
    }
#endif
}
