using System.Text.RegularExpressions;

namespace EolTasks.Package.Tests.Messages;

/// <summary>Keeps all that people read in one file, so that a change to it shows in review.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "Commands are quoted otherwise on Windows.")]
public class MessageTests
{
    private static readonly string Approved = Path.Combine(Scratch.RepositoryRoot, "test", "messages.approved.txt");

    [TestMethod]
    public void The_messages_are_the_approved_ones()
    {
        string samples = $"# The build\n\n{MessageSamples.OfBuilds()}# The command\n\n{MessageSamples.OfCommand()}";
        string others = $"# All other texts. A name in braces stands for a value.\n{SourceTexts.NotIn(samples)}";
        string actual = samples + others;
        if (Environment.GetEnvironmentVariable("EOLTASKS_APPROVE") == "1")
        {
            File.WriteAllText(Approved, actual);
        }

        Assert.AreEqual(File.ReadAllText(Approved), actual);
    }

    /// <summary>EOL106 takes a race, and EOL111 a defect.</summary>
    [TestMethod]
    public void Each_code_that_can_be_provoked_has_a_sample()
    {
        string manual = File.ReadAllText(Path.Combine(Scratch.RepositoryRoot, "docs", "rules.md"));
        IEnumerable<string> codes = Regex.Matches(manual, @"(?<=### )EOL\d+").Select(heading => heading.Value);
        string approved = File.ReadAllText(Approved);
        Expect.Exactly(codes.Where(code => !approved.Contains($" {code}: ")), "EOL106", "EOL111");
    }

    [TestMethod]
    public void No_message_is_over_200_characters_long() =>
        Expect.Exactly(File.ReadLines(Approved).Where(line => Regex.Replace(line, @"^.* EOL\d+: ", "").Length > 200));
}
