using System.Text.RegularExpressions;
using Markdig;
using Microsoft.CodeAnalysis;

using CSharp = Microsoft.CodeAnalysis.CSharp;
using VisualBasic = Microsoft.CodeAnalysis.VisualBasic;

namespace EolTasks.Core.Tests;

/// <summary>What a text means, according to programs that share no code with ours.</summary>
internal static partial class Oracles
{
    private static readonly string[][] Symbols = [[], ["A", "DEBUG", "NET"]];

    /// <summary>
    /// One meaning for each set of preprocessor symbols; null for a set under which the text does not parse.
    /// </summary>
    public static string[] Meanings(string extension, string text) => extension switch
    {
        ".cs" =>
        [
            .. Symbols.Select(symbols => Tokens(
                CSharp.CSharpSyntaxTree.ParseText(
                    text, new(CSharp.LanguageVersion.Preview, preprocessorSymbols: symbols)))),
        ],
        ".vb" => [.. Symbols.Select(symbols => Tokens(VisualBasic.VisualBasicSyntaxTree.ParseText(
            text,
            new(
                VisualBasic.LanguageVersion.Latest,
                preprocessorSymbols: symbols.Select(symbol => KeyValuePair.Create(symbol, (object)true))))))],
        _ => [Markdown.ToHtml(text)],
    };

    public static string WithBlanksAtEveryLineEnd(string text, string blanks) => LineEnd().Replace(text, blanks + "$0");

    /// <summary>How many lines end in whitespace outside any token, and outside any interpolated string.</summary>
    public static int NeedlessBlanks(string text)
    {
        SyntaxNode root = CSharp.CSharpSyntaxTree.ParseText(text, new(CSharp.LanguageVersion.Preview)).GetRoot();
        return TrailingBlank().Matches(text).Count(blank => IsNeedless(blank.Index));

        bool IsNeedless(int position)
        {
            SyntaxToken token = root.FindToken(position);
            bool isInterpolated = token.Parent.AncestorsAndSelf()
                .OfType<CSharp.Syntax.InterpolatedStringExpressionSyntax>()
                .Any(node => node.Span.Contains(position));
            bool isDisabled = root.FindTrivia(position).IsKind(CSharp.SyntaxKind.DisabledTextTrivia);
            return !token.Span.Contains(position) && !isInterpolated && !isDisabled;
        }
    }

    private static string Tokens(SyntaxTree tree) =>
        tree.GetDiagnostics().Any(d => d.Severity == DiagnosticSeverity.Error)
            ? null
            : string.Join(
                "\0", tree.GetRoot().DescendantTokens().Select(token => $"{token.RawKind} {token.ValueText}"));

    [GeneratedRegex(@"\r?\n")]
    private static partial Regex LineEnd();

    [GeneratedRegex(@"[ \t](?=\r?\n)")]
    private static partial Regex TrailingBlank();
}
