using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// This class finds the strings of a SQL file that span lines. Databases disagree on where a string or a comment ends,
/// and a file does not say which one it is for. So it is read as each of them would read it, and whatever is a string
/// for any database that could run the file is protected.
/// </summary>
internal static class SqlStrings
{
    private static readonly Delimiter DashComment = new("--", Delimiter.LineEnd, DelimiterRole.Comment);
    private static readonly Delimiter StarComment = new("/*", "*/", DelimiterRole.Comment);
    private static readonly Delimiter NestedComment = StarComment with { Nests = true };
    private static readonly Delimiter Apostrophes = new("'", "'");
    private static readonly Delimiter Quotes = new("\"", "\"");
    private static readonly Delimiter Backticks = new("`", "`");
    private static readonly Delimiter Brackets = new("[", "]");
    private static readonly Delimiter Dollars = new("$", "$", DelimiterRole.Tagged, Position: OpenerPosition.WordStart);

    /// <summary>
    /// This delimits the rows of data after PostgreSQL's COPY. Every dialect is given this delimiter, so that no
    /// dialect can lex a file in which such rows never end.
    /// </summary>
    private static readonly Delimiter CopiedRows = new("from stdin", "\n\\.", Position: OpenerPosition.WordStart);

    private static readonly DelimiterSyntax SqlServer =
        new(DashComment, NestedComment, Apostrophes, Quotes, Brackets with { Escape = ']' }, CopiedRows);

    private static readonly DelimiterSyntax Sqlite =
        new(DashComment, StarComment, Apostrophes, Quotes, Backticks, Brackets, CopiedRows);

    private static readonly DelimiterSyntax PostgreSql = new(
        DashComment,
        NestedComment,
        new("e'", "'", Escape: '\\', Position: OpenerPosition.WordStart) { MayDoubleCloser = true },
        Apostrophes,
        Quotes,
        Dollars,
        CopiedRows);

    private static readonly DelimiterSyntax MySql = new(
        DashComment,
        new("#", Delimiter.LineEnd, DelimiterRole.Comment),
        new("/*!", "*/"), // MySQL runs the code in such a comment.
        StarComment,
        Apostrophes with { Escape = '\\' },
        Quotes with { Escape = '\\' },
        Backticks,
        CopiedRows);

    /// <summary>This is MySQL in its mode NO_BACKSLASH_ESCAPES.</summary>
    private static readonly DelimiterSyntax MySqlWithoutEscapes = new(
        DashComment,
        new("#", Delimiter.LineEnd, DelimiterRole.Comment),
        new("/*!", "*/"),
        StarComment,
        Apostrophes,
        Quotes,
        Backticks,
        CopiedRows);

    private static readonly DelimiterSyntax Snowflake = new(
        DashComment,
        new("//", Delimiter.LineEnd, DelimiterRole.Comment),
        StarComment,
        Apostrophes with { Escape = '\\' },
        Quotes,
        Dollars,
        CopiedRows);

    private static readonly DelimiterSyntax Oracle = new(
        DashComment,
        StarComment,
        new("q'", "'", DelimiterRole.ChosenQuote, Position: OpenerPosition.WordStart),
        new("nq'", "'", DelimiterRole.ChosenQuote, Position: OpenerPosition.WordStart),
        Apostrophes,
        Quotes,
        CopiedRows);

    private static readonly DelimiterSyntax[] Databases =
        [SqlServer, Sqlite, PostgreSql, MySql, MySqlWithoutEscapes, Snowflake, Oracle];

    private static readonly DelimiterSyntax AnyDatabase =
        new(Apostrophes, Quotes, Backticks, Brackets, Dollars, CopiedRows);

    public static void Mark(Lines lines, SignificantRanges ranges)
    {
        List<DelimiterLexer> readings = [];
        foreach (DelimiterSyntax database in Databases)
        {
            var lexer = new DelimiterLexer(database, lines, lines.Text.Length);
            if (lexer.TryLex(0))
            {
                readings.Add(lexer);
            }
        }

        if (readings.Count == 0)
        {
            AnyDatabase.MarkEveryOpener(lines, ranges);
            return;
        }

        // Two misread quotes cancel out, and the code between them then looks like a string.
        if (readings.Exists(reading => !reading.HasWordAfterString))
        {
            readings.RemoveAll(reading => reading.HasWordAfterString);
        }

        readings.ForEach(reading => ranges.Unclear.AddAll(reading.Literals));
        ranges.Comments.AddAll(readings[0].Comments);
    }
}
