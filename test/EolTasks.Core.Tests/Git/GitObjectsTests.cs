using System.Text;
using EolTasks.Core.Git;

namespace EolTasks.Core.Tests;

[TestClass]
public class GitObjectsTests
{
    [TestMethod]
    [DataRow("sha1", "count-objects")]
    [DataRow("sha1", "repack -adq")]
    [DataRow("sha1", "-c repack.useDeltaBaseOffset=false repack -adq")]
    [DataRow("sha256", "repack -adq")]
    public void Every_blob_is_read_as_git_gives_it(string hash, string command)
    {
        using var scratch = new Scratch();
        scratch.Git("init", "-q", "--object-format=" + hash, "origin");
        for (int i = 0; i < 20; i++)
        {
            IEnumerable<string> lines = Enumerable.Range(0, 9000).Select(n => n % 400 == i ? "changed" : $"line {n}");
            scratch.Write($"origin/{i}.txt", string.Join('\n', lines));
        }

        scratch.Write("origin/empty", "").Commit("origin");
        scratch.Git(["-C", "origin", .. command.Split(' ')]);
        scratch.Write("borrower/info/alternates", "../origin/.git/objects\n");

        var objects = new GitObjects(scratch["borrower"]);
        string[] rows =
            scratch.Git("-C", "origin", "ls-files", "-s").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.HasCount(21, rows);
        foreach (string[] row in rows.Select(row => row.Split(' ', '\t')))
        {
            Assert.AreEqual(scratch.Read("origin/" + row[3]), Encoding.Latin1.GetString(objects.Read(row[1])));
        }

        Assert.IsNull(objects.Read(new string('0', rows[0].Split(' ')[1].Length)));
    }
}
