using System.Text;
using EolTasks.Core.Check;
using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Tests;

[TestClass]
public class WhitespaceGuardTests
{
    [TestMethod]
    [DataRow("a b", "a c", 1)]
    [DataRow("a b", "a", 1)]
    [DataRow("a", "a b", 1)]
    [DataRow("a b c", "ab d", 1)]
    [DataRow("a\u0001", "a\u0002", 2)]
    [DataRow("a", "a\0", 1)]
    [DataRow("a\f\n", "a\n", 1)]
    [DataRow("a\u00EF\u00BB\u00BF", "a", 1)]
    [DataRow("a\0 \0\n\0", "a\0\0\n\0", 2)]
    [DataRow("a\0 \u0001", "a\0", 2)]
    public void Any_change_but_of_whitespace_is_a_defect(string before, string after, int width)
    {
        var encoding = new TextEncoding(width, IsBigEndian: false, BomLength: 0);
        ProblemException problem = Assert.Throws<ProblemException>(
            () => WhitespaceGuard.Verify(Encoding.Latin1.GetBytes(before), Encoding.Latin1.GetBytes(after), encoding));
        Assert.AreEqual(Problem.Defect, problem.Code);
    }

    [TestMethod]
    [DataRow("a\u00A0\n", true, true)]
    [DataRow("\u00E9\u3000 \u200B\n", true, true)]
    [DataRow("a\u00A0\n", false, false)]
    [DataRow("a\u200D\n", true, false)]
    [DataRow("a\u00E0\n", true, false)]
    public void An_invisible_space_may_go_only_if_that_is_allowed(string before, bool isAllowed, bool passes)
    {
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode })
        {
            var units = new TextEncoding(encoding.GetByteCount("a"), IsBigEndian: false, BomLength: 0);
            byte[] after = encoding.GetBytes(before[0] + "\n");
            void Require() => WhitespaceGuard.Verify(encoding.GetBytes(before), after, units, isAllowed);
            if (passes)
            {
                Require();
            }
            else
            {
                Assert.Throws<ProblemException>(Require);
            }
        }
    }

    [TestMethod]
    public void A_faulty_rule_cannot_get_past_it()
    {
        var sample = new InMemoryFile("a.txt", "ab \n");
        sample.ScanResult.Findings.Edits[0] = new ByteEdit(1, 3, []);
        Assert.AreEqual(Problem.Defect, Assert.Throws<ProblemException>(() => sample.Fixed).Code);
    }
}
