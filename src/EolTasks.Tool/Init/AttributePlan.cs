using System.Text;

namespace EolTasks.Tool.Init;

/// <summary>
/// This class works out the lines for the top of the root's .gitattributes. They give every clone the configured
/// endings, and harm no file. Lines that are already in the file come later, and so overrule them.
/// </summary>
internal sealed class AttributePlan
{
    /// <summary>These attributes give a file back the treatment that it has without our lines.</summary>
    public const string ResetAttributes = "!text !eol";

    /// <summary>Git regards a file as binary if it has a NUL within this many bytes from its start.</summary>
    private const int GitBinaryProbeLength = 8000;

    private readonly string _root;
    private readonly List<SelectedFile> _files;

    /// <summary>These files do not exist, but the user may be about to create them on our advice.</summary>
    private readonly List<string> _missing;

    /// <param name="survey">
    /// The results of a check of the whole repository that has classified the clean files too.
    /// </param>
    /// <param name="root">The root of the repository.</param>
    public AttributePlan(List<FileResult> survey, string root)
    {
        _root = root;
        _files =
            [.. survey.OfType<SelectedFile>().Where(file => file.SkipReason.IsRepositoryFile()).Select(WithHeadRead)];

        bool hasProjects = _files.Exists(file => FileTypes.IsProject(file.Path));
        string[] shared = hasProjects ? ["Directory.Build.props"] : [];
        string[] names = [".editorconfig", ".gitattributes", .. shared];
        IEnumerable<string> present = _files.Select(file => file.Path);
        _missing = [.. names.Select(name => Path.Combine(root, name)).Except(present)];
    }

    /// <summary>
    /// Returns the files that belong to the repository itself and not to a submodule, each with the policy that the
    /// workspace gives it.
    /// </summary>
    public static List<SelectedFile> WithPoliciesOf(Workspace workspace, List<SelectedFile> files, string root)
    {
        Repository? repository = workspace.RepositoryAt(root);
        return files.FindAll(file => workspace.FolderConfigs.ForFile(file.Path).Git.Repository == repository)
            .ConvertAll(file => file with { Policy = workspace.PolicyOf(file.Path) });
    }

    /// <summary>Returns the lines that say what .editorconfig says.</summary>
    public List<string> Lines(Workspace workspace)
    {
        List<SelectedFile> files = FilesUnder(workspace);
        List<SelectedFile> checkedFiles = files.FindAll(file => file.SkipReason == SkipReason.None);
        IEnumerable<FolderConfig> folders = checkedFiles.Select(file => workspace.FolderConfigs.ForFile(file.Path));
        IEnumerable<(string, Ending)> wanted = AttributeLines.FromEditorConfig(folders, _root)
            .SelectMany(line => line.Ending == Ending.CrLf ? ByType(line.Pattern, checkedFiles) : [line]);
        return WithExceptions(AttributeLines.Format([.. wanted]), files, workspace);
    }

    /// <summary>Returns the lines that have git keep the endings as they are committed.</summary>
    public List<string> LinesWithoutConversion(Workspace workspace) =>
        WithExceptions(["* -text"], FilesUnder(workspace), workspace);

    /// <summary>Returns the lines that give LF in every clone to the scripts that do not run with CRLF.</summary>
    public List<string> LinesForScripts(Workspace workspace)
    {
        List<SelectedFile> files = FilesUnder(workspace);
        List<string> lines =
        [
            .. files.Where(NeedsLf)
                .Where(file => file.Policy is { ChecksEndings: true, Conversion.VariesByClone: true })
                .Select(file => AttributePatterns.LineFor(PathOf(file).PatternsAsScript(Ending.Lf)[0], Ending.Lf))
                .Distinct()
                .Order(StringComparer.Ordinal),
        ];
        return lines.Count == 0 ? lines : WithExceptions(lines, files, workspace);
    }

    /// <summary>Returns all files that the lines have to suit, with the policies that a workspace gives them.</summary>
    private List<SelectedFile> FilesUnder(Workspace workspace)
    {
        IEnumerable<SelectedFile> missing =
            _missing.Select(path => new CheckedFile(new InputFile(path), workspace.PolicyOf(path)));
        return WithPoliciesOf(workspace, [.. _files, .. missing], _root);
    }

    /// <summary>Returns whether a file is a script that people run, and that does not run with CRLF.</summary>
    private static bool NeedsLf(SelectedFile file) =>
        file is { NeededEnding: Ending.Lf, IsBinaryToGit: false }
        && (file.SkipReason is SkipReason.None or SkipReason.Vendored || file.SkipReason.IsRewrittenByTool());

    /// <summary>
    /// Reads the start of a skipped file, to learn whether it is a script or binary. The check has not read it, but the
    /// new lines apply to it too.
    /// </summary>
    private static SelectedFile WithHeadRead(SelectedFile file)
    {
        if (file.SkipReason == SkipReason.None)
        {
            return file;
        }

        byte[] head = Disk.ReadFirstBytes(file.Path, GitBinaryProbeLength);
        var text = new Text(TextEncoding.SingleByte, head, head.Length);
        Ending needed = FileTypes.Of(file.Path, text).EndingNeededBy(text);
        return file with { NeededEnding = needed, IsBinaryToGit = text.IndexOf('\0', 0) >= 0 };
    }

    /// <summary>
    /// Returns the entries that replace a pattern which asks for CRLF. CRLF breaks scripts, so it is never asked for
    /// files of unknown types: a pattern for all files becomes one pattern for each safe type that the repository has.
    /// Any other pattern stays if its type is safe, or if it matches a file.
    /// </summary>
    private List<(string Pattern, Ending Ending)> ByType(string pattern, List<SelectedFile> files)
    {
        string name = pattern.Substring(pattern.LastIndexOf('/') + 1);
        var matcher = new GitPattern(GitByteString.FromUnicode(pattern, ignoreCase: false), ignoreCase: false);
        if (!CrLfSafeTypes.IsForAnyType(pattern))
        {
            bool isKept = CrLfSafeTypes.Includes(name) || files.Select(PathOf).Any(Matches);
            return isKept ? [(pattern, Ending.CrLf)] : [];
        }

        string start = pattern[..^name.Length] + (name == "**" ? "**/" : "");
        IEnumerable<string> types = files
            .Where(file => file is { IsBinaryToGit: false, NeededEnding: not Ending.Lf })
            .Where(file => CrLfSafeTypes.Includes(file.Input.Name))
            .Where(file => file.Policy is { Ending: Ending.CrLf, Conversion.VariesByClone: true })
            .Select(PathOf)
            .Where(Matches)
            .Select(path => path.TypePattern)
            .Distinct()
            .OrderBy(type => type, StringComparer.Ordinal);
        return [(pattern, Ending.None), .. types.Select(type => (start + type, Ending.CrLf))];

        bool Matches(AttributePathPatterns path) => matcher.IsMatch(path.GitFolder, path.GitName, isFolder: false);
    }

    /// <summary>
    /// Returns the lines, followed by exceptions for each script that they would break and each file that must keep its
    /// bytes.
    /// </summary>
    private List<string> WithExceptions(List<string> lines, List<SelectedFile> files, Workspace workspace)
    {
        byte[] content = Encoding.UTF8.GetBytes(string.Join("\n", lines));
        var proposed = new AttributeFile("", content, ignoreCase: false);
        ILookup<string?, SelectedFile> byException = files.ToLookup(file => ExceptionFor(file, proposed));
        List<string> all = [.. lines];
        foreach (string words in byException.Select(same => same.Key).OfType<string>())
        {
            // A pattern must reach no text file that should be treated otherwise.
            IEnumerable<SelectedFile> others = byException.Where(same => same.Key != words).SelectMany(same => same);
            HashSet<string> tooWide =
            [
                .. others.Where(file => !file.IsBinaryToGit)
                    .SelectMany(file => PathOf(file).WidePatterns())
                    .Select(pattern => pattern.Text),
            ];
            IEnumerable<SelectedFile> excepted = byException[words];
            IEnumerable<string> patterns = words == ResetAttributes
                ? PatternsThatSpare([.. excepted.Select(PathOf)], tooWide, workspace)
                : excepted.Select(file => PathOf(file).PatternsAsScript(file.NeededEnding).First(IsNarrow));
            all.AddRange(patterns.Distinct().Select(pattern => $"{pattern} {words}"));

            bool IsNarrow(string pattern) => !tooWide.Contains(pattern);
        }

        return all;
    }

    /// <summary>
    /// Returns a pattern for each skipped file that must keep its bytes. That is a pattern under which a new file would
    /// be skipped too, or else the file's own path. Under any wider pattern, the team's next file would be checked, but
    /// would not get its ending from git.
    /// </summary>
    private IEnumerable<string> PatternsThatSpare(
        List<AttributePathPatterns> paths, HashSet<string> tooWide, Workspace workspace)
    {
        IEnumerable<InputFile> samples = paths.SelectMany(Candidates)
            .SelectMany(pattern => pattern.Samples)
            .Distinct()
            .Select(sample => new InputFile(Paths.FullPath(_root, sample)) { ReadContent = () => "a\n"u8.ToArray() });
        HashSet<string> skipped =
        [
            .. InitPlan.Check(workspace, samples).Files
                .Where(file => file.SkipReason is not (SkipReason.None or SkipReason.DuplicateLink))
                .Select(file => Paths.Relative(_root, file.Path)),
        ];
        List<List<string>> allowed = paths.ConvertAll(path => Candidates(path)
            .Where(pattern => pattern.Samples.All(skipped.Contains))
            .Select(pattern => pattern.Text)
            .ToList());

        // The pattern that covers most files needs the fewest lines.
        ILookup<string, string> uses = allowed.SelectMany(patterns => patterns).ToLookup(pattern => pattern);
        return paths.Select((path, i) => allowed[i].MaxBy(pattern => uses[pattern].Count()) ?? path.OwnPattern);

        IEnumerable<WidePattern> Candidates(AttributePathPatterns path) =>
            path.WidePatterns().Where(pattern => !tooWide.Contains(pattern.Text));
    }

    /// <summary>
    /// Returns the attributes that a file needs in place of the proposed ones, or null if those do it no harm.
    /// </summary>
    private string? ExceptionFor(SelectedFile file, AttributeFile proposed)
    {
        GitConversion current = file.Policy.Conversion;
        bool isConvertible = !file.IsBinaryToGit || current.TextAttribute == AttributeAssignment.Set;
        if (!current.VariesByClone || !isConvertible)
        {
            return null;
        }

        List<AttributeLine> matches = [];
        AttributePathPatterns path = PathOf(file);
        proposed.Match(path.GitFolder, path.GitName, matches);
        var attributes = new GitAttributes(matches, macros: null);
        Ending given = Endings.Parse(attributes.Ending?.Value);
        bool keepsBytes = file.SkipReason != SkipReason.None
            && (given == Ending.CrLf || !file.SkipReason.IsRewrittenByTool());
        if ((keepsBytes && !NeedsLf(file)) || file.IsBinaryToGit)
        {
            return attributes.Text is null && given == Ending.None ? null : ResetAttributes;
        }

        // Without conversion, a batch file that was committed with LF would have LF on Windows too.
        Ending needed = file.NeededEnding;
        bool isNeverConverted = attributes.Text?.Value == AttributeAssignment.Unset;
        bool lacksConfiguredEnding = given == Ending.None && file.Policy.Ending == needed;
        bool losesCrLf = needed == Ending.CrLf && (isNeverConverted || lacksConfiguredEnding);
        bool getsAnother = needed != Ending.None && given != Ending.None && given != needed;
        return losesCrLf || getsAnother ? AttributePatterns.LineFor("", needed).TrimStart() : null;
    }

    private AttributePathPatterns PathOf(SelectedFile file) => new(Paths.Relative(_root, file.Path));
}
