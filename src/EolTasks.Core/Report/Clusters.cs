using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Languages;

namespace EolTasks.Core.Report;

/// <summary>A place with an outsized share of the findings.</summary>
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

/// <summary>Finds where findings cluster. Only the user knows who writes those files, so none is exempted.</summary>
internal static class Clusters
{
    private const int MostNamed = 3;
    private const int SmallReport = 100;
    private const int FewestFindings = 50;
    private const int LeastPercent = 10;
    private const int LeastDensity = 4;

    public static List<Cluster> Find(List<FileResult> results, Workspace workspace, string root)
    {
        List<FileResult> files = results.FindAll(file => file.Skip == Skip.None && Paths.IsWithin(file.Path, root));
        long total = files.Sum(Count);
        List<Cluster> clusters = [];
        while (total >= SmallReport && clusters.Count < MostNamed && Densest(files, root, total) is { } place)
        {
            List<FileResult> faulty = files.FindAll(file => file.Findings is not null && place.Holds(file));
            clusters.Add(Describe(place, faulty, workspace, root));
            files.RemoveAll(place.Holds);
        }

        return clusters;
    }

    private static long Count(FileResult file) => file.Findings?.Total ?? 0;

    /// <summary>The place whose findings most exceed its share by files. Of equals, it is the narrowest.</summary>
    private static Place? Densest(List<FileResult> files, string root, long total)
    {
        long least = Math.Max(FewestFindings, total * LeastPercent / 100);
        var all = new Tally();
        var tallies = new Dictionary<Place, Tally>();
        foreach (FileResult file in files)
        {
            all.Add(file);
            foreach (Place place in PlacesOf(file, root))
            {
                Tally tally = tallies.TryGetValue(place, out Tally? known) ? known : tallies[place] = new Tally();
                tally.Add(file);
            }
        }

        return tallies.Where(pair => pair.Value.Findings >= least && pair.Value.StandsOutFrom(all, total))
            .OrderByDescending(pair => (pair.Value.Findings * all.Files) - (pair.Value.Files * all.Findings))
            .ThenByDescending(pair => pair.Key.Folder.Length)
            .ThenByDescending(pair => pair.Key.Extension.Length)
            .ThenBy(pair => pair.Key.Folder + pair.Key.Extension, StringComparer.Ordinal)
            .Select(pair => pair.Key)
            .FirstOrDefault();
    }

    private static IEnumerable<Place> PlacesOf(FileResult file, string root)
    {
        string extension = Path.GetExtension(file.Path);
        string folder = Path.GetDirectoryName(file.Path)!;
        if (folder == root && extension.Length > 0)
        {
            yield return new Place(root, extension, IsDeep: false);
        }

        for (; folder.Length > root.Length; folder = Path.GetDirectoryName(folder)!)
        {
            yield return new Place(folder, "", IsDeep: true);
            if (extension.Length > 0)
            {
                yield return new Place(folder, extension, IsDeep: true);
            }
        }
    }

    private static Cluster Describe(Place place, List<FileResult> files, Workspace workspace, string root)
    {
        // A config with root = true hides those above it, so the section goes into the outermost one that counts.
        string home = root;
        for (ConfigChain? chain = workspace.Configs.Get(place.Folder).Configs; chain is not null; chain = chain.Outer)
        {
            string folder = Path.GetDirectoryName(chain.File.Path)!;
            home = chain.File.IsRoot && Paths.IsWithin(folder, root) ? folder : home;
        }

        string section = Pattern(home, SectionPattern.Escape);
        section = section.Contains('/') ? section : "/" + section;
        string config = Path.Combine(home, ".editorconfig");
        return new Cluster(Pattern(root, text => text), files.Count, files.Sum(Count), config, section);

        string Pattern(string from, Func<string, string> escape)
        {
            if (files.Count == 1)
            {
                return escape(Paths.Relative(from, files[0].Path));
            }

            string names = (place.IsDeep ? "**" : "*") + escape(place.Extension);
            return (escape(Paths.Relative(from, place.Folder)) + "/" + names).TrimStart('/');
        }
    }

    /// <summary>The extension is empty for files of every type.</summary>
    private sealed record Place(string Folder, string Extension, bool IsDeep)
    {
        public bool Holds(FileResult file) =>
            (IsDeep ? Paths.IsWithin(file.Path, Folder) : Path.GetDirectoryName(file.Path) == Folder)
            && file.Path.EndsWith(Extension, StringComparison.Ordinal);
    }

    private sealed class Tally
    {
        public long Files { get; private set; }

        public long Findings { get; private set; }

        private long Faulty { get; set; }

        private long Sources { get; set; }

        private bool HoldsProject { get; set; }

        public void Add(FileResult file)
        {
            Files++;
            Findings += Count(file);
            Faulty += file.Findings is null ? 0 : 1;
            HoldsProject |= FileTypes.IsProject(file.Path);
            Sources += file.Input.IsSource ? 1 : 0;
        }

        /// <summary>People write whole projects, and most source code, so more has to speak against those.</summary>
        /// <param name="all">The files that are in no cluster yet.</param>
        /// <param name="total">The findings of the whole report.</param>
        public bool StandsOutFrom(Tally all, long total)
        {
            long rest = all.Findings - Findings;
            bool isDense = Files < all.Files && Findings * (all.Files - Files) >= LeastDensity * rest * Files;
            bool isHeavy = Findings * Math.Max(1, all.Faulty - Faulty) >= LeastDensity * Math.Max(1, rest) * Faulty;
            bool isOddSource = isHeavy && Findings * 4 >= total && Sources * 2 < all.Sources;
            return isDense && !HoldsProject && (Sources * 2 <= Files || isOddSource);
        }
    }
}
