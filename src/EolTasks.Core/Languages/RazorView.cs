using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class decides whether the final newline of a Razor view can show on a page. A partial view is inserted into a
/// page as it is, so after inline content its final newline is rendered as a space.
/// </summary>
internal static class RazorView
{
    private const int LongestTail = 200;

    private static readonly string[] Blocks =
    [
        "html", "head", "body", "div", "p", "ul", "ol", "li", "dl", "table", "thead", "tbody", "tr", "td", "form",
        "fieldset", "section", "nav", "header", "footer", "main", "article", "aside", "h1", "h2", "h3", "h4", "h5",
        "h6", "script", "style",
    ];

    private static readonly string[] Directives =
        ["@page", "@using ", "@model ", "@inject ", "@inherits ", "@namespace ", "@addTagHelper ", "@attribute "];

    /// <summary>
    /// Returns whether the line that ends at an offset closes a block element, closes code, or is a directive.
    /// Whitespace after such a line does not show on the page.
    /// </summary>
    public static bool HidesWhitespaceAt(Lines lines, int end)
    {
        Line line = lines.Containing(end);
        string tail = lines.Text.Slice(Math.Max(line.Start, line.TrimmedEnd - LongestTail), line.TrimmedEnd).Trim();
        bool isDirective = Array.Exists(Directives, word => tail.StartsWith(word, StringComparison.Ordinal));
        return tail is "" or "}"
            || Array.Exists(Blocks, tag => tail.EndsWith($"</{tag}>", StringComparison.OrdinalIgnoreCase))
            || (isDirective && !tail.Contains("</"));
    }
}
