using EolTasks.Core.EditorConfig;

namespace EolTasks.Core.Kinds;

/// <summary>
/// What the text of a project file says about the files beside it, for where no build has evaluated it. Conditions and
/// imports are not followed, and a property in a path stands for nothing, so the answers are good guesses.
/// </summary>
internal sealed class ProjectFile(string path, Place place)
{
    private static readonly string[] TestSigns =
    [
        "<IsTestProject>true", "Microsoft.NET.Test.Sdk", "MSTest.Sdk", "Include=\"MSTest\"", "Include=\"xunit\"", "Include=\"xunit.v3\"",
        "Include=\"NUnit\"", "Include=\"TUnit\"", "Include=\"BenchmarkDotNet\"",
    ];

    private static readonly char[] Blanks = [' ', '\t', '\r', '\n'];

    public Place Place => place;

    public string Name => Path.GetFileNameWithoutExtension(path);

    public bool IsForTests => Array.Exists(TestSigns, Mentions);

    private string Text => field ??= Disk.Peek(path, 4 * 1024 * 1024);

    private List<SectionPattern> Included => field ??= Globs("Compile", "Include");

    private List<SectionPattern> Removed => field ??= [.. Globs("Compile", "Remove"), .. Globs("DefaultItemExcludes", null)];

    private List<SectionPattern> Copied => field ??=
    [
        .. Globs("EmbeddedResource", "Include"),
        .. Globs("None", "Include", "CopyToOutputDirectory"), .. Globs("None", "Update", "CopyToOutputDirectory"),
        .. Globs("Content", "Include", "CopyToOutputDirectory"), .. Globs("Content", "Update", "CopyToOutputDirectory"),
    ];

    public bool Mentions(string text) => Text.Contains(text, StringComparison.OrdinalIgnoreCase);

    public bool Compiles(string file) =>
        Lists(Included, file) || (!Removes(file) && Mentions("Sdk") && !Mentions("Items>false</EnableDefault") && !Paths.HasExtension(path, ".fsproj"));

    public bool Removes(string file) => Lists(Removed, file) && !Lists(Included, file);

    public bool Copies(string file) => Lists(Copied, file);

    private bool Lists(List<SectionPattern> globs, string file) =>
        Paths.Relative(Place.Folder.Path, file).ToLowerInvariant() is var relative && globs.Exists(glob => glob.IsMatch("", relative));

    /// <summary>The paths in an attribute, or without one in the body, of each element of a name. The element may have to mention something.</summary>
    private List<SectionPattern> Globs(string element, string? attribute, string mention = "")
    {
        List<SectionPattern> globs = [];
        foreach (string piece in Text.Split(["<" + element], StringSplitOptions.None).Skip(1))
        {
            int tagEnd = piece.IndexOf('>'), end = tagEnd > 0 && piece[tagEnd - 1] == '/' ? tagEnd : piece.IndexOf("</" + element, StringComparison.Ordinal);
            if (tagEnd < 0 || end < tagEnd || !piece.Substring(0, end).Contains(mention, StringComparison.Ordinal))
            {
                continue;
            }

            string[] parts = piece.Substring(0, tagEnd).Split('"', '\'');
            int at = Array.FindIndex(parts, part => part.Trim(Blanks).TrimEnd('=', ' ') == attribute);
            string list = attribute is null ? piece.Substring(tagEnd, end - tagEnd).TrimStart('>') : at >= 0 && at + 1 < parts.Length ? parts[at + 1] : "";
            foreach (string entry in list.ToLowerInvariant().Replace('\\', '/').Split(';'))
            {
                string glob = entry.Substring(entry.LastIndexOf(')') + 1).Trim(Blanks).TrimStart('/');
                globs.Add(new SectionPattern(glob.StartsWith("./", StringComparison.Ordinal) ? glob.Substring(1) : "/" + glob));
            }
        }

        return globs;
    }
}
