using System.Runtime.CompilerServices;
using System.Text;
using EolTasks.Tool.Output;

namespace EolTasks.Tool;

/// <summary>
/// A new process spends most of a short run loading code. So another core checks a sample, and thereby loads the
/// engine, while the options and the configuration are read. It touches no file, and no result depends on it.
/// </summary>
internal static class WarmUp
{
    public static void Start()
    {
        // The native command has no code to load.
        if (RuntimeFeature.IsDynamicCodeSupported && Environment.ProcessorCount > 1)
        {
            var helper = new Thread(() => Try(() => Sample())) { IsBackground = true };
            Try(helper.Start);
        }
    }

    /// <summary>Takes a sample from its bytes to the lines that would be printed for it.</summary>
    public static List<string> Sample()
    {
        // It serves as the file, its .editorconfig and its .gitignore.
        byte[] sample = Encoding.UTF8.GetBytes("[*.{cs,vb}] \nkey = value\n");
        var settings = new Settings(new RawSettings());
        var workspace = new Workspace(settings, "", new ConfigSources([], _ => null));
        Policy policy = workspace.Policies.Build(new ConfigFile("", sample).Sections, [], null);
        _ = new IgnoreFile(sample, ignoreCase: false).Ignores("", "a.cs", isFolder: false);

        Findings? findings = Scanner.Check("a.cs", sample, sample.Length, policy, Keep.FirstFindings).Findings;
        var file = new FileResult(new InputFile("a.cs")) { Policy = policy, Findings = findings, Hold = Hold.Nameless };
        var outcome = new Outcome(settings, [file], [], []);
        var summary = new Summary(workspace, Mode.Check, null, outcome, "", _ => Advice.Fix(["eoltasks"], []));
        return
        [
            .. outcome.DiagnosticsOf(file).ConvertAll(diagnostic => TextFormat.Line(diagnostic, "")),
            .. summary.Remarks().SelectMany(remark => remark.Shown()),
        ];
    }

    private static void Try(Action work)
    {
        try
        {
            work();
        }
        catch (Exception)
        {
            // The run can do without it. If it meets the same failure, it reports that.
        }
    }
}
