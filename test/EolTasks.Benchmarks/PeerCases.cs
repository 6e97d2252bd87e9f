namespace EolTasks.Benchmarks;

/// <summary>
/// The files on which the peers are compared. They are our own choice, and model-labelled. A planted fault is written
/// as · for a space, → for a tab, ␍ for a CR, and ¬ before a final newline that is missing.
/// </summary>
internal static class PeerCases
{
    public static readonly (string Name, string Text)[] FaultsInCSharp =
    [
        ("AfterCode.cs", "internal class NAME\n{\n    public int X { get; set; }·\n}\n"),
        ("TabAfterCode.cs", "internal class NAME\n{→\n    public int X { get; set; }\n}\n"),
        ("BlankLine.cs", "internal class NAME\n{\n    public int X;\n····\n    public int Y;\n}\n"),
        ("LineComment.cs", "// A comment.·\ninternal class NAME { }\n"),
        ("DocComment.cs", "/// <summary>A class.</summary>·\ninternal class NAME { }\n"),
        ("BlockComment.cs", "/* One,·\n   two. */\ninternal class NAME { }\n"),
        ("Directive.cs", "#region Part·\ninternal class NAME { }\n#endregion\n"),
        ("Inactive.cs", "#if NEVER\ninternal class Other { }·\n#endif\ninternal class NAME { }\n"),
        ("NoNewline.cs", "internal class NAME { }¬\n"),
        ("NoNewlineAfterComment.cs", "internal class NAME { }\n// The end.¬\n"),
        ("AllCrLf.cs", "internal class NAME␍\n{␍\n    public int X;␍\n}␍\n"),
        ("OneCrLf.cs", "internal class NAME\n{␍\n    public int X;\n}\n"),
    ];

    public static readonly (string Name, string Text)[] FaultsElsewhere =
    [
        ("Space.md", "# Title·\n"),
        ("NoNewline.json", "{ \"a\": 1 }¬\n"),
        ("Space.yml", "a: 1·\n"),
        ("Space.props", "<Project>·\n  <PropertyGroup />\n</Project>\n"),
        ("Space.razor", "<p>Hello</p>·\n"),
        ("CrLf.sh", "#!/bin/sh␍\necho hello␍\n"),
    ];

    /// <summary>What stands between « and » is content, and has to survive a repair.</summary>
    public static readonly (string Name, string Text)[] Content =
    [
        ("Verbatim.cs", "internal class Verbatim\n{\n    public const string S =\n        @\"«a \nb»\";\n}\n"),
        ("Raw.cs", "internal class Raw\n{\n    public const string S = \"\"\"\n        «a \n»        \"\"\";\n}\n"),
        ("Break.md", "«one  \ntwo»\n"),
        ("Scalar.yml", "text: |\n  «one \n»  two\n"),
        ("Change.patch", "--- a/f\n+++ b/f\n@@ -1,2 +1,2 @@\n«\u0020\n-a»\n+b\n"),
        ("Test.verified.txt", "«a snapshot \n»"),
        ("Cells.tsv", "a\tb\n«1\t\n»"),
        ("Migrations/V1__users.sql", "«select 1; \n»"),
    ];

    public static string Faulty(string text) =>
        text.Replace('·', ' ').Replace('→', '\t').Replace('␍', '\r').Replace("¬\n", "");

    public static string WithoutMarks(string text) => string.Concat(text.Where(c => !"·→␍¬«»".Contains(c)));
}
