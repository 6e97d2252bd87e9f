namespace EolTasks.Tests;

internal static class Expect
{
    /// <summary>The same lines in any order. A failure shows both lists whole.</summary>
    public static void Exactly(IEnumerable<string> actual, params string[] expected)
    {
        string wanted = string.Join("\n", expected.Order(StringComparer.Ordinal));
        string found = string.Join("\n", actual.Order(StringComparer.Ordinal));
        Assert.AreEqual(wanted, found, $"\nExpected:\n{wanted}\nFound:\n{found}");
    }
}
