using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>
/// This class checks that lines are indented as indent_style asks (EOL009). A repair keeps the width of the
/// indentation. For tabs, it writes as many as fit, and then spaces for the rest.
/// </summary>
internal static class IndentStyle
{
    private const int WidestIndent = 4096;

    public static void Check(ScanContext scan)
    {
        string? style = scan.Policy.Value(ConfigKeys.IndentStyle);
        int tabWidth =
            ConfigKeys.ParseNumber(scan.Policy.Value(ConfigKeys.TabWidth) ?? scan.Policy.Value(ConfigKeys.IndentSize));
        bool wantsTabs = style == "tab";
        IndentationRole indents = scan.Language.Indentation;
        bool isFixed = scan.Language.IsData
            || indents == IndentationRole.Fixed
            || (wantsTabs && indents == IndentationRole.SpacesOnly);
        if (style is null || tabWidth <= 0 || isFixed)
        {
            return;
        }

        string message =
            scan.Policy.WithOrigin(wantsTabs ? "Indented with spaces" : "Indented with tabs", ConfigKeys.IndentStyle);
        bool isSyntax = indents == IndentationRole.SpacesOnly || (indents == IndentationRole.Nesting && wantsTabs);
        RepairBlocker? blockerForAllLines = isSyntax ? RepairBlocker.SignificantIndentation(scan.Language.Name) : null;
        foreach (Line line in scan.Lines)
        {
            bool isRight = Measure(scan.Text, line.Start, tabWidth, wantsTabs, out int end, out long width);
            if (line.IsBlank || isRight || scan.IsExempt(line.Start))
            {
                continue;
            }

            RepairBlocker? blocker = blockerForAllLines
                ?? scan.BlockerAt(line.Start)
                ?? (width > WidestIndent ? RepairBlocker.WideIndent(WidestIndent) : null);
            int tabs = wantsTabs ? (int)(width / tabWidth) : 0;
            string indent =
                blocker is null ? new string('\t', tabs) + new string(' ', (int)width - (tabs * tabWidth)) : "";
            scan.Report(Rule.Indentation, line.Start, end, indent, message, blocker);
        }
    }

    /// <summary>
    /// Finds the end and the width of a line's indentation, and returns whether it has the wanted style.
    /// </summary>
    private static bool Measure(Text text, int start, int tabWidth, bool wantsTabs, out int end, out long width)
    {
        bool isRight = true;
        int spaces = 0;
        width = 0;
        for (end = start; text.IsBlank(end); end++)
        {
            bool isTab = text[end] == '\t';
            width += isTab ? tabWidth - (width % tabWidth) : 1;
            spaces += isTab ? 0 : 1;
            int mostSpaces = isTab ? 0 : tabWidth - 1;
            isRight &= wantsTabs ? spaces <= mostSpaces : !isTab;
        }

        return isRight;
    }
}
