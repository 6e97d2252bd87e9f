using System.Security.Cryptography;
using EolTasks.Core.Git;

namespace EolTasks.Core.Tests;

[TestClass]
public class Sha1Tests
{
    /// <summary>The short lengths cover every way in which a message can end within its last blocks.</summary>
    [TestMethod]
    public void Our_hash_is_that_of_dotnet()
    {
        var random = new Random(1);
        foreach (int length in Enumerable.Range(0, 260).Concat([65_536, 3_000_001]))
        {
            byte[] message = new byte[length];
            random.NextBytes(message);
#pragma warning disable CA5350 // Git has chosen this hash.
            string expected = Convert.ToHexString(SHA1.HashData(message));
#pragma warning restore CA5350
            Assert.AreEqual(expected, Convert.ToHexString(Sha1.Of(message)), $"{length} bytes");
        }
    }
}
