using System.Runtime.CompilerServices;

namespace EolTasks.Core.Git;

/// <summary>
/// The hash by which git names content. The platform's own needs OpenSSL on Linux, and a FIPS policy may forbid it.
/// </summary>
internal static class Sha1
{
    private const int BlockSize = 64;

    public static byte[] Of(byte[] bytes)
    {
        uint[] state = [0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0], words = new uint[80];
        int rest = bytes.Length % BlockSize, whole = bytes.Length - rest;
        Add(bytes, whole, state, words);

        byte[] tail = new byte[rest < BlockSize - 8 ? BlockSize : 2 * BlockSize];
        Buffer.BlockCopy(bytes, whole, tail, 0, rest);
        tail[rest] = 0x80;
        for (int i = 0; i < 8; i++)
        {
            tail[tail.Length - 1 - i] = (byte)((bytes.Length * 8L) >> (8 * i));
        }

        Add(tail, tail.Length, state, words);
        byte[] hash = new byte[4 * state.Length];
        for (int i = 0; i < hash.Length; i++)
        {
            hash[i] = (byte)(state[i / 4] >> (24 - (8 * (i % 4))));
        }

        return hash;
    }

    private static void Add(byte[] bytes, int length, uint[] state, uint[] words)
    {
        for (int at = 0; at < length;)
        {
            for (int i = 0; i < 16; i++, at += 4)
            {
                words[i] = (uint)((bytes[at] << 24) | (bytes[at + 1] << 16) | (bytes[at + 2] << 8) | bytes[at + 3]);
            }

            for (int i = 16; i < words.Length; i++)
            {
                words[i] = Rotate(words[i - 3] ^ words[i - 8] ^ words[i - 14] ^ words[i - 16], 1);
            }

            (uint a, uint b, uint c, uint d, uint e) = (state[0], state[1], state[2], state[3], state[4]);
            for (int i = 0; i < words.Length; i++)
            {
                uint mixed = i switch
                {
                    < 20 => (d ^ (b & (c ^ d))) + 0x5A827999,
                    < 40 => (b ^ c ^ d) + 0x6ED9EBA1,
                    < 60 => ((b & c) | (d & (b | c))) + 0x8F1BBCDC,
                    _ => (b ^ c ^ d) + 0xCA62C1D6,
                };
                (a, b, c, d, e) = (Rotate(a, 5) + mixed + e + words[i], a, Rotate(b, 30), c, d);
            }

            state[0] += a;
            state[1] += b;
            state[2] += c;
            state[3] += d;
            state[4] += e;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Rotate(uint value, int bits) => (value << bits) | (value >> (32 - bits));
}
