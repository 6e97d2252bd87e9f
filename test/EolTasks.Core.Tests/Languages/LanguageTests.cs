namespace EolTasks.Core.Tests;

/// <summary>See <see cref="InMemoryFile.AssertMarked"/> for the marks.</summary>
[TestClass]
public class LanguageTests
{
    [TestMethod]
    [DataRow("c = '\"';¬\nd = '\\'';¬\ns = @\"\"\"·\n\";¬\n")]
    [DataRow("s = \"\\\\\" + @\"\\\";¬\n/* @\"¬\n*/¬\n")]
    [DataRow("s = \"\"\"\"·\n  \"\"\"·\n  \"\"\"\";¬\n")]
    [DataRow("s = $$\"\"\"\n {a}·\n {{@\"\"\"\"}}·\n \"\"\";¬\n")]
    [DataRow("s = @$\"{{\"\"{a:0'//}{(b ? \"}\" : '\"')}·\n\";¬\n")]
    [DataRow("#region \"a¬\n#pragma warning disable // @\"¬\nx;¬\n")]
    [DataRow("#if false\nit's¬\n#endif¬\ns = @\"·\n\";¬\n")]
    [DataRow("#if A\n/*¬\n#endif\ns = @\"·\n*/\";¬\n")]
    [DataRow("#if A\nt = @\"\n#else\nx;¬\n#endif\ns = @\"·\n\";¬\n")]
    [DataRow("s = @\"\n#if A·\n\";¬\nt = @\"\n#endif·\n\";¬\n")]
    [DataRow("// a\u2028s = @\"·\n\";¬\n")]
    [DataRow("// C:\\¬\n")]
    [DataRow("x;¬\ns = @\"never closed¿\n")]
    public void CSharp_literals_are_exempt(string marked) => InMemoryFile.AssertMarked("a.cs", marked);

    [TestMethod]
    [DataRow("' \"¬\nREM \"¬\nc = \"\"\"\"c¬\ns = \"\"\"·\n\"¬\n")]
    [DataRow("s = $\"{F(\"}\")}{{·\n\"¬\n")]
    [DataRow("s = \u201Ca·\nb\u201D¬\n")]
    [DataRow("x = <a b='\"'>it's·\n<%= \"</a>\" %>·\n<b/></a>¬\ny = 1¬\n")]
    [DataRow("x = <![CDATA[\"·\n]]>¬\n")]
    [DataRow("<Obsolete(\"a\")>¬\nSub F(<Out> a As Integer)¬\nIf a <b Then c = x.<d>¬\n")]
    [DataRow("#If False Then\n\"\n#End If\ns = \"a·\nb\"\n")]
    public void Visual_Basic_literals_are_exempt(string marked) => InMemoryFile.AssertMarked("a.vb", marked);

    [TestMethod]
    [DataRow("let f (x: 'a) x' = '\"'¬\nlet s = \"\\\"·\n\"¬\n")]
    [DataRow("(* (* \"*)\" *) '\"' *)¬\nlet m = (*) 2¬\nlet s = @\"\\\"\"·\n\\\"¬\n")]
    [DataRow("let ``a \" b`` = 1¬\n// \"¬\nlet q = <@\"\\\"\"@>¬\n")]
    [DataRow("let s = $\"\"\"{f \"a\"}·\n\"\"\"¬\nlet t = $\"{'\"'}{{·\n\"¬\n")]
    [DataRow("let s = $$\"\"\"{ \"·\n{{x}}\"\"\"¬\n")]
    public void FSharp_literals_are_exempt(string marked) => InMemoryFile.AssertMarked("a.fs", marked);

    [TestMethod]
    [DataRow("a··\nb¬¬\n\n# c¬¬\nd¬\ne\n")]
    [DataRow("- a··\n  b\n- c¬¬\n- d\n")]
    [DataRow("> a··\nb\n>¬\n")]
    [DataRow("````¬\na·\n```·\n````¬\nb¬\n")]
    [DataRow("1. a\n\n   ~~~\n   b·\n   ~~~\n\n    c¬\n\n       d·\n")]
    [DataRow("`a·\nb` c¬\nd\n")]
    [DataRow("<pre>\n\na·\n</pre>\nb¬\n")]
    [DataRow("---\na: |\n  b·\n---\nc¬\n")]
    [DataRow("a\\¿\nb\n")]
    public void Markdown_keeps_what_renders(string marked) => InMemoryFile.AssertMarked("a.md", marked);

    [TestMethod]
    [DataRow("a.aspx", true)]
    [DataRow("a.cshtml", true)]
    [DataRow("a.ashx", true)]
    [DataRow("a.html", true)]
    [DataRow("a.razor", false)]
    public void A_page_keeps_its_BOM_if_it_might_be_read_in_a_code_page_without_it(string name, bool keepsBom)
    {
        const string Bom = "\u00EF\u00BB\u00BF";
        const string NotAscii = "\u00C3\u00A9\n";
        string expected = keepsBom ? Bom + NotAscii : NotAscii;
        Assert.AreEqual(expected, new InMemoryFile(name, Bom + NotAscii, "charset = utf-8", "all").Fixed);
        Assert.AreEqual("e\n", new InMemoryFile(name, Bom + "e\n", "charset = utf-8", "all").Fixed);
    }

    [TestMethod]
    [DataRow("a.ts", "a = `¿\n${ {b: `}¿\n`} }`;¬\n// `¬\nc = '`';¬\nd = /`/;¬\ne = `\\`¿\n`;¬\n")]
    [DataRow("a.js", "x;¬\nif (a) /`/.test(b);¿\nc = `¿\n`;¬\n")]
    [DataRow("a.jsx", "x;¬\n<a b=\"c¿\nd\" e='f¿\ng' />¬\n")]
    [DataRow("a.cpp", "x;¬\ns = u8R\"q(a¿\nb)q\";\n")]
    [DataRow("a.cpp", "x;¬\ns = LR\"q(a¿\nb)q\";\n")]
    [DataRow("a.sh", "x¬\nx=\"${y:-\"a¿\nb\"}\"¬\n")]
    [DataRow("a.sh", "x¬\nx=\"`echo \"a¿\nb\"`\"¬\n")]
    [DataRow("a.jsx", "x;¬\n<a>Don't {`¿\n`}</a>¬\n")]
    [DataRow("a.razor", "<p>it's</p>¬\n<pre>¿\n</pre>¬\n@{ s = @\"\"\"¿\n\"; }\n")]
    [DataRow("a.cshtml", "<a href=\"@url\">¬\n<TEXTAREA>¿\n</textarea>¬\n<script>a = `¿\n`</script>¬\n")]
    [DataRow("a.py", "# '''¬\na = \"'''\"¬\nb = '''¿\n\\'''¿\n'''¬\n")]
    [DataRow("a.sql", "-- it's¬\nselect 'a''¿\nb', [c'd]¬\n")]
    [DataRow("a.sql", "select¬\n$x$ ' $$¿\n$x$;¬\n")]
    [DataRow("a.sql", "select 1;¬\nselect 'a\\'¿\nb';¬\n")]
    [DataRow("a.sql", "select 1;¬\nselect '\\', $a$ b $a$, $c$¿\n$c$;\n")]
    [DataRow("a.razor", "@* @\" *@ @{ s = @\"\"\"a¿\n\"; }\n")]
    [DataRow("a.sql", "COPY a FROM stdin;\n1¿\n\\.\nselect 1;¬\n")]
    [DataRow("a.yml", "- a: >-¬\n    b¿\n\n    c\n  d: 1¬\n# |\ne: |2 # c\n    f\n  g¿\nh: 1¬\n")]
    [DataRow(
        "a.sh",
        "# it's¬\ncat <<E <<'F G'¬\n'¿\nE¿\nE\nb¿\nF G\necho $# \"$(a \")\")¿\n\"¬\ncat <<< a¬\necho $((1 << 2))¬\n")]
    [DataRow("run", "#!/usr/bin/env python3\na = '''¿\n'''¬\n")]
    [DataRow("a.ps1", "# it's¬\n$a = @\"\n\"¿\n\"@¬\nls `¿\n$b = 'C:\\'¬\n$c = \"`\"¿\n\"¬\n")]
    [DataRow("a.cmd", "dir¬\nSET A=b¿\n@echo a¿\ndir ^¿\n")]
    [DataRow(
        "a.resx",
        "<!-- <value>¬\n-->\n<data name=\"a\" xml:space=\"preserve\">¬\n<value>a·\nb</value>¬\n</data>¬\n<value>a¿\n"
            + "</value>\n")]
    [DataRow(
        "a.xaml",
        "<!-- <a xml:space='preserve'> -->¬\n<a b='>'¬\nxml:space='preserve'>·\n<a><a/></a>·\n</a>¬\n"
            + "<b xml:space=\"preserve\"/>¬\n")]
    [DataRow("a.xml", "<a xml:space=\"preserve\">never closed¿\n")]
    [DataRow("a.resw", "<value xml:space=\"preserve\">·\n</value>¬\n")]
    [DataRow("Makefile", "A = b¿\na: b¬\n\tcc¬\n")]
    [DataRow("Dockerfile", "FROM a¬\nCOPY <<E /a\nb¿\nE\nRUN a¬\n")]
    [DataRow("a.cpp", "a;¬\ns = R\"(\"¿\n)\";¬\n")]
    [DataRow("a.go", "a := '`'¬\nb := `¿\n`¬\n")]
    [DataRow("a.rs", "fn f<'a>() { '\"';¬\nr#\"\"¿\n\"#; }¬\n")]
    [DataRow("a.toml", "a = 1¬\nb = \"\"\"¿\n\"\"\"¬\n")]
    [DataRow("a.rb", "a = 1¬\nb = <<~E\nc¿\nE\n")]
    [DataRow("a.txt", "a\\¿\n")]
    [DataRow("go", "#!/bin/sh\ncat <<E¬\na¿\nE\n")]
    [DataRow(".go", "#!/bin/sh\ncat <<E¬\na¿\nE\n")]
    [DataRow("run", "#!/home/python/bin/sh\ncat <<E¬\na¿\nE\n")]
    [DataRow("license", "#!/bin/sh\ncat <<E¬\na¿\nE\n")]
    [DataRow("a.wxs", "<?xml version='1.0'?>¬\n<a><![CDATA[b¿\n]]></a>¬\n<c xml:space='preserve'>·\n</c>\n")]
    [DataRow("a.feature", "Given a¬\n  ```\n  b¿\n  \"\"\"\n  c¿\n  ```¬\nAnd d¬\n\"\"\"json\ne¿\n\"\"\"\nThen f¬\n")]
    [DataRow("a.html", "<p>Run sh \"$@\" now</p>¬\n<a href=\"b\">¬\n<preview>¬\n")]
    [DataRow("a.html", "<textarea¬\nrows=2¬\nplaceholder=\"a¿\nb\">¿\n</textarea>¬\n")]
    [DataRow("a.razor", "<textarea @oninput=\"e => F()\"¬\nrows=2 />¬\n<p>¬\n<textarea>¿\n")]
    [DataRow("a.html", "<script>a = `¿\n`;¬\nb = `c`;¬\n</script>¬\n<script>d = `e`; // it's</script>¬\n")]
    [DataRow("a.cshtml", "<script>@* it's *@\na = `¿\n`;¬\n</script>¬\n")]
    [DataRow("a.html", "<p>¬\n<textarea />¿\n<p>¿\n")]
    [DataRow("a.vue", "<a :b=\"`c¿\nd`\" />¬\n")]
    [DataRow("a.razor", "@{ s = $@\"{F(\"a\")}¿\n\"; }¬\n<p class=\"b\">¬\n")]
    [DataRow("main.tf", "a = 1¬\nb = <<-E\n  c¿\n  E\nd = 2¬\n")]
    [DataRow("a.cmd", "@echo off¬\nrem set a¬\n:: echo b¬\nset \"A=b\"¬\nset /a N=1¬\necho a | find \"b\" && (¬\n")]
    [DataRow("a.cmd", "echo a ^& b¿\necho \"a & b\"¿\necho a 2>&1¿\nif a==b set C=\"d\"¿\necho a^\nb¿\necho on it¿\n")]
    [DataRow("a.cmd", "copy a b\\¬\n")]
    [DataRow("a.ps1", "cd C:\\¬\n")]
    [DataRow("a.sql", "select 'C:\\' as p, 'a¿\nb' # it's\n")]
    [DataRow("a.sql", "-- in C:\\¬\nselect 'a\\¿\nb';\n")]
    public void What_may_be_significant_is_reported_and_left(string name, string marked) =>
        InMemoryFile.AssertMarked(name, marked);
}
