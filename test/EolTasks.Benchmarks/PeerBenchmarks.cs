namespace EolTasks.Benchmarks;

/// <summary>
/// What other tools catch, what their repair harms, and how long they take, on one project. Each is set up for
/// trailing whitespace, final newlines and LF, as far as it has such settings. One that is not on the PATH is left out.
/// </summary>
internal static class PeerBenchmarks
{
    private const int CleanFiles = 500;

    private const string Config = """
        root = true
        [*]
        end_of_line = lf
        insert_final_newline = true
        trim_trailing_whitespace = true
        [*.cs]
        dotnet_analyzer_diagnostic.severity = none
        dotnet_diagnostic.IDE0055.severity = warning
        dotnet_diagnostic.SA1028.severity = warning
        dotnet_diagnostic.SA1518.severity = warning

        """;

    private const string StyleCop = """
        <PackageReference Include="StyleCop.Analyzers" Version="1.2.0-beta.556" />
        <AdditionalFiles Include="stylecop.json" />
        """;

    private static readonly string[] Rebuild = ["dotnet", "build", "--no-incremental", "--no-restore", "-tl:off"];

    public static void Run(Bench bench)
    {
        string[] format = ["dotnet", "format", "whitespace", "--folder"];
        string[] prek = ["prek", .. PrekArguments(bench)];
        Peer[] peers =
        [
            new("eoltasks", [bench.Tool, "check"], [bench.Tool, "fix"]),
            new("A rebuild with no check", Rebuild, null),
            new("IDE0055 in a rebuild", [.. Rebuild, "-p:EnforceCodeStyleInBuild=true"], null),
            new("dotnet format", [.. format, "--verify-no-changes"], format),
            new("StyleCop in a rebuild", Rebuild, ["dotnet", "format", "analyzers"], StyleCop),
            new("CSharpier", ["csharpier", "check", "."], ["csharpier", "format", "."]),
            new("prek", prek, prek),
            new("editorconfig-checker", ["editorconfig-checker"], null),
        ];
        Console.WriteLine("| Tool | Faults in C# | In other files | Harmed | Time |\n| --- | --- | --- | --- | --- |");
        foreach (Peer peer in peers.Where(peer => File.Exists(peer.Check[0]) || Bench.IsInstalled(peer.Check[0])))
        {
            Console.WriteLine(Measure(bench, peer));
        }
    }

    /// <summary>Runs its three built-in hooks for whitespace on every file.</summary>
    public static string[] PrekArguments(Bench bench)
    {
        string config = Path.Combine(bench.Root, "prek.yaml");
        File.WriteAllText(config, """
            repos:
              - repo: builtin
                hooks:
                  - id: trailing-whitespace
                  - id: end-of-file-fixer
                  - id: mixed-line-ending
                    args: [--fix=lf]

            """);
        return ["run", "--all-files", "--config", config];
    }

    private static string Measure(Bench bench, Peer peer)
    {
        // Outside the benchmark's own folder, the usual feeds are at hand.
        string root = Directory.CreateTempSubdirectory("eoltasks-peer-").FullName;
        Write(root, ".editorconfig", Config);
        Write(root, ".gitignore", "bin/\nobj/\n");
        Write(root, "stylecop.json", """{ "settings": { "layoutRules": { "newlineAtEndOfFile": "require" } } }""");
        Write(root, "App.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><NoWarn>CS0649</NoWarn></PropertyGroup>
              <ItemGroup>{peer.Items}</ItemGroup>
            </Project>

            """);
        Corpus.AddFiles(root, CleanFiles);
        Plant(root);
        Bench.Run(root, "git", "init", "-q");
        Bench.Run(root, "git", "add", "-A");
        Bench.Run(root, "dotnet", "restore");

        TimedRun first = Start(root, peer.Check);
        string printed = first.Output + first.Error;
        double time = bench.Medians(() => [Start(root, peer.Check).Milliseconds], warmUps: 1)[0];
        string harmed = peer.Repair is null ? "no repair" : Harmed(root, peer.Repair);
        Bench.Remove(root);
        return $"| {peer.Name} | {Caught(PeerCases.FaultsInCSharp, printed)} | "
            + $"{Caught(PeerCases.FaultsElsewhere, printed)} | {harmed} | {time:0} ms |";
    }

    private static void Plant(string root)
    {
        foreach ((string name, string text) in PeerCases.FaultsInCSharp.Concat(PeerCases.FaultsElsewhere))
        {
            string type = Path.GetFileNameWithoutExtension(name);
            Write(root, "Bad" + name, PeerCases.Faulty(text).Replace("NAME", "Bad" + type));
            Write(root, "Good" + name, PeerCases.WithoutMarks(text).Replace("NAME", "Good" + type));
        }

        foreach ((string name, string text) in PeerCases.Content)
        {
            Write(root, name, PeerCases.WithoutMarks(text));
        }
    }

    /// <summary>If a tool also names a file's twin without the fault, it may object to something else.</summary>
    private static string Caught((string Name, string Text)[] cases, string printed)
    {
        int unclear = cases.Count(one => printed.Contains("Good" + one.Name));
        int caught = cases.Count(one => printed.Contains("Bad" + one.Name) && !printed.Contains("Good" + one.Name));
        return $"{caught} of {cases.Length}" + (unclear > 0 ? $" ({unclear} unclear)" : "");
    }

    private static string Harmed(string root, string[] repair)
    {
        Plant(root);
        Start(root, repair);
        int harmed = PeerCases.Content.Count(one =>
            !File.ReadAllText(Path.Combine(root, one.Name)).Contains(one.Text.Split('«', '»')[1]));
        return $"{harmed} of {PeerCases.Content.Length}";
    }

    private static TimedRun Start(string root, string[] command) =>
        Bench.Run(root, command[0], command[1..], [], highestExitCode: 2);

    private static void Write(string root, string name, string text)
    {
        string path = Path.Combine(root, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
    }

    /// <summary>The commands that check and that repair, and the items that the project needs for them.</summary>
    private sealed record Peer(string Name, string[] Check, string[]? Repair, string Items = "");
}
