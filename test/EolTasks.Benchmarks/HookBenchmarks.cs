namespace EolTasks.Benchmarks;

/// <summary>The repairing hook on a commit of 10 files, in a repository of 50,000.</summary>
internal static class HookBenchmarks
{
    public static void Run(Bench bench)
    {
        string root = Corpus.Repository(bench, "hook");
        Corpus.AddFiles(root, 50_000);
        Corpus.Settle(root);
        Corpus.Commit(root);
        string[] files = [.. Directory.GetFiles(Path.Combine(root, "Area0000"))];
        double[] times =
            bench.Medians(() => Hook("// clean\n"), () => Hook("// faulty \n"), () => Bench.Run(root, "git", "status"));
        bench.AddRatio("The native hook on 10 clean files of 50,000, against `git status`", times[0], times[2]);
        bench.AddRatio("The same when it repairs all 10", times[1], times[2]);

        double Hook(string line)
        {
            Array.ForEach(files, file => File.AppendAllText(file, line));
            Bench.Run(root, "git", ["add", .. files]);
            return Bench.Run(root, bench.NativeTool, "fix", "--index", "--safe", "--scope", "lines");
        }
    }
}
