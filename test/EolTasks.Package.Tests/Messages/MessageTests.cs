using System.Text;
using System.Text.RegularExpressions;
using EolTasks.Package.Tests.Tool;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EolTasks.Package.Tests.Messages;

/// <summary>
/// Keeps all that people read in one file: some whole runs of the command, and then each text that the source of the
/// engine, the task and the command can put into a message.
/// </summary>
[TestClass]
[OSCondition(OperatingSystems.Linux, IgnoreMessage = "Commands are quoted otherwise on Windows.")]
public class MessageTests
{
    private static readonly string Approved = Path.Combine(Scratch.Source, "test", "messages.approved.txt");

    private static readonly string[] Runs =
    [
        "check", "fix --safe --diff", "explain Program.cs V1__users.sql", "init", "fix --safe", "merge", "--help",
        "check --since origin/main", "check --format xml",
    ];

    /// <summary>Their strings are lists of names, or parts of a format.</summary>
    private static readonly string[] Tables =
        ["SkipTable", "FileTypes", "CrLfTypes", "Accents", "Dialects", "Signatures", "MarkdownHtml"];

    [TestMethod]
    public void The_messages_are_the_approved_ones()
    {
        string actual = string.Join("\n", Transcript().Concat(Texts())) + "\n";
        if (Environment.GetEnvironmentVariable("EOLTASKS_APPROVE") == "1")
        {
            File.WriteAllText(Approved, actual);
        }

        Assert.AreEqual(File.ReadAllText(Approved), actual);
    }

    private static IEnumerable<string> Transcript()
    {
        using Scratch scratch = new Scratch().WithTool()
            .Write("r/.editorconfig", "root = true\n[*]\nend_of_line = lf\n")
            .Write("r/Program.cs", string.Concat(Enumerable.Repeat("// a \n", 12)) + "// b")
            .Write("r/settings.json", "{\r\n}\r\n")
            .Write("r/notes.txt", "a \n")
            .Write("r/deploy.yml", "a: |\n  b \n")
            .Write("r/V1__users.sql", "a \n");
        scratch.Commit("r");
        foreach (string run in Runs)
        {
            Exit exit = scratch.ToolWith(run.Split(' '), folder: "r");
            string output = Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(exit.Output + exit.Error));
            yield return $"$ eoltasks {run}\n{output.Replace(scratch.Root, "").Replace('\r', '␍')}";
        }
    }

    private static IEnumerable<string> Texts() =>
        from file in Directory.GetFiles(Path.Combine(Scratch.Source, "src"), "*.cs", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
        let name = Path.GetFileNameWithoutExtension(file)
        where !file.Contains("/obj/") && !Tables.Contains(name)
        let texts = CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot().DescendantNodes()
            .Where(node => IsText(node) && !IsText(node.Parent))
            .Select(node => Render(node).ReplaceLineEndings(" "))
            .Where(text => Regex.IsMatch(text, @"[a-z}] [a-z]+ [A-Za-z{]|^[A-Z][a-z]+ [a-z]") && !text.Contains("\":"))
            .ToList()
        where texts.Count > 0
        select $"# {name}\n{string.Join("\n", texts)}\n";

    private static bool IsText(SyntaxNode node) => node is InterpolatedStringExpressionSyntax
        || node.IsKind(SyntaxKind.StringLiteralExpression)
        || (node.IsKind(SyntaxKind.AddExpression) && node.ChildNodes().Any(IsText));

    /// <summary>A value is shown as the last name in its expression.</summary>
    private static string Render(SyntaxNode node) => node switch
    {
        LiteralExpressionSyntax literal => literal.Token.ValueText,
        InterpolatedStringTextSyntax text => text.TextToken.ValueText,
        _ when IsText(node) => string.Concat(node.ChildNodes().Select(Render)),
        _ => $"{{{node.DescendantTokens().LastOrDefault(token => token.IsKind(SyntaxKind.IdentifierToken))}}}",
    };
}
