using EolTasks.Core.Check;
using EolTasks.Core.Checkouts;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;

namespace EolTasks.Core.Report;

/// <summary>
/// This class finds the likely causes of a run's findings, other than somebody's editor. Both the task and the command
/// print them.
/// </summary>
/// <param name="result">The run's result.</param>
/// <param name="workspace">The run's configuration.</param>
/// <param name="isPartial">Whether the run checked only changed files, which are too few to judge a setting by.</param>
internal sealed class LikelyCauses(RunResult result, Workspace workspace, bool isPartial)
{
    /// <summary>This starts the sentence with which a host says how to go ahead despite a suspect setting.</summary>
    public const string IfSettingIsIntended = "If the setting is meant";

    private const int MostAskedOfGit = 20;
    private const int LongReport = 100;
    private const int MostFolders = 3;
    private const int OpenApiHeadSize = 256;

    /// <summary>
    /// Returns the advice to finish a merge or rebase that has unresolved conflicts, or null if there is none. A host
    /// says nothing else then, because any change to a file can keep git from finishing or aborting.
    /// </summary>
    public Hint? UnfinishedMerge()
    {
        IEnumerable<Repository?> repositories = result.FilesWithFindings
            .Select(file => workspace.FolderConfigs.ForFile(file.RealPath).Git.Repository)
            .Prepend(workspace.Repository);
        if (!repositories.Any(repository => repository?.Index.HasConflicts == true))
        {
            return null;
        }

        AdviceStep merge = Advice.ResolveConflicts(workspace.Settings.LaunchCommand)
            .WithPurpose("To resolve those that a repair caused");
        return new Hint("Git has stopped at conflicts. Finish the merge or rebase before you repair.", merge)
        {
            Topic = "unfinished merge",
        };
    }

    /// <summary>
    /// Returns the setting that most files go against, with the edit that corrects it, or null if there is none. A host
    /// then advises no repair, except after <see cref="IfSettingIsIntended"/>.
    /// </summary>
    public Hint? WrongSetting()
    {
        Hint? hint = isPartial ? null : new SuspectSetting(result, workspace).Find();
        return hint is null ? null : hint with { Topic = "suspect setting" };
    }

    /// <summary>Returns the causes that do not speak against a repair.</summary>
    public List<Hint> OtherCauses()
    {
        Hint?[] causes = [LineWithoutEffect(), ForbiddenNewline(), CommittedEnding(), OpenApi()];
        return [.. causes.OfType<Hint>(), .. FoldersWithMostFindings()];
    }

    /// <summary>
    /// Returns hints that name the folders with the most findings, if there are many. They give only the counts,
    /// because only the user knows whether a tool writes those files.
    /// </summary>
    public List<Hint> FoldersWithMostFindings()
    {
        List<CheckedFile> files = result.FilesWithFindings;
        bool isSpread = files.Select(file => Path.GetDirectoryName(file.Path)).Distinct().Count() > 1;
        if (result.FindingCount < LongReport || !isSpread)
        {
            return [];
        }

        List<string> counts = BusiestFolders.Find(files, workspace.RootOf(workspace.BaseFolder), MostFolders)
            .ConvertAll(folder => $"{Name(folder.Path)} ({folder.Findings})");
        if (counts.Count == 0)
        {
            return [];
        }

        string fact = counts.Count == 1
            ? $"The folder with the most findings is {counts[0]}."
            : $"The folders with the most findings are {string.Join(", ", counts)}.";
        return
        [
            new Hint(fact),
            new Hint("If nobody edits a folder by hand, set eol_check = false for it in .editorconfig."),
        ];

        string Name(string folder)
        {
            string name = workspace.DisplayPath(folder);
            return name.Length > 0 ? name.TrimEnd('/') + "/" : "./";
        }
    }

    private static bool MayBeCommittedWrong(CheckedFile file) =>
        file.Violates(Rule.WrongEnding)
        && file.Policy is { Ending: not Ending.Cr } policy
        && (policy.Conversion.StoresLf || (policy.Ending == Ending.CrLf && policy.Conversion.VariesByClone));

    /// <summary>
    /// Returns the advice to correct a line of .editorconfig that has no effect, or null. The line may have been meant
    /// to exempt the very files that a repair would now rewrite.
    /// </summary>
    private Hint? LineWithoutEffect()
    {
        foreach (Diagnostic note in result.Problems)
        {
            if (note is { Code: Problem.NoEffect, Line: > 0, Path: { } config } && HasFindingsBelow(config))
            {
                string place = $"line {note.Line} of {workspace.DisplayPath(config)}";
                string fact = $"Correct {place} before you repair. It has no effect, and may be meant for these files.";
                return new Hint(fact) { Topic = "line without effect" };
            }
        }

        return null;

        bool HasFindingsBelow(string config) =>
            result.FilesWithFindings.Exists(file => Paths.IsWithin(file.RealPath, Path.GetDirectoryName(config)!));
    }

    private Hint? ForbiddenNewline() => result.Count(Rule.ForbiddenNewline) == 0
        ? null
        : new Hint("insert_final_newline = false forbids the final newline. "
            + "If you do not mind either way, set it to unset; to require the newline, set it to true.");

    /// <summary>Returns a hint if a file has the wrong ending because of the way that git stores it, or null.</summary>
    private Hint? CommittedEnding()
    {
        IEnumerable<CheckedFile> suspects = result.CheckedFiles.Where(MayBeCommittedWrong).Take(MostAskedOfGit);
        if (suspects.FirstOrDefault(IsCommittedWrong) is not { } file)
        {
            return null;
        }

        string name = workspace.DisplayPath(file.Path);
        string fact;
        AdviceStep step;
        if (file.Policy.Conversion.StoresLf)
        {
            fact = $"{name} was committed with CRLF, so git does not convert it.";
            step = Advice.Renormalize();
        }
        else
        {
            fact = $"Git stores {name} with LF, and will again for anyone who has core.autocrlf on.";
            step = Advice.Init(workspace.Settings.LaunchCommand);
        }

        return new Hint(fact, step.WithPurpose("To fix that")) { Topic = step.Kind };
    }

    private bool IsCommittedWrong(CheckedFile file)
    {
        GitFolderRules git = workspace.FolderConfigs.ForFile(file.RealPath).Git;
        byte[]? content = GitBlob.ReadToHash(file.RealPath);
        IndexEndings? stored = workspace.GitEndings.IndexEndingsOf(git, Path.GetFileName(file.RealPath), content);
        return file.Policy.Conversion.StoresLf ? stored is { HasCrLf: true } : stored is { HasLf: true };
    }

    /// <summary>
    /// Returns a hint if an OpenAPI document has findings, or null. A build often writes such a document after our
    /// repair, and the project's text does not show that.
    /// </summary>
    private Hint? OpenApi()
    {
        CheckedFile? document = result.FilesWithFindings.Find(file =>
            Paths.EndsWithIgnoreCase(file.Path, ".json")
            && ContentSignatures.IsOpenApi(Disk.ReadTextOrEmpty(file.Path, OpenApiHeadSize)));
        return document is null
            ? null
            : new Hint($"{workspace.DisplayPath(document.Path)} is an OpenAPI document. "
                + "If a build writes it, set eol_check = false for it in .editorconfig.");
    }
}
