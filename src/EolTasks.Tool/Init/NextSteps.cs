using EolTasks.Tool.Output;

namespace EolTasks.Tool.Init;

/// <summary>What is left to do after 'init'. Followed at the root, they give the same commit in every clone.</summary>
internal sealed class NextSteps(InitPlan plan, bool isWritten)
{
    /// <summary>Up to this many files, one clean-up commit is less trouble than living with old findings.</summary>
    private const int FewFiles = 100;

    private readonly string _program = Shell.Program;
    private readonly List<FileResult> _faulty = plan.After.Files.FindAll(file => file.Findings is not null);

    public List<string> All() => [.. Configuration(), .. Repairs(), .. ByHand(), .. PackageSteps.For(plan)];

    /// <summary>The other way, for a repository with many old findings.</summary>
    public string? Alternative() => _faulty.Count > FewFiles && plan.Repository is not null
        ? $"To leave the old lines of {_faulty.Count} files alone, skip the repairs. Put this in a PropertyGroup "
            + "beside the PackageReference: <EolSince>auto</EolSince><EolScope>lines</EolScope>"
        : null;

    private IEnumerable<string> Configuration()
    {
        string[] changed = [.. plan.Proposal.Changed.Select(file => Paths.Relative(plan.Root, file.Path))];
        if (changed.Length > 0 && !isWritten)
        {
            yield return $"Apply the change: {_program} init --write";
        }

        if (changed.Length == 0 || plan.Repository is null)
        {
            yield break;
        }

        // Git would take the brackets in a folder's name for a pattern.
        string git = changed.Any(path => path.AsSpan().IndexOfAny(@"[*?:\") >= 0) ? "git --literal-pathspecs" : "git";
        string paths = Shell.Join(Shell.Operands(changed));
        yield return $"Stage it: {git} add --force {paths}";
        yield return $"Commit it: {git} commit -m \"Configure whitespace\" {paths}";
        if (plan.Styles.Exists(DiffersFromNewClone))
        {
            yield return $"Give this clone, and each one that pulls this, the new endings: {_program} init --refresh";
        }
    }

    private bool DiffersFromNewClone(FileStyle file) =>
        file is { IsTracked: true, IsWide: false, Committed: "lf" }
        && plan.Workspace.PolicyOf(file.Path).Checkout is { VariesByClone: false } checkout
        && (checkout.Ending?.Value ?? "lf") != file.OnDisk;

    private IEnumerable<string> Repairs()
    {
        // Without conversion, the refresh uncovers files that were committed with the wrong ending.
        bool isUnknown = plan.Proposal.Changed.Any() && plan.Styles.Exists(
            file => DiffersFromNewClone(file) && plan.Workspace.PolicyOf(file.Path).Checkout.Text == Assignment.Unset);
        (int safe, int doubtful) = plan.After.CountLevels();
        if (safe > 0 || isUnknown)
        {
            string files = isUnknown ? "the files" : Words.Files(safe);
            yield return $"Repair {files} safely: {_program} fix --safe";
        }

        if (doubtful > 0 || isUnknown)
        {
            string files = isUnknown ? "the files" : "the " + Words.Files(doubtful);
            yield return $"Look at {files} that the safe level leaves: {_program} fix --diff";
            yield return $"Set eol_check = false for any that must keep their bytes, and repair the rest: "
                + $"{_program} fix";
        }

        var styles = plan.Styles.ToDictionary(file => file.Path, Paths.Comparer);
        if (isUnknown || _faulty.Exists(file => ChangesWhatGitStores(file, styles.GetValueOrDefault(file.Path))))
        {
            string option = isUnknown ? "--allow-empty " : "";
            yield return $"Run your tests, and commit the repair: git commit {option}-am \"Repair whitespace\"";
        }
    }

    private static bool ChangesWhatGitStores(FileResult file, FileStyle? style)
    {
        bool isConvertedBack = style?.Committed == "lf" && file.Policy!.Checkout.StoresLf;
        bool changes =
            isConvertedBack ? file.Findings!.CanRepairOtherThan(Rule.WrongEnding) : file.Findings!.Repairable > 0;
        return style is { IsTracked: true } && changes;
    }

    /// <summary>A comment that exempts a line of a value would become part of it, so the file is exempted.</summary>
    private IEnumerable<string> ByHand()
    {
        IEnumerable<FileResult> left = _faulty.Where(file => file.Findings!.Total > file.Findings.Repairable);
        foreach (IGrouping<string, FileResult> files in left.GroupBy(NearestConfig))
        {
            long count = files.Sum(file => file.Findings!.Total - file.Findings.Repairable);
            IEnumerable<string> lines = files.SelectMany(file => Exemption(files.Key, file));
            yield return $"Edit {Words.Count(count, "finding")} by hand, since that whitespace may matter. "
                + $"Or to keep it, add to the end of {Paths.Relative(plan.Root, files.Key)}:"
                + string.Concat(lines.Select(line => "\n       " + line));
        }
    }

    private string NearestConfig(FileResult file)
    {
        string? nearest = plan.Workspace.Configs.Around(file.Path).Configs?.File.Path;
        return nearest is not null
            && Paths.IsWithin(nearest, plan.Root) ? nearest : Path.Combine(plan.Root, ".editorconfig");
    }

    private static IEnumerable<string> Exemption(string config, FileResult file) => Rule.All
        .Where(rule => file.Findings!.Counts[rule.Index] > file.Findings.RepairableCounts[rule.Index])
        .Select(rule => rule.Exemption)
        .Prepend($"[{SectionNames.ForFile(config, file.Path)}]");
}
