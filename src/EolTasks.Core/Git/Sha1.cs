using System.Runtime.CompilerServices;

namespace EolTasks.Core.Git;

/// <summary>
/// This class computes the SHA-1 by which git names its objects, as FIPS 180-4 defines it. The hash is not used for
/// security here. The implementation in .NET loads OpenSSL on Linux, which takes a large part of a short run, and which
/// the native command should not need.
/// </summary>
internal static class Sha1
{
    public const int HashSize = 20;

    private const int BlockSize = 64;
    private const int Rounds = 80;

    public static byte[] Of(byte[] message)
    {
        uint[] state = [0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0];
        int inWholeBlocks = message.Length - (message.Length % BlockSize);
        AddBlocks(message, inWholeBlocks, state);
        byte[] end = PaddedEnd(message, inWholeBlocks);
        AddBlocks(end, end.Length, state);

        byte[] hash = new byte[HashSize];
        for (int i = 0; i < hash.Length; i++)
        {
            hash[i] = (byte)(state[i / 4] >> (24 - (8 * (i % 4))));
        }

        return hash;
    }

    /// <summary>Returns the rest of the message, a one bit, zeros, and the message's length in bits.</summary>
    private static byte[] PaddedEnd(byte[] message, int start)
    {
        int rest = message.Length - start;
        bool fitsOneBlock = rest + 1 + sizeof(long) <= BlockSize;
        byte[] end = new byte[fitsOneBlock ? BlockSize : 2 * BlockSize];
        Buffer.BlockCopy(message, start, end, 0, rest);
        end[rest] = 0x80;
        long bits = message.Length * 8L;
        for (int i = 0; i < sizeof(long); i++)
        {
            end[end.Length - 1 - i] = (byte)(bits >> (8 * i));
        }

        return end;
    }

    private static void AddBlocks(byte[] bytes, int length, uint[] state)
    {
        uint[] words = new uint[Rounds];
        for (int block = 0; block < length; block += BlockSize)
        {
            for (int i = 0; i < BlockSize / 4; i++)
            {
                int at = block + (4 * i);
                words[i] = (uint)((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]);
            }

            for (int i = BlockSize / 4; i < words.Length; i++)
            {
                words[i] = RotateLeft(words[i - 3] ^ words[i - 8] ^ words[i - 14] ^ words[i - 16], 1);
            }

            // The names are those of the standard.
            uint a = state[0];
            uint b = state[1];
            uint c = state[2];
            uint d = state[3];
            uint e = state[4];
            for (int round = 0; round < words.Length; round++)
            {
                uint mixed = round switch
                {
                    < 20 => (d ^ (b & (c ^ d))) + 0x5A827999,
                    < 40 => (b ^ c ^ d) + 0x6ED9EBA1,
                    < 60 => ((b & c) | (d & (b | c))) + 0x8F1BBCDC,
                    _ => (b ^ c ^ d) + 0xCA62C1D6,
                };
                uint next = RotateLeft(a, 5) + mixed + e + words[round];
                e = d;
                d = c;
                c = RotateLeft(b, 30);
                b = a;
                a = next;
            }

            state[0] += a;
            state[1] += b;
            state[2] += c;
            state[3] += d;
            state[4] += e;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint RotateLeft(uint value, int bits) => (value << bits) | (value >> (32 - bits));
}
