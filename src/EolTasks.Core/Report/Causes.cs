using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Report;

/// <summary>What may lie behind a run's findings, besides somebody's editor. Both hosts tell it.</summary>
/// <param name="outcome">The run's result.</param>
/// <param name="workspace">Its configuration.</param>
/// <param name="isPartial">Whether it took only changed files, which are too few to judge a setting by.</param>
internal sealed class Causes(Outcome outcome, Workspace workspace, bool isPartial)
{
    private const int FewestAgainstSetting = 10;
    private const int MostAskedOfGit = 20;
    private const int LongReport = 100;
    private const int MostFolders = 3;
    private const int OpenApiHeadSize = 256;

    /// <summary>A line ending or a forbidden newline that most files go against is rarely what was meant.</summary>
    public string? SuspectSetting() =>
        SuspectSetting(Rule.WrongEnding, Keys.EndOfLine) ?? SuspectSetting(Rule.ForbiddenNewline, Keys.FinalNewline);

    /// <summary>All but the suspect setting.</summary>
    public List<Remark> Others() =>
        [.. new[] { ForbiddenNewline(), CommittedEnding(), OpenApi() }.OfType<Remark>(), .. BusiestFolders()];

    /// <summary>Who writes a file is for the user to know, so this only counts.</summary>
    public List<Remark> BusiestFolders()
    {
        var folders = outcome.Faulty
            .GroupBy(file => Path.GetDirectoryName(file.Path)!)
            .Select(files => (Path: files.Key, Findings: files.Sum(file => file.FindingCount)))
            .OrderByDescending(folder => folder.Findings)
            .ToList();
        if (outcome.FindingCount < LongReport || folders.Count == 1)
        {
            return [];
        }

        IEnumerable<string> counts = folders.Take(MostFolders)
            .Select(folder => $"{Name(folder.Path)} ({folder.Findings})");
        return
        [
            new Remark($"The folders with the most findings are {string.Join(", ", counts)}."),
            new Remark("If nobody edits a folder by hand, set eol_check = false for it in .editorconfig."),
        ];

        string Name(string folder) => workspace.Name(folder) is { Length: > 0 } name ? name.TrimEnd('/') + "/" : "./";
    }

    private static bool MayBeCommittedWrong(FileResult file) =>
        file.Breaks(Rule.WrongEnding)
        && file.Policy is { Ending: not Ending.Cr } policy
        && (policy.Checkout.StoresLf || (policy.Ending == Ending.CrLf && policy.Checkout.VariesByClone));

    private string? SuspectSetting(Rule rule, string key)
    {
        IEnumerable<FileResult> judged = outcome.Files.Where(file => file is { Skip: Skip.None, Policy: not null });
        foreach (IGrouping<Setting, FileResult> files in judged.GroupBy(file => file.Policy!.Settings[key]))
        {
            int against = files.Count(file => file.Breaks(rule));
            if (against >= FewestAgainstSetting && against * 2 > files.Count() && IsSuspect(files.Key, files.First()))
            {
                string count = $"{against} of {files.Count()} files go against {files.Key.Origin}";
                return rule == Rule.WrongEnding && MayBeConvertedCopy(files.First())
                    ? $"{count}. This copy has no .git, so core.autocrlf probably converted it. Check a clone instead."
                    : $"The configuration is the likely cause: {count}. Look at that line before you repair.";
            }
        }

        return null;
    }

    /// <summary>What was typed for this run is meant, and so is what git gives every clone.</summary>
    private bool IsSuspect(Setting setting, FileResult file) =>
        !isPartial && !workspace.Settings.Defaults.ContainsValue(setting)
        && file.Policy!.Checkout.Ending?.Origin != setting.Origin;

    private bool MayBeConvertedCopy(FileResult file) =>
        file.Policy!.Ending == Ending.Lf && workspace.Configs.Around(file.Path).Git.Repository is null;

    private Remark? ForbiddenNewline() => outcome.Count(Rule.ForbiddenNewline) == 0
        ? null
        : new Remark("insert_final_newline = false forbids the final newline. "
            + "If you do not mind either way, set it to unset; to require the newline, set it to true.");

    /// <summary>A wrong ending that came out of git like that.</summary>
    private Remark? CommittedEnding()
    {
        IEnumerable<FileResult> suspects = outcome.Files.Where(MayBeCommittedWrong).Take(MostAskedOfGit);
        if (suspects.FirstOrDefault(IsCommittedWrong) is not { } file)
        {
            return null;
        }

        string name = workspace.Name(file.Path);
        (string fact, Step step) = file.Policy!.Checkout.StoresLf
            ? ($"{name} was committed with CRLF, so git does not convert it.", Advice.Renormalize())
            : ($"Git stores {name} with LF, and will again for anyone who has core.autocrlf on.",
                Advice.Init(workspace.Settings.Program));
        return new Remark(fact, step.For("To fix that")) { Topic = step.Kind };
    }

    private bool IsCommittedWrong(FileResult file)
    {
        GitRules git = workspace.Configs.Around(file.RealPath).Git;
        byte[]? content = Blob.ReadToHash(file.RealPath);
        StoredFile? stored = workspace.Endings.StoredOf(git, Path.GetFileName(file.RealPath), content);
        return file.Policy!.Checkout.StoresLf ? stored is { HasCrLf: true } : stored is { HasLf: true };
    }

    /// <summary>A build often writes such a document after our repair, in ways that its project hides.</summary>
    private Remark? OpenApi()
    {
        FileResult? document = outcome.Faulty.Find(file =>
            Paths.HasExtension(file.Path, ".json") && Signatures.IsOpenApi(Disk.Peek(file.Path, OpenApiHeadSize)));
        return document is null
            ? null
            : new Remark($"{workspace.Name(document.Path)} is an OpenAPI document. "
                + "If a build writes it, set eol_check = false for it in .editorconfig.");
    }
}
