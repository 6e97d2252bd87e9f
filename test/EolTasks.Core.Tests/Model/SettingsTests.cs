using EolTasks.Core.Model;

namespace EolTasks.Core.Tests;

[TestClass]
public class SettingsTests
{
    [TestMethod]
    [DataRow("", false, null, "", "", "", "Warning")]
    [DataRow("", true, null, "", "", "", "Error")]
    [DataRow("WARNING", true, null, "", "", "", "Warning")]
    [DataRow("message", true, null, "", "EOL003", "", "Message")]
    [DataRow("error", false, "Warning", "", "", "", "Warning")]
    [DataRow("", true, "Error", "CS1591, eol003", "", "", "Off")]
    [DataRow("", false, null, "", "NU1605;EOL003", "", "Error")]
    [DataRow("", false, "Warning", "", "EOL003", "", "Error")]
    [DataRow("", true, null, "", "", "EOL003", "Warning")]
    [DataRow("", false, null, "", "EOL003", "EOL003", "Warning")]
    [DataRow("", true, "Error", "", "", "EOL003", "Error")]
    public void Severity_follows_the_compilers_precedence(
        string severity,
        bool isStrict,
        string configured,
        string noWarn,
        string asErrors,
        string notAsErrors,
        string expected)
    {
        var settings = new Settings(
            new RawSettings
            {
                Severity = severity,
                CiVariable = isStrict ? "CI" : null,
                NoWarn = noWarn,
                WarningsAsErrors = asErrors,
                WarningsNotAsErrors = notAsErrors,
            });
        Assert.AreEqual(
            expected,
            settings.SeverityOf(Rule.TrailingWhitespace, configured is null ? null : Enum.Parse<Severity>(configured))
                .ToString());
    }

    [TestMethod]
    public void Each_invalid_value_is_an_error_that_lists_the_valid_ones() => Expect.Exactly(
        new Settings(new RawSettings
        {
            Fix = "yes",
            Rules = "EOL006,EOL11",
            DefaultLineEnding = "unix",
            MaxFileSize = "1MB",
        }).Errors.Select(e => e.Message),
        "'yes' is not a valid value for EolFix. Valid values: false, safe, full, true, local.",
        "'EOL11' is not a valid value for EolRules. Valid values: all, or codes from EOL001 to EOL011 separated by "
            + "';' or ','.",
        "'unix' is not a valid value for EolDefaultLineEnding. Valid values: consistent, lf, crlf, cr, ignore.",
        "'1MB' is not a valid value for EolMaxFileSize. Valid values: a positive number of bytes.");

    [TestMethod]
    public void Every_code_has_its_section_in_the_manual()
    {
        string[] headings =
        [
            .. File.ReadLines(Path.Combine(Scratch.RepositoryRoot, "docs/rules.md"))
                .Where(line => line.StartsWith("### ", StringComparison.Ordinal)),
        ];
        Expect.Exactly(
            headings,
            [
                .. Rule.All.Select(rule => rule.Code)
                    .Concat(Problem.All.Select(problem => problem.Code).Concat(Problem.Notes))
                    .Select(code => "### " + code),
            ]);
    }

    [TestMethod]
    public void A_defect_says_where_to_report_it()
    {
        Assert.EndsWith(ProductInfo.PleaseReport, ProblemException.From(new InvalidOperationException("No.")).Message);
        Assert.EndsWith(" at https://github.com/a/b/issues", ProductInfo.WhereToReport("https://github.com/a/b"));
    }
}
