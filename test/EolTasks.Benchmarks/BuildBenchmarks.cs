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
    private const string Reference = "<PackageReference Include=\"EolTasks\" Version=\"*-*\" PrivateAssets=\"all\" />";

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
        bench.AddRatio("First check, new process", cold[1], cold[0]);
        bench.AddRatio("Nothing changed, new process", cold[2], cold[0]);

        double[] warm = bench.Medians(
            () => [Time(bench, root, "ReadFiles", reused: true).Ours, Time(bench, root, "EolCheck", reused: true).Ours],
            WarmUpsForReusedNode);
        bench.AddRatio("Nothing changed, reused node", warm[1], warm[0]);

        double FirstCheck()
        {
            File.Delete(Path.Combine(root, "obj", "Corpus.csproj.EolTasks.cache"));
            return Time(bench, root, "EolCheck", reused: false).Ours;
        }
    }

    /// <summary>
    /// Measures what users feel: the wall time of a no-op 'dotnet build' with the README's set-up, and without the
    /// package.
    /// </summary>
    public static void WallTime(Bench bench)
    {
        Compare("One project of 50 files", projects: 1);
        Compare("50 such projects", projects: 50);

        void Compare(string name, int projects)
        {
            string with = CreateSolution(bench, projects, "net10.0", hasPackage: true);
            string without = CreateSolution(bench, projects, "net10.0", hasPackage: false);
            double[] times = bench.Medians(() => Build(with), () => Build(without));
            string share = $"{100 * (times[0] - times[1]) / times[1]:+0.0;-0.0}%";
            bench.Add($"{name}, wall time", $"{times[0]:0} ms", $"{times[1]:0} ms without", share);
        }
    }

    /// <summary>Measures the everyday build of a library with several target frameworks.</summary>
    public static void OneFramework(Bench bench)
    {
        // These need no download.
        const string Five = "net10.0;net10.0-windows;net10.0-browser;net10.0-windows8.0;net10.0-windows10.0";
        string root = CreateSolution(bench, projects: 2, Five, hasPackage: true);
        string reference = "<ProjectReference Include=\"../P1/P1.csproj\" />";
        File.WriteAllText(Path.Combine(root, "P0", "P0.csproj"), Project(Five, Reference + reference, rest: ""));

        // Each gets its own output, so that neither makes the other's build out of date.
        string turnedOff = Path.Combine(bench.Root, Path.GetRandomFileName());
        Corpus.Settle(root);
        Corpus.CopyTracked(root, turnedOff);
        Bench.Run(turnedOff, "git", "init", "-q");
        double[] times = bench.Medians(
            () => Build(root, "P0", "-f", "net10.0"),
            () => Build(turnedOff, "P0", "-f", "net10.0", "-p:EolEnabled=false"));
        bench.AddRatio("Two projects with five frameworks, built with `-f`, against turned off", times[0], times[1]);
    }

    /// <summary>Measures how our own time in a no-op build grows with the number of projects.</summary>
    public static void ManyProjects(Bench bench)
    {
        string few = CreateSolution(bench, projects: 5, "net10.0", hasPackage: true);
        string many = CreateSolution(bench, projects: 50, "net10.0", hasPackage: true);
        double[] times = bench.Medians(OursAndWall);
        bench.AddRatio("Our targets in a no-op build of 50 projects, against 5", times[0], times[2]);
        bench.Add("Our share of that build", $"{times[0]:0} ms", $"{times[1]:0} ms", $"{times[0] / times[1]:0.0%}");

        // With one process, no project's time includes waiting for another.
        double[] OursAndWall()
        {
            (double ours, double wall) = Time(bench, many, "Build", reused: false, "-m:1");
            return [ours, wall, Time(bench, few, "Build", reused: false, "-m:1").Ours];
        }
    }

    /// <summary>The builds of the task that Visual Studio and SDK 8 load. Neither is precompiled.</summary>
    public static void OtherHosts(Bench bench)
    {
        string root = Corpus.Repository(bench, "hosts");
        Corpus.AddFiles(root, 50);
        WriteProject(root, "");
        Bench.Run(root, "dotnet", "restore");
        Corpus.Settle(root);
        foreach (string build in new[] { "net8.0", "net472" })
        {
            double[] times = bench.Medians(
                () => Time(bench, root, "EolCheck", reused: false, "-p:_EolTaskBuild=" + build).Ours,
                () => Time(bench, root, "EolCheck", reused: false).Ours);
            bench.AddRatio($"50 files, new process, the {build} build against the usual", times[0], times[1]);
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

        WriteSolution(root, names.Select(name => $"{name}/{name}.csproj"));
        Corpus.Settle(root);
        Bench.Run(root, "dotnet", "build");
        Share("No-op build of 50 files, reused nodes", Path.Combine(root, names[0]), reused: true);
        Share("No-op build of 50 files, new process", Path.Combine(root, names[0]), reused: false);
        Share("No-op build of 50 such projects, reused nodes", root, reused: true);

        void Share(string name, string folder, bool reused)
        {
            double[] times = bench.Medians(OursAndWall, warmUps: reused ? WarmUpsForReusedNode : 2);
            bench.Add(name, $"{times[0]:0.0} ms", $"{times[1]:0} ms", $"{100 * times[0] / times[1]:0.0}%");

            double[] OursAndWall()
            {
                (double ours, double wall) = Time(bench, folder, "Build", reused);
                return [ours, wall];
            }
        }
    }

    /// <summary>
    /// A branch that has changed every hundredth file. A real repository keeps its files, and gets plain projects that
    /// need no feed.
    /// </summary>
    public static void Since(Bench bench, string? folder)
    {
        string root = Corpus.Repository(bench, "since");
        string[] projects = folder is null ? GenerateProjects(root) : CopyProjects(folder, root);
        foreach (string project in projects)
        {
            WriteProject(Path.GetDirectoryName(project)!, "", Path.GetFileNameWithoutExtension(project));
        }

        WriteSolution(root, projects);
        Corpus.Settle(root);
        Corpus.Commit(root);
        string[] sources = Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories);
        Array.Sort(sources, StringComparer.Ordinal);
        for (int i = 0; i < sources.Length; i += 100)
        {
            File.AppendAllText(sources[i], i == 0 ? "// a finding \n" : "// changed\n");
        }

        Bench.Run(root, "dotnet", "restore");
        string[] ways = ["EolFiles=items", "EolSince=HEAD", "EolSince=HEAD;EolScope=lines", "EolFiles=repository"];
        double[] times = bench.Medians(() => Array.ConvertAll(ways, Check), warmUps: 1);
        bench.AddRatio($"`EolSince` on {projects.Length} projects, against the default", times[1], times[0]);
        bench.AddRatio("The same with `EolScope=lines`", times[2], times[0]);
        bench.AddRatio("`EolFiles=repository` on them, against the default", times[3], times[0]);

        double Check(string properties) => Time(bench, root, "EolCheck", reused: false, "-p:" + properties).Ours;
    }

    public static void WriteSolution(string root, IEnumerable<string> projects)
    {
        string entries = string.Concat(projects.Select(project => $"<Project Path=\"{project}\" />"));
        File.WriteAllText(Path.Combine(root, "All.slnx"), $"<Solution>{entries}</Solution>\n");
    }

    public static void WriteProject(string folder, string items, string name = "Corpus") =>
        File.WriteAllText(Path.Combine(folder, name + ".csproj"), Project("net10.0", Reference + items, $"""
            <PropertyGroup><EolSeverity>warning</EolSeverity></PropertyGroup>
            <UsingTask TaskName="ReadFiles" AssemblyFile="{SecurityElement.Escape(Reader)}" />
            <Target Name="ReadFiles"><ReadFiles Files="@(Compile);@(None);@(Content)" /></Target>
            """));

    private static double Build(string folder, params string[] options) =>
        Bench.Run(folder, "dotnet", ["build", "-v:q", .. options]);

    /// <summary>Creates a repository with a solution whose projects have 50 files each.</summary>
    private static string CreateSolution(Bench bench, int projects, string frameworks, bool hasPackage)
    {
        const string SetUp = "<Project><PropertyGroup><EolFiles>repository</EolFiles></PropertyGroup></Project>\n";
        string root = Corpus.Repository(bench, Path.GetRandomFileName());
        string[] paths = [.. Enumerable.Range(0, projects).Select(i => $"P{i}/P{i}.csproj")];
        foreach (string path in paths)
        {
            Corpus.AddFiles(Path.Combine(root, Path.GetDirectoryName(path)!), 50);
            File.WriteAllText(Path.Combine(root, path), Project(frameworks, hasPackage ? Reference : "", rest: ""));
        }

        File.WriteAllText(Path.Combine(root, "Directory.Build.props"), SetUp);
        WriteSolution(root, paths);
        Corpus.Settle(root);
        return root;
    }

    private static string Project(string frameworks, string items, string rest)
    {
        string property = frameworks.Contains(';') ? "TargetFrameworks" : "TargetFramework";
        return $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><{property}>{frameworks}</{property}></PropertyGroup>
              <ItemGroup>{items}</ItemGroup>{rest}
            </Project>

            """;
    }

    private static string[] GenerateProjects(string root)
    {
        string[] projects = [.. Enumerable.Range(0, 42).Select(i => Path.Combine(root, $"P{i}", $"P{i}.csproj"))];
        Array.ForEach(projects, project => Corpus.AddFiles(Path.GetDirectoryName(project)!, 50));
        return projects;
    }

    private static string[] CopyProjects(string repository, string root)
    {
        Corpus.CopyTracked(repository, root);
        string[] setUp =
            ["Directory.Build.*", "Directory.Packages.props", "global.json", "nuget.config", "*.sln", "*.slnx"];
        foreach (string pattern in setUp)
        {
            Array.ForEach(Directory.GetFiles(root, pattern, SearchOption.AllDirectories), File.Delete);
        }

        return Directory.GetFiles(root, "*.csproj", SearchOption.AllDirectories);
    }

    /// <summary>The MSBuild server is what keeps the first node alive between builds, as an IDE does.</summary>
    private static (double Ours, double Wall) Time(
        Bench bench, string folder, string target, bool reused, params string[] properties)
    {
        string log = Path.Combine(bench.Root, "times.txt");
        string[] command = target == "Build" ? ["build"] : ["msbuild", "-t:" + target];
        string logger = $"-logger:{nameof(TargetTimes)},{Reader};{log}";
        string[] arguments = [.. command, .. properties, "-v:q", $"-nodeReuse:{reused}", logger];
        Dictionary<string, string> variables = new()
        {
            ["DOTNET_CLI_USE_MSBUILD_SERVER"] = reused ? "1" : "0",
            ["MSBUILDUSESERVER"] = reused ? "1" : "0",
            ["MSBUILDDISABLENODEREUSE"] = reused ? "0" : "1",
        };
        double wall = Bench.Run(folder, "dotnet", arguments, variables, highestExitCode: 0).Milliseconds;
        long ticks = File.ReadLines(log)
            .Select(line => line.Split(' '))
            .Where(row => row[0].StartsWith("_Eol", StringComparison.Ordinal) || row[0] == "ReadFiles")
            .Sum(row => long.Parse(row[^1], CultureInfo.InvariantCulture));
        return ticks > 0
            ? (TimeSpan.FromTicks(ticks).TotalMilliseconds, wall)
            : throw new InvalidOperationException("None of the measured targets ran.");
    }
}
