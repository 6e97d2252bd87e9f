using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests.Laws;

/// <summary>
/// The law "Unknown files": at the safe level, a file whose type is not known to be safe keeps its bytes, wherever it
/// lies and whatever it is called.
/// </summary>
[TestClass]
public class UnknownFileLawTests
{
    private const string Config = "root = true\n[*]\nend_of_line = lf\ncharset = utf-8\nindent_style = space\n"
        + "indent_size = 4\neol_trim_invisible = true\n";

    /// <summary>Most of these words are the extension of a safe type, or part of a name that has a meaning.</summary>
    private static readonly string[] Words =
    [
        "payload", "cs", "vb", "fs", "go", "sh", "c", "json", "md", "config", "master", "profile", "targets", "proj",
        "csproj", "gitignore", "npmrc", "appsettings", "Tests", "spec",
    ];

    private static readonly string[] UnsafeEndings = ["", "", "", ".txt", ".tsv", ".xml", ".sql", ".inc", ".cs~"];

    private static readonly string[] FolderNames =
        ["src", "app", "Views", "Properties", "docs", "tests", "Templates", "bin", "a.cs"];

    private static readonly string[] Projects =
    [
        "<Project Sdk='Microsoft.NET.Sdk' />\n",
        "<Project Sdk='Microsoft.NET.Sdk.Web' />\n",
        "<Project Sdk='MSTest.Sdk' />\n",
        "<Project><ItemGroup><Compile Include='**/*' /></ItemGroup></Project>\n",
    ];

    private static readonly string[] Contents =
    [
        "a\t\nb\t\t\n", "a", "a\r\nb\r\n", "\n\ta\n\n\n", "\u00EF\u00BB\u00BFa\n", "a\u00C2\u00A0\n", "#!/bin/sh\na \n",
        "<?xml version='1.0'?> \n<a />",
    ];

    [TestMethod]
    public void The_safe_level_keeps_the_bytes_of_every_file_of_an_unknown_type()
    {
        int changedByFullLevel = 0;
        for (int seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            using var scratch = new Scratch();
            Dictionary<string, string> files = WriteFiles(scratch, random);

            // A build says of some files that they are Compile items, and the command says it of none.
            bool isBuild = seed % 2 == 0;
            List<InputFile> inputs = [.. files.Keys.Select(path =>
                new InputFile(scratch[path]) { IsItem = isBuild, IsCompiled = isBuild && random.Next(2) == 0 })];

            Engine.Run(scratch.CreateContext(RunMode.Fix, new RawSettings { Fix = "safe", Rules = "all" }), inputs);
            Expect.Exactly(ChangedFiles().Select(path => $"seed {seed}: {path}"));

            Engine.Run(scratch.CreateContext(RunMode.Fix, new RawSettings { Rules = "all" }), inputs);
            changedByFullLevel += ChangedFiles().Count();

            IEnumerable<string> ChangedFiles() => files.Keys.Where(path => scratch.Read(path) != files[path]);
        }

        Assert.IsGreaterThan(100, changedByFullLevel, "The files must need a repair, or the test shows nothing.");
    }

    /// <summary>Writes projects and files of unknown types, and returns the content of the latter by path.</summary>
    private static Dictionary<string, string> WriteFiles(Scratch scratch, Random random)
    {
        scratch.Write(".editorconfig", Config);
        Dictionary<string, string> files = new(StringComparer.OrdinalIgnoreCase);
        string folder = "";
        for (int depth = 0; depth < 3; depth++)
        {
            if (random.Next(3) > 0)
            {
                scratch.Write(folder + Pick(["app.csproj", "app.vbproj", "app.fsproj", "app.proj"]), Pick(Projects));
            }

            for (int i = 0; i < 6; i++)
            {
                files[folder + Pick(Words) + Pick(UnsafeEndings)] = Pick(Contents);
            }

            folder += Pick(FolderNames) + "/";
            files.Remove(folder.TrimEnd('/'));
        }

        foreach ((string path, string content) in files)
        {
            scratch.Write(path, content);
        }

        return files;

        string Pick(string[] choices) => choices[random.Next(choices.Length)];
    }
}
