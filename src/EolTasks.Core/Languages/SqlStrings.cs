using EolTasks.Core.Texts;

namespace EolTasks.Core.Languages;

/// <summary>
/// Finds the strings of a SQL file that span lines. Databases disagree on where a string or a comment ends, and a file
/// does not say which one it is for. So it is read as each of them would read it, and whatever is a string for any
/// database that could run the file is protected.
/// </summary>
internal static class SqlStrings
{
    private static readonly Delimiter DashComment = new("--", Delimiter.LineEnd, Role.Comment);
    private static readonly Delimiter StarComment = new("/*", "*/", Role.Comment);
    private static readonly Delimiter NestedComment = StarComment with { Nests = true };
    private static readonly Delimiter Apostrophes = new("'", "'");
    private static readonly Delimiter Quotes = new("\"", "\"");
    private static readonly Delimiter Backticks = new("`", "`");
    private static readonly Delimiter Brackets = new("[", "]");
    private static readonly Delimiter Dollars = new("$", "$", Role.Tagged, Spot: Spot.WordStart);

    /// <summary>
    /// These are the rows after PostgreSQL's COPY. Every dialect has them, so that rows without an end make all fail.
    /// </summary>
    private static readonly Delimiter CopiedRows = new("from stdin", "\n\\.", Spot: Spot.WordStart);

    private static readonly Dialect SqlServer =
        new(DashComment, NestedComment, Apostrophes, Quotes, Brackets with { Escape = ']' }, CopiedRows);

    private static readonly Dialect Sqlite =
        new(DashComment, StarComment, Apostrophes, Quotes, Backticks, Brackets, CopiedRows);

    private static readonly Dialect PostgreSql = new(
        DashComment,
        NestedComment,
        new("e'", "'", Escape: '\\', Spot: Spot.WordStart) { MayDoubleCloser = true },
        Apostrophes,
        Quotes,
        Dollars,
        CopiedRows);

    private static readonly Dialect MySql = new(
        DashComment,
        new("#", Delimiter.LineEnd, Role.Comment),
        new("/*!", "*/"), // MySQL runs the code in such a comment.
        StarComment,
        Apostrophes with { Escape = '\\' },
        Quotes with { Escape = '\\' },
        Backticks,
        CopiedRows);

    private static readonly Dialect Snowflake = new(
        DashComment,
        new("//", Delimiter.LineEnd, Role.Comment),
        StarComment,
        Apostrophes with { Escape = '\\' },
        Quotes,
        Dollars,
        CopiedRows);

    private static readonly Dialect Oracle = new(
        DashComment,
        StarComment,
        new("q'", "'", Role.ChosenQuote, Spot: Spot.WordStart),
        new("nq'", "'", Role.ChosenQuote, Spot: Spot.WordStart),
        Apostrophes,
        Quotes,
        CopiedRows);

    private static readonly Dialect[] Databases = [SqlServer, Sqlite, PostgreSql, MySql, Snowflake, Oracle];

    private static readonly Dialect AnyDatabase = new(Apostrophes, Quotes, Backticks, Brackets, Dollars, CopiedRows);

    public static void Mark(Lines lines, Zones zones)
    {
        List<DialectWalk> readings = [];
        foreach (Dialect database in Databases)
        {
            var walk = new DialectWalk(database, lines, lines.Text.Length);
            if (walk.Follow(0))
            {
                readings.Add(walk);
            }
        }

        if (readings.Count == 0)
        {
            AnyDatabase.MarkEveryOpener(lines, zones);
            return;
        }

        // Two misread quotes cancel out, and the code between them then looks like a string.
        if (readings.Exists(reading => !reading.HasWordAfterString))
        {
            readings.RemoveAll(reading => reading.HasWordAfterString);
        }

        readings.ForEach(reading => zones.Unclear.AddAll(reading.Literals));
        zones.Comments.AddAll(readings[0].Comments);
    }
}
