#if NET
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
#endif

namespace EolTasks.Core.Texts;

/// <summary>Specifies what occurs anywhere in a text.</summary>
[Flags]
internal enum TextTraits
{
    None = 0,
    Nul = 1,

    /// <summary>The text has a space or a tab before a CR, before an LF, or at its end.</summary>
    TrailingBlank = 2,

    /// <summary>The text has an LF that does not follow a CR.</summary>
    Lf = 4,
    CrLf = 8,

    /// <summary>The text has a CR that is not followed by an LF.</summary>
    Cr = 16,
    AnyEnding = Lf | CrLf | Cr,
}

/// <summary>
/// This class makes the one pass that every file gets. Each trait depends only on a code unit and the one before it, so
/// the pass needs no branches and records no positions. From its result, the default rules can tell that a file is
/// clean without looking at any line.
/// </summary>
internal static class TextTraitFinder
{
    /// <summary>
    /// Returns the line ending of a text that has exactly one kind, or else <see cref="Ending.None"/>.
    /// </summary>
    public static Ending OnlyEnding(this TextTraits traits) => (traits & TextTraits.AnyEnding) switch
    {
        TextTraits.Lf => Ending.Lf,
        TextTraits.CrLf => Ending.CrLf,
        TextTraits.Cr => Ending.Cr,
        _ => Ending.None,
    };

    public static TextTraits Of(Text text)
    {
        if (text.Length == 0)
        {
            return TextTraits.None;
        }

        // After a blank or a CR, the end of the text counts as a CR would.
        TextTraits atEdges = OfPair(0, text[0]) | OfPair(text[text.Length - 1], (byte)'\r');
        return atEdges | OfRun(text.Units, text.Offset, text.Length);
    }

    /// <summary>Returns the traits of all pairs of neighbouring units in a part of an array.</summary>
    public static TextTraits OfRun(byte[] run, int offset, int count)
    {
#if NET
        if (Vector128.IsHardwareAccelerated && count > Vector128<byte>.Count)
        {
            return Vectorized(run.AsSpan(offset, count));
        }
#endif
        return Portable(run, offset, count);
    }

    /// <summary>
    /// Returns the traits of two neighbouring units. This is the definition that the faster methods are tested against.
    /// </summary>
    public static TextTraits OfPair(byte previous, byte current) => Combine(
        nul: current == 0,
        trailing: previous is (byte)' ' or (byte)'\t' && current is (byte)'\n' or (byte)'\r',
        lf: current == '\n' && previous != '\r',
        crLf: current == '\n' && previous == '\r',
        cr: current != '\n' && previous == '\r');

    /// <summary>
    /// Finds the traits without vector instructions. It skips eight units at a time if none is a control character.
    /// </summary>
    public static TextTraits Portable(byte[] run, int offset, int count)
    {
        TextTraits traits = TextTraits.None;
        int end = offset + count;
        for (int i = offset + 1; i < end;)
        {
            if (i + 8 <= end && run[i - 1] != '\r' && HasNoControl(BitConverter.ToUInt64(run, i)))
            {
                i += 8;
                continue;
            }

            for (int stop = Math.Min(i + 8, end); i < stop; i++)
            {
                if (run[i] <= '\r' || run[i - 1] == '\r')
                {
                    traits |= OfPair(run[i - 1], run[i]);
                }
            }
        }

        return traits;
    }

    /// <summary>
    /// Returns whether all eight bytes are greater than CR. It subtracts CR + 1 from each byte: a smaller byte has to
    /// borrow, which sets its top bit.
    /// </summary>
    private static bool HasNoControl(ulong word)
    {
        const ulong Ones = 0x0101010101010101;
        return ((word - (Ones * ('\r' + 1))) & ~word & (Ones * 0x80)) == 0;
    }

    private static TextTraits Combine(bool nul, bool trailing, bool lf, bool crLf, bool cr) =>
        (nul ? TextTraits.Nul : 0)
        | (trailing ? TextTraits.TrailingBlank : 0)
        | (lf ? TextTraits.Lf : 0)
        | (crLf ? TextTraits.CrLf : 0)
        | (cr ? TextTraits.Cr : 0);

#if NET
    private static TextTraits Vectorized(ReadOnlySpan<byte> run)
    {
        ref byte first = ref MemoryMarshal.GetReference(run);
        Vector128<byte> lowest = Vector128<byte>.AllBitsSet;
        Vector128<byte> trailing = default;
        Vector128<byte> lf = default;
        Vector128<byte> crLf = default;
        Vector128<byte> cr = default;

        // The last step overlaps the one before, which does no harm to flags.
        nuint last = (nuint)(run.Length - 1 - Vector128<byte>.Count);
        for (nuint i = 0; ; i = Math.Min(i + (nuint)Vector128<byte>.Count, last))
        {
            Vector128<byte> previous = Vector128.LoadUnsafe(ref first, i);
            Vector128<byte> current = Vector128.LoadUnsafe(ref first, i + 1);
            Vector128<byte> isLf = Vector128.Equals(current, Vector128.Create((byte)'\n'));
            Vector128<byte> afterCr = Vector128.Equals(previous, Vector128.Create((byte)'\r'));
            lowest = Vector128.Min(lowest, current);
            Vector128<byte> isCr = Vector128.Equals(current, Vector128.Create((byte)'\r'));
            Vector128<byte> afterSpace = Vector128.Equals(previous, Vector128.Create((byte)' '));
            Vector128<byte> afterTab = Vector128.Equals(previous, Vector128.Create((byte)'\t'));
            trailing |= (afterSpace | afterTab) & (isLf | isCr);
            lf |= Vector128.AndNot(isLf, afterCr);
            crLf |= isLf & afterCr;
            cr |= Vector128.AndNot(afterCr, isLf);
            if (i == last)
            {
                break;
            }
        }

        bool hasNul = Vector128.EqualsAny(lowest, default);
        return Combine(hasNul, trailing != default, lf != default, crLf != default, cr != default);
    }
#endif
}
