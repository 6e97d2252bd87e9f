using EolTasks.Core.Git;
using EolTasks.Core.Policies;
using EolTasks.Core.Scanning;

namespace EolTasks.Core.Reporting;

/// <summary>Says when git and the configured line ending disagree: one EOL108, and a hint on an EOL004.</summary>
internal static class Disagreements
{
    private const string Renormalize = "run 'git add --renormalize .' and commit";
    private const int MostNamed = 12, MostAsked = 20;

    public static void Report(List<FileResult> files, Workspace workspace)
    {
        List<FileResult> concerned = files.FindAll(Concerns);
        if (concerned.Count > 0)
        {
            string message = $"{Describe(concerned[0])} To settle it, {Steps(concerned, files, workspace)}. "
                + "'eoltasks init' proposes the change.";
            workspace.Problems.Add(Problem.GitDisagrees, null, message, severity: Severity.Message);
        }
    }

    /// <summary>The first file whose wrong ending came out of git like that, and what mends it for everyone.</summary>
    public static Hint? HintAtCommitted(List<FileResult> files, Workspace workspace)
    {
        List<FileResult> suspects = files.FindAll(MayBeCommittedWrong);
        for (int i = 0; i < Math.Min(suspects.Count, MostAsked); i++)
        {
            if (IsCommittedWrong(suspects[i], workspace))
            {
                return new Hint(suspects[i], Rule.WrongEnding, AdviceForCommitted(suspects[i], files, workspace));
            }
        }

        return null;
    }

    /// <summary>Whether this clone, or another, gets a different ending for the file than is asked for.</summary>
    private static bool Concerns(FileResult file) =>
        file is { Skip: Skip.None, Policy: { Ending: not Ending.None } policy }
        && (policy.CheckoutEnding != Ending.None || policy.Ending == Ending.CrLf)
        && policy.SeverityOf(Rule.WrongEnding) != Severity.Off
        && Describe(file) is not null;

    private static bool MayBeCommittedWrong(FileResult file) =>
        file.Findings?.Counts[Rule.WrongEnding.Index] > 0
        && file.Policy is { Ending: not Ending.Cr } policy
        && (policy.Checkout.StoresLf || (policy.Ending == Ending.CrLf && policy.Checkout.VariesByClone));

    private static bool IsCommittedWrong(FileResult file, Workspace workspace)
    {
        GitRules git = workspace.Configs.Around(file.RealPath).Git;
        IndexEntry? entry = git.EntryOf(Path.GetFileName(file.RealPath));
        var stored = StoredFile.Of(git.Repository, entry, () => Blob.ReadToHash(file.RealPath));
        return file.Policy!.Checkout.StoresLf ? stored is { HasCrLf: true } : stored is { HasLf: true };
    }

    private static string AdviceForCommitted(FileResult file, List<FileResult> files, Workspace workspace)
    {
        if (file.Policy!.Checkout.StoresLf)
        {
            return $"Git does not convert a file that was committed with CRLF: {Renormalize}.";
        }

        string root = workspace.RootOf(Path.GetDirectoryName(file.RealPath)!);
        return "Git stores the file like this, and does so again for whoever has core.autocrlf on. "
            + $"To settle it, {AttributeStep(files, root, workspace)}.";
    }

    private static string? Describe(FileResult file)
    {
        Policy policy = file.Policy!;
        Setting wanted = policy.Settings[Keys.EndOfLine];
        if (policy.Settings.TryGetValue(Policy.CheckoutKey, out Setting? given) && given.Origin != Policy.Stored)
        {
            // A shell script that git keeps at LF is as it has to be.
            if (given.Value == "lf" && policy.Checkout.EolLine is not null && Paths.HasExtension(file.Path, ".sh"))
            {
                return null;
            }

            return $"Git checks files out with {given.Value.ToUpperInvariant()} ({given.Origin}) where "
                + $"{policy.Ending.Name()} is asked for ({wanted.Origin}), so either ending is accepted.";
        }

        return policy.Checkout is { Text: null, EolLine: null, Ending: { } converted }
            ? $"Git stores files with LF ({converted.Origin}) where CRLF is asked for ({wanted.Origin}), "
                + "so a clone without that setting fails."
            : null;
    }

    private static string Steps(List<FileResult> concerned, List<FileResult> files, Workspace workspace)
    {
        string root = workspace.RootOf(Path.GetDirectoryName(concerned[0].RealPath)!);
        List<Checkout> checkouts = concerned.ConvertAll(file => file.Policy!.Checkout);
        List<Checkout> fixedByAttribute = checkouts.FindAll(checkout => checkout.EolLine is not null);
        List<string> steps = [];

        // An explicit attribute is somebody's decision, so .editorconfig is what gives way.
        if (fixedByAttribute.Count > 0)
        {
            steps.Add($"end .editorconfig with {List(fixedByAttribute.Distinct().Select(SectionFor))}");
        }

        if (fixedByAttribute.Count < checkouts.Count)
        {
            steps.Add(AttributeStep(files, root, workspace));
        }

        return string.Join("; and ", steps);

        string SectionFor(Checkout checkout) =>
            $"[{AttributeAdvice.SectionFor(checkout.EolLine!, root)}] end_of_line = {checkout.Ending!.Value}";
    }

    private static string AttributeStep(List<FileResult> files, string root, Workspace workspace)
    {
        IEnumerable<FolderConfig> folders = files
            .Where(file => file.Skip == Skip.None && Paths.IsWithin(file.RealPath, root))
            .Select(file => workspace.Configs.Around(file.RealPath));
        List<string> lines = AttributeAdvice.Lines(folders, root, workspace.Settings.Defaults[Keys.EndOfLine].Value);
        return $"start the root's .gitattributes with {List(lines)}, and commit it";
    }

    private static string List(IEnumerable<string> lines)
    {
        List<string> all = [.. lines.Distinct()];
        string rest = all.Count > MostNamed ? $" and {all.Count - MostNamed} more" : "";
        return string.Join(", ", all.Take(MostNamed).Select(line => $"'{line}'")) + rest;
    }
}
