using System.Globalization;

namespace EolTasks.Core.Model;

/// <summary>
/// Represents a value as .editorconfig would write it, together with its origin as a message cites it, such as
/// <c>end_of_line = lf, ../.editorconfig:7</c>.
/// </summary>
internal sealed record Setting(string Value, string Origin)
{
    /// <summary>Gets whether someone has set the value. It is false for a built-in default.</summary>
    public bool IsExplicit { get; private init; } = true;

    public static Setting Default(string value) => new(value, "default") { IsExplicit = false };
}

/// <summary>
/// Specifies which files a build checks, as set by EolFiles. Each value includes the files of those before it.
/// </summary>
internal enum FileCoverage
{
    Items,
    Project,
    Repository,
}

/// <summary>Represents the settings of one run. The constructor validates them once.</summary>
internal sealed class Settings
{
    private const int DefaultMaxFileSize = 256 * 1024 * 1024;
    private static readonly char[] ListSeparators = [';', ',', ' ', '\t', '\r', '\n'];

    private readonly Severity _severity;
    private readonly bool _followsTreatWarningsAsErrors;
    private readonly bool _followsMSBuildTreatWarningsAsErrors;
    private readonly Func<string[]> _launchCommand;
    private readonly string[] _rules;
    private readonly string[] _only;
    private readonly string[] _noWarn;
    private readonly string[] _asErrors;
    private readonly string[] _notAsErrors;

    public Settings(RawSettings raw)
    {
        DisplayNameOf = raw.DisplayNameOf;
        IsOnCi = raw.IsOnCi;
        _launchCommand = raw.LaunchCommand;
        Choose(nameof(raw.Enabled), raw.Enabled, "true", "false");
        string? fix = Choose(nameof(raw.Fix), raw.Fix, "false", "safe", "full", "true", "local");
        fix = FixForTarget(raw.Target, fix);
        string? fixUntracked = Choose(nameof(raw.FixUntracked), raw.FixUntracked, "true", "false");
        RepairsUntrackedCode = fixUntracked != "false";
        RepairsUntrackedOthers = fixUntracked == "true" || (fixUntracked is null && fix != "local");
        RepairsInEveryLocalBuild = fix == "local";
        if (fix == "local" && !raw.IsOnCi)
        {
            fix = "safe";
        }

        RepairsFiles = fix is "safe" or "full" or "true";
        RepairLevel = fix == "safe" ? RepairLevel.Safe : RepairLevel.Full;
        Coverage = Choose(nameof(raw.Files), raw.Files, "items", "project", "repository") switch
        {
            "project" => FileCoverage.Project,
            "repository" => FileCoverage.Repository,
            _ => FileCoverage.Items,
        };
        string? severity = Choose(nameof(raw.Severity), raw.Severity, "warning", "error", "message", "error-on-ci");
        WhyFindingsAreErrors = severity switch
        {
            "error" => "EolSeverity is error",
            null or "error-on-ci" when raw.IsOnCi => $"{raw.CiVariable} is set, which marks a build on CI",
            null when raw.TreatsWarningsAsErrors =>
                "TreatWarningsAsErrors is on. To warn here and fail on CI, set EolSeverity to error-on-ci",
            _ => null,
        };
        Severity severityUnlessError = severity == "message" ? Severity.Message : Severity.Warning;
        _severity = WhyFindingsAreErrors is null ? severityUnlessError : Severity.Error;
        _followsTreatWarningsAsErrors = severity is null && !raw.IsOnCi;
        _followsMSBuildTreatWarningsAsErrors = _followsTreatWarningsAsErrors || severity == "warning";
        bool onlyWarnsHere = severity == "error-on-ci" && !raw.IsOnCi;
        PromotesAllWarnings = raw.MSBuildTreatsWarningsAsErrors && !onlyWarnsHere;

        ChangedLinesOnly = Choose(nameof(raw.Scope), raw.Scope, "files", "lines") == "lines";
        if (ChangedLinesOnly && !raw.HasBaseline)
        {
            Errors.Add(new Diagnostic(Problem.InvalidSetting, Severity.Error, null,
                $"'lines' for {DisplayNameOf(nameof(raw.Scope))} needs {raw.BaselineSettingNames}, to tell "
                    + "which lines are new."));
        }

        _rules = RuleCodes(nameof(raw.Rules), raw.Rules);
        _only = RuleCodes(nameof(raw.Only), raw.Only);
        string only = $"{DisplayNameOf(nameof(raw.Only))} = {raw.Only}";
        string rules = $"{DisplayNameOf(nameof(raw.Rules))} = {raw.Rules?.Trim()}";
        RuleEnablingSetting = new Setting("on", _only.Length > 0 ? only : rules);
        _noWarn = SplitCodes(raw.NoWarn);
        _asErrors = SplitCodes(raw.WarningsAsErrors);
        _notAsErrors = SplitCodes(raw.WarningsNotAsErrors);
        long? maxFileSize =
            ParsePositiveNumber(nameof(raw.MaxFileSize), raw.MaxFileSize, long.MaxValue, "a positive number of bytes");
        MaxFileSize = (int)Math.Min(Disk.MaxFileLength, maxFileSize ?? DefaultMaxFileSize);

        ChooseDefault(
            ConfigKeys.InsertFinalNewline,
            nameof(raw.DefaultFinalNewline),
            raw.DefaultFinalNewline,
            "require",
            "forbid",
            "ignore");
        ChooseDefault(
            ConfigKeys.TrimTrailingWhitespace,
            nameof(raw.DefaultTrimTrailingWhitespace),
            raw.DefaultTrimTrailingWhitespace,
            "true",
            "false");
        string[] endings = ["consistent", "lf", "crlf", "cr", "ignore"];
        ChooseDefault(ConfigKeys.EndOfLine, nameof(raw.DefaultLineEnding), raw.DefaultLineEnding, endings);
        ChooseDefault(
            ConfigKeys.IndentStyle, nameof(raw.DefaultIndentStyle), raw.DefaultIndentStyle, "ignore", "space", "tab");
        long? width = ParsePositiveNumber(
            nameof(raw.DefaultTabWidth), raw.DefaultTabWidth, ConfigKeys.MaxTabWidth, ConfigKeys.ValidWidths);
        AddDefault(
            ConfigKeys.TabWidth, nameof(raw.DefaultTabWidth), width?.ToString(CultureInfo.InvariantCulture), "4");
        Defaults[ConfigKeys.MaxBlankLines] = Setting.Default("1");
    }

    /// <summary>Gets one error for each invalid value. If there is any, the run must not start.</summary>
    public List<Diagnostic> Errors { get; } = [];

    /// <summary>Gets whether the run is a build on a CI server.</summary>
    public bool IsOnCi { get; }

    public bool RepairsFiles { get; }

    /// <summary>Gets the level of a repair. A check reports what a repair at this level would leave.</summary>
    public RepairLevel RepairLevel { get; }

    /// <summary>Gets whether the repair happens in every local build, without anybody asking for it.</summary>
    public bool RepairsInEveryLocalBuild { get; }

    /// <summary>Gets whether MSBuildTreatWarningsAsErrors makes an error of each of our warnings.</summary>
    public bool PromotesAllWarnings { get; }

    /// <summary>Gets whether a build repairs a compiled file that git does not track.</summary>
    public bool RepairsUntrackedCode { get; }

    /// <summary>
    /// Gets whether a build repairs an untracked file that is not compiled. Git cannot undo such a repair, so the user
    /// has to ask for it.
    /// </summary>
    public bool RepairsUntrackedOthers { get; }

    /// <summary>
    /// Gets the reason why findings are errors by default, worded to follow "because", or null if they are not.
    /// </summary>
    public string? WhyFindingsAreErrors { get; }

    public FileCoverage Coverage { get; }

    /// <summary>Gets whether only the changed lines of a changed file are checked.</summary>
    public bool ChangedLinesOnly { get; }

    public int MaxFileSize { get; }

    /// <summary>
    /// Gets the values that apply where neither .editorconfig nor git sets one, by .editorconfig key.
    /// </summary>
    public Dictionary<string, Setting> Defaults { get; } = new(StringComparer.Ordinal);

    public Func<string, string> DisplayNameOf { get; }

    /// <summary>Gets the words with which the reader of a message starts eoltasks.</summary>
    public string[] LaunchCommand => _launchCommand();

    /// <summary>Gets the setting that turns on rules which are off by default.</summary>
    public Setting RuleEnablingSetting { get; }

    /// <summary>Returns the severity of a rule for a file, given what .editorconfig sets for it, if anything.</summary>
    public Severity SeverityOf(Rule rule, Severity? configured)
    {
        bool isOn = _only.Length > 0
            ? IncludesRule(_only, rule)
            : configured is not null || rule.IsOnByDefault || IncludesRule(_rules, rule);
        return isOn ? SeverityOf(rule.Code, configured) : Severity.Off;
    }

    /// <summary>
    /// Returns the severity of a code, with NoWarn and the warnings-as-errors lists applied as the compiler applies
    /// them.
    /// </summary>
    public Severity SeverityOf(string code, Severity? configured = null)
    {
        if (Contains(_noWarn, code))
        {
            return Severity.Off;
        }

        Severity severity = configured ?? _severity;
        if (Contains(_notAsErrors, code))
        {
            return configured is null && severity == Severity.Error ? Severity.Warning : severity;
        }

        bool isPromoted = PromotesAllWarnings || Contains(_asErrors, code);
        return severity == Severity.Warning && isPromoted ? Severity.Error : severity;
    }

    /// <summary>Returns whether a project's value for a property could change the result of this run.</summary>
    public bool DependsOn(string property) => property.ToLowerInvariant() switch
    {
        "treatwarningsaserrors" => _followsTreatWarningsAsErrors,
        "msbuildtreatwarningsaserrors" => _followsMSBuildTreatWarningsAsErrors,
        _ => true,
    };

    /// <summary>Splits a list of diagnostic codes, such as NoWarn, and puts them in upper case.</summary>
    public static string[] SplitCodes(string? list) =>
        (list ?? "").ToUpperInvariant().Split(ListSeparators, StringSplitOptions.RemoveEmptyEntries);

    private static bool IncludesRule(string[] codes, Rule rule) => Contains(codes, "ALL") || Contains(codes, rule.Code);

    private static bool Contains(string[] codes, string code) => Array.IndexOf(codes, code) >= 0;

    /// <summary>Returns the value of EolFix that holds when one of our own targets has started the run.</summary>
    private static string? FixForTarget(string? target, string? fix) => (target, fix) switch
    {
        ("EolCheck", _) => "false",
        ("EolFix", null) => "full",

        // Whoever has set one of these wants less than the full level.
        ("EolFix", "false" or "local") => "safe",
        _ => fix,
    };

    private string[] RuleCodes(string name, string? list)
    {
        string[] codes = SplitCodes(list);
        foreach (string code in codes)
        {
            if (code != "ALL" && Rule.Find(code) is null)
            {
                string range = $"{Rule.All[0].Code} to {Rule.All[Rule.All.Count - 1].Code}";
                Reject(name, code, $"all, or codes from {range} separated by ';' or ','");
            }
        }

        return codes;
    }

    /// <summary>
    /// Returns a setting's value in lower case, or null if it is empty or invalid. An invalid value adds an error.
    /// </summary>
    private string? Choose(string name, string? value, params string[] valid)
    {
        string chosen = (value ?? "").Trim().ToLowerInvariant();
        if (Contains(valid, chosen))
        {
            return chosen;
        }

        if (chosen.Length > 0)
        {
            Reject(name, value, string.Join(", ", valid));
        }

        return null;
    }

    private long? ParsePositiveNumber(string name, string? value, long largest, string valid)
    {
        if (string.IsNullOrWhiteSpace(value))
        {
            return null;
        }

        if (long.TryParse(value, NumberStyles.Integer, CultureInfo.InvariantCulture, out long number)
            && number > 0
            && number <= largest)
        {
            return number;
        }

        Reject(name, value, valid);
        return null;
    }

    /// <summary>
    /// Validates a setting, and records it as the default for a key. If it is not set, the first valid value is used.
    /// </summary>
    private void ChooseDefault(string key, string name, string? value, params string[] valid) =>
        AddDefault(key, name, Choose(name, value, valid), valid[0]);

    private void AddDefault(string key, string name, string? typed, string builtInDefault)
    {
        string word = typed ?? builtInDefault;
        string value = word switch
        {
            "require" => "true",
            "forbid" => "false",
            "ignore" => ConfigKeys.Unset,
            _ => word,
        };
        Defaults[key] = typed is null
            ? Setting.Default(value)
            : new Setting(value, $"{DisplayNameOf(name)} = {typed}");
    }

    private void Reject(string name, string? value, string valid) =>
        Errors.Add(new Diagnostic(
            Problem.InvalidSetting,
            Severity.Error,
            null,
            $"'{value}' is not a valid value for {DisplayNameOf(name)}. Valid values: {valid}."));
}
