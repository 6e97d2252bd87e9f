using EolTasks.Core.Model;
using Microsoft.CodeAnalysis;

namespace EolTasks.Core.Tests;

[TestClass]
public class GlobalConfigTests
{
    [TestMethod]
    [DataRow(".editorconfig", "is_global = true", "sub/.editorconfig", "")]
    [DataRow(".editorconfig", "is_global = false", "sub/.editorconfig", "")]
    [DataRow(".editorconfig", "is_global = true", "sub/.globalconfig", "")]
    [DataRow(".editorconfig", "is_global = true\nglobal_level = 101", "sub/.globalconfig", "")]
    [DataRow(".globalconfig", "", "sub/.globalconfig", "")]
    [DataRow(".globalconfig", "global_level = -1", "sub/.editorconfig", "is_global = true")]
    [DataRow(".globalconfig", "global_level = x", "sub/.globalconfig", "global_level = 99")]
    public void Two_configs_merge_as_they_do_for_the_compiler(
        string first, string firstKeys, string second, string secondKeys)
    {
        using var scratch = new Scratch();
        scratch.Write(first, firstKeys + "\ndotnet_diagnostic.EOL003.severity = none\n");
        scratch.Write(second, secondKeys + "\ndotnet_diagnostic.EOL003.severity = error\n").Write("sub/A.cs", "a \n");
        AnalyzerConfig[] configs =
            [.. new[] { first, second }.Select(name => AnalyzerConfig.Parse(scratch.Read(name), scratch[name]))];
        AnalyzerConfigSet.Create(configs).GlobalConfigOptions.TreeOptions.TryGetValue(
            "EOL003", out ReportDiagnostic roslyn);
        Severity expected = roslyn switch
        {
            ReportDiagnostic.Suppress => Severity.Off,
            ReportDiagnostic.Error => Severity.Error,
            _ => Severity.Warning,
        };
        Assert.AreEqual(
            expected, scratch.Check("sub/A.cs").CheckedFiles.Single().Policy.SeverityOf(Rule.TrailingWhitespace));
    }
}
