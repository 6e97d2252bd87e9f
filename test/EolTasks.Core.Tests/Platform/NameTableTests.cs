using EolTasks.Core.Platform;

namespace EolTasks.Core.Tests;

[TestClass]
public class NameTableTests
{
    [TestMethod]
    public void It_answers_as_a_dictionary_that_ignores_case()
    {
        var random = new Random(1);
        var table = new NameTable<string>();
        var expected = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        for (int i = 0; i < 2000; i++)
        {
            string name = Word("aAbB.[{@`");
            table.Add(name, expected[name] = $"value {i}");
        }

        int found = 0;
        for (int i = 0; i < 2000; i++)
        {
            string name = Word("aAbB.[{@`\u00E1");
            Assert.AreEqual(expected.GetValueOrDefault(name), table.Find($"x{name}y", 1, name.Length + 1), name);
            found += expected.ContainsKey(name) ? 1 : 0;
        }

        Assert.IsInRange(500, 1500, found);

        string Word(string letters) => new(random.GetItems<char>(letters, random.Next(0, 7)));
    }
}
