namespace EolTasks.Package.Tests.Build;

[TestClass]
public class GitTests
{
    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    [DataRow("true", "message EOL108")]
    [DataRow("input", null)]
    [DataRow("false", null)]
    public void A_checkout_passes_CI_under_any_autocrlf_and_without_links(string autocrlf, string message)
    {
        using var scratch = new Scratch();
        scratch.Project(path: "origin/app.csproj")
            .Write("origin/.editorconfig", "[*]\nend_of_line = lf\n")
            .Write("origin/a.txt", "a\n")
            .Write("origin/b.md", "b\n")
            .Shell("ln -s a.txt origin/link");
        scratch.Commit("origin");
        scratch.Write("home/gitconfig", $"[core]\nautocrlf = {autocrlf}\n")
            .Git("clone", "-q", "-c", "core.symlinks=false", "origin", "app");
        scratch.Check("-p:CI=true", "-warnAsError").Passes(message is null ? [] : [message]);
    }

    [TestMethod]
    public void A_linked_work_tree_and_its_submodule_have_their_own_patterns()
    {
        using var scratch = new Scratch();
        scratch.Write("inner/.gitattributes", "b.txt linguist-generated\n")
            .Write("inner/a.txt", "a")
            .Write("inner/b.txt", "b")
            .Commit("inner");
        scratch.Project(path: "main/app.csproj")
            .Write("main/.gitattributes", "a.txt binary\n")
            .Write("main/a.txt", "a")
            .Write("main/b.txt", "b")
            .Commit("main");
        scratch.Write("main/.git/info/exclude", "ignored.txt\n").Git("-C", "main", "worktree", "add", "-q", "../app");
        scratch.Write("app/ignored.txt", "a")
            .Git("-C", "app", "-c", "protocol.file.allow=always", "submodule", "add", "-q", scratch["inner"], "sub");
        scratch.Check().Passes("warning EOL001 app/b.txt:1:2", "warning EOL001 app/sub/a.txt:1:2");
    }

    [TestMethod]
    public void EolSince_takes_only_what_the_branch_touched()
    {
        using var scratch = new Scratch();
        string[] files = ["old", "committed", "edited", "on-main"];
        Array.ForEach(files, file => scratch.Write("app/" + file, "a"));
        scratch.Project().Write(".gitignore", "obj/\npackages/\n").Commit();
        scratch.Git("branch", "topic");
        scratch.Write("app/on-main", "b").Commit();
        scratch.Git("switch", "-q", "topic");
        scratch.Write("app/committed", "b").Commit();
        scratch.Write("app/edited", "b").Write("app/néw file", "b");

        scratch.Check("-p:EolSince=main").Passes(
            "warning EOL001 app/committed:1:2", "warning EOL001 app/edited:1:2", "warning EOL001 app/néw file:1:2");
        scratch.Check("-p:EolScope=lines").Fails("error EOL100");
        scratch.Write("app/old", "a \nb\n").Commit();
        scratch.Write("app/old", "a \nb \n")
            .Check("-p:EolSince=HEAD", "-p:EolScope=lines")
            .Passes("warning EOL003 app/old:2:2");
        scratch.Write("app/old", "a").Dotnet("app", "msbuild", "-t:EolFix", "-p:EolSince=main").Passes();
        Assert.AreEqual("ab\nb\na", string.Concat(files.Select(file => scratch.Read("app/" + file))));
    }

    [TestMethod]
    public void EolSince_never_passes_when_it_cannot_know()
    {
        using var scratch = new Scratch();
        scratch.Project(path: "origin/app.csproj").Commit("origin");
        scratch.Git("-C", "origin", "switch", "-qc", "topic");
        scratch.Write("origin/a.txt", "a").Commit("origin");
        scratch.Git("clone", "-q", "--depth=1", new Uri(scratch["origin"]).AbsoluteUri, "app");

        Assert.Contains(
            "'git fetch origin main:refs/remotes/origin/main'",
            scratch.Check("-p:EolSince=origin/main", "-p:NoWarn=EOL109").Fails("error EOL109").Log);
        scratch.Git("-C", "app", "fetch", "-q", "origin", "main:refs/remotes/origin/main");
        Assert.Contains("git fetch --unshallow", scratch.Check("-p:EolSince=origin/main").Fails("error EOL109").Log);
        scratch.Git("-C", "app", "fetch", "-q", "--unshallow");
        scratch.Check("-p:EolSince=origin/main").Passes("warning EOL001 app/a.txt:1:2");
        scratch.Check("-p:EolSince=--output=injected").Fails("error EOL109");
        Assert.IsFalse(File.Exists(scratch["app/injected"]));
    }
}
