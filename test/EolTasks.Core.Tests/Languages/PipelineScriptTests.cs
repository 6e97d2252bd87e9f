using EolTasks.Core.Model;
using EolTasks.Core.Repair;

namespace EolTasks.Core.Tests;

/// <summary>See <see cref="InMemoryFile.AssertMarked"/> for the marks.</summary>
[TestClass]
public class PipelineScriptTests
{
    private const string Workflow = "jobs:\n a:\n  steps:\n";

    [TestMethod]
    [DataRow(Workflow + "  - run: |\n      a¬\n¬\n      b ${{ c }}¬\n")]
    [DataRow(Workflow + "  - name: a\n    run: |\n      echo \"b¿\n      c\"¬\n    shell: bash\n")]
    [DataRow(Workflow + "  - run: |\n      a \\¿\n      b `¿\n      c¬\n")]
    [DataRow(Workflow + "  - run: |\n      a¬\n  - shell: cmd\n    run: |\n      b¿\n")]
    [DataRow("steps:\n- pwsh: |\n    a¬\n")]
    public void A_script_is_trimmed_where_a_script_file_would_be(string marked) =>
        InMemoryFile.AssertMarked("a.yml", marked);

    [TestMethod]
    [DataRow(Workflow + "  - run: |\n      cat <<E\n      a¿\n      E\n")]
    [DataRow(Workflow + "  - run: |\n      $a = @'\n      it's¿\n      '@\n")]
    [DataRow(Workflow + "  - run: |\n      set A=b¿\n    shell: cmd\n")]
    [DataRow(Workflow + "  - run: >\n      a¿\n      b\n")]
    [DataRow(Workflow + "  - with:\n      run: |\n        a¿\n")]
    [DataRow("defaults:\n run:\n  shell: cmd\n" + Workflow + "  - run: |\n      set A=b¿\n")]
    [DataRow("examples:\n- run: |\n    a¿\n")]
    public void Any_other_block_is_left(string marked) => InMemoryFile.AssertMarked("a.yml", marked);

    [TestMethod]
    [DataRow("a", "a\n")]
    [DataRow("a \\", "a \\")]
    public void Only_the_full_level_ends_the_last_script_with_a_newline(string script, string repaired)
    {
        const string Start = Workflow + "  - run: |\n      ";
        using Scratch scratch = new Scratch().Write("a.yml", Start + script);
        scratch.CreateContext(RunMode.Fix, new RawSettings { Fix = "safe" }).RunOn("a.yml");
        Assert.AreEqual(Start + script, scratch.Read("a.yml"));
        scratch.Fix("a.yml");
        Assert.AreEqual(Start + repaired, scratch.Read("a.yml"));
    }
}
