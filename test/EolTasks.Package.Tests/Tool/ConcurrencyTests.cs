using System.Diagnostics;

namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class ConcurrencyTests
{
    [TestMethod]
    public void Concurrent_repairs_of_a_whole_folder_repair_each_file_once()
    {
        using var scratch = new Scratch();
        string[] files = [.. Enumerable.Range(0, 300).Select(i => $"src/{i}.txt")];
        Array.ForEach(files, file => scratch.Write(file, "a \nb\n"));
        Process[] repairs = [.. Enumerable.Range(0, 5).Select(_ => scratch.Start(Packages.Tool, ["fix", "src"]))];
        Expect.Exactly(
            repairs.Select(repair => Scratch.Finish(repair).Expect(0).Output)
                .SelectMany(output => output.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries)),
            [.. files.Select(file => "repaired " + file)]);
        Assert.HasCount(files.Length, Directory.GetFileSystemEntries(scratch["src"]));
    }
}
