namespace EolTasks.Tool.Init;

/// <summary>What is left to do after 'init', as this repository needs it.</summary>
internal static class NextSteps
{
    /// <summary>Up to this many files, one clean-up commit is less trouble than living with old findings.</summary>
    private const int FewFiles = 100;

    public static IEnumerable<string> For(Census after, string root, Repository? repository, bool isPending)
    {
        if (isPending)
        {
            yield return "Apply the change: eoltasks init --write";
        }

        if (repository is not null && after.Files.Exists(IsStoredAgainstItsAttributes))
        {
            yield return "Have git store the line endings as its attributes say, in a commit of its own: git add "
                + "--renormalize .";
        }

        string[] projects = [.. after.Outcome.Files.Select(file => file.Path)
            .Where(path => Paths.HasExtension(path, "proj") || Paths.HasExtension(path, ".props"))
            .OrderBy(path => path.Length)];
        if (projects.Length > 0 && !projects.Any(path => Mentions(path, "\"EolTasks\"")))
        {
            string? central = Array.Find(
                projects,
                path => Path.GetFileName(path) == "Directory.Packages.props" && !Mentions(path, "Centrally>false"));
            string shared = Array.Find(projects, path => Path.GetFileName(path) == "Directory.Build.props") is { } found
                ? Paths.Relative(root, found)
                : "a new Directory.Build.props";
            string version = $" Version=\"{Product.Version}\"";
            if (central is not null)
            {
                yield return $"Add to an ItemGroup in {Paths.Relative(root, central)}: <PackageVersion "
                    + $"Include=\"EolTasks\"{version} />";
            }

            yield return $"Add to an ItemGroup in {shared}: <PackageReference "
                + $"Include=\"EolTasks\"{(central is null ? version : "")} PrivateAssets=\"all\" />";
        }

        int faulty = after.Outcome.Files.Count(file => file.Findings is not null);
        if (faulty > FewFiles && repository is not null)
        {
            yield return $"Leave the old lines of {faulty} files alone, in a PropertyGroup there: "
                + $"<EolSince>{MainBranch(repository)}</EolSince><EolScope>lines</EolScope>. "
                + "Or repair them all: eoltasks fix";
        }
        else if (faulty > 0)
        {
            yield return $"Repair the {faulty} {(faulty == 1 ? "file" : "files")} with findings: eoltasks fix";
        }
    }

    private static bool IsStoredAgainstItsAttributes(Specimen file) => file.Policy.Checkout is { Text: not Assignment.Unset } checkout
        && (checkout.Text is not null || checkout.EolLine is not null)
        && (file.Committed == "mixed"
            || (file.Committed == "crlf" && checkout is not { Text: "auto", EolLine: not null, Ending.Value: "crlf" }));

    private static bool Mentions(string path, string text) =>
        Disk.Peek(path, 1024 * 1024).Contains(text, StringComparison.OrdinalIgnoreCase);

    private static string MainBranch(Repository repository) =>
        repository.Git("symbolic-ref", "--quiet", "--short", "refs/remotes/origin/HEAD").Answer
        ?? repository.Git("symbolic-ref", "--quiet", "--short", "HEAD").Answer
        ?? "origin/main";
}
