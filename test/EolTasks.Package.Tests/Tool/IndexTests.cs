namespace EolTasks.Package.Tests.Tool;

/// <summary>'fix --index', and the hooks, under the real git.</summary>
[TestClass]
public class IndexTests
{
    [TestMethod]
    [DataRow("git add .; git commit -qm x")]
    [DataRow("git commit -qam x")]
    [DataRow("git commit -qa --amend -m x")]
    [DataRow("yes | git commit -qp -m x")]
    [DataRow("git commit -qm x a.md")]
    [DataRow("git add .; mkdir sub; cd sub; git commit -qm x")]
    [DataRow("git stash -q; git worktree add -q tree; cd tree; git stash pop -q; git commit -qam x; cd ..; "
        + "git merge -q tree")]
    public void The_installed_hook_repairs_the_new_lines_and_leaves_nothing_behind(string commit)
    {
        using Scratch scratch = WithHook("old \n").Write("a.md", "old \n\nnew \n");
        scratch.Shell(commit);
        Assert.AreEqual(("old \n\nnew\n", "old \n\nnew\n"), (scratch.Git("show", "HEAD:a.md"), scratch.Read("a.md")));
        Assert.AreEqual("", scratch.Git("status", "--porcelain", "-uno"));
    }

    [TestMethod]
    public void The_first_commit_is_repaired_and_modes_and_intent_to_add_stay()
    {
        using Scratch scratch = new Scratch().WithTool().Write("run.sh", "a \n").Write("later.md", "b \n");
        scratch.Shell(
            "git init -q; eoltasks init --hook; git add --chmod=+x run.sh; git add -N later.md; git commit -qm x");
        Assert.AreEqual("a\n", scratch.Git("show", "HEAD:run.sh"));
        Assert.StartsWith("100755", scratch.Git("ls-tree", "HEAD"));
        Assert.AreEqual(
            (" A later.md\n", "b \n"), (scratch.Git("status", "--porcelain", "later.md"), scratch.Read("later.md")));
    }

    [TestMethod]
    [DataRow("fix --index", "0\n1\n2\n3\n4\n", "x \n0\n1\n2\n3 y \n4\n")]
    [DataRow("fix --index --scope lines", "0 \n1\n2\n3\n4\n", "x \n0 \n1\n2\n3 y \n4\n")]
    [DataRow("fix --staged --scope lines", "0 \n1\n2 \n3 \n4\n", "x \n0 \n1\n2\n3 y \n4\n")]
    public void Unstaged_edits_keep_their_bytes(string command, string index, string working)
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "0 \n1\n4\n").Commit();
        scratch.Write("a.txt", "0 \n1\n2 \n3 \n4\n").Git("add", ".");
        scratch.Write("a.txt", "x \n0 \n1\n2 \n3 y \n4\n").Tool(command.Split(' ')).Expect(0);
        Assert.AreEqual((index, working), (scratch.Git("show", ":a.txt"), scratch.Read("a.txt")));
    }

    [TestMethod]
    [DataRow("* text eol=crlf", "a \r\nb", "a\nb\n", "a\r\nb\r\n")]
    [DataRow("* text eol=crlf", "a", "a\n", "a\r\n")]
    [DataRow("* filter=rot", "a \nb", "n\no\n", "a\nb\n")]
    public void Conversion_and_filters_apply_as_for_git_add(
        string attributes, string content, string index, string working)
    {
        using var scratch = new Scratch();
        scratch.Shell("git init -q; for way in clean smudge; do git config filter.rot.$way 'tr a-z n-za-m'; done");
        scratch.Write(".git/info/attributes", attributes).Write("a.txt", content).Git("add", ".");
        scratch.Tool("fix", "--index").Expect(0);
        Assert.AreEqual((index, working), (scratch.Git("show", ":a.txt"), scratch.Read("a.txt")));
        Assert.AreEqual("", scratch.Git("diff"));
    }

    [TestMethod]
    [DataRow("git add .; git commit -qm x")]
    [DataRow("git commit -qam x")]
    [DataRow("git commit -qm x a.md")]
    public void After_a_repaired_commit_gits_plumbing_sees_no_change(string commit)
    {
        using Scratch scratch = WithHook("old\n").Write("a.md", "old\nnew \n");
        Assert.AreEqual("", scratch.Shell(commit + " >&2; git diff-index --name-only HEAD"));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "A script stands in for git.")]
    public void A_list_of_entries_that_a_kill_cuts_short_does_not_reach_the_index()
    {
        using Scratch scratch = WithGit("head -c 60 | $git \"$@\"; kill -9 $PPID", before: "--index-info");
        scratch.Write("folder/file.md", "a \n").Write("folder/other.md", "b \n").Git("add", "folder");
        string before = scratch.Git("ls-files", "--stage");
        Assert.AreNotEqual(0, scratch.Run(Packages.Tool, ["fix", "--index"]).Code);
        Assert.AreEqual(before, scratch.Git("ls-files", "--stage"));
    }

    [TestMethod]
    [DataRow("--stdin-paths")]
    [DataRow("--index-info")]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "A script stands in for git.")]
    public void What_is_staged_during_a_repair_stays(string moment)
    {
        using Scratch scratch = WithGit("echo newer > a.md; env -u GIT_INDEX_FILE $git add a.md", before: moment);
        scratch.Write("a.md", "a \n").Git("add", "a.md");
        Expect.Exactly(scratch.Tool("fix", "--index").Expect(2).Found(), "eoltasks: error EOL109");
        Assert.AreEqual("newer\n", scratch.Git("show", ":a.md"));
        Assert.IsFalse(File.Exists(scratch[".git/index.lock"]));
    }

    [TestMethod]
    public void A_UTF16_file_under_autocrlf_is_not_left_modified()
    {
        using Scratch scratch = WithHook("a\n").Write(".editorconfig", "[*]\nend_of_line = lf\n");
        scratch.Git("config", "core.autocrlf", "true");
        File.WriteAllText(scratch["a.ps1"], "a\r\nb\r\n", System.Text.Encoding.Unicode);
        Assert.AreEqual("", scratch.Shell("git add .; git commit -qm x >&2; git status --porcelain"));
    }

    [TestMethod]
    [DataRow("* text=auto eol=lf\n", "")]
    [DataRow("", "[*]\nend_of_line = lf\n")]
    public void A_working_file_with_an_unstaged_line_keeps_one_ending(string attributes, string config)
    {
        using Scratch scratch = WithHook("a\n").Write(".gitattributes", attributes).Write(".editorconfig", config);
        scratch.Write("b.md", "a \r\nb\r\n").Git("add", ".");
        scratch.Write("b.md", "a \r\nb\r\nc\r\n").Git("commit", "-qm", "x");
        Assert.AreEqual(("a\nb\n", "a\r\nb\r\nc\r\n"), (scratch.Git("show", ":b.md"), scratch.Read("b.md")));
    }

    [TestMethod]
    public void A_repair_of_nothing_staged_says_so()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a \n").Commit();
        Expect.Exactly(scratch.Tool("fix", "--staged").Expect(0).Found(), "eoltasks: message EOL112");
    }

    [TestMethod]
    public void A_preview_changes_nothing()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a \n").Shell("git init -q; git add .");
        Assert.Contains("-a \n+a\n", scratch.Tool("fix", "--index", "--diff").Expect(1).Output);
        Assert.AreEqual(("a \n", "a \n"), (scratch.Git("show", ":a.txt"), scratch.Read("a.txt")));
    }

    [TestMethod]
    public void With_a_locked_index_nothing_changes()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a \n").Shell("git init -q; git add .; touch .git/index.lock");
        Expect.Exactly(scratch.Tool("fix", "--index").Expect(2).Found(), "eoltasks: error EOL109");
        Assert.AreEqual(("a \n", "a \n"), (scratch.Git("show", ":a.txt"), scratch.Read("a.txt")));
    }

    [TestMethod]
    [DataRow("git merge -q --no-ff --no-commit one; eoltasks check --staged --scope lines")]
    [DataRow("git merge -q --no-ff --no-commit one; eoltasks check --staged")]
    [DataRow("git merge -q --no-ff --no-commit one two; eoltasks fix --index")]
    [DataRow("git merge -q --no-ff --no-commit one two; eoltasks check --since HEAD --scope lines")]
    [DataRow("git merge -q --no-ff --no-commit one; eoltasks check --since one~1 b.md")]
    [DataRow("eoltasks init --hook; mv .git/hooks/pre-commit .git/hooks/pre-merge-commit; git merge -q -m x one two")]
    public void What_a_merge_brings_in_is_not_the_committers(string script)
    {
        using Scratch scratch = WithBranches();
        scratch.Shell(script);
        Assert.AreEqual(("one \n1\n2\n3\n4\nmain\n", "b \n"), (scratch.Git("show", ":a.md"), scratch.Read("b.md")));
    }

    [TestMethod]
    public void In_a_merge_an_own_line_counts_and_an_unmerged_file_is_left()
    {
        using Scratch scratch = WithBranches();
        scratch.Shell("echo mine > c.md; git add .; git commit -qm x; git merge two || true");
        scratch.Shell("printf 'own \\n' >> a.md; git add a.md");
        Expect.Exactly(
            scratch.Tool("check", "--staged", "--scope", "lines").Expect(1).Found(),
            "a.md(6,4): warning EOL003",
            "c.md : message EOL112");
        Assert.Contains("unresolved conflicts", scratch.Tool("fix", "--index", "--scope", "lines").Expect(1).Output);
        Assert.Contains("AA c.md", scratch.Git("status", "--porcelain"));
    }

    [TestMethod]
    public void A_sparse_index_gives_the_lines_that_git_gives_and_stays_sparse()
    {
        using var scratch = new Scratch();
        scratch.Write("in/a.txt", "old \n").Write("out/b.txt", "old \n").Commit();
        scratch.Git("sparse-checkout", "set", "--sparse-index", "in");
        scratch.Write("in/a.txt", "old \nnew \n").Git("add", ".");
        Assert.StartsWith("in/a.txt:2:", scratch.Run("git", ["diff", "--cached", "--check"]).Output);
        Expect.Exactly(scratch.Tool("check", "--staged", "--scope", "lines").Found(), "in/a.txt(2,4): warning EOL003");
        Expect.Exactly(
            scratch.Tool("check", "--since", "HEAD", "--scope", "lines").Found(), "in/a.txt(2,4): warning EOL003");
        scratch.Tool("fix", "--index", "--scope", "lines").Expect(0);
        Assert.AreEqual("H in/a.txt\nS out/\n", scratch.Git("ls-files", "-t", "--sparse"));
    }

    [TestMethod]
    public void Gits_variables_count_only_for_the_repository_that_they_name()
    {
        using Scratch scratch = new Scratch().WithTool();
        scratch.Write("outer/sub/a.txt", "a\n").Commit("outer/sub");
        scratch.Write("outer/b.txt", "b\n").Commit("outer");
        scratch.Write("outer/.git/hooks/pre-commit", "#!/bin/sh\ncd sub && eoltasks check --since HEAD\n");
        scratch.Shell("cd outer; chmod +x .git/hooks/pre-commit; echo c >> b.txt; git commit -qam x");

        scratch.Write("tree/a.txt", "a \n").Git("init", "-q", "--bare", "elsewhere");
        scratch.Shell("cd tree; export GIT_DIR=../elsewhere GIT_WORK_TREE=.; git add .; eoltasks fix --index");
        Assert.AreEqual("a\n", scratch.Git("--git-dir=elsewhere", "show", ":a.txt"));
    }

    [TestMethod]
    [DataRow("a b.txt\r\n-c.txt\r\n", 2)]
    [DataRow("a b.txt\0", 1)]
    [DataRow("\"\\303\\251.txt\"\n", 1)]
    [DataRow("", 0)]
    public void A_list_of_paths_takes_the_place_of_arguments(string list, int count)
    {
        using Scratch scratch = new Scratch().Write("a b.txt", "a").Write("-c.txt", "c").Write("é.txt", "d");
        Assert.HasCount(count, scratch.ToolWith(["check", "--files-from", "-"], list).Found().ToList());
        Assert.HasCount(count, scratch.Write("list", list).Tool("check", "--files-from", "list").Found().ToList());
    }

    [TestMethod]
    public void The_hook_is_installed_where_the_repository_keeps_its_hooks()
    {
        using Scratch scratch = new Scratch().WithTool();
        scratch.Write(".config/dotnet-tools.json", "{ \"commands\": [\"eoltasks\"] }\n");
        scratch.Shell("git init -q; git config core.hooksPath tools/hooks; eoltasks init --hook");
        Assert.EndsWith(
            " tool run eoltasks fix --index --safe --scope lines\n", scratch.Read("tools/hooks/pre-commit"));
    }

    [TestMethod]
    public void A_hook_that_is_there_is_not_overwritten()
    {
        using Scratch scratch = new Scratch().WithTool();
        scratch.Shell("git init -q; git config core.hooksPath tools/hooks");
        Assert.Contains("Add this line", scratch.Write("tools/hooks/pre-commit", "mine").Tool("init", "--hook").Output);
        Assert.AreEqual("mine", scratch.Read("tools/hooks/pre-commit"));
    }

    /// <summary>A new repository, whose git runs a script before each command that has a given argument.</summary>
    private static Scratch WithGit(string script, string before)
    {
        var scratch = new Scratch();
        string git = scratch.Shell("git init -q; command -v git").Trim();
        scratch.Write(
            ".git/bin/git", $"#!/bin/sh\ngit={git}\ncase \"$*\" in *{before}*) {script};; esac\nexec $git \"$@\"\n");
        scratch.Shell("chmod +x .git/bin/git");
        scratch.Variables["PATH"] = scratch[".git/bin"] + ":" + scratch.Variables["PATH"];
        return scratch;
    }

    private static Scratch WithHook(string content)
    {
        Scratch scratch = new Scratch().WithTool().Write("a.md", content);
        scratch.Commit();
        scratch.Tool("init", "--hook").Expect(0);
        return scratch;
    }

    private static Scratch WithBranches()
    {
        Scratch scratch = new Scratch().WithTool();
        scratch.Write("a.md", "1\n2\n3\n4\n").Commit();
        scratch.Git("checkout", "-qb", "one");
        scratch.Write("a.md", "one \n1\n2\n3\n4\n").Write("b.md", "b \n").Commit();
        scratch.Git("checkout", "-qb", "two", "main");
        scratch.Write("c.md", "c \n").Commit();
        scratch.Git("checkout", "-q", "main");
        scratch.Write("a.md", "1\n2\n3\n4\nmain\n").Commit();
        return scratch;
    }
}
