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
internal sealed class Team(Scratch scratch, int seed, Func<string, string> check)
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

    private CiServer Server => new(scratch, (Service)(seed % 6), _trunk);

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

    private string In(string folder, string script) => scratch.Shell($"cd {folder}; {script}").Trim();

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
        scratch.Shell(
            "git -C first add .gitattributes; git -C first commit -qm attributes; git clone -q --bare first origin");
        scratch.Shell("git clone -q origin ann; git clone -q -c core.autocrlf=true origin win");
        foreach (string path in People.SelectMany(person => TestData.Select(path => $"{person}/{path}")))
        {
            _testData[path] = scratch.Read(path);
        }
    }

    /// <summary>Half of the teams skip the repairs, and keep their old faults.</summary>
    private void Adopt(string person)
    {
        string printed = In(person, "eoltasks init");
        bool keepsOldLines = _random.Next(2) == 0;
        _story.Add($"adopted by {person}{(keepsOldLines ? " without repairs" : "")}");
        const string StepsOfRepair = ".*(eoltasks fix|eoltasks merge|Repair whitespace).*";
        scratch.Follow(keepsOldLines ? Regex.Replace(printed, StepsOfRepair, "") : printed, person);
        In(person, "git add -A; git commit -qm adopt; git push -q origin main main:develop");
        CrossRepair(person);
        foreach (string each in People)
        {
            In(each, $"git pull -q; git checkout -q {_trunk}; eoltasks init --refresh");
        }

        AssertSetUp();
        if (!keepsOldLines)
        {
            In("new-ann", "eoltasks check");
            In("new-win", "eoltasks check");
        }
    }

    /// <summary>A branch from before the adoption changes the line after an old fault.</summary>
    private void CrossRepair(string person)
    {
        In(person, "git checkout -qb open $(git log -1 --format=%H --grep=^attributes)");

        // Git would leave the file with the ending that the newer attributes gave it, which that branch never had.
        In(person, "rm app/trunk.cs; git checkout -q app/trunk.cs");
        string path = $"{person}/app/trunk.cs";
        scratch.Write(path, scratch.Read(path).Replace("// end", "// open"));
        In(person, "git commit -qam open; git merge --no-edit main || (eoltasks merge && git commit --no-edit)");
        string expected = In(person, "git show main:app/trunk.cs").Replace("// end", "// open");
        Assert.AreEqual(expected, In(person, "git show HEAD:app/trunk.cs"), "Advice: the merge keeps the repair");
        In(person, "git checkout -qf main");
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
        scratch.Shell($"rm -rf new-*; git clone -qb {_trunk} origin new-ann");
        scratch.Shell($"git clone -qb {_trunk} -c core.autocrlf=true origin new-win");
        foreach (string person in People)
        {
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
        In(person, "git commit -qam edit");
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
            In(person, $"git fetch -q; git checkout -qb {_branches[person]} origin/{_trunk}");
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
        string before = In("origin", $"git rev-parse -q --verify {branch} || echo {Zeros}");
        In(person, $"git push -q origin {branch}");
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
        string before = In(person, $"git checkout -q {_trunk}; git pull -q; git rev-parse HEAD");
        List<string> faults = AddLine(person, "trunk", isFaulty);
        In(person, "git push -q");
        if (Server.BuildsPushes)
        {
            string log = OnCi(Server.Push(_trunk, before));
            Assert.AreEqual(faults.Count > 0, log is not null, $"Verdict: the push to {_trunk}\n{log}");
            if (log is not null && mends)
            {
                FollowAdvice(person, log, faults);
                In(person, "git push -q");
            }
        }

        In(person, $"git checkout -q {_branches.GetValueOrDefault(person, _trunk)}");
    }

    private void CatchUp(string person)
    {
        if (_branches.ContainsKey(person))
        {
            In(person, $"git fetch -q; git merge -q -m catch-up origin/{_trunk}");
            PushBranch(person);
        }
    }

    private void Merge(string person)
    {
        if (_faults[person].Count == 0 && _branches.Remove(person, out string branch))
        {
            string before = In(person, $"git checkout -q {_trunk}; git pull -q; git rev-parse HEAD");
            In(person, $"git merge -q --no-ff -m merge {branch}; git push -q");
            Assert.IsNull(Server.BuildsPushes ? OnCi(Server.Push(_trunk, before)) : null, "Verdict: the merge");
        }
    }

    /// <summary>The Advice law: what a CI log says, done on a laptop, changes the faulty lines and no others.</summary>
    private void FollowAdvice(string person, string log, List<string> faults)
    {
        _story.Add("advice followed");
        scratch.Follow(log, person);
        IEnumerable<string> changed = scratch.Git("-C", person, "diff").Replace("\r", "").Split('\n')
            .Where(line => Regex.IsMatch(line, "^-(?!--)"));
        Expect.Exactly(changed.Select(line => line[1..]), [.. faults]);
        In(person, "git commit -qam repair");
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
