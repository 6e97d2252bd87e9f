namespace EolTasks.Tool.Init;

/// <summary>
/// Finds the next change that brings the configuration closer to what a repository does. It is asked again, with a new
/// census, until it finds none, so a second 'init' has nothing to propose.
/// </summary>
internal sealed class Planner(Proposal proposal, List<Specimen> files)
{
    /// <summary>A clear majority: this share of the files, and at least this many.</summary>
    private const int Percent = 60, Fewest = 3;

    /// <summary>Fewer faulty files of one type are sooner repaired than exempted.</summary>
    private const int FewestExempted = 10;

    /// <summary>
    /// What most files would have to be like to contradict a value, and the value that then takes its place.
    /// </summary>
    private static readonly Contradiction[] Contradictions =
    [
        new(
            Keys.EndOfLine,
            "crlf",
            "lf",
            "are committed with LF",
            file => file.Committed == "lf",
            Votes: file => !file.IsBatch && HasSay(file)),
        new(
            Keys.EndOfLine,
            "lf",
            "crlf",
            "are committed with CRLF",
            file => file.Committed == "crlf",
            Votes: file => !file.IsShell && HasSay(file)),
        new(Keys.FinalNewline, "false", "true", "end with a newline", file => file.HasFinalNewline),
        new(
            Keys.FinalNewline,
            "true",
            Keys.Unset,
            "have no final newline",
            file => !file.HasFinalNewline,
            Exempts: true),
        new(Keys.Trim, "true", "false", "have trailing whitespace", file => file.HasTrailingWhitespace, Exempts: true),
    ];

    /// <summary>
    /// Returns false once there is nothing to change. One file's line numbers are good for one change only.
    /// </summary>
    public bool Step() => Begin() || Array.Exists(Contradictions, FollowMajority) || FollowAttributes() || TellGit();

    private static bool HasSay(Specimen file) => file is { Committed: not null, Policy.Checkout.EolLine: null };

    private static string? EndingOf(Specimen file) =>
        file.Policy.Checkout.EolLine is null ? file.Committed : file.Policy.Checkout.Ending!.Value;

    private static bool IsClear(IEnumerable<Specimen> group, Func<Specimen, bool> holds) =>
        group.Count(holds) is >= Fewest and int count && count * 100 >= group.Count() * Percent;

    private static string SectionName(IEnumerable<string> types, string? governing)
    {
        string[] all = [.. types.Order(StringComparer.Ordinal)
            .Select(type => string.Concat(
                type.Select((c, i) => "{},[]\\?*".Contains(c) && (i > 0 || c != '*') ? "\\" + c : c.ToString())))];
        string name = all.Length == 1 ? all[0]
            : all.All(type => type[0] == '*') ? $"*.{{{string.Join(',', all.Select(type => type[2..]))}}}"
            : $"{{{string.Join(',', all)}}}";

        // It must reach no further than the section that it overrules.
        return governing?.LastIndexOf('/') is >= 0 and int slash
            ? governing[..(slash + 1)] + (governing[slash..].Contains("**") ? "**/" : "") + name
            : name;
    }

    /// <summary>Where there is no .editorconfig at all, a short one that the later steps correct.</summary>
    private bool Begin()
    {
        string path = Path.Combine(proposal.Root, ".editorconfig");
        if (proposal[path].Count > 0 || files.Count == 0 || files.Exists(file => file.Folder.Configs is not null))
        {
            return false;
        }

        // With text=auto alone, each platform has its own ending, and somebody chose that.
        bool isNative =
            IsClear(files, file => file.Policy.Checkout is { Text: not (null or Assignment.Unset), EolLine: null });
        string ending = files.Count(file => EndingOf(file) == "crlf" && !file.IsBatch) * 2
            > files.Count(file => !file.IsBatch) ? "crlf" : "lf";
        ConfigText text = proposal[path];
        text.Insert(0,
            [
                "root = true",
                "",
                "[*]",
                .. isNative ? [] : (string[])[$"{Keys.EndOfLine} = {ending}"],
                $"{Keys.FinalNewline} = true",
                $"{Keys.Trim} = true",
            ]);
        text.Insert(
            text.Count, files.Exists(file => file.IsBatch) ? ["", "[*.{bat,cmd}]", $"{Keys.EndOfLine} = crlf"] : []);
        text.Insert(text.Count, files.Exists(file => file.IsShell) ? ["", "[*.sh]", $"{Keys.EndOfLine} = lf"] : []);
        return Because("There is no .editorconfig, so this is a new one.");
    }

    private bool FollowMajority(Contradiction rule)
    {
        IEnumerable<Specimen> asked =
            files.Where(file => file.Policy.Value(rule.Key) == rule.Value && rule.Votes?.Invoke(file) != false);
        foreach (IGrouping<(string Path, int Line), Specimen> group in asked.GroupBy(file => PlaceOf(file, rule.Key)))
        {
            // Types with too few files to have a majority of their own go with the whole.
            bool isWhole = IsClear(group, rule.Holds);
            List<IGrouping<string, Specimen>> types = [.. group.GroupBy(file => file.Type)];
            int fewest = rule.Exempts && !isWhole ? FewestExempted : Fewest;
            List<IGrouping<string, Specimen>> against = types.FindAll(type =>
                (IsClear(type, rule.Holds) && type.Count(rule.Holds) >= fewest)
                    || (isWhole && type.Count() < Fewest && type.Any(rule.Holds)));
            if (group.Key.Line > 0
                && isWhole
                && !(rule.Exempts && types.Except(against).Any(type => type.Any(rule.Holds))))
            {
                proposal[group.Key.Path].SetValue(group.Key.Line, rule.Replacement);
                return Because($"{group.Count(rule.Holds)} of {group.Count()} files under "
                    + $"{Cite(group.First(), rule.Key)} {rule.Fact}, "
                    + $"so that setting becomes {rule.Replacement}.");
            }

            // An exemption takes only the types that have a majority, so that it hides no other type's few faults.
            if (against.Count > 0)
            {
                Section? governing = group.Key.Line > 0 ? group.First().Governor(rule.Key)!.Value.Section : null;
                string name = SectionName(against.Select(type => type.Key), governing?.Pattern.Name);
                proposal.AddSection(group.Key.Path, governing, name, $"{rule.Key} = {rule.Replacement}");
                return Because($"{against.Sum(type => type.Count(rule.Holds))} of {against.Sum(type => type.Count())} "
                    + $"files of [{name}] {rule.Fact}, "
                    + $"against {Cite(group.First(), rule.Key)}, so for them it becomes {rule.Replacement}.");
            }
        }

        return false;
    }

    /// <summary>An explicit eol attribute is somebody's decision, so .editorconfig gives way to it.</summary>
    private bool FollowAttributes()
    {
        if (files.Find(file => file.Policy is { Checkout.EolLine: not null, Ending: not Ending.None }
            && file.Policy.Value(Keys.EndOfLine) != EndingOf(file)) is not { } file)
        {
            return false;
        }

        (string path, int line) = PlaceOf(file, Keys.EndOfLine);
        Section? governing = line > 0 ? file.Governor(Keys.EndOfLine)!.Value.Section : null;
        string folder = Path.GetDirectoryName(path)!, name =
            AttributeAdvice.SectionFor(file.Policy.Checkout.EolLine!, folder),
            relative = Paths.Relative(folder, file.Result.Path);
        if (!new SectionPattern(name).IsMatch(relative[..^file.Name.Length], file.Name))
        {
            name = SectionName([file.Name], "/" + relative);
        }

        if (governing?.Pattern.Name == name)
        {
            proposal[path].SetValue(line, EndingOf(file)!);
        }
        else
        {
            proposal.AddSection(path, governing, name, $"{Keys.EndOfLine} = {EndingOf(file)}");
        }

        return Because($"Git gives every clone {EndingOf(file)!.ToUpperInvariant()} for [{name}], "
            + $"against {Cite(file, Keys.EndOfLine)}, "
            + "so .editorconfig follows it.");
    }

    /// <summary>An ending that is asked for, and that depends on who clones, is pinned.</summary>
    private bool TellGit() =>
        files.Exists(file => file.Policy is { Ending: Ending.Lf or Ending.CrLf, Checkout.VariesByClone: true })
        && proposal.AddAttributes(WantedAttributes())
        && Because("Git's checkout would depend on the platform and on core.autocrlf, so .gitattributes now says what "
            + ".editorconfig says.");

    private List<string> WantedAttributes()
    {
        List<string> lines = AttributeAdvice.Lines(files.Select(file => file.Folder), proposal.Root, fallback: "");
        lines.RemoveAll(
            line => line.StartsWith("*.sh ", StringComparison.Ordinal) && !files.Exists(file => file.IsShell));
        return lines switch
        {
            // The CRLF is in the repository itself. Converting would change the files that have LF,
            // test data among them.
            ["* text=auto eol=crlf", ..] when files.TrueForAll(file => file.Policy.Checkout.Text is null) =>
                ["* -text"],

            // Windows users have had their batch files with CRLF, and cmd.exe needs that.
            ["* text=auto eol=lf", ..] =>
            [
                .. lines,
                .. files.Where(IsUnsettledBatch).Select(file => $"{file.Type} text=auto eol=crlf").Distinct(),
            ],
            _ => lines,
        };

        static bool IsUnsettledBatch(Specimen file) =>
            file.IsBatch
                && file.Policy.Checkout.VariesByClone
                && file.Governor(Keys.EndOfLine)?.Section.Pattern.Name == "*";
    }

    /// <summary>
    /// The line that sets a key for a file. Where none in the repository does, line 0 of the outermost .editorconfig
    /// there.
    /// </summary>
    private (string Path, int Line) PlaceOf(Specimen file, string key)
    {
        if (file.Governor(key)?.Pair is { } pair && Paths.IsWithin(pair.File, proposal.Root))
        {
            return (pair.File, pair.Line);
        }

        string path = Path.Combine(proposal.Root, ".editorconfig");
        for (ConfigChain? chain = file.Folder.Configs;
            chain is not null && Paths.IsWithin(chain.File.Path, proposal.Root);
            chain = chain.Outer)
        {
            path = chain.File.Path;
        }

        return (path, 0);
    }

    private string Cite(Specimen file, string key) => file.Governor(key) is var (section, pair)
        ? $"'{key} = {file.Policy.Value(key)}' in [{section.Pattern.Name}] of "
            + $"{Paths.Relative(proposal.Root, pair.File)}"
        : "the default";

    private bool Because(string reason)
    {
        proposal.Reasons.Add(reason);
        return true;
    }

    private sealed record Contradiction(
        string Key,
        string Value,
        string Replacement,
        string Fact,
        Func<Specimen, bool> Holds,
        Func<Specimen, bool>? Votes = null,
        bool Exempts = false);
}
