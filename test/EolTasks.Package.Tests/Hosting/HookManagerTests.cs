using System.Text.RegularExpressions;
using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests.Hosting;

/// <summary>
/// The Busy tools law for the hook managers that put unstaged edits aside. The tests use the real managers, most of
/// which come from the network, so only .ci/run runs them.
/// </summary>
[TestClass]
[TestCategory("Hosts")]
public class HookManagerTests
{
    /// <summary>Earlier versions of 'init --hook' printed this for every manager.</summary>
    private const string OldCommand = "eoltasks fix --index --safe --scope lines";

    private const string Committed = "one\ntwo\nthree\nfour\nfive\n";
    private const string Staged = "one\ntwo staged \nthree\nfour\nfive\n";
    private const string Repaired = "one\ntwo staged\nthree\nfour\nfive\n";

    /// <summary>The working file has an unstaged edit near the staged line, or on it.</summary>
    private static readonly string[] WorkingFiles =
        [Staged.Replace("four", "four UNSTAGED"), Staged.Replace("staged ", "staged UNSTAGED")];

    /// <summary>A name with a version is a package of npm's. The others are the system's and conda-forge's.</summary>
    public static IEnumerable<string> Managers =>
    [
        "pre-commit",
        .. Scratch.IsOnPath("micromamba") ? ["pre-commit=4"] : (string[])[],
        "@j178/prek@0.5.3",
        "lefthook@2.1.4",
        "lefthook@2.3.3",
        "lint-staged@16.4.0",
    ];

    [TestMethod]
    [DynamicData(nameof(Managers))]
    public void No_unstaged_edit_is_lost_and_no_fault_is_committed(string manager)
    {
        using var tools = new Scratch();
        string program = Install(manager, tools);
        foreach (string working in WorkingFiles)
        {
            AssertNothingIsLost(program, OldCommand, working);
            AssertNothingIsLost(program, command: null, working);
        }

        // A team may also have written a repair of whole working files itself.
        using Scratch scratch = Repository(program, "eoltasks fix --safe a.md");
        Commit(scratch, WorkingFiles[1]);
        AssertEditsAreKept(scratch);
    }

    private static void AssertNothingIsLost(string program, string? command, string working)
    {
        using Scratch scratch = Repository(program, command);
        ProcessResult refused = Commit(scratch, working).Expect(1);
        AssertEditsAreKept(scratch);
        Assert.AreEqual(Staged, scratch.Git("-C", "user", "show", ":a.md"), refused.Error);

        // The way out is the command that the hook printed, or else the one in the manual.
        Match advice = Regex.Match(refused.Output + refused.Error, @"safely: (eoltasks [a-z. -]*)");
        scratch.Shell($"cd user; {(advice.Success ? advice.Groups[1].Value : OldCommand)}; git commit -qm x");
        AssertEditsAreKept(scratch);
        Assert.AreEqual(Repaired, scratch.Git("-C", "user", "show", "HEAD:a.md"));
    }

    private static void AssertEditsAreKept(Scratch scratch)
    {
        Assert.Contains("UNSTAGED", scratch.Read("user/a.md"));
        Assert.AreEqual("b\nUNSTAGED\n", scratch.Read("user/b.md"));
    }

    private static ProcessResult Commit(Scratch scratch, string working)
    {
        scratch.Write("user/a.md", Staged).Git("-C", "user", "add", "a.md");
        scratch.Write("user/a.md", working).Write("user/b.md", "b\nUNSTAGED\n");
        return scratch.Run("git", ["commit", "-qm", "x"], folder: "user");
    }

    /// <summary>Returns the path of the manager's program.</summary>
    private static string Install(string manager, Scratch tools)
    {
        tools.InheritEverything();
        if (manager.Contains('@'))
        {
            Hosts.Need("npm");
            tools.Run("npm", ["install", "--silent", "--no-save", "--ignore-scripts", "--prefix", ".", manager])
                .Expect(0);
            return tools["node_modules/.bin/" + Path.GetFileName(manager[..manager.LastIndexOf('@')])];
        }

        if (manager.Contains('='))
        {
            tools.Run("micromamba", ["create", "-qy", "-p", tools["conda"], "-c", "conda-forge", manager]).Expect(0);
            return tools["conda/bin/pre-commit"];
        }

        Hosts.Need(manager);
        return tools.Shell("command -v " + manager).Trim();
    }

    /// <param name="program">The manager.</param>
    /// <param name="command">What it runs, or null for what we advise today.</param>
    private static Scratch Repository(string program, string? command)
    {
        Scratch scratch = new Scratch().WithTool().Write("user/a.md", Committed).Write("user/b.md", "b\n");
        scratch.Variables["PATH"] = Path.GetDirectoryName(program) + Path.PathSeparator + scratch.Variables["PATH"];
        scratch.Variables["PRE_COMMIT_HOME"] = scratch.Variables["PREK_HOME"] = scratch["cache"];
        scratch.Git("init", "-q", "user");
        string name = Path.GetFileName(program);
        if (name == "lint-staged")
        {
            // It appends the names of the staged files.
            scratch.Write("user/.lintstagedrc.json", $$"""{ "*.md": "{{command ?? OldCommand}}" }""" + "\n");
            scratch.Commit("user");
            scratch.Write("user/.git/hooks/pre-commit", "#!/bin/sh\nexec lint-staged\n");
            scratch.Shell("chmod +x user/.git/hooks/pre-commit");
            return scratch;
        }

        string file = name == "lefthook" ? "user/lefthook.yml" : "user/.pre-commit-config.yaml";
        string printed = scratch.Write(file, "").Tool("init", "--hook", "user").Expect(0).Output;
        string block = printed[(printed.IndexOf('\n') + 1)..];
        if (name == "lefthook")
        {
            string sample = File.ReadAllText(Path.Combine(Scratch.RepositoryRoot, "samples/hooks/lefthook.yml"));
            block = Regex.Replace(block, "(?m)^  ", "");
            Assert.AreEqual(sample, block.Replace("\"", ""));
        }

        block = command is null ? block : Regex.Replace(block, "\"eoltasks .*\"", command);
        scratch.Write(file, name == "lefthook" ? block : "repos:\n" + block).Commit("user");
        scratch.Run(program, ["install"], folder: "user").Expect(0);
        return scratch;
    }
}
