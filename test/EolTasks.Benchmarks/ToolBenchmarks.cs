using System.Globalization;

namespace EolTasks.Benchmarks;

/// <summary>The installed command, as a whole process.</summary>
internal static class ToolBenchmarks
{
    private const int Megabyte = 1024 * 1024;

    public static void AgainstPeers(Bench bench, string? folder)
    {
        string root = folder ?? Many(bench, 20_000), name = folder is null ? "20,000 files" : "the folder";
        (string Name, string Needs, string[] Command, int ExitsOnFindings)[] peers =
        [
            ("ripgrep", "rg", ["rg", "-c", @"[ \t]$|\r", "."], 1),
            ("dos2unix", "dos2unix", ["sh", "-c", "git ls-files -z | xargs -0 dos2unix -ic"], 0),
            ("editorconfig-checker", "editorconfig-checker", ["editorconfig-checker"], 1),
            ("prek", "prek", ["prek", .. PeerBenchmarks.PrekArguments(bench)], 1),
            ("eclint", "eclint", ["eclint", "check"], 255),
        ];
        foreach ((string peer, string needs, string[] command, int exitsOnFindings) in peers)
        {
            if (!Bench.IsInstalled(needs))
            {
                Console.Error.WriteLine($"{peer} is not installed, so it is not measured.");
                continue;
            }

            // It has no mode that only checks, so it gets a copy.
            string where = peer == "prek" ? Copy(bench, root) : root;
            double[] times = bench.Medians(
                () => Check(bench, where),
                () => Bench.Run(where, command[0], command[1..], [], exitsOnFindings).Milliseconds);
            bench.AddRatio($"`eoltasks check` on {name}, against {peer}", times[0], times[1]);
        }
    }

    public static void Native(Bench bench, string? folder)
    {
        string root = folder ?? Many(bench, 20_000);
        string one = Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories).Min(StringComparer.Ordinal)!;
        double[] all = bench.Medians(() => Time(bench.NativeTool, "check"), () => Time("rg", "-c", @"[ \t]$|\r", "."));
        bench.AddRatio(
            $"Native `eoltasks check` on {(folder is null ? "20,000 files" : "the folder")}, against ripgrep",
            all[0],
            all[1]);
        string hello = Hello(bench);
        double[] single = bench.Medians(
            () => Time(bench.NativeTool, "check", one), () => Time(bench.Tool, "check", one), () => Time(hello));
        bench.AddRatio(
            "Portable `eoltasks check` on one file, against a program that prints a line",
            single[1],
            single[2]);
        bench.AddRatio("Native `eoltasks check` on one file, against the portable one", single[0], single[1]);

        double Time(string program, params string[] arguments) =>
            Bench.Run(root, program, arguments, [], highestExitCode: 1).Milliseconds;
    }

    public static void Scaling(Bench bench)
    {
        string few = Many(bench, 2000), many = Many(bench, 20_000);
        double[] byCount = bench.Medians(() => Check(bench, many), () => Check(bench, few));
        bench.AddRatio("20,000 files against 2,000", byCount[0], byCount[1]);

        string root = Corpus.Repository(bench, "large");
        byte[] clean = Corpus.Source(0, Megabyte);
        byte[] dirty = [.. clean.SelectMany(b => b == '\n' ? " \n"u8.ToArray() : [b])];
        Write("tiny.cs", "class C;\n"u8.ToArray(), 1);
        foreach ((string kind, byte[] block) in new[] { ("clean", clean), ("dirty", dirty) })
        {
            Write("small.cs", block, 20);
            Write("large.cs", block, 200);
            double[] bySize = bench.Medians(() => Check(bench, root, "large.cs"), () => Check(bench, root, "small.cs"));
            bench.AddRatio($"A {kind} file of 200 MB against 20 MB", bySize[0], bySize[1]);
            if (OperatingSystem.IsLinux() && File.Exists("/usr/bin/time"))
            {
                double[] peak = bench.Medians(() => PeakMegabytes("large.cs"), () => PeakMegabytes("tiny.cs"));
                bench.Add(
                    $"Peak memory, a {kind} file of 200 MB against one line",
                    $"{peak[0]:0.0} MB",
                    $"{peak[1]:0.0} MB",
                    $"{peak[0] - peak[1]:+0.0;-0.0} MB");
            }
            else
            {
                Console.Error.WriteLine("GNU time is not installed, so memory is not measured.");
            }
        }

        void Write(string name, byte[] block, int times)
        {
            using FileStream file = File.Create(Path.Combine(root, name));
            for (int i = 0; i < times; i++)
            {
                file.Write(block);
            }
        }

        double PeakMegabytes(string name) =>
            double.Parse(
                Bench.Run(
                    root, "/usr/bin/time", ["-q", "-f", "%M", bench.Tool, "check", name], [], highestExitCode: 1).Error,
                CultureInfo.InvariantCulture) / 1024;
    }

    private static double Check(Bench bench, string root, string path = ".") =>
        Bench.Run(root, bench.Tool, ["check", path], [], highestExitCode: 1).Milliseconds;

    private static string Copy(Bench bench, string repository)
    {
        string copy = Corpus.Repository(bench, "copy");
        Corpus.CopyTracked(repository, copy);
        Corpus.Settle(copy);
        return copy;
    }

    private static string Many(Bench bench, int count)
    {
        string name = $"files{count}", root = Path.Combine(bench.Root, name);
        if (!Directory.Exists(root))
        {
            Corpus.AddFiles(Corpus.Repository(bench, name), count);
            Corpus.Settle(root);
        }

        return root;
    }

    private static string Hello(Bench bench)
    {
        Bench.Run(bench.Root, "dotnet", "new", "console", "-o", "hello", "--no-update-check");
        Bench.Run(
            bench.Root, "dotnet", "build", "hello", "-c", "Release", "-o", "hello/out", "--disable-build-servers");
        return Path.Combine(bench.Root, "hello", "out", "hello");
    }
}
