namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class LibraryTests
{
    /// <summary>The second row shows that the trace would see the library.</summary>
    [TestMethod]
    [DataRow("sha1", false)]
    [DataRow("sha256", true)]
    [OSCondition(OperatingSystems.Linux, IgnoreMessage = "Only on Linux does .NET hash through OpenSSL.")]
    public void Only_a_repository_with_SHA_256_needs_OpenSSL(string hash, bool loadsOpenSsl)
    {
        Scratch.RequireProgram("strace");
        using Scratch scratch = new Scratch().Write("a.md", "a \n");
        scratch.Shell($"git init -q --object-format={hash}; git add a.md");
        string[] trace = ["-f", "-e", "trace=openat", "-o", ".git/trace"];
        Assert.Contains("repaired a.md", scratch.Run("strace", [.. trace, Packages.Tool, "fix", "--index"]).Output);

        // Some builds of git load libcrypto themselves, but only .NET asks for libssl.
        Assert.AreEqual(loadsOpenSsl, scratch.Read(".git/trace").Contains("libssl"));
    }
}
