namespace EolTasks.Core.Tests;

/// <summary>See <see cref="InMemoryFile.AssertMarked"/> for the marks.</summary>
[TestClass]
public class SqlTests
{
    [TestMethod]
    [DataRow("select 'C:\\data\\';¬\nselect 1;¬\nselect 'a';¬\n")]
    [DataRow("select 'C:\\data\\',¬\n'a',¬\n'D:\\logs\\',¬\n'b';¬\n")]
    [DataRow("-- order # 1¬\nselect 'a';¬\nselect 'b';¬\n")]
    [DataRow("# it's MySQL¬\nselect 'a';¬\n# isn't it¬\nselect 'b';¬\n")]
    [DataRow("select 'it\\'s';¬\nselect 1;¬\nselect 'it\\'s';¬\n")]
    [DataRow("select 'Iraq',¬\n'q',¬\n'b';¬\n")]
    public void Code_between_strings_is_trimmed(string marked) => InMemoryFile.AssertMarked("a.sql", marked);

    [TestMethod]
    [DataRow("select 'C:\\', 'a¿\nb';¬\n")]
    [DataRow("insert #t values ('a¿\nb');¬\n")]
    [DataRow("/* /* */ ' */ select 'a¿\nb'; -- '\n")]
    [DataRow("/* /* */ select 'a¿\nb'; -- */\n")]
    [DataRow("select [a]]'], 'b¿\nc' -- '\n")]
    [DataRow("select 'a\\'¿\nb\\'';¬\n")]
    [DataRow("select \"a\\\"¿\nb\\\"\";¬\n")]
    [DataRow("# '\nselect 'a¿\nb'; # '\n")]
    [DataRow("/*!50003 select 'a¿\nb' */;¬\n")]
    [DataRow("select '\\', E'a''\\'¿\nb\\'';¬\n")]
    [DataRow("select 'a\\'', $$b¿\nc$$;¬\n")]
    [DataRow("select q'[a'¿\n']', nq'!b'¿\n'!' from dual;¬\n")]
    [DataRow("COPY a FROM stdin;\n1¿\n2¿\n")]
    [DataRow("select 1;¬\nselect 'a¿\nb'c;¬\n")]
    public void A_string_that_spans_lines_in_any_dialect_is_left(string marked) =>
        InMemoryFile.AssertMarked("a.sql", marked);
}
