using EolTasks.Core.Check;
using EolTasks.Core.Config;

namespace EolTasks.Core.Report;

/// <summary>
/// The sections that exempt files. A comment that exempted a line of a value would become part of it.
/// </summary>
internal static class Exemptions
{
    /// <summary>For the findings that no level repairs. One step for each .editorconfig.</summary>
    public static List<Step> OfUnrepaired(List<FileResult> files, Workspace workspace, string root) =>
    [
        .. from file in files
           where file.Findings is not null && Unrepaired(file).Any() && Paths.IsWithin(file.RealPath, root)
           where workspace.Configs.Around(file.RealPath).BrokenLink is null
           group file by NearestConfig(file.RealPath, workspace, root) into same
           let count = Words.Count(same.Sum(file => file.Findings!.Total - file.Findings.Repairable), "finding")
           let lines = same.SelectMany(file => Unrepaired(file).Prepend($"[{SectionFor(same.Key, file.RealPath)}]"))
           select Advice.Exempt(workspace.Name(same.Key), lines)
               .For($"Edit {count} by hand, since no repair is safe. To keep the text as it is"),
    ];

    public static string SectionFor(string configFile, string path) =>
        "/" + SectionPattern.Escape(Paths.Relative(Path.GetDirectoryName(configFile)!, path));

    private static IEnumerable<string> Unrepaired(FileResult file) => Rule.All
        .Where(rule => file.Findings!.Counts[rule.Index] > file.Findings.RepairableCounts[rule.Index])
        .Select(rule => rule.Exemption);

    private static string NearestConfig(string file, Workspace workspace, string root)
    {
        string? nearest = workspace.Configs.Around(file).Configs?.File.Path;
        return nearest is not null && Paths.IsWithin(nearest, root) ? nearest : Path.Combine(root, ".editorconfig");
    }
}
