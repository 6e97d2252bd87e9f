namespace EolTasks.Core.Tests;

/// <summary>Random programs and documents, dense in all that could put a lexer off its track.</summary>
internal sealed class RandomPrograms(int seed)
{
    private readonly Random _random = new(seed);

    public string Of(string extension) => extension switch
    {
        ".cs" => "class C {\nvoid M() {\n" + Some(6, () => CSharpStatement(0)) + "}\n}\n",
        ".vb" => "Class C\n" + One("", "<Obsolete(\"a\")>\n", "<A> _\n") + "Sub M(<Out> a As Integer)\n"
            + Some(6, () => BasicStatement(0)) + "End Sub\nEnd Class\n",
        _ => Some(8, MarkdownLine),
    };

    private string CSharpStatement(int depth) => _random.Next(depth < 2 ? 9 : 7) switch
    {
        0 => "// " + Junk() + "\n",
        1 => "/* " + Junk() + "\n" + Junk() + " */\n",
        2 => "#region " + Junk() + "\n#endregion\n",
        7 => "#if A\n" + CSharpStatement(depth + 1) + One("#else\n", "#elif B\n") + CSharpStatement(depth + 1)
            + "#endif\n",
        8 => "  #if " + One("false", "B") + "\n" + Junk() + One("", "/*") + "\n#endif\n",
        _ => One("", "\t", "    ") + "x = " + CSharpValue(0) + One(";\n", " +\n\t1;\n\n\n"),
    };

    private string CSharpValue(int depth)
    {
        string quotes = new('"', _random.Next(3, 6));
        return _random.Next(depth < 3 ? 9 : 4) switch
        {
            0 => One("'\"'", "'\\''", "'\\\\'", "'{'", "'}'", "@class", "\"\"", "@\"\""),
            1 => "\"" + Some(4, () => One("a", "\\\"", "\\\\", "//", "/*", "@", "'", "{")) + "\"" + One("", "u8"),
            2 => "@\""
                + Some(5, () => One("\n", "\"\"", "\\", "//", "'", "{", "\n\n\n", "\n#if A\n", "\n#endif\n", "\n\ta"))
                + "\"",
            3 => quotes + "\n" + Some(3, () => "    " + One("a", "\"\" a", "@\" a", "// a", "#else", "{") + "\n")
                + "    " + quotes,
            4 => "$\"" + Some(3, () => One("a", "\\\"", "{{", "}}", "'", Hole("{", "}"))) + "\"",
            5 => One("$@\"", "@$\"") + Some(4, () => One("\n", "\"\"", "\\", "{{", "}}", "//", Hole("{", "}"))) + "\"",
            6 => "$$" + quotes + "\n"
                + Some(3, () => One("{ a }", "\" a", "{" + Hole("{{", "}}") + "}", Hole("{{", "}}")) + "\n") + quotes,
            7 => "$" + quotes + "\n" + Some(3, () => One("a", "\"\" a", Hole("{", "}")) + "\n") + quotes,
            _ => "(a ? " + CSharpValue(depth + 1) + " : new[] { " + CSharpValue(depth + 1) + " })",
        };

        string Hole(string open, string close) =>
            open + One(" ", "/* } \" */", "\n") + CSharpValue(depth + 1) + One("", ",5", ":0'//", " // \"}\n") + close;
    }

    private string BasicStatement(int depth) => _random.Next(depth < 2 ? 9 : 7) switch
    {
        0 => One("' ", "REM ", "\u2018 ") + Junk() + "\n",
        1 => "If a <b Then x = y.<a>.@b & y...<b>.Value\n",
        7 => "#If A Then\n" + BasicStatement(depth + 1) + "#Else\n" + BasicStatement(depth + 1) + "#End If\n",
        8 => "#If False Then\n" + Junk() + "\n#End If\n",
        _ => One("", "\t", "    ") + One("x = ", "x =\n", "x = _\n") + BasicValue(0) + One("\n", " ' \"\n", "\n\n\n"),
    };

    private string BasicValue(int depth) => _random.Next(depth < 3 ? 7 : 3) switch
    {
        0 => One("\"\"\"\"c", "\"'\"c", "1 < 2", "#1/1/2000#", "[rem]"),
        1 => "\"" + Some(5, () => One("\n", "\"\"", "'", "<a>", "{", "\n\n\n", "\n#End If\n", "\n\ta")) + "\"",
        2 => "\u201C" + One("a\n", "'\n") + One("\u201D", "\""),
        3 => "$\""
            + Some(
                4,
                () => One(
                    "\n", "\"\"", "{{", "'", "{F(" + One("\"}\"", "\"\n\"", "$\"{1}\"") + ")" + One("", ":0'") + "}"))
            + "\"",
        4 => "F(" + BasicValue(depth + 1) + ", Function(y) " + BasicValue(depth + 1) + ")",
        _ => Element(depth),
    };

    private string Element(int depth)
    {
        string name = One("a", "b", "c-d"), start = "<" + name + One("", " e=\"'>\n\"", "\n e='\"'", " e=<%= \">\" %>");
        return _random.Next(4) == 0
            ? start + "/>"
            : start + ">" + Some(4, Content) + One("</" + name + ">", "</" + name + "\n>");

        string Content() => _random.Next(depth < 3 ? 4 : 2) switch
        {
            0 or 1 => One("it's\n", "\"\n", "\n\n\n\tREM", "<!-- <a>\n -->", "<![CDATA[</a>\n]]>", "<?p a\n?>"),
            2 => Element(depth + 1),
            _ => "<%= " + BasicValue(depth + 1) + " %>",
        };
    }

    private string MarkdownLine() =>
        One("", "", "", "", "  ", "   ", "    ", "\t", "> ", ">", "- ", "1. ", "2) ", "  - ", "> - ", "      ")
        + One(
            "", "", "", "text", "text", "*a* b", "# h", "```", "```cs", "~~~", "---", "===", "`a", "a` b", "``a`",
            "<div>", "</div>", "<pre>", "</pre>", "<!-- a", "-->", "a <b c=\"", "\"> d", "[a](b \"c", "d\")", "[a]: b",
            "a\\", "![a", "b](c)", "<br>")
        + One("", "", " ", "  ", "   ", "\t", " \t") + "\n";

    private string Junk() => Some(3, () => One("\"", "@\"", "\"\"\"", "'", "$\"{", "a", "<a>"));

    private string Some(int most, Func<string> part) =>
        string.Concat(Enumerable.Range(0, _random.Next(1, most + 1)).Select(_ => part()));

    private string One(params string[] choices) => choices[_random.Next(choices.Length)];
}
