using EolTasks.Core.Config;
using EolTasks.Core.Model;
using EolTasks.Core.Platform;
using EolTasks.Core.Repair;
using EolTasks.Core.Select;

namespace EolTasks.Core.Tests;

/// <summary>The clock is passed in, so no test waits for a file to become old.</summary>
[TestClass]
public sealed class CleanFileCacheTests : IDisposable
{
    private const string Cache = "obj/record";

    private readonly Scratch _scratch = new();

    public CleanFileCacheTests()
    {
        _scratch.Git("init", "-q");
        _scratch.Write(".editorconfig", "root = true\n").Write("sub/a.txt", "\r\na\r\n");
    }

    public void Dispose() => _scratch.Dispose();

    [TestMethod]
    public void An_unchanged_clean_file_is_recalled()
    {
        Assert.IsFalse(IsRecalled());
        Check();
        Assert.IsTrue(IsRecalled());
    }

    [TestMethod]
    public void Each_part_of_the_key_voids_it_alone()
    {
        var status =
            new FileStatus(FileKind.Regular, false, false, Length: 1, LastWriteTicks: 2, LastChangeTicks: 3, FileId: 4);
        CleanFileCache first = Open(_scratch.CreateContext(), "this", null);
        first.Add(0, "a", status, policyHash: 5, SkipReason.Generated);
        first.Save();

        Assert.AreEqual(SkipReason.Generated, Recall("a", status, 5));
        SkipReason?[] others =
        [
            Recall("b", status, 5),
            Recall("a", status, 6),
            Recall("a", status with { Length = 9 }, 5),
            Recall("a", status with { LastWriteTicks = 9 }, 5),
            Recall("a", status with { LastChangeTicks = 9 }, 5),
            Recall("a", status with { FileId = 9 }, 5),
            Recall("a", status with { IsLink = true }, 5),
            Recall("a", status with { Kind = FileKind.Special }, 5),
        ];
        Assert.AreEqual(-1, Array.FindIndex(others, skip => skip is not null));

        SkipReason? Recall(string path, FileStatus now, ulong policyHash) =>
            Open(_scratch.CreateContext(), "this", null).TryGet(0, path, now, policyHash, out SkipReason skip)
                ? skip
                : null;
    }

    [TestMethod]
    [DataRow(0, -3)]
    [DataRow(-3, 0)]
    [DataRow(-2, -3)]
    [DataRow(-3, -2)]
    public void Either_time_keeps_a_file_out_while_it_is_recent(int writtenSeconds, int changedSeconds)
    {
        DateTime now = DateTime.UtcNow;
        long written = now.AddSeconds(writtenSeconds).Ticks;
        long changed = now.AddSeconds(changedSeconds).Ticks;
        CleanFileCache cache = Open(_scratch.CreateContext(), "this", now);
        cache.Add(0, "a", new FileStatus(FileKind.Regular, false, false, 1, written, changed, 1), 0, SkipReason.None);
        cache.Save();
        Assert.IsFalse(File.Exists(_scratch[Cache]));
    }

    [TestMethod]
    public void A_change_of_what_git_stores_voids_it()
    {
        _scratch.Write(".editorconfig", "[*]\nend_of_line = lf\n").Write("sub/a.txt", "a\n").Git("add", "sub");
        _scratch.Git("config", "core.autocrlf", "true");
        ulong before = Demands();
        _scratch.Write("sub/a.txt", "b\n").Git("add", "sub");
        Assert.AreNotEqual(before, Demands());

        ulong Demands()
        {
            Workspace workspace = _scratch.CreateContext().Workspace;
            Policy policy = workspace.PolicyOf(_scratch["sub/a.txt"]);
            return CleanFileCache.PolicyHashOf(workspace.FolderConfigs.ForFolder(_scratch["sub"]), "a.txt", policy);
        }
    }

    [TestMethod]
    public void A_violation_is_reported_again()
    {
        _scratch.Write("sub/a.txt", "a");
        Assert.AreEqual(("EOL001:1:2", "EOL001:1:2"), (Check(), Check()));
    }

    [TestMethod]
    [DataRow("sub/a.txt", "\r\n \r\n", "EOL003:2:1")]
    [DataRow(".editorconfig", "[*]\nend_of_line = lf\n", "EOL004:1:1")]
    [DataRow("sub/.editorconfig", "[*]\ninsert_final_newline = false\n", "EOL002:2:2")]
    [DataRow("sub/.gitattributes", "* eol=lf\n", "EOL004:1:1")]
    [DataRow(".git/info/attributes", "* eol=lf\n", "EOL004:1:1")]
    [DataRow("home/git/attributes", "* eol=lf\n", "EOL004:1:1")]
    public void A_change_of_content_or_configuration_voids_it(string file, string content, string expected)
    {
        Assert.AreEqual("", Check());
        Thread.Sleep(20);
        _scratch.Write(file, content);
        Assert.AreEqual(expected, Check());
    }

    [TestMethod]
    [DataRow("a\n \n", "eol_trim_blank_lines = false", "eol_trim_blank_lines = true", "EOL003:2:1")]
    [DataRow("a\u00C2\u00A0\n", "eol_trim_invisible = false", "eol_trim_invisible = true", "EOL003:1:2")]
    public void A_change_of_what_is_trimmed_voids_it(string content, string before, string after, string expected)
    {
        _scratch.Write("sub/a.txt", content).Write(".editorconfig", $"[*]\n{before}\n");
        Assert.AreEqual("", Check());
        _scratch.Write(".editorconfig", $"[*]\n{after}\n");
        Assert.AreEqual(expected, Check());
    }

    [TestMethod]
    [TestCategory("UnixStatus")]
    [OSCondition(OperatingSystems.Linux)]
    public void An_edit_that_restores_size_and_timestamp_voids_it()
    {
        EngineRuns.NeedsUnixStatus();
        Check();
        _scratch.Shell("sleep 0.02; cp -p sub/a.txt old; printf '\\r\\n \\r\\n' > sub/a.txt; touch -r old sub/a.txt");
        Assert.AreEqual("EOL003:2:1", Check());
    }

    [TestMethod]
    public void A_change_of_git_config_voids_it()
    {
        _scratch.Write(".editorconfig", "[*]\nend_of_line = lf\n").Git("config", "core.autocrlf", "true");
        Assert.AreEqual("EOL108", Check());
        _scratch.Git("config", "core.autocrlf", "false");
        Assert.AreEqual("EOL004:1:1", Check());
    }

    [TestMethod]
    public void A_generated_file_that_is_brought_back_is_checked()
    {
        _scratch.Write("sub/a.txt", "# <auto-generated/>");
        Assert.AreEqual("", Check());
        _scratch.Write(".gitattributes", "* -linguist-generated\n");
        Assert.AreEqual("EOL001:1:20", Check());
    }

    [TestMethod]
    public void A_setting_voids_it()
    {
        Check();
        Assert.AreEqual("EOL006:1:1", Check(new RawSettings { Rules = "EOL006" }));
        Assert.AreEqual("EOL004:1:1", Check(new RawSettings { DefaultLineEnding = "lf" }));
        Assert.AreEqual("EOL104", Check(new RawSettings { MaxFileSize = "1" }));
    }

    [TestMethod]
    public void Another_build_of_the_engine_voids_it()
    {
        Check();
        Assert.IsFalse(IsRecalled("another"));
    }

    [TestMethod]
    public void A_file_that_was_just_written_is_not_recorded()
    {
        Check(now: File.GetLastWriteTimeUtc(_scratch["sub/a.txt"]).AddSeconds(1));
        Assert.IsFalse(File.Exists(_scratch[Cache]));
    }

    [TestMethod]
    public void A_timestamp_as_recent_as_the_record_is_distrusted()
    {
        Check();
        File.SetLastWriteTimeUtc(_scratch[Cache], File.GetLastWriteTimeUtc(_scratch["sub/a.txt"]));
        Assert.IsFalse(IsRecalled());
    }

    [TestMethod]
    [DataRow("head -c 4096 /dev/zero | tr '\\0' '\\377' > obj/record")]
    [DataRow("truncate -s 5 obj/record")]
    [DataRow("rm obj/record; mkdir obj/record")]
    [DataRow("rm -r obj; touch obj")]
    [OSCondition(OperatingSystems.Linux)]
    public void A_damaged_or_unwritable_record_only_costs_time(string damage)
    {
        Check();
        _scratch.Shell(damage);
        Assert.IsFalse(IsRecalled());
        Assert.AreEqual("", Check());
        _scratch.Write("sub/a.txt", "a");
        Assert.AreEqual("EOL001:1:2", Check());
    }

    private string Check(RawSettings raw = null, DateTime? now = null)
    {
        RunContext context = _scratch.CreateContext(RunMode.Check, raw);
        string codes = (context with { Cache = Open(context, "this", now) }).RunOn("sub/a.txt").Codes();
        if (File.Exists(_scratch[Cache]))
        {
            // As if the record were younger than any edit, so that only its entries can notice one.
            File.SetLastWriteTimeUtc(_scratch[Cache], DateTime.UtcNow.AddHours(1));
        }

        return codes;
    }

    private bool IsRecalled(string build = "this")
    {
        RunContext context = _scratch.CreateContext();
        CleanFileCache record = Open(context, build, null);
        FileStatus status = FileStatus.Of(_scratch["sub/a.txt"]);
        Policy policy =
            new PolicyResolver(context.Workspace.PolicyBuilder)
                .For(context.Workspace.FolderConfigs.ForFolder(_scratch["sub"]), "a.txt");
        return record.TryGet(0, _scratch["sub/a.txt"], status, policy.Fingerprint, out _);
    }

    private CleanFileCache Open(RunContext context, string build, DateTime? now) =>
        new(_scratch[Cache], 1, context.Workspace.Settings, now ?? DateTime.UtcNow.AddHours(1), build);
}
