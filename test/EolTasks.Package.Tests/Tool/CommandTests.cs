namespace EolTasks.Package.Tests.Tool;

[TestClass]
public class CommandTests
{
    [TestMethod]
    public void The_safe_level_repairs_standard_input_only_if_it_knows_the_type()
    {
        using var scratch = new Scratch();
        Assert.AreEqual("a \n", scratch.ToolWith(["fix", "--safe", "-"], "a \n").Expect(1).Output);
        Assert.AreEqual(
            "a\n", scratch.ToolWith(["fix", "--safe", "-", "--stdin-path", "A.cs"], "a \n").Output);
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "It stands in for macOS.")]
    public void A_decomposed_name_is_found_in_the_index_where_git_composes_names()
    {
        using var scratch = new Scratch();
        const string Composed = "\u00E9\u1EC7\u304C\uD55C.txt";
        const string Decomposed = "e\u0301e\u0323\u0302\u304B\u3099\u1112\u1161\u11AB.txt";
        scratch.Write(Composed, "a").Commit();
        scratch.Git("config", "core.precomposeunicode", "true");
        File.Delete(scratch[Composed]);
        Assert.HasCount(
            1, scratch.Write(Decomposed, "a").Write(".gitignore", "*.txt\n").Tool("check").Found().ToList());
    }

    [TestMethod]
    [OSCondition(
        ConditionMode.Exclude,
        OperatingSystems.Windows,
        IgnoreMessage = "It makes two folders that differ only in case.")]
    public void A_staged_folder_is_found_in_any_letter_case_where_git_ignores_it()
    {
        using var scratch = new Scratch();
        scratch.Write("Src/a.txt", "a").Git("init", "-q");
        scratch.Git("add", ".");
        scratch.Git("config", "core.ignorecase", "true");
        Directory.CreateDirectory(scratch["src"]);
        Expect.Exactly(scratch.Tool("check", "--staged", "src").Found(), "Src/a.txt(1,2): warning EOL001");
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "It makes links.")]
    public void A_file_that_is_protected_at_its_real_path_is_protected_through_a_link()
    {
        using var scratch = new Scratch();
        scratch.Write("repo/.gitattributes", "a/*.list binary\n")
            .Write("repo/.editorconfig", "[a/b]\neol_check = false\n");
        scratch.Write("repo/a/a.list", "a ").Write("repo/a/b", "b ").Write("repo/a/c", "c ").Commit("repo");
        scratch.WithTool().Shell("ln -s repo/a link; cd link; eoltasks fix \"$PWD\"");
        Assert.AreEqual("a b c\n", scratch.Shell("cat repo/a/*"));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "It makes links.")]
    public void Two_links_to_one_file_give_one_patch()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a \n").Shell("ln -s a.txt 1.txt; ln -s a.txt 2.txt");
        scratch.Run("git", ["apply"], scratch.Tool("fix", "--diff", "1.txt", "2.txt").Expect(1).Output).Expect(0);
        Assert.AreEqual("a\n", scratch.Read("a.txt"));
    }

    [TestMethod]
    public void Check_ends_with_the_command_that_repairs()
    {
        using var scratch = new Scratch();
        scratch.Write("my docs/a.cs", "a \nb").Write("my docs/b.txt", "b\n");
        string quoted = OperatingSystem.IsWindows() ? "\"my docs\"" : "'my docs'";
        const string Trim = "(the default, as trim_trailing_whitespace is not set)";
        const string Newline = "(the default, as insert_final_newline is not set)";
        Assert.AreEqual($"""
            my docs/a.cs(1,2): warning EOL003: Trailing whitespace {Trim}.
            my docs/a.cs(2,2): warning EOL001: The final newline is missing {Newline}.

                  1 EOL001 The file does not end with a newline.
                  1 EOL003 A line ends with spaces or tabs.
            2 checked, 0 skipped, 0 repaired
            To repair 1 file safely: eoltasks fix --safe {quoted}

            """, scratch.WithTool().Tool("check", "my docs").Expect(1).Output.ReplaceLineEndings("\n"));
    }

    [TestMethod]
    public void Fix_names_each_repaired_file()
    {
        using Scratch scratch = new Scratch().Write("my docs/a.cs", "a \nb").Write("my docs/b.txt", "b\n");
        Assert.AreEqual("repaired my docs/a.cs" + Environment.NewLine, scratch.Tool("fix").Expect(0).Output);
        Assert.AreEqual(new ProcessResult(0, "", ""), scratch.Tool("check"));
    }

    [TestMethod]
    public void Fix_exits_with_1_if_a_finding_is_left()
    {
        using var scratch = new Scratch();
        scratch.Write("a.js", "`a \n`\n").Tool("fix").Expect(1);
    }

    [TestMethod]
    [DataRow("--help", "Commands:")]
    [DataRow("fix -h", "--safe")]
    [DataRow("fix a.txt -?", "--safe")]
    [DataRow("check /h", "--since")]
    [DataRow("init /?", "--write")]
    [DataRow("--version", null)]
    public void Help_and_the_version_are_given_in_every_spelling(string command, string expected)
    {
        using var scratch = new Scratch();
        string output = scratch.Write("a.txt", "a").Tool(command.Split(' ')).Expect(0).Output;
        Assert.Contains(expected ?? Packages.Version.Split('-')[0], output);
        Assert.AreEqual("a", scratch.Read("a.txt"));
    }

    [TestMethod]
    [DataRow("fix a.txt missing", "EOL102: 'missing' does not exist")]
    [DataRow("fix --bogus", "EOL100: '--bogus' is not an option")]
    [DataRow("check --diff", "EOL100: '--diff' is not an option")]
    [DataRow("frob", "EOL100")]
    [DataRow("fix --since", "EOL100")]
    [DataRow("fix --format xml", "Valid values: text, names, github, gitlab, sarif")]
    [DataRow("fix --default-line-ending unix", "for --default-line-ending. Valid values: consistent, lf")]
    [DataRow("fix - a.txt", "EOL100")]
    [DataRow("fix --staged", "EOL109")]
    [DataRow("fix --since main", "EOL109")]
    [DataRow("explain", "EOL100")]
    [DataRow("fix --scope lines", "EOL100: 'lines' for --scope needs --since, --staged or --index")]
    public void A_usage_error_exits_with_2_and_changes_nothing(string command, string message)
    {
        using var scratch = new Scratch();
        Assert.Contains(message, scratch.Write("a.txt", "a").Tool(command.Split(' ')).Expect(2).Error);
        Assert.AreEqual("a", scratch.Read("a.txt"));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "It makes links.")]
    public void A_walk_skips_what_is_not_the_users_and_follows_no_link()
    {
        using var scratch = new Scratch();
        string[] files =
        [
            "outside/a", "tree/bin/run", "tree/obj/a", "tree/out/a", "tree/docs/a", "tree/docs/keep", "tree/-n",
            "tree/@r", "tree/new\nline", "tree/.hidden/a",
        ];
        Array.ForEach(files, file => scratch.Write(file, "a"));
        scratch.Write("tree/.gitignore", "out/\nobj/\n")
            .Shell("cd tree; ln -s ../outside folder; ln -s ../outside/a file; ln -s nowhere dangling; mkfifo pipe");
        string[] always = ["bin/run", "docs/keep", "-n", "@r", "new\\u000Aline", ".hidden/a"];

        Expect.Exactly(Walk(), always);
        scratch.Git("init", "-q", "tree");
        Expect.Exactly(Walk(), always);
        scratch.ToolWith(["fix", "@r", "new\nline", "file", "--", "-n"], folder: "tree").Expect(0);
        Assert.AreEqual(
            "a\na\na\na\n",
            scratch.Read("tree/@r") + scratch.Read("tree/new\nline") + scratch.Read("outside/a")
                + scratch.Read("tree/-n"));

        IEnumerable<string> Walk() => scratch.ToolWith(
            ["check", "--exclude", "./docs/*", "--exclude", "!keep"],
            folder: "tree").Expect(1).Found().Select(line => line.Split('(')[0]);
    }

    [TestMethod]
    public void A_named_file_that_is_skipped_gets_its_reason_and_the_way_back()
    {
        using var scratch = new Scratch();
        scratch.Write("TestData/a.txt", "a").Write("b.txt", "b\n");
        Assert.AreEqual(new ProcessResult(0, "", ""), scratch.Tool("fix"));
        Assert.AreEqual(
            "skipped TestData/a.txt: test data, by its folder. To check it, set eol_check = true for it in "
                + ".editorconfig.\n",
            scratch.Tool("fix", "TestData/a.txt", "b.txt").Expect(0).Output);
        Assert.Contains("skipped: test data, by its folder", scratch.Tool("explain", "TestData/a.txt").Output);
        Assert.AreEqual("a", scratch.Read("TestData/a.txt"));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "Windows allows no such name.")]
    public void A_diff_writes_nothing_and_git_applies_it()
    {
        using var scratch = new Scratch();
        string[] files = ["sub/a b.txt", "sub/\"ü\n.txt"];
        Array.ForEach(files, file => scratch.Write(file, "a \r\n\u00E9\r\nc"));
        scratch.Commit();
        string patch = scratch.ToolWith(["fix", "--diff"], folder: "sub").Expect(1).Output;
        Assert.AreEqual("", scratch.Git("status", "--porcelain"));
        using (var elsewhere = new Scratch())
        {
            Assert.AreEqual(patch, elsewhere.Tool("fix", "--diff", scratch["sub"]).Output);
        }

        scratch.Run("git", ["apply"], patch, folder: "sub").Expect(0);
        Expect.Exactly(files.Select(scratch.Read).Distinct(), "a\r\n\u00E9\r\nc\r\n");
        Assert.AreEqual(new ProcessResult(0, "", ""), scratch.Tool("fix", "--diff"));
    }

    [TestMethod]
    [DataRow("a \nb", "", 0, "a\nb\n")]
    [DataRow("\u00FF\0 \r\n\u0080", "", 0, "\u00FF\0 \r\n\u0080")]
    [DataRow("", "", 0, "")]
    [DataRow("s = @\"a \n\"; \n", "--stdin-path src/A.cs", 0, "s = @\"a \r\n\";\r\n")]
    [DataRow("a ", "--stdin-path a.patch", 0, "a ")]
    [DataRow("a\\ \n", "", 1, "a\\ \n")]
    [DataRow("abc", "--max-file-size 2", 1, "abc")]
    public void A_dash_filters_standard_input(string input, string options, int exitCode, string output)
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[src/*.cs]\nend_of_line = crlf\n");
        Assert.AreEqual(
            output,
            scratch.ToolWith(
                ["fix", "-", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)],
                input).Expect(exitCode).Output);
    }

    [TestMethod]
    [DataRow("Add a missing final newline", "\n    a \r\n\r\nb", "\n    a \r\n\r\nb\r\n")]
    [DataRow("Remove the final newline", "a \n\n", "a ")]
    [DataRow("Trim trailing whitespace", "a \r\nb ", "a\r\nb")]
    [DataRow("Convert to LF", "a \r\nb", "a \nb")]
    [DataRow("Convert to CRLF", "a \nb\r\n", "a \r\nb\r\n")]
    [DataRow("Strip blank lines at the start", "\n\na \n\n", "a \n\n")]
    [DataRow("Strip blank lines at the end", "\na \n\n\n", "\na \n")]
    [DataRow("Squeeze blank lines", "a\n\n\n\nb", "a\n\nb")]
    [DataRow("Turn leading spaces into tabs", "     a  b \n", "\t a  b \n")]
    public void Each_one_liner_in_the_manual_does_its_job_and_no_other(string job, string input, string expected)
    {
        using var scratch = new Scratch();
        string row = File.ReadLines(Path.Combine(Scratch.RepositoryRoot, "docs/command.md"))
            .Single(line => line.StartsWith($"| {job} |", StringComparison.Ordinal));
        scratch.WithTool().Write("FILE", input).Shell(row.Split('`')[^2]);
        Assert.AreEqual(expected, scratch.Read("FILE"));
    }

    [TestMethod]
    public void The_hook_judges_what_is_staged()
    {
        using var scratch = new Scratch();
        scratch.WithTool().Write("old.txt", "a").Commit();
        Directory.CreateDirectory(scratch[".git/hooks"]);
        File.Copy(Path.Combine(Scratch.RepositoryRoot, "samples/hooks/pre-commit"), scratch[".git/hooks/pre-commit"]);
        scratch.Write("a.txt", "a \n").Git("add", "a.txt");
        Expect.Exactly(Commit().Expect(1).Found(), "a.txt(1,2): warning EOL003");

        scratch.Tool("fix", "--staged").Expect(0);
        Assert.AreEqual(("a\n", "a"), (scratch.Read("a.txt"), scratch.Read("old.txt")));
        Commit().Expect(1);
        scratch.Git("add", "a.txt");
        scratch.Write("a.txt", "unstaged ");
        Commit().Expect(0);
        Expect.Exactly(Commit("-a").Expect(1).Found(), "a.txt(1,9): warning EOL003", "a.txt(1,10): warning EOL001");
        Expect.Exactly(
            scratch.Tool("check", "--since", "HEAD~").Found(),
            "a.txt(1,9): warning EOL003",
            "a.txt(1,10): warning EOL001");

        ProcessResult Commit(params string[] options) => scratch.Run("git", ["commit", "-qm", "next", .. options]);
    }

    [TestMethod]
    [DataRow("* text=auto eol=lf", "lf", "")]
    [DataRow("* text=auto eol=crlf", "crlf", "")]
    [DataRow("", "lf", "a.txt(1,2): warning EOL004")]
    public void A_staged_file_is_judged_as_git_stores_it(string attributes, string wanted, string found)
    {
        using var scratch = new Scratch();
        scratch.Write(".gitattributes", attributes)
            .Write(".editorconfig", $"[*]\nend_of_line = {wanted}\n")
            .Git("init", "-q");
        scratch.Write("a.txt", "a\r\n").Git("add", "a.txt");
        Assert.AreEqual(found, string.Concat(scratch.Tool("check", "--staged").Found()));
        Assert.AreEqual(found, string.Concat(scratch.Write("a.txt", "unstaged ").Tool("check", "--staged").Found()));
    }

    [TestMethod]
    public void Staged_lines_are_checked_as_staged_and_repaired_where_they_now_stand()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "old \n").Commit();
        scratch.Write("a.txt", "old \nstaged \n").Git("add", "a.txt");
        scratch.Write("a.txt", "first\nold \nstaged \n");
        Expect.Exactly(
            scratch.Tool("check", "--staged", "--scope", "lines").Expect(1).Found(), "a.txt(2,7): warning EOL003");
        scratch.Tool("fix", "--staged", "--scope", "lines").Expect(0);
        Assert.AreEqual("first\nold \nstaged\n", scratch.Read("a.txt"));
    }

    [TestMethod]
    public void A_run_that_checks_nothing_says_so()
    {
        using var scratch = new Scratch();
        Expect.Exactly(
            scratch.Write("a/b/a.txt", "a").Tool("check", "a", "--exclude", "b").Expect(0).Found(),
            "a : message EOL112");
        Expect.Exactly(
            scratch.Write("a/.gitattributes", "* binary\n").Tool("check", "a").Expect(0).Found(),
            "eoltasks: message EOL112");
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "It makes a script executable.")]
    public void Without_git_only_history_is_missing()
    {
        using var scratch = new Scratch();
        scratch.Write(".gitignore", "b.txt\n").Write("a.txt", "a").Write("b.txt", "b").Commit();
        scratch.Variables["PATH"] = scratch["nowhere"];
        scratch.Variables["DOTNET_ROOT"] =
            Path.GetFullPath(System.Runtime.InteropServices.RuntimeEnvironment.GetRuntimeDirectory() + "../../..");
        Expect.Exactly(scratch.Tool("check").Found(), "a.txt(1,2): warning EOL001");

        // Nor does a program of that name in the checkout stand in for it.
        scratch.Write("git", "#!/bin/sh\n").Run("/bin/chmod", ["+x", "git"]).Expect(0);
        Assert.Contains("Git is needed", scratch.Tool("check", "--since", "main").Expect(2).Error);
    }

    [TestMethod]
    public void Explain_names_each_origin_and_why_a_file_is_skipped()
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[*]\ninsert_final_newline = false\n")
            .Write(".gitattributes", "*.txt eol=crlf\n*.dat binary\n")
            .Write("a.txt", "\u00EF\u00BB\u00BFa\r\nb\n")
            .Write("b.dat", "")
            .Git("init", "-q");
        string[] lines =
        [
            .. scratch.Tool("explain", "a.txt", "b.dat").Expect(0).Output.Split('\n')
                .Select(line => string.Join(' ', line.Split(' ', StringSplitOptions.RemoveEmptyEntries))),
        ];
        string[] expected =
        [
            "status: checked: 1 EOL002, 1 EOL004", "encoding: UTF-8 with BOM", "line endings: 1 LF, 1 CRLF, 0 CR",
            "final newline: yes", "end_of_line: crlf (eol=crlf, .gitattributes:1)",
            "insert_final_newline: false (insert_final_newline = false, .editorconfig:2)", "EOL006: off (default)",
            "status: skipped: binary, by its git attributes (-text, .gitattributes:2)",
        ];
        Expect.Exactly(expected.Except(lines));
    }

    [TestMethod]
    public void Where_the_configuration_is_the_likely_cause_the_advice_is_to_correct_it()
    {
        using Scratch scratch = new Scratch().WithTool().Write(".editorconfig", "[*.cs]\nend_of_line = crlf\n");
        Enumerable.Range(0, 12).ToList().ForEach(i => scratch.Write($"{i}.cs", "a\n"));
        string said = scratch.Tool("check").Output.ReplaceLineEndings("\n");
        Assert.Contains("likely cause: 12 of 12 files go against end_of_line = crlf, .editorconfig:2.", said);
        Assert.EndsWith(".editorconfig to: end_of_line = lf\nIf the setting is meant: eoltasks fix --safe\n", said);
    }

    [TestMethod]
    public void The_risky_repair_takes_only_what_the_safe_level_leaves()
    {
        using Scratch scratch = new Scratch().Write("a.md", "a").Write("b.txt", "b");
        Assert.Contains("The safe level leaves b.txt", scratch.Tool("fix", "--diff").Error);
        Assert.DoesNotContain("a.md", scratch.Tool("fix", "--diff", "--risky").Output);
        scratch.Tool("fix", "--risky").Expect(0);
        Assert.AreEqual(("a", "b\n"), (scratch.Read("a.md"), scratch.Read("b.txt")));
    }

    [TestMethod]
    public void An_OpenAPI_document_is_named_as_one()
    {
        using Scratch scratch = new Scratch().Write("api/swagger.json", "{ \"openapi\": \"3\" }");
        Assert.Contains("api/swagger.json is an OpenAPI document. If a build writes it", scratch.Tool("check").Output);
    }
}
