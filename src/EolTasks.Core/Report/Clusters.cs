using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Languages;

namespace EolTasks.Core.Report;

/// <summary>A place with many findings, which probably nobody edits.</summary>
/// <param name="Name">The place, from the root: a folder, one type of file in it, or a single file.</param>
/// <param name="Files">How many files there have findings.</param>
/// <param name="Findings">How many they have.</param>
/// <param name="ConfigFile">The .editorconfig that can exempt it, which need not exist.</param>
/// <param name="Section">The name of the section for that.</param>
internal sealed record Cluster(string Name, int Files, long Findings, string ConfigFile, string Section)
{
    public Step Exemption(string baseFolder) =>
        Advice.Exempt(Paths.Relative(baseFolder, ConfigFile), [$"[{Section}]", $"{Keys.Check} = false"])
            .For("If nobody edits that by hand");
}

/// <summary>
/// Finds the places that probably nobody edits. People change a few files in a commit, while a build or a copy of a
/// library changes many. Without a history, only a far higher density of findings tells.
/// </summary>
internal static class Clusters
{
    private const int MostNamed = 3;
    private const int MostAsked = 40;
    private const int SmallReport = 100;
    private const int FewestFindings = 50;
    private const int FewestCommits = 20;
    private const int FewestFilesPerCommit = 15;
    private const int LeastDensity = 4;
    private const int OpenApiHeadSize = 256;

    public static List<Cluster> Find(Outcome outcome, Workspace workspace, string root)
    {
        long total = (outcome with { Files = outcome.Faulty.FindAll(Counts) }).FindingCount;
        if (total < SmallReport)
        {
            return [];
        }

        List<FileResult> files = outcome.Files.FindAll(Counts);
        List<Place> candidates = Candidates(files, root);
        List<string[]>? history =
            candidates.Count == 0 ? null : History(workspace.RepositoryAt(root), candidates);
        List<Cluster> clusters = [];
        List<Place> named = [];
        foreach (Place place in candidates)
        {
            bool isLikely = history is null
                ? IsDense(place, files.Count, total)
                : place.Extension.Length == 0 && ChangesInBulk(place, history);
            if (isLikely && named.Count < MostNamed && !named.Exists(place.Overlaps))
            {
                named.Add(place);
                clusters.Add(Describe(place, workspace, root));
            }
        }

        return clusters;

        bool Counts(FileResult file) => file.Skip == Skip.None && Paths.IsWithin(file.Path, root);
    }

    /// <summary>
    /// A build often writes such a document after our repair, in ways that its project does not show.
    /// </summary>
    public static IEnumerable<Cluster> OfOpenApi(List<FileResult> results, Workspace workspace, string root) =>
        from file in results
        where file.Findings is not null && Paths.HasExtension(file.Path, ".json") && Paths.IsWithin(file.Path, root)
        where Signatures.IsOpenApi(Disk.Peek(file.Path, OpenApiHeadSize))
        select Describe(new Place(Path.GetDirectoryName(file.Path)!, "", [file]), workspace, root);

    /// <summary>People write projects, source code and views, however many findings those have.</summary>
    private static bool IsHandWritten(FileResult file) => file.Input.IsSource
        || file.Input.Type.Project != ProjectKind.None
        || FileNames.HasExtension(file.Path, ".xaml", ".axaml", ".razor", ".cshtml", ".fsx");

    /// <summary>Most findings first. A place is left out if a narrower one has nine tenths of them.</summary>
    private static List<Place> Candidates(List<FileResult> files, string root)
    {
        List<Place> places =
        [
            .. from file in files
               from key in KeysOf(file, root)
               group file by key into same
               where same.Sum(file => file.FindingCount) >= FewestFindings && !same.Any(IsHandWritten)
               select new Place(same.Key.Folder, same.Key.Extension, [.. same]),
        ];
        List<Place> largest = [.. places.OrderByDescending(place => place.Findings).Take(MostAsked)];
        return
        [
            .. largest.Where(place => !largest.Exists(inner => inner.Folder != place.Folder
                    && Paths.IsWithin(inner.Folder, place.Folder) && inner.Findings * 10 >= place.Findings * 9))
                .OrderByDescending(place => place.Findings)
                .ThenByDescending(place => place.Extension.Length),
        ];
    }

    private static IEnumerable<(string Folder, string Extension)> KeysOf(FileResult file, string root)
    {
        string extension = Path.GetExtension(file.Path);
        string own = Path.GetDirectoryName(file.Path)!;
        for (string folder = own; folder.Length > root.Length; folder = Path.GetDirectoryName(folder)!)
        {
            yield return (folder, "");
            if (extension.Length > 0)
            {
                yield return (folder, extension);
            }
        }
    }

    /// <summary>
    /// For each commit, the full paths that it changed in some places. Null if there is too little history.
    /// </summary>
    private static List<string[]>? History(Repository? repository, List<Place> places)
    {
        try
        {
            string? commits = repository?.Git("rev-list", "--count", $"-{FewestCommits}", "HEAD").Answer;
            if (repository is null || Keys.Number(commits) < FewestCommits)
            {
                return null;
            }

            IEnumerable<string> folders = places.Select(place => place.Folder).Distinct();
            string[] log =
                ["log", "--no-merges", "--no-renames", "--no-show-signature", "--format=%x01", "--name-only", "-z"];
            return
            [
                .. from commit in repository.Git(["--literal-pathspecs", .. log, "--", .. folders]).OrThrow()
                    .Text.Split('\u0001')
                   let paths = commit.Split(['\0', '\n'], StringSplitOptions.RemoveEmptyEntries)
                   select Array.ConvertAll(paths, path => Paths.Full(repository.Root, path)),
            ];
        }
        catch (ProblemException)
        {
            return null;
        }
    }

    private static bool IsDense(Place place, int allFiles, long allFindings)
    {
        long otherFiles = allFiles - place.Files.Count;
        long otherFindings = allFindings - place.Findings;
        return otherFiles > 0
            && place.Findings * 10 >= allFindings
            && place.Findings * otherFiles >= LeastDensity * otherFindings * place.Files.Count;
    }

    private static bool ChangesInBulk(Place place, List<string[]> history)
    {
        List<int> sizes = [.. history.Select(paths => paths.Count(path => Paths.IsWithin(path, place.Folder)))
            .Where(size => size > 0)];
        return sizes.Count == 0 ? place.Files.Count >= FewestFilesPerCommit : sizes.Average() >= FewestFilesPerCommit;
    }

    private static Cluster Describe(Place place, Workspace workspace, string root)
    {
        // A config with root = true hides those above it, so the section goes into the outermost one that counts.
        ConfigFile? outermost = workspace.Configs.Get(place.Folder).ConfigFiles.LastOrDefault();
        bool hidesRoot = outermost is { IsRoot: true } && Paths.IsWithin(outermost.Path, root);
        string home = hidesRoot ? Path.GetDirectoryName(outermost!.Path)! : root;

        List<FileResult> faulty = place.Files.FindAll(file => file.Findings is not null);
        string section = Pattern(home, SectionPattern.Escape);
        section = section.Contains('/') ? section : "/" + section;
        string config = Path.Combine(home, ".editorconfig");
        return new Cluster(Pattern(root, text => text), faulty.Count, place.Findings, config, section);

        string Pattern(string from, Func<string, string> escape) => faulty.Count == 1
            ? escape(Paths.Relative(from, faulty[0].Path))
            : $"{escape(Paths.Relative(from, place.Folder))}/**{escape(place.Extension)}".TrimStart('/');
    }

    /// <summary>The checked files below a folder. The extension is empty for files of every type.</summary>
    private sealed record Place(string Folder, string Extension, List<FileResult> Files)
    {
        public long Findings { get; } = Files.Sum(file => file.FindingCount);

        public bool Overlaps(Place other) =>
            Paths.IsWithin(Folder, other.Folder) || Paths.IsWithin(other.Folder, Folder);
    }
}
