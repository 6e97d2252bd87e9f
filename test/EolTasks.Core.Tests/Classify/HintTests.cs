using EolTasks.Core.Terms;

namespace EolTasks.Core.Tests;

/// <summary>Where a hint at noise is enough to skip a file, and where it is not.</summary>
[TestClass]
public class HintTests
{
    [TestMethod]
    [DataRow("app/Math.Min.cs", "", "None")]
    [DataRow("app/Order.Approved.cs", "", "None")]
    [DataRow("app/ServiceDependencies.cs", "", "None")]
    [DataRow("app/a.min.js", "", "Generated")]
    [DataRow("app/Sum.verified.cs", "xunit", "ExactBytes")]
    [DataRow("examples/app/A.cs", "xunit", "None")]
    [DataRow("tests/examples/app/A.cs", "", "TestData")]
    public void A_name_does_not_skip_code_that_a_project_compiles(string file, string package, string skip)
    {
        using Scratch scratch = new Scratch().Write(file, "a \n").Write(
            Path.GetDirectoryName(file) + "/app.csproj",
            "<Project Sdk='Microsoft.NET.Sdk'>"
                + $"<ItemGroup><PackageReference Include='{package}' /></ItemGroup></Project>");
        Assert.AreEqual(Enum.Parse<Skip>(skip), scratch.SkipOf(file));
    }
}
