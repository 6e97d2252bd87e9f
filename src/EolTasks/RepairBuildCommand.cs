namespace EolTasks;

/// <summary>The build that repairs what this one has found, also on the machine of whoever reads a CI log.</summary>
/// <param name="context">A project's run.</param>
/// <param name="projectFile">That project.</param>
/// <param name="entry">How the build was started.</param>
/// <param name="globals">The properties from the command line.</param>
internal sealed class RepairBuildCommand(
    RunContext context, string projectFile, BuildEntryPoint entry, IReadOnlyDictionary<string, string> globals)
{
    /// <summary>These say what is asked of which files.</summary>
    private static readonly string[] Repeated =
    [
        "EolFiles", "EolRules", "EolDefaultFinalNewline", "EolDefaultTrimTrailingWhitespace",
        "EolDefaultLineEnding", "EolDefaultIndentStyle", "EolDefaultTabWidth", "EolMaxFileSize",
    ];

    /// <summary>The full path that EolRoot names, if it is set.</summary>
    public string? Root { get; init; }

    /// <param name="level">The level at which the build repairs.</param>
    /// <param name="purpose">Starts the sentence.</param>
    public AdviceStep ForLevel(RepairLevel level, string purpose)
    {
        bool isElsewhere = context.Workspace.UserFolder != context.Workspace.StartFolder;
        return entry.RepairStep(context.Selection.ProjectFiles, Options(level))
            .WithPurpose(isElsewhere ? $"{purpose}, at the root of the repository" : purpose);
    }

    private List<string> Options(RepairLevel level)
    {
        Settings settings = context.Workspace.Settings;
        List<string> options = [Option("EolFix", level.SettingValue())];
        if (settings.IsOnCi)
        {
            // The reader's clone may hold untracked files that this build has never seen.
            options.Add(Option("EolFixUntracked", "false"));
        }

        if (context.Selection.Changes?.Baseline is { } baseline)
        {
            bool takesLines = settings.ChangedLinesOnly && baseline.RevisionForAdvice is not null;
            options.Add(Option("EolSince", baseline.RevisionForAdvice ?? ""));
            options.Add(Option("EolScope", takesLines ? "lines" : "files"));
        }

        // A project may widen its reach only on CI.
        string coverage = settings.Coverage.ToString().ToLowerInvariant();
        if (settings is { IsOnCi: true, Coverage: not FileCoverage.Items }
            && !globals.ContainsKey("EolFiles")
            && !context.Selection.ProjectFiles.Get(projectFile).IsSetTo("EolFiles", coverage))
        {
            options.Add(Option("EolFiles", coverage));
        }

        options.AddRange(Repeated.Where(globals.ContainsKey).Select(name => Option(name, globals[name])));
        if (Root is not null && globals.ContainsKey("EolRoot"))
        {
            options.Add(Option("EolRoot", context.Workspace.DisplayPath(Root) is { Length: > 0 } name ? name : "."));
        }

        return options;
    }

    /// <summary>MSBuild splits its command line at both separators.</summary>
    private static string Option(string name, string value) =>
        $"-p:{name}={value.Trim().Replace(";", "%3B").Replace(",", "%2C")}";
}
