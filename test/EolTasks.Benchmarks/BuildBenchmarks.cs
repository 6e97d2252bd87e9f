using System.Globalization;
using System.Security;
using EolTasks.Benchmarks.Reader;

namespace EolTasks.Benchmarks;

/// <summary>
/// The task inside MSBuild. Our time is that of every target whose name starts with "_Eol". A solution's EolCheck would
/// take in loading its projects.
/// </summary>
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

        double[] cold = bench.Medians(
            () => Time(bench, root, "ReadFiles", reused: false).Ours,
            FirstCheck,
            () => Time(bench, root, "EolCheck", reused: false).Ours);
        bench.AddRatio("First check, new process", cold[1], cold[0], "1.2x the task that only reads");
        bench.AddRatio("Nothing changed, new process", cold[2], cold[0], "1.5x");

        double[] warm = bench.Medians(
            () => [Time(bench, root, "ReadFiles", reused: true).Ours, Time(bench, root, "EolCheck", reused: true).Ours],
            WarmUpsForReusedNode);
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

        File.WriteAllText(
            Path.Combine(root, "All.slnx"),
            Solution(names.Select(name => $"{name}/{name}.csproj")));
        Corpus.Settle(root);
        Bench.Run(root, "dotnet", "build");
        Share("No-op build of 50 files, reused nodes", Path.Combine(root, names[0]), reused: true, "3% of the build");
        Share("No-op build of 50 files, new process", Path.Combine(root, names[0]), reused: false, "none");
        Share("No-op build of 50 such projects, reused nodes", root, reused: true, "1.5% of the build");

        void Share(string name, string folder, bool reused, string target)
        {
            double[] times = bench.Medians(
                () => Time(bench, folder, "Build", reused) is var (ours, wall) ? [ours, wall] : [],
                reused ? WarmUpsForReusedNode : 2);
            bench.Add(name, $"{times[0]:0.0} ms", $"{times[1]:0} ms", $"{100 * times[0] / times[1]:0.0}%", target);
        }
    }

    /// <summary>
    /// A branch that has changed every hundredth file. A real repository keeps its files, and gets plain projects that
    /// need no feed.
    /// </summary>
    public static void Since(Bench bench, string? folder)
    {
        string root = Corpus.Repository(bench, "since");
        List<string> projects =
            folder is null ? [.. Enumerable.Range(0, 42).Select(i => Path.Combine(root, $"P{i}", $"P{i}.csproj"))] : [];
        projects.ForEach(project => Corpus.AddFiles(Path.GetDirectoryName(project)!, 50));
        if (folder is not null)
        {
            Bench.Run(folder, "git", "checkout-index", "-a", "-f", $"--prefix={root}/");
            string[] imports =
                ["Directory.Build.*", "Directory.Packages.props", "global.json", "nuget.config", "*.sln", "*.slnx"];
            imports.SelectMany(pattern => Directory.GetFiles(root, pattern, SearchOption.AllDirectories))
                .ToList()
                .ForEach(File.Delete);
            projects.AddRange(Directory.GetFiles(root, "*.csproj", SearchOption.AllDirectories));
        }

        projects.ForEach(
            project => WriteProject(Path.GetDirectoryName(project)!, "", Path.GetFileNameWithoutExtension(project)));
        File.WriteAllText(
            Path.Combine(root, "All.slnx"),
            Solution(projects));
        string[] changed =
        [
            .. Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories)
            .Order(StringComparer.Ordinal)
            .Where((_, i) => i % 100 == 0),
        ];
        Corpus.Settle(root);
        Bench.Run(
            root, "git", "-c", "user.name=bench", "-c", "user.email=bench@example.invalid", "commit", "-qm", "base");
        Array.ForEach(
            changed, file => File.AppendAllText(file, file == changed[0] ? "// a finding \n" : "// changed\n"));
        Bench.Run(root, "dotnet", "restore");

        double[] times = bench.Medians(
            () =>
            [
                Check(),
                Check("-p:EolSince=HEAD"),
                Check("-p:EolSince=HEAD", "-p:EolScope=lines"),
                Check("-p:EolFiles=repository"),
            ], warmUps: 1);
        bench.AddRatio(
            $"`EolSince` on {projects.Count} projects, against checking everything", times[1], times[0], "2x");
        bench.AddRatio("The same with `EolScope=lines`", times[2], times[0], "2x");
        bench.AddRatio("`EolFiles=repository` on them, against the default", times[3], times[0], "2x");

        double Check(params string[] properties) => Time(bench, root, "EolCheck", reused: false, properties).Ours;
    }

    public static void WriteProject(
        string folder,
        string items,
        string name = "Corpus") => File.WriteAllText(Path.Combine(folder, name + ".csproj"), $"""
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><TargetFramework>net10.0</TargetFramework><EolSeverity>warning</EolSeverity></PropertyGroup>
          <ItemGroup><PackageReference Include="EolTasks" Version="*" PrivateAssets="all" />{items}</ItemGroup>
          <UsingTask TaskName="ReadFiles" AssemblyFile="{SecurityElement.Escape(Reader)}" />
          <Target Name="ReadFiles"><ReadFiles Files="@(Compile);@(None);@(Content)" /></Target>
        </Project>

        """);

    /// <summary>The MSBuild server is what keeps the first node alive between builds, as an IDE does.</summary>
    private static (double Ours, double Wall) Time(
        Bench bench, string folder, string target, bool reused, params string[] properties)
    {
        string log = Path.Combine(bench.Root, "times.txt");
        string[] command = target == "Build" ? ["build"] : ["msbuild", "-t:" + target];
        double wall = Bench.Run(
            folder,
            "dotnet",
            [
                .. command,
                .. properties,
                "-v:q",
                $"-nodeReuse:{reused}",
                $"-logger:{nameof(TargetTimes)},{Reader};{log}",
            ],
            new()
            {
                ["DOTNET_CLI_USE_MSBUILD_SERVER"] = reused ? "1" : "0",
                ["MSBUILDUSESERVER"] = reused ? "1" : "0",
                ["MSBUILDDISABLENODEREUSE"] = reused ? "0" : "1",
            },
            0).Milliseconds;
        string[][] ours =
        [
            .. File.ReadLines(log)
            .Select(line => line.Split(' '))
            .Where(row => row[0].StartsWith("_Eol", StringComparison.Ordinal) || row[0] == "ReadFiles"),
        ];
        return ours.Length == 0
            ? throw new InvalidOperationException("None of the measured targets ran.")
            : (
                ours.Sum(row => long.Parse(row[^1], CultureInfo.InvariantCulture))
                    / (double)TimeSpan.TicksPerMillisecond,
                wall);
    }

    public static string Solution(IEnumerable<string> projects) =>
        $"<Solution>{string.Concat(projects.Select(project => $"<Project Path=\"{project}\" />"))}</Solution>\n";
}
