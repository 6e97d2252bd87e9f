using System.Text;
using CsCheck;
using EolTasks.Core.Check;
using EolTasks.Core.Model;
using EolTasks.Tool.Output;

namespace EolTasks.Core.Tests;

/// <summary>The properties that need the command.</summary>
public partial class PropertyTests
{
    [TestMethod]
    public void A_patch_shows_only_the_line_that_loses_its_invisible_spaces()
    {
        string rest = string.Concat(Enumerable.Range(0, 20).Select(number => $"{number}\n"));
        byte[] content = Encoding.UTF8.GetBytes("a\u00A0\u00A0\u3000\u00A0\nb \n" + rest);
        var sample = new InMemoryFile("a.cs", content, "eol_trim_invisible = true");
        using var patch = new MemoryStream();
        PatchWriter.Write(patch, "a.cs", new ContentChange(content, sample.Repair.Content));
        Assert.EndsWith(
            "@@ -1,5 +1,5 @@\n-a\u00A0\u00A0\u3000\u00A0\n-b \n+a\n+b\n 0\n 1\n 2\n",
            Encoding.UTF8.GetString(patch.ToArray()));
    }

    [TestMethod]
    public void Git_applies_the_patch_of_any_repair()
    {
        using var scratch = new Scratch();
        using var patch = new MemoryStream();
        List<string> expected = [];
        ForAll(Gen.Select(
            Inputs, RequiredLiterals.Array[0, 6], Gen.Int[0, Encodings.Length]), iterations: 400, assert: generated =>
        {
            (Input input, string[] more, int encoding) = generated;
            string text = string.Join("a\nb\nc\nd\ne\n", more.Append(input.Text));
            byte[] content = encoding == Encodings.Length
                ? Encoding.UTF8.GetBytes(text)
                : [.. Encodings[encoding].GetPreamble(), .. Encodings[encoding].GetBytes(text)];
            var sample = new InMemoryFile(input.Name, content, input.Pairs, input.Rules);
            if (sample.ScanResult is { SkipReason: SkipReason.None, Findings.Repairable: > 0 })
            {
                File.WriteAllBytes(scratch[$"f {expected.Count}"], content);
                PatchWriter.Write(patch, $"f {expected.Count}", new ContentChange(content, sample.Repair.Content));
                expected.Add(sample.Fixed);
            }
        });

        scratch.Run("git", ["apply", "--whitespace=nowarn"], Encoding.Latin1.GetString(patch.ToArray())).Expect(0);
        Assert.IsGreaterThan(200, expected.Count);
        CollectionAssert.AreEqual(expected, expected.Select((_, i) => scratch.Read($"f {i}")).ToList());
    }
}
