using EolTasks.Core.Git;
using EolTasks.Core.Model;
using EolTasks.Core.Repair;
using EolTasks.Core.Report;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests;

[TestClass]
public class GitTests
{
    [TestMethod]
    [DataRow("core.autocrlf=true", "", "lf", "\r\n", "EOL108")]
    [DataRow("core.autocrlf=true", "", "crlf", "\r\n", "EOL108")]
    [DataRow("core.autocrlf=true", "* -text", "lf", "\n", "")]
    [DataRow("core.autocrlf=true", "*.txt text eol=lf", "lf", "\n", "")]
    [DataRow("core.autocrlf=input", "", "crlf", "\n", "EOL108")]
    [DataRow("core.autocrlf=input", "* text=auto", "lf", "\n", "")]
    [DataRow("core.autocrlf=false", "", "crlf", "\n", "EOL004:1:2")]
    [DataRow("core.autocrlf=false", "* eol=crlf", "lf", "\r\n", "EOL108")]
    [DataRow("core.eol=crlf", "* text", "lf", "\r\n", "EOL108")]
    [DataRow("core.eol=crlf", "", "lf", "\n", "")]
    public void A_real_checkout_is_never_at_fault(
        string config, string attributes, string wanted, string checkedOut, string expected)
    {
        using var scratch = new Scratch();
        scratch.Write("origin/.editorconfig", $"root = true\n[*]\nend_of_line = {wanted}\n")
            .Write("origin/.gitattributes", attributes)
            .Write("origin/a.txt", "a\n")
            .Write("origin/b.txt", "b\n")
            .Commit("origin");
        scratch.Git("clone", "-q", "-c", config, "origin", "clone");
        Assert.AreEqual("a" + checkedOut, scratch.Read("clone/a.txt"));
        Assert.AreEqual(expected, scratch.Check("clone/a.txt").Codes());
    }

    [TestMethod]
    public void Where_git_disagrees_either_ending_stays_and_a_mixture_is_repaired()
    {
        using var scratch = new Scratch();
        scratch.Git("init", "-q");
        scratch.Write("home/gitconfig", "[Core] ; comment\n\tautoCRLF = \"true\" # comment\n")
            .Write(".editorconfig", "[*]\nend_of_line = lf\n");
        RunResult outcome = scratch.Write("crlf.txt", "a\r\nb")
            .Write("lf.txt", "a\nb")
            .Write("mixed.txt", "a\r\nb\r\nc\n")
            .Fix("crlf.txt", "lf.txt", "mixed.txt");
        Assert.AreEqual(
            ("a\r\nb\r\n", "a\nb\n", "a\nb\nc\n"),
            (scratch.Read("crlf.txt"), scratch.Read("lf.txt"), scratch.Read("mixed.txt")));
        Assert.AreEqual(Severity.Message, outcome.Problems.Single().Severity);
        Assert.AreEqual(
            $"Git checks files out with CRLF (core.autocrlf = true, {scratch["home/gitconfig"]}:2), not LF "
                + "(end_of_line = lf, .editorconfig:2). To fix that, run 'eoltasks init'.",
            outcome.Message());
        Assert.AreEqual("EOL004:1:2", scratch.Write(".gitattributes", "*.txt text eol=lf\n").Check("crlf.txt").Codes());
    }

    [TestMethod]
    [DataRow("[include]\npath = more", true)]
    [DataRow("[includeIf \"gitdir:work/\"]\npath = more", true)]
    [DataRow("[includeIf \"gitdir/i:WORK/\"]\npath = more", true)]
    [DataRow("[includeIf \"gitdir:play/\"]\npath = more", false)]
    [DataRow("[includeIf \"onbranch:ma*\"]\npath = more", true)]
    [DataRow("[include]\npath = more\n[core]\nautocrlf = off", false)]
    [DataRow("[core \"other\"]\nautocrlf", false)]
    public void Includes_are_followed_as_git_does(string config, bool isOn)
    {
        using var scratch = new Scratch();
        scratch.Write("work/repo/a.txt", "a\n").Write(".editorconfig", "[*]\nend_of_line = lf\n").Commit("work/repo");
        scratch.Write("home/gitconfig", config).Write("home/more", "[core]\r\nautocrlf\r\n");
        Assert.AreEqual(
            isOn, scratch.Run("git", ["-C", "work/repo", "config", "--bool", "core.autocrlf"]).Output == "true\n");
        Assert.AreEqual(isOn ? "EOL108" : "", scratch.Check("work/repo/a.txt").Codes());
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void A_link_checked_out_as_a_plain_file_is_left()
    {
        using var scratch = new Scratch();
        scratch.Write("origin/a.txt", "a").Shell("ln -s a.txt origin/link.txt");
        scratch.Commit("origin");
        scratch.Git("clone", "-q", "-c", "core.symlinks=false", "origin", "clone");
        Assert.AreEqual(SkipReason.LinkAsPlainFile, scratch.Fix("clone/link.txt", "clone/a.txt").Files[0].SkipReason);
        Assert.AreEqual(("a.txt", "a\n"), (scratch.Read("clone/link.txt"), scratch.Read("clone/a.txt")));
    }

    [TestMethod]
    [DataRow("sha1", "--index-version=2")]
    [DataRow("sha1", "--skip-worktree")]
    [DataRow("sha1", "--index-version=4")]
    [DataRow("sha1", "--split-index")]
    [DataRow("sha1", "--split-index", "4")]
    [DataRow("sha256", "--index-version=4")]
    public void A_tracked_file_is_not_ignored_in_any_form_of_index(string hash, string form, string threads = "1")
    {
        // With threads, other extensions come before the link to the shared index.
        using var scratch = new Scratch().Write("home/gitconfig", $"[index]\nthreads = {threads}\n");
        scratch.Git("init", "-q", "--object-format=" + hash);
        scratch.Write($"out/{new string('a', 200)}", "").Write("out/tracked", "a").Git("add", ".");
        scratch.Git("update-index", form, "out/" + new string('a', 200));
        scratch.Write(".gitignore", "out/\n").Write("out/untracked", "a");
        Assert.AreEqual(
            (SkipReason.None, SkipReason.GitIgnored),
            (scratch.SkipReasonOf("out/tracked"), scratch.SkipReasonOf("out/untracked")));
        Assert.AreEqual(
            SkipReason.GitIgnored,
            scratch.Write(".git/index", scratch.Read(".git/index")[..40]).SkipReasonOf("out/tracked"));
    }

    [TestMethod]
    public void A_linked_work_tree_has_the_repositorys_info_files_and_config()
    {
        using var scratch = new Scratch();
        scratch.Write("main/a.txt", "a").Commit("main");
        scratch.Write("main/.git/info/attributes", "a.txt linguist-vendored\n")
            .Write("main/.git/info/exclude", "b.txt\n")
            .Git("-C", "main", "worktree", "add", "-q", "../linked");
        Assert.AreEqual(
            (SkipReason.Vendored, SkipReason.GitIgnored),
            (scratch.SkipReasonOf("linked/a.txt"), scratch.Write("linked/b.txt", "b").SkipReasonOf("linked/b.txt")));
    }

    [TestMethod]
    public void A_submodule_has_its_own_patterns()
    {
        using Scratch scratch = WithSubmodule();
        Assert.AreEqual(
            (SkipReason.None, SkipReason.BinaryAttribute),
            (scratch.SkipReasonOf("outer/sub/a.txt"), scratch.SkipReasonOf("outer/sub/b.txt")));
    }

    [TestMethod]
    public void A_submodule_has_its_own_changes()
    {
        using Scratch scratch = WithSubmodule();
        RunContext context = scratch.Write("outer/sub/c.txt", "changed").CreateContext();
        context = context with
        {
            Selection = new FileSelection
            {
                Changes = new ChangedFiles("HEAD", [scratch["outer"]], context.Workspace, new GitResultCache()),
            },
        };
        CollectionAssert.AreEqual(
            new[] { SkipReason.Unchanged, SkipReason.None },
            context.RunOn("outer/sub/a.txt", "outer/sub/c.txt").Files.Select(file => file.SkipReason).ToArray());
    }

    [TestMethod]
    public void Working_tree_encoding_tells_UTF16_and_overrules_charset()
    {
        using var scratch = new Scratch();
        scratch.Git("init", "-q");
        scratch.Write(".gitattributes", "*.rc text working-tree-encoding=UTF-16LE eol=crlf\n")
            .Write(".editorconfig", "[*]\ncharset = utf-8\n")
            .Write("a.rc", "a\0 \0\n\0");
        Assert.AreEqual(
            "", scratch.CreateContext(RunMode.Fix, new RawSettings { Rules = "all" }).RunOn("a.rc").Codes());
        Assert.AreEqual("a\0\r\0\n\0", scratch.Read("a.rc"));
    }

    [TestMethod]
    public void A_copy_without_git_keeps_its_attributes_and_ignores()
    {
        using var scratch = new Scratch();
        scratch.Write(".gitattributes", "[attr]keep -text\n* text=auto\nsrc/app/Seed/** keep\n")
            .Write(".gitignore", "*.log\n")
            .Write(".editorconfig", "[*]\nend_of_line = lf\n");
        scratch.Write("src/app/Seed/a.txt", "a")
            .Write("src/app/a.log", "a")
            .Write("src/app/a.txt", "a")
            .Write("src/app/windows.txt", "a\r\n");
        Assert.AreEqual(
            "EOL108",
            scratch.CreateContext(RunMode.Fix, folder: "src/app")
                .RunOn("Seed/a.txt", "a.log", "a.txt", "windows.txt")
                .Codes());
        Assert.AreEqual(
            "aaa\na\r\n",
            string.Concat(new[] { "Seed/a.txt", "a.log", "a.txt", "windows.txt" }.Select(
                file => scratch.Read("src/app/" + file))));
    }

    [TestMethod]
    [DataRow("*")]
    [DataRow("src/")]
    [DataRow("/src/app")]
    [DataRow("*.cs\n*.txt")]
    public void A_stray_gitignore_silences_no_project(string pattern)
    {
        using var scratch = new Scratch();
        Assert.AreEqual(
            "EOL001:1:2",
            scratch.Write(".gitignore", pattern)
                .Write("src/app/a.txt", "a")
                .CreateContext(folder: "src/app")
                .RunOn("a.txt")
                .Codes());
    }

    [TestMethod]
    [DataRow("-whitespace", "")]
    [DataRow("whitespace=-trailing-space", "")]
    [DataRow("whitespace=cr-at-eol,-blank-at-eol", "")]
    [DataRow("whitespace=-trailing-space,blank-at-eol", "EOL003:1:2")]
    [DataRow("whitespace=-blank-at-eof", "EOL003:1:2")]
    [DataRow("whitespace", "EOL003:1:2")]
    public void The_whitespace_attribute_exempts_what_git_diff_check_does(string attribute, string expected)
    {
        using var scratch = new Scratch();
        scratch.Write(".editorconfig", "[*]\ntrim_trailing_whitespace = true\n")
            .Write(".gitattributes", $"a.txt {attribute}\n")
            .Write("a.txt", "")
            .Commit();
        Assert.AreEqual(expected, scratch.Write("a.txt", "a \n").Check("a.txt").Codes());
        Assert.AreEqual(expected == "", scratch.Run("git", ["diff", "--check"]).Code == 0);
    }

    [TestMethod]
    public void A_sparse_checkout_has_its_configuration_in_the_index()
    {
        using var scratch = new Scratch();
        scratch.Write(".gitattributes", "a.txt -text\n")
            .Write("sub/.gitattributes", "b.txt binary\n")
            .Write(".editorconfig", "[c.txt]\neol_check = false\n");
        scratch.Write("sub/a.txt", "a")
            .Write("sub/b.txt", "b")
            .Write("sub/c.txt", "c")
            .Write("sub/d.txt", "d")
            .Commit();
        scratch.Git("sparse-checkout", "set", "--no-cone", "*.txt");
        Assert.IsFalse(File.Exists(scratch[".gitattributes"]));
        Assert.AreEqual(
            "BinaryAttribute BinaryAttribute DisabledInEditorConfig None",
            string.Join(
                ' ',
                scratch.Check("sub/a.txt", "sub/b.txt", "sub/c.txt", "sub/d.txt").Files
                    .Select(file => file.SkipReason)));
    }

    [TestMethod]
    [DataRow("HEAD~1", "further back than the history here.")]
    [DataRow("release/1.0", "'git fetch origin release/1.0:release/1.0'.")]
    [DataRow("origin/release/1.0~2", "'git fetch origin release/1.0:refs/remotes/origin/release/1.0'.")]
    [DataRow("topic", "Write 'origin/topic'.")]
    public void An_unknown_revision_gets_advice_that_fits(string revision, string advice)
    {
        using var scratch = new Scratch();
        scratch.Write("origin/a", "a").Commit("origin");
        scratch.Git("-C", "origin", "branch", "topic");
        scratch.Git("clone", "-q", "origin", "clone");
        Assert.EndsWith(
            advice,
            Assert.Throws<ProblemException>(() =>
                new ChangedFiles(
                    revision, [scratch["clone"]], scratch.CreateContext().Workspace, new GitResultCache())).Message);
    }

    [TestMethod]
    public void A_touched_file_is_no_change_and_the_index_is_not_rewritten()
    {
        using var scratch = new Scratch();
        scratch.Write("a", "a").Write("b", "b").Commit();
        File.SetLastWriteTimeUtc(scratch["a"], DateTime.UtcNow.AddHours(-1));
        string index = scratch.Write("b", "c").Read(".git/index");
        Assert.AreEqual(
            "Unchanged None",
            string.Join(' ', scratch.CreateContextSince("HEAD").RunOn("a", "b").Files.Select(file => file.SkipReason)));
        Assert.AreEqual("EOL001:1:2", scratch.CreateContextSince("HEAD", "lines").RunOn("a", "b").Codes());
        Assert.AreEqual(index, scratch.Read(".git/index"));
    }

    [TestMethod]
    public void The_home_share_comes_before_the_profile_if_it_is_there()
    {
        using var scratch = new Scratch().Write("share/a", "");
        Dictionary<string, string> variables =
            new() { ["HOMEDRIVE"] = scratch.Root, ["HOMEPATH"] = "/share", ["USERPROFILE"] = scratch["profile"] };
        Assert.AreEqual(scratch.Root + "/share", new GitUserFiles(variables.GetValueOrDefault).HomeFolder);
        variables["HOMEPATH"] = "/offline";
        Assert.AreEqual(scratch["profile"], new GitUserFiles(variables.GetValueOrDefault).HomeFolder);
    }

    [TestMethod]
    public void A_file_that_a_split_index_has_dropped_is_ignored_again()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a \n").Write("b.txt", "b \n").Commit();
        scratch.Write(".gitignore", "*.txt\n").Git("update-index", "--split-index");
        scratch.Git("-c", "splitIndex.maxPercentChange=100", "rm", "-q", "--cached", "a.txt");
        Assert.AreEqual(
            (SkipReason.GitIgnored, SkipReason.None), (scratch.SkipReasonOf("a.txt"), scratch.SkipReasonOf("b.txt")));
    }

    [TestMethod]
    public void A_config_in_a_collapsed_folder_of_a_sparse_index_counts()
    {
        using var scratch = new Scratch();
        scratch.Write("in/a.txt", "a\n").Write("out/.editorconfig", "[*]\neol_check = false\n").Commit();
        scratch.Git("sparse-checkout", "set", "--sparse-index", "in");
        Assert.AreEqual(
            SkipReason.DisabledInEditorConfig, scratch.Write("out/new.txt", "a \n").SkipReasonOf("out/new.txt"));
    }

    [TestMethod]
    public void A_changed_file_outside_a_sparse_checkout_is_named()
    {
        using var scratch = new Scratch();
        scratch.Write("in/a.txt", "a\n").Commit();
        scratch.Write("out/b.txt", "b \n").Commit();
        scratch.Git("sparse-checkout", "set", "--sparse-index", "in");
        Assert.Contains(
            "1 changed file, such as out/b.txt", scratch.CreateContextSince("HEAD~1").RunOn("in/a.txt").Message());
    }

    [TestMethod]
    public void A_work_tree_below_a_git_folder_is_checked()
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a \n").Commit();
        scratch.Write(".git/trees/a/a.txt", "a \n").Commit(".git/trees/a");
        Assert.AreEqual("EOL003:1:2", scratch.CreateContext(folder: ".git/trees/a").RunOn("a.txt").Codes());
    }

    [TestMethod]
    [DataRow("* text")]
    [DataRow("* text eol=crlf")]
    public void A_file_that_was_committed_with_CRLF_against_text_is_named(string attributes)
    {
        using var scratch = new Scratch();
        scratch.Write("a.txt", "a\r\n").Commit();
        Assert.Contains("git add --renormalize", scratch.Write(".gitattributes", attributes).Check("a.txt").Message());
    }

    private static Scratch WithSubmodule()
    {
        var scratch = new Scratch();
        scratch.Write("inner/.gitattributes", "b.txt binary\n")
            .Write("inner/a.txt", "a")
            .Write("inner/b.txt", "b")
            .Write("inner/c.txt", "c")
            .Commit("inner");
        scratch.Write("outer/.gitattributes", "a.txt binary\n").Write("outer/.gitignore", "*.txt\n").Commit("outer");
        scratch.Git("-C", "outer", "-c", "protocol.file.allow=always", "submodule", "add", "-q", "../inner", "sub");
        scratch.Commit("outer");
        return scratch;
    }
}
