using EolTasks.Core.Policies;
using EolTasks.Core.Scanning;

namespace EolTasks.Core.Reporting;

/// <summary>Where git and the configured line ending part: one EOL108 for the run, and a hint for its first EOL004.</summary>
internal static class Disagreements
{
    private const string Renormalize = "run 'git add --renormalize .' and commit";
    private const int MostNamed = 12, MostAsked = 20;

    /// <summary>Whether a clone elsewhere, or this one, gets another ending for the file than is asked for.</summary>
    private static bool Concern(FileResult file) =>
        file is { Skip: Skip.None, Policy: { Ending: not Ending.None } policy }
        && (policy.CheckoutEnding != Ending.None || policy.Ending == Ending.CrLf)
        && policy.SeverityOf(Rule.WrongEnding) != Severity.Off
        && Describe(file) is not null;

    public static void Report(List<FileResult> files, Workspace workspace)
    {
        List<FileResult> concerned = files.FindAll(Concern);
        if (concerned.Count == 0)
        {
            return;
        }

        string root = workspace.RootOf(Path.GetDirectoryName(concerned[0].Path)!);
        List<string> steps = [];

        // An explicit attribute is somebody's decision, so .editorconfig is what gives way.
        string sections = List(concerned.Select(file => file.Policy!.Checkout).Where(checkout => checkout.Pin is not null)
            .Select(checkout => $"[{AttributeAdvice.SectionFor(checkout.Pin!, root)}] end_of_line = {checkout.Ending!.Value}"));
        if (sections.Length > 0)
        {
            steps.Add($"end .editorconfig with {sections}");
        }

        if (concerned.Exists(file => file.Policy!.Checkout.Pin is null))
        {
            steps.Add(AttributeStep(files, root, workspace));
        }

        string message = $"{Describe(concerned[0])} To settle it, {string.Join("; and ", steps)}. 'eoltasks init' proposes the change.";
        workspace.Problems.Add(Problem.GitDisagrees, null, message, severity: Severity.Message);
    }

    /// <summary>The first file whose wrong ending came out of git like that, and what mends it for everyone.</summary>
    public static (FileResult? File, string Hint) HintAtCommitted(List<FileResult> files, Workspace workspace)
    {
        int asked = 0;
        foreach (FileResult file in files)
        {
            if (file.Findings?.Counts[Rule.WrongEnding.Index] > 0 && file.Policy is { Ending: not Ending.Cr } policy && asked++ < MostAsked
                && (policy.Checkout.StoresLf || (policy.Ending == Ending.CrLf && policy.Checkout.VariesByClone))
                && workspace.Folders.Around(file.Path) is var folder && Evidence.IsStoredAsIs(folder, Path.GetFileName(file.Path)))
            {
                return policy.Checkout.StoresLf
                    ? (file, $" Git does not convert a file that was committed with CRLF: {Renormalize}.")
                    : (file, $" Git stores the file like this, and does so again for whoever has core.autocrlf on. To settle it, "
                        + $"{AttributeStep(files, workspace.RootOf(folder.Path), workspace)}.");
            }
        }

        return (null, "");
    }

    private static string? Describe(FileResult file)
    {
        Policy policy = file.Policy!;
        Setting wanted = policy.Settings[Keys.EndOfLine];
        if (policy.Settings.TryGetValue(Policy.CheckoutKey, out Setting? given) && given.Origin != Policy.Stored)
        {
            // A shell script that git keeps at LF is as it has to be.
            return given.Value == "lf" && policy.Checkout.Pin is not null && Paths.HasExtension(file.Path, ".sh") ? null
                : $"Git checks files out with {given.Value.ToUpperInvariant()} ({given.Origin}) where {policy.Ending.Name()} is asked for ({wanted.Origin}), "
                    + "so either ending is accepted.";
        }

        return policy.Checkout is { Text: null, Pin: null, Ending: { } converted }
            ? $"Git stores files with LF ({converted.Origin}) where CRLF is asked for ({wanted.Origin}), so a clone without that setting fails."
            : null;
    }

    private static string AttributeStep(List<FileResult> files, string root, Workspace workspace)
    {
        IEnumerable<Folder> folders = files.Where(file => file.Skip == Skip.None && Paths.IsWithin(file.Path, root))
            .Select(file => workspace.Folders.Around(file.Path));
        return $"start the root's .gitattributes with {List(AttributeAdvice.Lines(folders, root, workspace.Settings.Defaults[Keys.EndOfLine].Value))}, "
            + $"then {Renormalize}";
    }

    private static string List(IEnumerable<string> lines)
    {
        List<string> all = [.. lines.Distinct()];
        return string.Join(", ", all.Take(MostNamed).Select(line => $"'{line}'")) + (all.Count > MostNamed ? $" and {all.Count - MostNamed} more" : "");
    }
}
