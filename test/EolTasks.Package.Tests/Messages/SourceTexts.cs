using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace EolTasks.Package.Tests.Messages;

/// <summary>Finds the sentences in the product's source, so that a message which has no sample is still seen.</summary>
internal static class SourceTexts
{
    /// <summary>Their strings are lists of names, or what other programs read.</summary>
    private static readonly string[] WithoutMessages =
    [
        "SkipTable", "FileTypes", "CrLfSafeTypes", "PrecomposedUnicode", "DelimiterSyntaxes", "ContentSignatures",
        "MarkdownHtml", "PatchWriter", "PatchReader", "MergeAcrossRepair",
    ];

    /// <summary>By source file, all but those that the samples show.</summary>
    public static string NotIn(string samples) => string.Concat(
        from file in Directory.GetFiles(
            Path.Combine(Scratch.RepositoryRoot, "src"), "*.cs", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
        let name = Path.GetFileNameWithoutExtension(file)
        where !file.Contains("/obj/") && !WithoutMessages.Contains(name)
        let texts = TextsIn(file).Where(text => !IsShown(text, samples)).Distinct().ToList()
        where texts.Count > 0
        select $"\n## {name}\n{string.Join("\n", texts)}\n");

    private static IEnumerable<string> TextsIn(string file) =>
        CSharpSyntaxTree.ParseText(File.ReadAllText(file)).GetRoot()
            .DescendantNodes(node => node is not AttributeSyntax)
            .Where(node => IsText(node) && !IsText(node.Parent))
            .Select(node => Render(node).ReplaceLineEndings(" ").Trim())
            .Where(IsProse);

    /// <summary>A few words in a row, and no JSON.</summary>
    private static bool IsProse(string text) =>
        Regex.IsMatch(text, @"[a-z}] [a-z]+ [A-Za-z{]|^[A-Z][a-z]+ [a-z]") && !text.Contains("\":");

    private static bool IsShown(string text, string samples)
    {
        IEnumerable<string> fixedParts = Regex.Split(text, @"\{\w*\}").Where(part => part.Length > 0);
        return Regex.IsMatch(samples, string.Join(".*", fixedParts.Select(Regex.Escape)));
    }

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
