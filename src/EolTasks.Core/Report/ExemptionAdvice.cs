using EolTasks.Core.Check;
using EolTasks.Core.Config;

namespace EolTasks.Core.Report;

/// <summary>
/// This class composes the sections of .editorconfig that exempt files from a rule. It advises no suppression comment,
/// because a comment inside a multi-line value would become part of that value.
/// </summary>
internal static class ExemptionAdvice
{
    private const int MostNamesInSection = 8;

    /// <summary>
    /// Returns the steps that exempt the findings that no level repairs. There is one step for each .editorconfig.
    /// </summary>
    public static List<AdviceStep> OfUnrepaired(List<CheckedFile> files, Workspace workspace, string root) =>
    [
        .. from file in files
           where ExemptionLines(file).Any() && Paths.IsWithin(file.RealPath, root)
           where workspace.FolderConfigs.ForFile(file.RealPath).BrokenLink is null
           group file by NearestConfig(file.RealPath, workspace, root) into same
           let count = Plural.Of(same.Sum(file => file.Findings.Total - file.Findings.Repairable), "finding")
           select Advice.Exempt(workspace.DisplayPath(same.Key), Sections(same.Key, same))
               .WithPurpose($"Edit {count} by hand, since no repair is safe. To keep the text as it is"),
    ];

    public static string SectionFor(string configFile, string path) =>
        "/" + SectionPattern.Escape(Paths.Relative(Path.GetDirectoryName(configFile)!, path));

    /// <summary>
    /// Returns the lines to add to one .editorconfig. Files that need the same lines share a section, which keeps a
    /// long list short.
    /// </summary>
    private static List<string> Sections(string configFile, IEnumerable<CheckedFile> files)
    {
        List<string> lines = [];
        foreach (IGrouping<string, CheckedFile> alike in files.GroupBy(file => string.Join("\n", ExemptionLines(file))))
        {
            List<string> names = [.. alike.Select(file => SectionFor(configFile, file.RealPath))];
            for (int start = 0; start < names.Count; start += MostNamesInSection)
            {
                int count = Math.Min(MostNamesInSection, names.Count - start);
                string pattern = Join(names.GetRange(start, count));
                lines.Add($"[{pattern}]");
                lines.AddRange(ExemptionLines(alike.First()));
            }
        }

        return lines;
    }

    /// <summary>Turns /db/a.sql and /db/b.sql into /db/{a.sql,b.sql}.</summary>
    private static string Join(List<string> names)
    {
        if (names.Count == 1)
        {
            return names[0];
        }

        string folder = names[0].Substring(0, names[0].LastIndexOf('/') + 1);
        while (!names.TrueForAll(name => name.StartsWith(folder, StringComparison.Ordinal)))
        {
            folder = folder.Substring(0, folder.LastIndexOf('/', folder.Length - 2) + 1);
        }

        return folder + "{" + string.Join(",", names.Select(name => name.Substring(folder.Length))) + "}";
    }

    private static IEnumerable<string> ExemptionLines(CheckedFile file) => Rule.All
        .Where(rule => file.Findings.Counts[rule.Index] > file.Findings.RepairableCounts[rule.Index])
        .Select(rule => rule.ExemptionLine);

    private static string NearestConfig(string file, Workspace workspace, string root)
    {
        string? nearest = workspace.FolderConfigs.ForFile(file).EditorConfigs?.File.Path;
        return nearest is not null && Paths.IsWithin(nearest, root) ? nearest : Path.Combine(root, ".editorconfig");
    }
}
