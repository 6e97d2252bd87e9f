using EolTasks.Core.Languages;

namespace EolTasks.Core.Config;

/// <summary>
/// Represents what a project's text says about its files, for use when no build has evaluated the project. It includes
/// the project's Directory.Build files and the imports that can be found. An item counts even if its condition cannot
/// be evaluated.
/// </summary>
internal sealed class ProjectFile
{
    private const int MaxImports = 64;
    private const string UsesNetSdk = "UsingMicrosoftNETSdk";

    private static readonly string[] TestPackages =
        ["microsoft.net.test.sdk", "mstest", "xunit", "xunit.v3", "nunit", "tunit", "benchmarkdotnet"];

    /// <summary>
    /// These are the item types that WPF, Avalonia, MAUI, Android and Apple's platforms put into an application.
    /// </summary>
    public static readonly string[] ResourceItems =
        ["Resource", "AvaloniaResource", "MauiAsset", "AndroidAsset", "AndroidResource", "BundleResource"];

    private readonly ProjectFileCache _files;
    private readonly ProjectSettings _settings;
    private readonly HashSet<string> _imported = new(Paths.Comparer);
    private readonly List<Item> _items = [];
    private readonly ItemSet _compiled;
    private readonly ItemSet _copied;
    private readonly ItemSet _embedded;
    private readonly ItemSet _resources;
    private readonly ItemSet _excluded;
    private readonly ItemSet _excludedByImports;
    private bool _hasSdk;

    /// <param name="path">
    /// The path of the project. It need not exist, which shows what the Directory.Build files alone say about a folder.
    /// </param>
    /// <param name="files">Reads the files.</param>
    public ProjectFile(string path, ProjectFileCache files)
    {
        _files = files;
        _settings = new ProjectSettings(Properties);
        FullPath = path;
        Folder = Path.GetDirectoryName(path)!;
        _compiled = new ItemSet(Folder);
        _copied = new ItemSet(Folder);
        _embedded = new ItemSet(Folder);
        _excluded = new ItemSet(Folder);
        _resources = new ItemSet(Folder);
        _excludedByImports = new ItemSet(Folder);
        Properties["MSBuildProjectDirectory"] = Folder;
        Properties[UsesNetSdk] = "";
        Properties["MSBuildProjectName"] = Name;
        Properties["MSBuildProjectFile"] = Path.GetFileName(path);
        Properties["MSBuildProjectExtension"] = Path.GetExtension(path);

        // As in MSBuild, the SDK is known before any shared file is read, and all properties before any item.
        NoteSdksOf(files.RootElementOf(path));
        Import(files.FindNearest(Folder, "Directory.Build.props"));
        Import(files.FindNearest(Folder, "Directory.Packages.props"));
        Import(path);
        Import(files.FindNearest(Folder, "Directory.Build.targets"));
        _compiled.Apply(Properties["DefaultItemExcludes"], adds: false);
        string frameworks = Properties["TargetFramework"] + Properties["TargetFrameworks"];
        if (frameworks.Contains("-android", StringComparison.Ordinal))
        {
            _resources.Apply("Assets/**;Resources/*/*;Platforms/Android/Assets/**", adds: true);
        }

        _items.ForEach(Add);
        IsTestProject |= IsSetTo("IsTestProject", "true") || IsSetTo("IsTestingPlatformApplication", "true");
    }

    public string FullPath { get; }

    public string Folder { get; }

    public string Name => Path.GetFileNameWithoutExtension(FullPath);

    public ProjectProperties Properties { get; } = new();

    public bool IsNetSdkProject => IsSetTo(UsesNetSdk, "true");

    public bool IsTestProject { get; private set; }

    /// <summary>Gets whether the project certainly references our package.</summary>
    public bool ReferencesEolTasks { get; private set; }

    /// <summary>
    /// Gets whether the project may reference our package. This includes a reference whose condition cannot be
    /// evaluated, and an import of our targets.
    /// </summary>
    public bool MayReferenceEolTasks { get; private set; }

    /// <summary>Gets the names of the targets that the project's text declares.</summary>
    public HashSet<string> Targets { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Gets the first of the project's files that is not well-formed XML, so that its items are not known, or null.
    /// </summary>
    public string? MalformedFile { get; private set; }

    /// <summary>Gets the paths of the project and of the files that it imports, whether or not they exist.</summary>
    public IEnumerable<string> Imports => _imported;

    /// <summary>
    /// Gets whether the project imports a file that may be missing, so that it may not load for every framework.
    /// </summary>
    public bool MayFailToLoad { get; private set; }

    /// <summary>Gets the full paths of the projects that this one references by name.</summary>
    public List<string> References { get; } = [];

    public bool ExcludesOutside => _excluded.ReachesOutside;

    public ItemSet[] ItemSets => [_compiled, _copied, _embedded, _resources, _excluded, _excludedByImports];

    public bool IsSetTo(string property, string value) =>
        Properties[property].Equals(value, StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Gets a key that is equal for two projects if they treat alike every file that their items do not name.
    /// </summary>
    public string DefaultsKey =>
        $"{Path.GetExtension(FullPath)} {HasDefaultItems} {IsTestProject} {MalformedFile is null}";

    private bool HasDefaultItems => _hasSdk
        && !IsSetTo("EnableDefaultItems", "false")
        && !IsSetTo("EnableDefaultCompileItems", "false")
        && !Paths.EndsWithIgnoreCase(FullPath, ".fsproj");

    /// <summary>Gets the extension of the files that the SDK compiles without an item in the project, if any.</summary>
    private string? DefaultSourceExtension => Path.GetExtension(FullPath).ToLowerInvariant() switch
    {
        ".csproj" when HasDefaultItems => ".cs",
        ".vbproj" when HasDefaultItems => ".vb",
        _ => null,
    };

    public bool Compiles(string file) =>
        _compiled.Includes(file)
            ?? Path.GetExtension(file).Equals(DefaultSourceExtension, StringComparison.OrdinalIgnoreCase);

    public bool Removes(string file) => _compiled.Includes(file) == false;

    public bool Copies(string file) => _copied.Includes(file) == true;

    public bool Embeds(string file) => _embedded.Includes(file) == true;

    public bool HasResource(string file) => _resources.Includes(file) == true;

    /// <summary>Returns whether EolExclude names the file, or a folder above it.</summary>
    public bool Excludes(string file) => _excluded.IncludesFileOrAncestor(file);

    /// <summary>
    /// Returns whether EolExclude in an imported file, such as Directory.Build.props, names the file by a path relative
    /// to that import. MSBuild itself resolves such a path only from the project's folder.
    /// </summary>
    public bool ImportExcludes(string file) => _excludedByImports.IncludesFileOrAncestor(file);

    /// <summary>Returns a text that is the same for two projects exactly if their EolTasks settings are.</summary>
    /// <param name="hasEffect">Says whether a property that a project sets has any effect in this build.</param>
    public string DescribeSettings(Func<string, bool> hasEffect)
    {
        // A test package sets IsTestProject, which the text of a condition does not show.
        string settings = _settings.Describe(hasEffect);
        bool dependsOnTests = settings.Contains("IsTestProject", StringComparison.OrdinalIgnoreCase);
        return dependsOnTests && IsTestProject ? settings + "\nin a test project" : settings;
    }

    /// <summary>Returns the name of a setting in which two projects differ, or null if none can be named.</summary>
    public string? FindDifferentSetting(ProjectFile other, Func<string, bool> hasEffect) =>
        _settings.FindDifference(other._settings, hasEffect);

    private void Import(string? path, string openConditions = "")
    {
        if (path is null || _imported.Count == MaxImports || !_imported.Add(path) || !File.Exists(path))
        {
            return;
        }

        if (_files.RootElementOf(path) is not { } root)
        {
            MalformedFile ??= path;
            return;
        }

        NoteSdk(root["Sdk"]);
        Read(root, path, isCertain: true, openConditions);
    }

    private void NoteSdksOf(ProjectElement? root)
    {
        NoteSdk(root?["Sdk"] ?? "");
        foreach (ProjectElement child in root?.Children ?? [])
        {
            NoteSdk(child.Is("Sdk") ? child["Name"] : child["Sdk"]);
        }
    }

    private void NoteSdk(string name)
    {
        _hasSdk |= name.Length > 0;
        bool isDotNet = FileTypes.Of(FullPath).ProjectKind == ProjectKind.Compiling
            || name.StartsWith("Microsoft.NET.", StringComparison.OrdinalIgnoreCase)
            || name.StartsWith("Microsoft.Build.", StringComparison.OrdinalIgnoreCase);
        if (isDotNet && name.Length > 0)
        {
            Properties[UsesNetSdk] = "true";
        }

        IsTestProject |= name.StartsWith("MSTest.Sdk", StringComparison.OrdinalIgnoreCase);
    }

    private void Read(ProjectElement parent, string file, bool isCertain, string openConditions)
    {
        foreach (ProjectElement element in parent.Children)
        {
            if (element.Is("ItemGroup"))
            {
                _items.AddRange(element.Items.Select(item => new Item(item, element["Condition"], file, isCertain)));
                continue;
            }

            MayFailToLoad |= MayImportMissingFile(element, file);
            bool? conditionResult = Properties.EvaluateCondition(element["Condition"], file);
            bool isSure = isCertain && conditionResult == true && !element.Is("Otherwise") && !element.Is("Target");
            if (conditionResult == false)
            {
                continue;
            }

            bool isOpen = conditionResult is null || element.Is("Otherwise") || element.Is("Target");
            string conditions = isOpen ? openConditions + DescribeCondition(element, file) : openConditions;
            if (element.Is("Target"))
            {
                Targets.Add(element["Name"]);
            }

            if (parent.Is("PropertyGroup"))
            {
                _settings.AddProperty(element, file, conditions);
                SetProperty(element, file, isSure);
            }
            else if (element.Is("Import") || element.Is("Sdk"))
            {
                NoteSdk(element["Sdk"] + element["Name"]);
                MayReferenceEolTasks |= Paths.EndsWithIgnoreCase(element["Project"], "EolTasks.targets");
                Import(ImportedPath(element["Project"], file), conditions);
            }
            else
            {
                Read(element, file, isSure, conditions);
            }
        }
    }

    private bool MayImportMissingFile(ProjectElement element, string file)
    {
        bool isGuarded = element["Condition"].Contains("Exists(", StringComparison.OrdinalIgnoreCase);
        if (element.Is("ImportGroup"))
        {
            return !isGuarded && element.Children.Exists(import => MayImportMissingFile(import, file));
        }

        return element.Is("Import") && !isGuarded && !File.Exists(ImportedPath(element["Project"], file));
    }

    /// <summary>Returns a condition that the text does not decide, with the values that it depends on here.</summary>
    private string DescribeCondition(ProjectElement element, string file)
    {
        string condition = element["Condition"];
        IEnumerable<string> values = condition.Split(["$("], StringSplitOptions.None)
            .Skip(1)
            .Select(rest => rest.Split('.', ')')[0].Trim())
            .Select(name => Properties[name]);
        return $"[{file} {element.Name} {condition} {string.Join(",", values)}]";
    }

    /// <summary>
    /// Sets a property if its conditions are certainly true, since a shared file describes many projects.
    /// DefaultItemExcludes, and IsTestProject = true in the project itself, are set even if that is uncertain, because
    /// they protect files.
    /// </summary>
    private void SetProperty(ProjectElement property, string file, bool isCertain)
    {
        bool protects = property.Is("DefaultItemExcludes")
            || (file == FullPath && property.Is("IsTestProject") && property.Text.Trim() is "true" or "True");
        if (isCertain || protects)
        {
            Properties[property.Name] = Properties.Expand(property.Text, file);
        }
    }

    private string? ImportedPath(string written, string file)
    {
        string folder = Path.GetDirectoryName(file)!;
        string name = Path.GetFileName(file);

        // This is how a Directory.Build file takes in the next one above it.
        if (written.Contains("OfFileAbove", StringComparison.Ordinal)
            && written.Contains(name, StringComparison.Ordinal))
        {
            return _files.FindNearest(Path.GetDirectoryName(folder), name);
        }

        return Paths.FullPathOrNull(folder, Properties.Expand(written, file).Replace('\\', '/'));
    }

    private void Add(Item item)
    {
        MatchCounter.Increment();
        ProjectElement element = item.Element;
        string file = item.File;

        // On bool?, the & operator gives false if either side is false, and otherwise null if either is unknown.
        bool? conditionResult = Properties.EvaluateCondition(item.GroupCondition, file)
            & Properties.EvaluateCondition(element["Condition"], file);
        if (conditionResult == false)
        {
            return;
        }

        bool isCertain = item.IsCertain && conditionResult == true;
        if (element.Is("PackageReference") || element.Is("GlobalPackageReference"))
        {
            AddPackage(element, file, isCertain);
        }
        else if (element.Is("ProjectReference"))
        {
            References.AddRange(PathsIn(element, file));
        }
        else if (element.Is("GlobalAnalyzerConfigFiles") || element.Is("EditorConfigFiles"))
        {
            foreach (string config in PathsIn(element, file).Where(ProjectSettings.ConfiguresOurRules))
            {
                _settings.AddItem("GlobalAnalyzerConfigFiles", isCertain ? config : $"{config} in {FullPath}");
            }
        }
        else if (SetFor(element) is { } set)
        {
            string except = Properties.Expand(element["Exclude"], file);
            set.Apply(Properties.Expand(element["Include"], file), adds: true, except: except);
            if (set == _copied)
            {
                set.Apply(Properties.Expand(element["Update"], file), adds: true);
            }

            // A removal that may not happen must not take a file's protection away. But what is removed for one
            // framework is compiled for another.
            bool isByFramework =
                (item.GroupCondition + element["Condition"]).Contains("TargetFramework", StringComparison.Ordinal);
            bool removes = isCertain || (set == _compiled && !isByFramework);
            if (removes)
            {
                set.Apply(Properties.Expand(element["Remove"], file), adds: false);
            }
        }

        if (element.Is("EolExclude"))
        {
            AddExclusion(element, file, isCertain);
        }
    }

    private void AddExclusion(ProjectElement element, string file, bool isCertain)
    {
        string? folderOfFile = Path.GetDirectoryName(file);
        if (isCertain && folderOfFile != Folder)
        {
            _excludedByImports.Apply(Properties.Expand(element["Include"], file), adds: true, folderOfFile);
        }

        if (IsComputed(element["Include"]))
        {
            // Only the project's own build knows which files these are.
            _settings.AddItem("EolExclude", FullPath);
        }

        _excludedByImports.Apply(Properties.Expand(element["Remove"], file), adds: false);
    }

    private static bool IsComputed(string include) => include.Contains("@(", StringComparison.Ordinal);

    private IEnumerable<string> PathsIn(ProjectElement item, string file) =>
        Properties.Expand(item["Include"], file).Split(';')
            .Where(path => path.Trim().Length > 0 && !path.Contains(ProjectProperties.Unknown[0]))
            .Select(path => Paths.FullPathOrNull(Folder, path.Trim().Replace('\\', '/')))
            .OfType<string>();

    private void AddPackage(ProjectElement reference, string file, bool isCertain)
    {
        // NuGet ignores a global reference in a project that does not manage its versions centrally.
        if (reference.Is("GlobalPackageReference") && IsSetTo("ManagePackageVersionsCentrally", "false"))
        {
            return;
        }

        string package = reference["Include"].Trim().ToLowerInvariant();
        IsTestProject |= (isCertain || file == FullPath) && Array.IndexOf(TestPackages, package) >= 0;
        ReferencesEolTasks |= isCertain && package == "eoltasks";
        MayReferenceEolTasks |= package == "eoltasks";
        if (reference["Remove"].Trim().Equals("eoltasks", StringComparison.OrdinalIgnoreCase))
        {
            ReferencesEolTasks = false;
            MayReferenceEolTasks &= !isCertain;
        }

        bool isUpdate = reference["Update"].Trim().Equals("eoltasks", StringComparison.OrdinalIgnoreCase);
        if ((package == "eoltasks" || isUpdate) && LeavesOutBuildFiles(reference))
        {
            ReferencesEolTasks = false;
        }
    }

    /// <summary>Returns whether a package reference keeps the package's targets from being imported.</summary>
    private static bool LeavesOutBuildFiles(ProjectElement reference)
    {
        string included = reference.Metadata("IncludeAssets");
        return (included.Length > 0 && !NamesBuildFiles(included))
            || NamesBuildFiles(reference.Metadata("ExcludeAssets"));

        static bool NamesBuildFiles(string assets) =>
            assets.Split(';').Any(asset => asset.Trim().ToLowerInvariant() is "all" or "build");
    }

    private ItemSet? SetFor(ProjectElement item) => item.Name.ToLowerInvariant() switch
    {
        "compile" or "compilebefore" or "compileafter" => _compiled,
        "embeddedresource" => _embedded,
        "eolexclude" => _excluded,
        _ when Array.Exists(ResourceItems, item.Is) => _resources,
        _ when item.Metadata("CopyToOutputDirectory").ToLowerInvariant() is not ("" or "never") => _copied,
        _ => null,
    };

    private sealed record Item(ProjectElement Element, string GroupCondition, string File, bool IsCertain);
}
