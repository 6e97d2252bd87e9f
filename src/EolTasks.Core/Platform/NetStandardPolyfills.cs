#if !NET
// This file adds what .NET has and .NET Standard 2.0 lacks, so that the same source compiles for both.
#pragma warning disable IDE0161 // Two namespaces in one file.

namespace System.Runtime.CompilerServices
{
    internal static class IsExternalInit;
}

namespace EolTasks.Core
{
    internal static class NetStandardPolyfills
    {
        public static bool StartsWith(this string text, char value) => text.Length > 0 && text[0] == value;

        public static bool EndsWith(this string text, char value) => text.Length > 0 && text[text.Length - 1] == value;

        public static bool Contains(this string text, char value) => text.IndexOf(value) >= 0;

        public static bool Contains(this string text, string value, StringComparison comparison) =>
            text.IndexOf(value, comparison) >= 0;
    }
}
#endif
