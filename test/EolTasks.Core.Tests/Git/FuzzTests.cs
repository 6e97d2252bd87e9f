using System.Text;
using System.Text.Json;
using EolTasks.Core.Check;
using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;

namespace EolTasks.Core.Tests;

/// <summary>
/// Seeded mutations of valid files that other programs write. Each gives an answer or a coded problem, never a defect.
/// </summary>
[TestClass]
public class FuzzTests
{
    private const int Rounds = 300, RoundsWithRepair = 100;

    [TestMethod]
    [DataRow(".git/index", "--index-version=2")]
    [DataRow(".git/index", "--index-version=4")]
    [DataRow(".git/index", "--split-index")]
    [DataRow(".git/config", "--refresh")]
    [DataRow(".gitattributes", "--refresh")]
    [DataRow(".editorconfig", "--refresh")]
    [TestCategory("Slow")]
    public void A_damaged_file_of_gits_is_no_defect(string file, string form)
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[*]\nend_of_line = lf\n[{a,b/**}.{md,txt}]\nend_of_line = crlf\n");
        scratch.Write(
            ".gitattributes",
            "[attr]m -diff n\n[attr]n m\n* text=auto\n\"a\\040\\303\\251[[:digit:]]\" m\n"
                + "*.md eol=crlf whitespace=-blank-at-eol,-\n");
        string[] files = ["a.txt", "b/c.md", "b/d/e.log"];
        Array.ForEach(files, name => scratch.Write(name, "a\r\n"));
        scratch.Commit();
        scratch.Write(".gitignore", "*.log\n").Git("update-index", form);
        scratch.Write(
            ".git/config",
            "[core]\n\tsymlinks = false\n\texcludesFile = \"~/a\\tb\"\n[include]\n\tpath = config2\n"
                + "[includeIf \"gitdir:./a/\"]\n\tpath = ../x\n[includeIf \"onbranch:m*\"]\n\tpath = y\n");
        foreach (byte[] mutant in Mutants(File.ReadAllBytes(scratch[file])).Take(RoundsWithRepair))
        {
            File.WriteAllBytes(scratch[file], mutant);
            long before = GC.GetAllocatedBytesForCurrentThread();
            RunResult outcome = scratch.Check(files);
            Assert.IsLessThan(8_000_000, GC.GetAllocatedBytesForCurrentThread() - before);
            Assert.AreEqual(outcome.Codes(), scratch.Check(files).Codes(), "The same input gives the same verdict.");
            string left = scratch.Write("a.txt", "a \r\nb").Fix("a.txt").FilesWithFindings
                .SingleOrDefault()?.Findings.Listed.Count
                + "";
            Assert.AreEqual(
                left,
                scratch.Check("a.txt").FilesWithFindings.SingleOrDefault()?.Findings.Listed.Count + "",
                "Closure");
            Assert.AreEqual("ab", string.Concat(scratch.Read("a.txt").Where(char.IsLetter)), "Content");
            scratch.Write("a.txt", "a\r\n");
            Expect.Exactly(outcome.Diagnostics.Where(d => d.Code is Problem.Defect or Problem.TooLarge)
                .Select(d => $"{d.Message} {Convert.ToBase64String(mutant)}"));
        }
    }

    [TestMethod]
    [TestCategory("Slow")]
    public void A_damaged_report_still_takes_a_projects_results()
    {
        using var scratch = new Scratch();
        RunContext context = scratch.Write("a.txt", "a \nb").CreateContext() with
        {
            Options = new RunOptions(RunMode.Check, FindingDetail.AllFindings | FindingDetail.Edits),
        };
        RunResult outcome = context.RunOn("a.txt");
        Update("other.csproj");
        foreach (byte[] mutant in Mutants(File.ReadAllBytes(scratch["r.sarif"]), tail: 1400))
        {
            File.WriteAllBytes(scratch["r.sarif"], mutant);
            Update("own.csproj");
            using JsonDocument report = JsonDocument.Parse(File.ReadAllBytes(scratch["r.sarif"]));
            Assert.AreEqual(
                2,
                report.RootElement.GetProperty("runs")[0].GetProperty("results")
                    .EnumerateArray()
                    .Count(result => result.ToString().Contains("own.csproj")));
        }

        void Update(string project) =>
            SarifFiles.Update(scratch["r.sarif"], outcome, scratch.Root, scratch[project]);
    }

    private static IEnumerable<byte[]> Mutants(byte[] valid, int tail = int.MaxValue)
    {
        var random = new Random(20261220);
        byte[] sharp = [0, 0xFF, 0x7F, 0x80, .. Encoding.ASCII.GetBytes("\n\"\\[]{}:./*-,")];
        for (int round = 0; round < Rounds; round++)
        {
            List<byte> bytes = [.. valid];
            for (int changes = random.Next(1, 4); changes > 0 && bytes.Count > 0; changes--)
            {
                int at = random.Next(Math.Max(0, bytes.Count - tail), bytes.Count);
                int length = random.Next(1, Math.Min(12, bytes.Count - at) + 1);
                List<byte> replacement = random.Next(4) switch
                {
                    0 => [],
                    1 => [.. bytes.GetRange(at, length), .. bytes.GetRange(at, length)],
                    2 => [.. Enumerable.Repeat(sharp[random.Next(sharp.Length)], length)],
                    _ => [(byte)random.Next(256), .. bytes.GetRange(at + 1, length - 1)],
                };
                bytes.RemoveRange(at, round % 20 == 0 ? bytes.Count - at : length);
                bytes.InsertRange(at, replacement);
            }

            yield return [.. bytes];
        }
    }
}
