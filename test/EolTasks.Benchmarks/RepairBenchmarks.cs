namespace EolTasks.Benchmarks;

/// <summary>
/// Converting C# files from CRLF, against dos2unix. A hard link forces the write in place that all systems but Linux
/// get.
/// </summary>
internal static class RepairBenchmarks
{
    private const string Config = "root = true\n[*]\nend_of_line = lf\neol_check = true\n";

    public static void Run(Bench bench, string? folder)
    {
        string source = folder ?? Path.Combine(bench.Root, "pristine");
        Corpus.AddFiles(source, folder is null ? 2000 : 0);
        Dictionary<string, byte[]> files = [];
        foreach (string file in Directory.EnumerateFiles(source, "*.cs", SearchOption.AllDirectories))
        {
            string copy = Path.Combine("src", Path.GetRelativePath(source, file));
            files[copy] = System.Text.Encoding.UTF8.GetBytes(File.ReadAllText(file).ReplaceLineEndings("\r\n"));
        }

        string[] fix = ["fix", "--only", "EOL004", "src"];

        double[] times = bench.Medians(
            () =>
            [
                Time(false, "sh", "-c", "find src -type f -print0 | xargs -0 dos2unix -q"),
                Time(false, bench.Tool, fix), Time(false, bench.NativeTool, fix), Time(true, bench.Tool, fix),
                Time(true, bench.NativeTool, fix),
            ],
            warmUps: 1);
        bench.AddRatio($"Converting {files.Count} files from CRLF, against dos2unix", times[1], times[0]);
        bench.AddRatio("The same, native", times[2], times[0]);
        bench.AddRatio("The same in place", times[3], times[0]);
        bench.AddRatio("The same in place, native", times[4], times[0]);

        double Time(bool isLinked, string program, params string[] arguments)
        {
            // Each run gets a new folder. Just after many deletions, ext4 can take much longer to create a file.
            string root = Corpus.Repository(bench, Path.GetRandomFileName());
            File.WriteAllText(Path.Combine(root, ".editorconfig"), Config);
            foreach ((string name, byte[] content) in files)
            {
                string path = Path.Combine(root, name);
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.WriteAllBytes(path, content);
            }

            Bench.Run(root, "sh", "-c", isLinked ? "cp -rl src twins && sync" : "sync");
            double milliseconds = Bench.Run(root, program, arguments);
            return files.Keys.Any(name => File.ReadAllText(Path.Combine(root, name)).Contains('\r'))
                ? throw new InvalidOperationException($"{program} left a CR.")
                : milliseconds;
        }
    }
}
