using System.Text.RegularExpressions;

namespace EolTasks.Tests;

/// <summary>
/// A generated team, which holds the product to the laws Set-up, Verdict and Advice. Ann works on Linux, and Win has
/// core.autocrlf on. They adopt EolTasks only by doing what is printed. Each line that they write has a number of its
/// own, so the model knows whose fault a line is.
/// </summary>
/// <param name="scratch">Has eoltasks on its PATH.</param>
/// <param name="seed">Decides all that happens.</param>
/// <param name="check">Checks the changed lines in a folder. It gives the log if that fails, and else null.</param>
internal sealed class SimulatedTeam(Scratch scratch, int seed, Func<string, string> check)
{
    private const string Script = "#!/bin/sh\necho a\n";
    private const string Zeros = "0000000000000000000000000000000000000000";

    private static readonly string[] People = ["ann", "win"];

    private static readonly Dictionary<string, string> Scripts = new()
    {
        ["entrypoint"] = Script,
        ["tools/run.py"] = "#!/usr/bin/env python3\nprint(1)\n",
        ["build.cmd"] = "echo a\r\n",
    };

    private static readonly Dictionary<string, string> Values = new()
    {
        ["app/Literal.cs"] = "class Literal { const string S = @\"a \nb\"; }\n",
        ["deploy.yml"] = "text: |\n  a \n  b\n",
        ["app/Form.Designer.cs"] = "class Form { } \n",
    };

    private static readonly string[] TestData = ["tests/TestData/in.json", "db/V1__users.sql"];

    private readonly Random _random = new(seed);
    private readonly string _trunk = seed / 6 % 2 == 1 ? "develop" : "main";
    private readonly List<string> _story = [];
    private readonly Dictionary<string, List<string>> _faults = new() { ["ann"] = [], ["win"] = [] };
    private readonly Dictionary<string, string> _branches = [];
    private readonly Dictionary<string, string> _testData = [];
    private int _lines;

    private CiServer Server => new(scratch, (CiService)(seed % 6), _trunk);

    public void Work(int steps)
    {
        try
        {
            Found();
            Adopt(People[_random.Next(2)]);
            Begin(People[_random.Next(2)]);
            for (int step = 0; step < steps; step++)
            {
                string person = People[_random.Next(2)];
                Action<string>[] choices = [Edit, Edit, Edit, Edit, PushToTrunk, PushToTrunk, CatchUp, Merge];
                Action<string> next = choices[_random.Next(choices.Length)];
                _story.Add($"{next.Method.Name} by {person}");
                next(person);
            }

            AssertSetUp();
        }
        catch (AssertFailedException e)
        {
            Assert.Fail($"Seed {seed}, after {string.Join(", ", _story)}: {e.Message}");
        }
    }

    /// <summary>Runs git in a clone, and returns its output. It must succeed.</summary>
    private string Git(string clone, params string[] arguments) => scratch.Git(["-C", clone, .. arguments]).Trim();

    /// <summary>Runs the command that a shell finds on the PATH, and returns its output. It must succeed.</summary>
    private string Command(string clone, params string[] arguments) =>
        scratch.Run(Scratch.Bash, ["-c", "eoltasks \"$@\"", "-", .. arguments], folder: clone).Expect(0).Output;

    /// <summary>Clones the origin as a person would. Only Win has core.autocrlf on.</summary>
    private void Clone(string person, string folder, string branch)
    {
        string[] config = person == "win" ? ["-c", "core.autocrlf=true"] : [];
        scratch.Git(["clone", "-qb", branch, .. config, "origin", folder]);
    }

    /// <summary>Switches to the trunk, pulls it, and returns its commit.</summary>
    private string PullTrunk(string person)
    {
        Git(person, "checkout", "-q", _trunk);
        Git(person, "pull", "-q");
        return Git(person, "rev-parse", "HEAD");
    }

    private void Found()
    {
        string wanted = new[] { "crlf", "lf", "crlf", "" }[_random.Next(4)];
        string attributes = _random.Next(2) == 0 ? "" : "* text=auto\n";
        _story.Add($"end_of_line = '{wanted}' and attributes '{attributes.Trim()}'");
        foreach ((string path, string content) in Scripts.Concat(Values))
        {
            scratch.Write("first/" + path, content);
        }

        Array.ForEach(TestData, path => scratch.Write("first/" + path, "a \nb"));
        Array.ForEach([.. People, "trunk"], name => scratch.Write($"first/app/{name}.cs", $"// old {name} \n// end\n"));
        scratch.Write("first/app/app.csproj", "<Project Sdk=\"Microsoft.NET.Sdk\">\n"
            + "<PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>\n</Project>\n");
        scratch.Write("first/.editorconfig", wanted == "" ? "root = true\n" : $"[*]\nend_of_line = {wanted}\n");
        scratch.Write("first/.gitignore", "bin/\nobj/\n").Commit("first");
        scratch.Write("first/.gitattributes", attributes);
        Git("first", "add", ".gitattributes");
        Git("first", "commit", "-qm", "attributes");
        scratch.Git("clone", "-q", "--bare", "first", "origin");
        Array.ForEach(People, person => Clone(person, folder: person, branch: "main"));
        foreach (string path in People.SelectMany(person => TestData.Select(path => $"{person}/{path}")))
        {
            _testData[path] = scratch.Read(path);
        }
    }

    /// <summary>Half of the teams skip the repairs, and keep their old faults.</summary>
    private void Adopt(string person)
    {
        string printed = Command(person, "init");
        bool keepsOldLines = _random.Next(2) == 0;
        _story.Add($"adopted by {person}{(keepsOldLines ? " without repairs" : "")}");
        const string StepsOfRepair = ".*(eoltasks fix|eoltasks merge|Repair whitespace).*";
        scratch.FollowAdvice(keepsOldLines ? Regex.Replace(printed, StepsOfRepair, "") : printed, person);
        Git(person, "add", "-A");
        Git(person, "commit", "-qm", "adopt");
        Git(person, "push", "-q", "origin", "main", "main:develop");
        CrossRepair(person);
        foreach (string each in People)
        {
            Git(each, "pull", "-q");
            Git(each, "checkout", "-q", _trunk);
            Command(each, "init", "--refresh");
        }

        AssertSetUp();
        if (!keepsOldLines)
        {
            Command("new-ann", "check");
            Command("new-win", "check");
        }
    }

    /// <summary>A branch from before the adoption changes the line after an old fault.</summary>
    private void CrossRepair(string person)
    {
        string beforeAdoption = Git(person, "log", "-1", "--format=%H", "--grep=^attributes");
        Git(person, "checkout", "-qb", "open", beforeAdoption);

        // Git would leave the file with the ending that the newer attributes gave it, which that branch never had.
        string path = $"{person}/app/trunk.cs";
        File.Delete(scratch[path]);
        Git(person, "checkout", "-q", "app/trunk.cs");
        scratch.Write(path, scratch.Read(path).Replace("// end", "// open"));
        Git(person, "commit", "-qam", "open");

        ProcessResult merge = scratch.Run("git", ["merge", "--no-edit", "main"], folder: person);
        if (merge.Code != 0)
        {
            Command(person, "merge");
            Git(person, "commit", "--no-edit");
        }

        string expected = Git(person, "show", "main:app/trunk.cs").Replace("// end", "// open");
        Assert.AreEqual(expected, Git(person, "show", "HEAD:app/trunk.cs"), "Advice: the merge keeps the repair");
        Git(person, "checkout", "-qf", "main");
    }

    /// <summary>Every team meets a fault on its trunk, and a clean push that follows a faulty one.</summary>
    private void Begin(string person)
    {
        PushToTrunk(person, isFaulty: true, mends: false);
        Edit(person, isFaulty: true, mends: false);
        Edit(person, isFaulty: false, mends: true);
    }

    private void AssertSetUp()
    {
        foreach (string person in People)
        {
            scratch.Run("rm", ["-rf", $"new-{person}"]).Expect(0);
            Clone(person, folder: $"new-{person}", _trunk);
            foreach ((string path, string content) in Scripts)
            {
                Assert.AreEqual(content, scratch.Read($"new-{person}/{path}"), $"Set-up: {path}");
            }

            foreach ((string path, string content) in Values)
            {
                Assert.AreEqual(content, scratch.Read($"new-{person}/{path}").Replace("\r", ""), $"Set-up: {path}");
            }
        }

        Expect.Exactly(_testData.Keys.Where(path => scratch.Read("new-" + path) != _testData[path]));
    }

    /// <summary>Commits a new line, with the ending that its file has. Returns the line if it is faulty.</summary>
    private List<string> AddLine(string person, string file, bool isFaulty)
    {
        string path = $"{person}/app/{file}.cs";
        string line = $"// line {++_lines}{(isFaulty ? " " : "")}";
        scratch.Write(path, scratch.Read(path) + line + (scratch.Read(path).Contains('\r') ? "\r\n" : "\n"));
        Git(person, "commit", "-qam", "edit");
        _story.Add($"'{line}'");
        return isFaulty ? [line] : [];
    }

    private bool OneIn(int count) => _random.Next(count) == 0;

    private void Edit(string person) => Edit(person, isFaulty: OneIn(2), mends: OneIn(3));

    private void PushToTrunk(string person) => PushToTrunk(person, isFaulty: OneIn(2), mends: OneIn(2));

    private void Edit(string person, bool isFaulty, bool mends)
    {
        if (_branches.TryAdd(person, $"{person}-{_lines}"))
        {
            Git(person, "fetch", "-q");
            Git(person, "checkout", "-qb", _branches[person], $"origin/{_trunk}");
        }

        _faults[person].AddRange(AddLine(person, person, isFaulty));
        string log = PushBranch(person);
        if (log is not null && mends)
        {
            FollowAdvice(person, log, _faults[person]);
            PushBranch(person);
        }
    }

    /// <summary>The Verdict law. Returns the log of the pull request's run if that failed.</summary>
    private string PushBranch(string person)
    {
        string branch = _branches[person];
        ProcessResult pushed = scratch.Run("git", ["rev-parse", "-q", "--verify", branch], folder: "origin");
        string before = pushed.Code == 0 ? pushed.Output.Trim() : Zeros;
        Git(person, "push", "-q", "origin", branch);
        bool isFaulty = _faults[person].Count > 0;
        Assert.AreEqual(isFaulty, check(person) is not null, "Verdict: on the laptop");

        // A push names no target, so it can only be compared with the default branch.
        if (Server.BuildsPushes && _trunk == "main")
        {
            Assert.AreEqual(isFaulty, OnCi(Server.Push(branch, before)) is not null, "Verdict: the push");
        }

        string log = OnCi(Server.PullRequest(branch));
        Assert.AreEqual(isFaulty, log is not null, $"Verdict: the pull request\n{log}");
        return log;
    }

    /// <summary>Often nobody mends such a fault, and then it is other people's line for every branch.</summary>
    private void PushToTrunk(string person, bool isFaulty, bool mends)
    {
        string before = PullTrunk(person);
        List<string> faults = AddLine(person, "trunk", isFaulty);
        Git(person, "push", "-q");
        if (Server.BuildsPushes)
        {
            string log = OnCi(Server.Push(_trunk, before));
            Assert.AreEqual(faults.Count > 0, log is not null, $"Verdict: the push to {_trunk}\n{log}");
            if (log is not null && mends)
            {
                FollowAdvice(person, log, faults);
                Git(person, "push", "-q");
            }
        }

        Git(person, "checkout", "-q", _branches.GetValueOrDefault(person, _trunk));
    }

    private void CatchUp(string person)
    {
        if (_branches.ContainsKey(person))
        {
            Git(person, "fetch", "-q");
            Git(person, "merge", "-q", "-m", "catch-up", $"origin/{_trunk}");
            PushBranch(person);
        }
    }

    private void Merge(string person)
    {
        if (_faults[person].Count == 0 && _branches.Remove(person, out string branch))
        {
            string before = PullTrunk(person);
            Git(person, "merge", "-q", "--no-ff", "-m", "merge", branch);
            Git(person, "push", "-q");
            Assert.IsNull(Server.BuildsPushes ? OnCi(Server.Push(_trunk, before)) : null, "Verdict: the merge");
        }
    }

    /// <summary>The Advice law: what a CI log says, done on a laptop, changes the faulty lines and no others.</summary>
    private void FollowAdvice(string person, string log, List<string> faults)
    {
        _story.Add("advice followed");
        scratch.FollowAdvice(log, person);
        IEnumerable<string> changed = scratch.Git("-C", person, "diff").Replace("\r", "").Split('\n')
            .Where(line => Regex.IsMatch(line, "^-(?!--)"));
        Expect.Exactly(changed.Select(line => line[1..]), [.. faults]);
        Git(person, "commit", "-qam", "repair");
        faults.Clear();
    }

    private string OnCi(Dictionary<string, string> variables)
    {
        variables.ToList().ForEach(variable => scratch.Variables.Add(variable.Key, variable.Value));
        string log = check("ci");
        variables.Keys.ToList().ForEach(name => scratch.Variables.Remove(name));
        return log;
    }
}
