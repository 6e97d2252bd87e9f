namespace EolTasks;

/// <summary>
/// This class composes the build command that repairs what this build has found. The command also has to work on the
/// machine of whoever reads a CI log.
/// </summary>
/// <param name="context">A project's run.</param>
/// <param name="projectFile">That project.</param>
/// <param name="entry">How the build was started.</param>
/// <param name="globals">The properties from the command line.</param>
internal sealed class RepairBuildCommand(
    RunContext context, string projectFile, BuildEntryPoint entry, IReadOnlyDictionary<string, string> globals)
{
    /// <summary>
    /// Lists the properties that decide which files are checked, and for what. If this build got one on its command
    /// line, the advised command repeats it.
    /// </summary>
    private static readonly string[] RepeatedProperties =
    [
        "EolFiles", "EolRules", "EolDefaultFinalNewline", "EolDefaultTrimTrailingWhitespace",
        "EolDefaultLineEnding", "EolDefaultIndentStyle", "EolDefaultTabWidth", "EolMaxFileSize",
    ];

    /// <summary>Gets the full path that EolRoot names, if it is set.</summary>
    public string? Root { get; init; }

    /// <summary>Returns the step that advises the command.</summary>
    /// <param name="level">The level at which the build repairs.</param>
    /// <param name="purpose">The words that start the sentence, such as "To repair safely".</param>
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

        // A project may set EolFiles only on CI. The reader's own build then needs the option to find the same files.
        string coverage = settings.Coverage.ToString().ToLowerInvariant();
        bool mayBeSetOnlyOnCi =
            settings.IsOnCi && settings.Coverage != FileCoverage.Items && !globals.ContainsKey("EolFiles");
        if (mayBeSetOnlyOnCi && !context.Selection.ProjectFiles.Get(projectFile).IsSetTo("EolFiles", coverage))
        {
            options.Add(Option("EolFiles", coverage));
        }

        options.AddRange(RepeatedProperties.Where(globals.ContainsKey).Select(name => Option(name, globals[name])));
        if (Root is not null && globals.ContainsKey("EolRoot"))
        {
            string root = context.Workspace.DisplayPath(Root);
            options.Add(Option("EolRoot", root.Length > 0 ? root : "."));
        }

        return options;
    }

    /// <summary>
    /// Returns a -p: option. Semicolons and commas in the value are escaped, because MSBuild splits the option at both.
    /// </summary>
    private static string Option(string name, string value) =>
        $"-p:{name}={value.Trim().Replace(";", "%3B").Replace(",", "%2C")}";
}
