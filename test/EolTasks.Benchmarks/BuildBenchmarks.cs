using System.Globalization;
using System.Security;
using EolTasks.Benchmarks.Reader;

namespace EolTasks.Benchmarks;

/// <summary>The task inside MSBuild. Our time is that of every target with "Eol" in its name.</summary>
internal static class BuildBenchmarks
{
    private const int WarmUpsForReusedNode = 10;

    private static readonly string Reader = Path.Combine(AppContext.BaseDirectory, "EolTasks.Benchmarks.Reader.dll");

    public static void OneProject(Bench bench, string? folder)
    {
        string root = Corpus.Repository(bench, "one");
        Corpus.AddFiles(root, folder is null ? 2000 : 0);
        WriteProject(root, folder is null ? "" : $"<Compile Include=\"{SecurityElement.Escape(folder)}/**/*.cs\" />");
        Bench.Run(root, "dotnet", "restore");
        Corpus.Settle(root);

        double[] cold = bench.Medians(() => Time(bench, root, "ReadFiles", reused: false).Ours, FirstCheck, () => Time(bench, root, "EolCheck", reused: false).Ours);
        bench.AddRatio("First check, new process", cold[1], cold[0], "2x the task that only reads");
        bench.AddRatio("Nothing changed, new process", cold[2], cold[0], "1.5x");

        double[] warm = bench.Medians(() => [Time(bench, root, "ReadFiles", reused: true).Ours, Time(bench, root, "EolCheck", reused: true).Ours], WarmUpsForReusedNode);
        bench.AddRatio("Nothing changed, reused node", warm[1], warm[0], "1x");

        double FirstCheck()
        {
            File.Delete(Path.Combine(root, "obj", "Corpus.csproj.EolTasks.cache"));
            return Time(bench, root, "EolCheck", reused: false).Ours;
        }
    }

    public static void SmallProjects(Bench bench)
    {
        string root = Corpus.Repository(bench, "solution");
        string[] names = [.. Enumerable.Range(0, 50).Select(i => $"Project{i}")];
        foreach (string name in names)
        {
            Corpus.AddFiles(Path.Combine(root, name), 50);
            WriteProject(Path.Combine(root, name), "", name);
        }

        File.WriteAllText(Path.Combine(root, "All.slnx"), $"<Solution>{string.Concat(names.Select(name => $"<Project Path=\"{name}/{name}.csproj\" />"))}</Solution>\n");
        Corpus.Settle(root);
        Bench.Run(root, "dotnet", "build");
        Share("No-op build of 50 files, reused nodes", Path.Combine(root, names[0]), reused: true, "3% of the build");
        Share("No-op build of 50 files, new process", Path.Combine(root, names[0]), reused: false, "none");
        Share("No-op build of 50 such projects, reused nodes", root, reused: true, "3% of the build");

        void Share(string name, string folder, bool reused, string target)
        {
            double[] times = bench.Medians(() => Time(bench, folder, "Build", reused) is var (ours, wall) ? [ours, wall] : [], reused ? WarmUpsForReusedNode : 2);
            bench.Add(name, $"{times[0]:0.0} ms", $"{times[1]:0} ms", $"{100 * times[0] / times[1]:0.0}%", target);
        }
    }

    private static void WriteProject(string folder, string items, string name = "Corpus") => File.WriteAllText(Path.Combine(folder, name + ".csproj"), $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net10.0</TargetFramework><EolSeverity>warning</EolSeverity></PropertyGroup>
          <ItemGroup><PackageReference Include="EolTasks" Version="*" PrivateAssets="all" />{items}</ItemGroup>
          <UsingTask TaskName="ReadFiles" AssemblyFile="{SecurityElement.Escape(Reader)}" />
          <Target Name="ReadFiles"><ReadFiles Files="@(Compile);@(None);@(Content)" /></Target>
        </Project>

        """);

    /// <summary>The MSBuild server is what keeps the first node alive between builds, as an IDE does.</summary>
    private static (double Ours, double Wall) Time(Bench bench, string folder, string target, bool reused)
    {
        string log = Path.Combine(bench.Root, "times.txt");
        string[] command = target == "Build" ? ["build"] : ["msbuild", "-t:" + target];
        double wall = Bench.Run(
            folder,
            "dotnet",
            [.. command, "-v:q", $"-nodeReuse:{reused}", $"-logger:{nameof(TargetTimes)},{Reader};{log}"],
            new() { ["DOTNET_CLI_USE_MSBUILD_SERVER"] = reused ? "1" : "0", ["MSBUILDUSESERVER"] = reused ? "1" : "0" },
            0).Milliseconds;
        string[][] ours = [.. File.ReadLines(log).Select(line => line.Split(' ')).Where(row => row[0].Contains("Eol", StringComparison.Ordinal) || row[0] == "ReadFiles")];
        return ours.Length == 0
            ? throw new InvalidOperationException("None of the measured targets ran.")
            : (ours.Sum(row => long.Parse(row[^1], CultureInfo.InvariantCulture)) / (double)TimeSpan.TicksPerMillisecond, wall);
    }
}
