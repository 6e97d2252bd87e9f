using System.Diagnostics;
using EolTasks.Package.Tests.Build;

namespace EolTasks.Package.Tests.Tool;

/// <summary>Repairs where no file lock works, as on some network shares and in some containers.</summary>
[TestClass]
[OSCondition(OperatingSystems.Linux)]
public sealed class LocklessTests : IDisposable
{
    private const string Switch = "DOTNET_SYSTEM_IO_DISABLEFILELOCKING";

    private readonly Scratch _scratch = new();
    private readonly string[] _files =
        [.. Enumerable.Range(0, TestDepth.Choose(200, 1000)).Select(i => $"app/{i}.txt")];

    public void Dispose() => _scratch.Dispose();

    [TestMethod]
    [DataRow(1)]
    [DataRow(4)]
    public void Each_file_keeps_its_own_content(int processes)
    {
        WriteFiles();
        _scratch.Variables[Switch] = "1";
        Process[] repairs = [.. Enumerable.Range(0, processes).Select(_ => _scratch.Start(Packages.Tool, ["fix"]))];
        repairs.AsParallel().ForAll(repair => Scratch.Finish(repair).Expect(0));
        AssertRepaired();
        Assert.HasCount(_files.Length, Directory.GetFileSystemEntries(_scratch["app"]));
    }

    [TestMethod]
    public void A_file_system_that_refuses_locks_is_as_safe()
    {
        Scratch.RequireProgram("strace");
        WriteFiles();
        string[] refusal = ["--seccomp-bpf", "-f", "-o", "/dev/null", "-e", "flock", "-e", "inject=flock:error=ENOLCK"];
        _scratch.Run("strace", [.. refusal, Packages.Tool, "fix"]).Expect(0);
        AssertRepaired();
    }

    [TestMethod]
    public void A_build_is_as_safe()
    {
        WriteFiles();
        _scratch.Project().WithSharedRestore();
        _scratch.Variables[Switch] = "1";
        _scratch.InNewProcess("app", "msbuild", "-t:EolFix").Expect(0);
        AssertRepaired();
    }

    [TestMethod]
    [DataRow("a \nb\n")]
    [DataRow("a")]
    public void A_write_in_place_is_refused(string content)
    {
        _scratch.Write("a.txt", content).Shell("ln a.txt twin.txt");
        _scratch.Variables[Switch] = "1";
        ProcessResult exit = _scratch.Tool("fix", "a.txt").Expect(2);
        Assert.Contains("a.txt : warning EOL103", exit.Found());
        Assert.Contains(Switch, exit.Output);
        Assert.AreEqual(content, _scratch.Read("a.txt"));
    }

    [TestMethod]
    public void A_recovery_copy_is_reported_and_kept()
    {
        _scratch.Write("a.txt", "a\nb\n \n").Write(".eoltasks-recovery/original-a.txt", "a \nb \n");
        _scratch.Variables[Switch] = "1";
        Expect.Exactly(_scratch.Tool("fix").Expect(2).Found(), "a.txt : warning EOL107");
        Assert.AreEqual("a \nb \n", _scratch.Read(".eoltasks-recovery/original-a.txt"));
    }

    private void WriteFiles() => Array.ForEach(_files, file => _scratch.Write(file, $"{file} \nend\n"));

    private void AssertRepaired() => Expect.Exactly(_files.Where(file => _scratch.Read(file) != $"{file}\nend\n"));
}
