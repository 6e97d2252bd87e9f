using System.Text;
using System.Text.RegularExpressions;
using EolTasks.Package.Tests.Build;
using EolTasks.Package.Tests.Tool;

namespace EolTasks.Package.Tests.Messages;

/// <summary>What real runs print. Each starts with a shell script that sets its situation up.</summary>
internal static class MessageSamples
{
    private const string Lf = @"printf '[*]\nend_of_line = lf\n' > .editorconfig; ";
    private const string CrLf = @"printf '[*]\nend_of_line = crlf\n' > .editorconfig; ";
    private const string Commit = "git add -A; git commit -qm x; ";
    private const string AutoCrLf = "git config --global core.autocrlf true; ";

    /// <summary>
    /// This script commits files with everyday faults. Program.cs has twelve lines with a trailing space (printf
    /// repeats its format for each number, and %.0s prints nothing) and no final newline. a.json has CRLF, and the
    /// other three files have a trailing space each.
    /// </summary>
    private const string Usual = Lf
        + @"printf '// a \n%.0s' $(seq 12) > Program.cs; printf '// b' >> Program.cs; printf '{\r\n}\r\n' > a.json; "
        + @"echo 'a ' | tee notes.txt > V1__users.sql; printf 'a: |\n  b \n' > deploy.yml; " + Commit;

    private const string OneFault = "printf a > a.md; " + Commit;
    private const string ManyWithCrLf = Lf + @"for i in $(seq 10); do printf 'a\r\n' > $i.md; done; ";

    /// <summary>
    /// This script leaves a merge stopped at two conflicts. The branch main removes a trailing space from line 1 of
    /// both files, and also edits line 2 of b.cs. The branch open edits line 2 of both. So a.cs conflicts only because
    /// of the repair, and b.cs has a real conflict. The "!" is there because the merge is expected to fail.
    /// </summary>
    private const string Conflicts = @"printf 'a \nb\n' | tee a.cs > b.cs; " + Commit + "git branch open; "
        + @"printf 'a\nb\n' > a.cs; printf 'a\nc\n' > b.cs; " + Commit + "git checkout -q open; "
        + @"printf 'a \nB\n' | tee a.cs > b.cs; " + Commit + "! git merge main";

    private static readonly (string Situation, string Script, string Arguments)[] BuildRuns =
    [
        ("On a laptop", Usual, "-t:EolCheck"),
        ("On CI, after a step has changed a file", OneFault + "printf b > a.md", "-t:EolCheck -p:CI=true"),
        ("With TreatWarningsAsErrors", OneFault, "-t:EolCheck -p:TreatWarningsAsErrors=true"),
        ("A copy without .git", ManyWithCrLf + "rm -rf .git", "-t:EolCheck"),
        ("Under the terminal logger", OneFault + "printf {} > new.json", "-t:BeforeBuild -p:EolFix=local -tl:on"),
        ("A source in UTF-16 without a BOM", "echo a | iconv -t utf-16le > A.cs", "-t:EolCheck"),
        ("A project that repairs on CI", OneFault + "sed -i 's|</Prop|<EolFix>safe</EolFix>&|' app.csproj",
            "-t:BeforeBuild -p:CI=true"),
    ];

    /// <summary>A line that an earlier run has printed is left out.</summary>
    private static readonly (string Situation, string Script, string Arguments)[] CommandRuns =
    [
        ("", Usual, "check"),
        ("", Usual, "fix --safe"),
        ("", Usual, "init"),
        ("", Usual, "explain V1__users.sql"),
        ("", OneFault, "fix --safe --diff"),
        ("", "", "--help"),
        ("", "", "fix --help"),
        ("", "", "init --help"),
        ("", "", "init --hook"),
        ("The hook refuses a file", "echo 'a ' > a.txt; git add a.txt", "fix --index --safe --scope lines"),
        ("Git has stopped", Conflicts, "merge"),
        ("A forbidden newline", @"printf '[*]\ninsert_final_newline = false' > .editorconfig; echo a > a.md", "check"),
        ("Mixed endings", @"printf 'a\nb\r\nc\n' > a.md", "check"),
        // \357\273\277 is the byte order mark of UTF-8.
        ("The other rules", @"printf '[*]\nindent_style = space\ncharset = utf-8\n' > .editorconfig; "
            + @"printf '\357\273\277\n\ta\n\n\nb\n\n' > a.cs", "check --rules all"),
        ("A changed ending", "echo a > a.md; " + Commit + @"printf 'a\r\n' > a.md", "check --rules EOL011"),
        // \302\240 is a no-break space in UTF-8.
        ("A pasted space", @"printf '[*]\neol_trim_invisible = true\n' > .editorconfig; printf 'a\302\240\n' > a.cs",
            "check"),
        ("A setting that most files break", ManyWithCrLf, "check"),
        ("A repair for such a setting", ManyWithCrLf + Commit, "fix --safe"),
        ("An unfinished merge", Conflicts, "check"),
        ("A long report", "mkdir a b; seq -f '%g ' 90 > a/a.cs; seq -f '%g ' 20 > b/b.cs", "check --format github"),
        ("A wrong configuration", @"printf '[*]\nend_of_line = native\n[*.cs\n' > .editorconfig", "check"),
        ("A section that has no effect", @"printf '[src/Old/]\neol_checks = false\n' > .editorconfig; echo a > a.md",
            "check"),
        ("A link that leads nowhere", "ln -s shared/.editorconfig .editorconfig; printf a > a.md", "fix"),
        ("A configuration that is partly UTF-16", Lf + "echo [a.md] | iconv -t utf-16le >> .editorconfig; " + OneFault,
            "fix"),
        ("", "", "check --format xml"),
        ("", "", "check missing.cs"),
        ("A read-only file", "printf a > a.md; chmod a-w a.md", "fix"),
        ("", OneFault + "echo abc > a.md", "check --max-file-size 2"),
        ("An interrupted repair", "echo a > a.md; mkdir .eoltasks-recovery; echo b > .eoltasks-recovery/original-a.md",
            "check"),
        ("Git converts to CRLF", Lf + Commit + AutoCrLf, "check"),
        // sed gives the .editorconfig itself CRLF, so that it obeys its own setting.
        ("Git converts to LF", CrLf + "sed -i 's/$/\\r/' .editorconfig; " + AutoCrLf, "check"),
        ("An attribute disagrees", Lf + "echo a > a.md; echo '*.md eol=crlf' > .gitattributes", "check"),
        ("An attribute breaks a script", "echo '/r* eol=crlf' > .gitattributes; echo '#!/bin/sh' > run", "check"),
        ("CRLF was committed", @"printf 'a\r\n' > a.md; " + Commit + "echo '* text' > .gitattributes", "check"),
        ("", OneFault, "check --since origin/main"),
        ("", "", "check --output ."),
        ("Sources are hidden", "echo '*.cs -text' > .gitattributes; echo a > a.cs", "check"),
        ("CRLF is asked for", CrLf + "echo a | tee a.cs Dockerfile > run.sh; " + Commit, "init"),
    ];

    public static string OfBuilds() => string.Concat(BuildRuns.Select(run =>
    {
        using Scratch scratch = new Scratch().Project().Write("app/.gitignore", "obj/\n");
        Prepare(scratch, "app", run.Script);
        string[] arguments = run.Arguments.Split(' ');
        string log = arguments.Contains("-tl:on")
            ? scratch.WithSharedRestore().InNewProcess("app", ["msbuild", .. arguments]).Output
            : scratch.Dotnet("app", ["msbuild", .. arguments]).Log;
        IEnumerable<string> ours = WithoutColours(log).Replace(scratch["app"] + "/", "").Split('\n')
            .Select(line => Regex.Match(line, @"[^\s>]+( )?: \w+ EOL.*?(?=( \[app.csproj\])?\r?$)").Value)
            .Where(line => line.Length > 0);
        return Section(run.Situation, "dotnet build " + run.Arguments, ours);
    }));

    public static string OfCommand()
    {
        HashSet<string> seen = [];
        return string.Concat(CommandRuns.Select(run =>
        {
            using Scratch scratch = new Scratch().WithTool();
            Prepare(scratch, "r", run.Script);
            ProcessResult exit = scratch.ToolWith(run.Arguments.Split(' '), folder: "r");
            string output = Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(exit.Output + exit.Error));
            IEnumerable<string> news = output.Replace(scratch.Root, "").Split('\n').Select(line => line.TrimEnd())
                .Where(line => line.Length > 0 && seen.Add(WithoutNumbers(line)));
            return Section(run.Situation, "eoltasks " + run.Arguments, news);
        }));
    }

    private static void Prepare(Scratch scratch, string folder, string script) =>
        scratch.Shell($"mkdir -p home {folder}; cd {folder}; git init -q -b main; {script}");

    private static string Section(string situation, string command, IEnumerable<string> lines)
    {
        string heading = situation.Length > 0 ? $"## {situation}\n" : "";
        return $"{heading}$ {command}\n{string.Join('\n', lines.DistinctBy(WithoutNumbers))}\n\n";
    }

    private static string WithoutNumbers(string line) => Regex.Replace(line, @"(?<!EOL\d*)\d+", "");

    private static string WithoutColours(string log) => Regex.Replace(log, @"\e\[[\d;?]*\w|\e\].*?\e\\", "");
}
