using System.Text;
using EolTasks.Core.Check;
using EolTasks.Core.Config;
using EolTasks.Core.Git;
using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Report;

/// <summary>
/// The lines for the top of the root's .gitattributes that give every clone the configured endings, and harm no file.
/// Lines that are already there overrule them.
/// </summary>
internal sealed class AttributePlan
{
    /// <summary>Gives a file back the treatment that it has without our lines.</summary>
    public const string AsBefore = "!text !eol";

    /// <summary>Git takes a file for binary if it has a NUL in this many bytes.</summary>
    private const int GitsHeadSize = 8000;

    private readonly string _root;
    private readonly List<Governed> _files;

    /// <param name="survey">A check of the whole repository that has judged its clean files too.</param>
    /// <param name="root">The root of the repository.</param>
    public AttributePlan(List<FileResult> survey, string root)
    {
        _root = root;
        _files = [.. survey.Where(file => file.Policy is not null && file.Skip.IsOwnFile()).Select(Describe)];

        // These may be about to be made, on our advice.
        bool hasProjects = _files.Exists(file => FileTypes.IsProject(file.Name));
        string[] shared = hasProjects ? ["Directory.Build.props"] : [];
        foreach (string name in (string[])[".editorconfig", ".gitattributes", .. shared])
        {
            _files.Add(new Governed(Path.Combine(root, name), name) { IsChecked = true });
        }
    }

    public static string LineFor(string pattern, Ending ending) => $"{pattern} text=auto eol={ending.Value()}";

    /// <summary>The lines that say what .editorconfig says. The fallback holds where no section does.</summary>
    public List<string> Lines(Workspace workspace, string fallback)
    {
        List<Governed> files = Under(workspace);
        IEnumerable<FolderConfig> folders = files.Where(file => file.IsChecked).Select(file => file.Folder!);
        IEnumerable<(string, string)> wanted = AttributeAdvice.Wanted(folders, _root, fallback)
            .SelectMany(line => line.Ending == "crlf" ? ByType(line.Pattern, files) : [line]);
        return WithExceptions(AttributeAdvice.Write([.. wanted]), files);
    }

    /// <summary>The lines that have git keep the endings as they are committed.</summary>
    public List<string> LinesWithoutConversion(Workspace workspace) => WithExceptions(["* -text"], Under(workspace));

    /// <summary>
    /// CRLF breaks scripts, so it is never asked for files that nobody has seen: a pattern for all files becomes one
    /// for each type that is there.
    /// </summary>
    private static List<(string Pattern, string Ending)> ByType(string pattern, List<Governed> files)
    {
        string name = pattern.Substring(pattern.LastIndexOf('/') + 1);
        if (name is not ("*" or "**" or "*.*"))
        {
            return [(pattern, "crlf")];
        }

        string start = pattern.Substring(0, pattern.Length - name.Length) + (name == "**" ? "**/" : "");
        var matcher = new GitPattern(GitText.FromName(pattern, ignoreCase: false), ignoreCase: false);
        IEnumerable<string> types = files
            .Where(
                file => file is { IsChecked: true, IsBinary: false, Needs: not Ending.Lf, Policy.Ending: Ending.CrLf })
            .Where(file => file.Policy!.Checkout.VariesByClone)
            .Where(file => matcher.IsMatch(file.GitFolder, file.GitName, isFolder: false))
            .Select(file => file.TypePattern)
            .Distinct()
            .OrderBy(type => type, StringComparer.Ordinal);
        return [(pattern, Keys.Unset), .. types.Select(type => (start + type, "crlf"))];
    }

    /// <summary>
    /// Adds a line for each script that the others would break, and each file that must keep its bytes.
    /// </summary>
    private static List<string> WithExceptions(List<string> lines, List<Governed> files)
    {
        var proposed = new AttributeFile("", Encoding.UTF8.GetBytes(string.Join("\n", lines)), ignoreCase: false);
        List<(Governed File, string? Words)> exceptions = files.ConvertAll(file => (file, Exception(file, proposed)));
        List<string> all = [.. lines];
        foreach (string words in exceptions.Select(pair => pair.Words).OfType<string>().Distinct())
        {
            // The widest pattern is taken that reaches no text file which should be treated otherwise.
            HashSet<string> tooWide =
            [
                .. exceptions.Where(pair => pair.Words != words && !pair.File.IsBinary)
                    .SelectMany(pair => pair.File.Patterns()),
            ];
            IEnumerable<string> patterns = exceptions.Where(pair => pair.Words == words)
                .Select(pair => words == AsBefore ? pair.File.Patterns() : pair.File.PatternsAsScript())
                .Select(candidates => candidates.First(pattern => !tooWide.Contains(pattern)));
            all.AddRange(patterns.Distinct().Select(pattern => $"{pattern} {words}"));
        }

        return all;
    }

    /// <summary>The attributes that a file needs in place of the proposed ones. Null if those do it no harm.</summary>
    private static string? Exception(Governed file, AttributeFile proposed)
    {
        Checkout now = file.Policy!.Checkout;
        bool isConvertible = !file.IsBinary || now.Text == Assignment.Set;
        if (!now.VariesByClone || !isConvertible)
        {
            return null;
        }

        List<AttributeLine> matches = [];
        proposed.Match(file.GitFolder, file.GitName, matches);
        var attributes = new Attributes(matches, macros: null);
        Ending given = Endings.Parse(attributes.Ending?.Value);
        if (file.KeepsBytes || file.IsBinary)
        {
            return attributes.Text is null && given == Ending.None ? null : AsBefore;
        }

        // Without conversion, a batch file that was committed with LF would have LF on Windows too.
        bool losesCrLf = file.Needs == Ending.CrLf && attributes.Text?.Value == Assignment.Unset;
        bool getsAnother = file.Needs != Ending.None && given != Ending.None && given != file.Needs;
        return losesCrLf || getsAnother ? LineFor("", file.Needs).TrimStart() : null;
    }

    private Governed Describe(FileResult file)
    {
        var described = new Governed(file.Path, Paths.Relative(_root, file.Path));
        if (file.Skip == Skip.None)
        {
            return described with { IsChecked = true, Needs = file.NeededEnding, IsBinary = file.IsWide };
        }

        byte[] head = new byte[GitsHeadSize];
        var text = new Text(TextEncoding.Bytes, head, Math.Max(0, Disk.ReadOnce(file.Path, head, head.Length)));
        return described with
        {
            Needs = FileTypes.Of(file.Path, text).EndingNeededBy(text),
            IsBinary = text.IndexOf('\0', 0) >= 0,
            KeepsBytes = !file.Skip.IsRewrittenByTool(),
        };
    }

    /// <summary>The files of the repository itself, with the configuration that a workspace gives them.</summary>
    private List<Governed> Under(Workspace workspace)
    {
        var policies = new PolicyResolver(workspace.Policies);
        Repository? repository = workspace.Configs.Get(_root).Git.Repository;
        return
        [
            .. from file in _files
               let folder = workspace.Configs.Around(file.FullPath)
               where folder.Git.Repository == repository
               select file with { Folder = folder, Policy = policies.For(folder, file.Name) },
        ];
    }

    /// <summary>A file that the lines may govern. Its path starts at the root.</summary>
    private sealed record Governed(string FullPath, string Path)
    {
        public string Name => System.IO.Path.GetFileName(FullPath);

        public string GitName => GitText.FromName(Name, ignoreCase: false);

        public string GitFolder => GitText.FromName(Path.Substring(0, Path.Length - Name.Length), ignoreCase: false);

        /// <summary>"*.cs", or a whole name such as Makefile.</summary>
        public string TypePattern => Name.LastIndexOf('.') is > 0 and int dot
            ? "*" + AttributeAdvice.Escape(Name.Substring(dot))
            : AttributeAdvice.Escape(Name);

        public bool IsChecked { get; init; }

        /// <summary>To git, UTF-16 is binary too.</summary>
        public bool IsBinary { get; init; }

        public bool KeepsBytes { get; init; }

        public Ending Needs { get; init; }

        public FolderConfig? Folder { get; init; }

        public Policy? Policy { get; init; }

        private string OwnPattern => "/" + AttributeAdvice.Escape(Path);

        /// <summary>Patterns that match it, from its folders and its type down to its own path.</summary>
        public List<string> Patterns()
        {
            List<string> folders = [];
            for (int slash = Path.IndexOf('/'); slash >= 0; slash = Path.IndexOf('/', slash + 1))
            {
                folders.Add("/" + AttributeAdvice.Escape(Path.Substring(0, slash)) + "/**");
            }

            // As in *.verified.cs.
            string[] parts = Name.Split('.');
            string beforeType = parts.Length > 2 ? AttributeAdvice.Escape(parts[parts.Length - 2]) : "";
            string[] suffix = beforeType.Length > 0 && parts[0].Length > 0
                ? [$"*.{beforeType}{TypePattern.Substring(1)}"]
                : [];
            IEnumerable<string> typeInFolders = folders.Select(folder => $"{folder}/{TypePattern}");
            return [.. folders, .. suffix, .. typeInFolders, TypePattern, OwnPattern];
        }

        /// <summary>Its type only if every file of that type is a script.</summary>
        public List<string> PatternsAsScript() =>
            FileTypes.Of(Name) is { OnlyWith: null } type && type.Needs == Needs
                ? [TypePattern, OwnPattern]
                : [OwnPattern];
    }
}
