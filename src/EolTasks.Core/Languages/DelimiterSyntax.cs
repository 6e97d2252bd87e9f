using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// Represents a language that is known only by its delimiters, and must therefore be treated with caution. A file is
/// first lexed token by token. If that cannot be trusted, or a delimiter is left open, every opener counts, even one in
/// a comment or a string. That can only mark too much as unclear, and never too little.
/// </summary>
internal sealed class DelimiterSyntax(params Delimiter[] delimiters)
{
    /// <summary>Gets the character that escapes the one after it outside any delimiters.</summary>
    public char Escape { get; init; }

    /// <summary>
    /// Gets whether the language has prose or syntax that the delimiters cannot describe, so that every opener counts.
    /// </summary>
    public bool CountsEveryOpener { get; init; }

    /// <summary>
    /// Gets the texts, in lower case, whose meaning differs between variants of the language. In a file that contains
    /// one of them, every opener counts.
    /// </summary>
    public string[] Ambiguous { get; init; } = [];

    public void Mark(Lines lines, SignificantRanges ranges)
    {
        if (!CountsEveryOpener && !IsAmbiguous(lines.Text))
        {
            var lexer = new DelimiterLexer(this, lines, lines.Text.Length);
            bool isComplete = lexer.TryLex(0);
            ranges.Unclear.AddAll(lexer.Literals);
            if (isComplete)
            {
                ranges.Comments.AddAll(lexer.Comments);
                return;
            }
        }

        MarkEveryOpener(lines, ranges);
    }

    /// <summary>Marks everything that could be a literal if any opener in the file were a real one.</summary>
    public void MarkEveryOpener(Lines lines, SignificantRanges ranges)
    {
        foreach (Delimiter delimiter in delimiters)
        {
            MarkEveryOpener(lines, delimiter, ranges.Unclear);
        }
    }

    public Delimiter? OpenerAt(Text text, int at)
    {
        foreach (Delimiter delimiter in delimiters)
        {
            if (delimiter.OpenedAt(text, at) is { } pair)
            {
                return pair;
            }
        }

        return null;
    }

    private bool IsAmbiguous(Text text)
    {
        foreach (string mark in Ambiguous)
        {
            for (int at = 0; at < text.Length; at++)
            {
                if (text.HasAtIgnoreCase(at, mark) && !(char.IsLetter(mark[0]) && text.IsWordChar(at - 1)))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private static void MarkEveryOpener(Lines lines, Delimiter delimiter, RangeSet unclear)
    {
        Text text = lines.Text;
        if (delimiter.Role is DelimiterRole.Comment or DelimiterRole.OneLine)
        {
            return;
        }

        for (int at = 0; at < text.Length; at++)
        {
            if (delimiter.OpenedAt(text, at) is null)
            {
                continue;
            }

            if (delimiter.Role == DelimiterRole.Tagged)
            {
                // Without lexing the file, an opening tag cannot be told from a closing one.
                unclear.Add(at, text.Length);
                return;
            }

            at = delimiter.Role == DelimiterRole.HereDocument
                ? MarkHereDocument(lines, delimiter, at, unclear)
                : MarkPair(text, delimiter, at, unclear);
        }
    }

    /// <summary>Marks a here-document, and returns the offset after which to look for the next opener.</summary>
    private static int MarkHereDocument(Lines lines, Delimiter delimiter, int at, RangeSet unclear)
    {
        int body = -1;
        int end = HereDocument.Find(lines, at + delimiter.Open.Length, ref body, out int after);

        // A second document on the same line has its text after the first one's.
        bool hasSecondDocument = end > 0 && lines.Text.IndexOf(delimiter.Open, after, body) >= 0;
        unclear.Add(body, hasSecondDocument ? SignificantRanges.OpenEnd : end);
        return Math.Max(after, Math.Min(end, lines.Text.Length)) - 1;
    }

    /// <summary>
    /// Marks the text from an opener to its closer, and returns the offset after which to look for the next opener.
    /// That lies before the closer, because the closer may itself be an opener or overlap one.
    /// </summary>
    private static int MarkPair(Text text, Delimiter delimiter, int at, RangeSet unclear)
    {
        bool isQuote = delimiter.Open == delimiter.Close;
        int close = at + delimiter.Open.Length;
        for (; close < text.Length; close++)
        {
            if (!isQuote && delimiter.IsEscape(text, close))
            {
                close++;
            }
            else if (delimiter.ClosesAt(text, close))
            {
                break;
            }
        }

        // The last quote of its kind in the file has no partner, so it opens nothing.
        if (close < text.Length || !isQuote)
        {
            int closerLength = delimiter.Close == Delimiter.LineEnd ? 0 : delimiter.Close.Length;
            unclear.Add(at, Math.Min(close + closerLength, text.Length));
        }

        // Escape characters directly before the closer may be the end of another opener, so they are searched too.
        while (!isQuote && delimiter.Escape != '\0' && close > at && text[close - 1] == delimiter.Escape)
        {
            close--;
        }

        return Math.Max(at, close - delimiter.Open.Length);
    }
}
