using EolTasks.Core.Languages;

namespace EolTasks.Core.Kinds;

/// <summary>The signs that the <see cref="KindTable"/> takes from a file's project and neighbours.</summary>
internal static class Surroundings
{
    private const int HeadSize = 1024, TemplateHeadSize = 16 * 1024;

    /// <summary>
    /// Whether a file in a folder of test data is code all the same, because a project from outside that folder compiles it.
    /// A project inside one is test data itself.
    /// </summary>
    public static bool IsCompiled(Candidate file) =>
        file.Source.IsCode || (file.Source.IsSource && file.Place.Project is { } project && !IsInTestData(project.Place) && project.Compiles(file.Path));

    /// <summary>xUnit's fixtures are classes, so there a source file is code unless its project says otherwise.</summary>
    public static bool IsFixtureClass(Candidate file) => file.Source.IsCode || (file.Source.IsSource && file.Place.Project?.Removes(file.Path) != true);

    /// <summary>Whether a file is something that tests read, if it lies among tests.</summary>
    public static bool LooksLikeInput(Candidate file)
    {
        if (file.Source.IsSource)
        {
            // A single file that is taken out of the compilation is code at rest. A whole folder of them is input.
            return file.Place.Project is { } project && project.Removes(file.Path)
                && (project.Copies(file.Path) || project.Removes(Path.Combine(file.Folder.Path, "_" + file.Name)));
        }

        Language language = Classifier.LanguageOf(file.Name);
        bool isProgram = language == Language.Plain
            ? Paths.HasExtension(file.Name, "css") || Paths.HasExtension(file.Name, ".proto") || Disk.Peek(file.Path, 2) == "#!"
            : !language.IsData && language != Language.Markdown && language != Language.Yaml && !file.HasExtension(".xml", ".html", ".htm");
        return !isProgram || file.Selection.IsCopied?.Invoke(file.Path) == true || file.Place.Project?.Copies(file.Path) == true;
    }

    public static bool IsInTests(Candidate file) => file.Place.IsForTests || (file.Selection.TestProject is { } tests && Paths.IsWithin(file.Path, tests));

    /// <summary>A template writes a file of its own name, with the extension that it declares or else ".cs" or ".txt".</summary>
    public static bool HasTemplate(Candidate file)
    {
        const string Directive = "extension=\"";
        foreach (string template in file.Place.Files)
        {
            if (Paths.HasExtension(template, ".tt") && template != file.Path
                && file.Path.StartsWith(template.Substring(0, template.Length - 2), Paths.Comparison))
            {
                string head = Disk.Peek(template, TemplateHeadSize), extension = file.Path.Substring(template.Length - 2);
                if (head.Contains(Directive, StringComparison.OrdinalIgnoreCase)
                    ? head.Replace("=\".", "=\"").Contains($"{Directive}{extension}\"", StringComparison.OrdinalIgnoreCase)
                    : extension is "cs" or "txt")
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The build names such a document after its project, and gives it the title "Project | v1". One that people write has neither.</summary>
    public static bool IsBuiltOpenApi(Candidate file)
    {
        string head = Disk.Peek(file.Path, HeadSize), first = head.TrimStart('{', ' ', '\t', '\r', '\n');
        ProjectFile? project = file.Place.Project;
        return (first.StartsWith("\"openapi\"", StringComparison.Ordinal) || first.StartsWith("\"swagger\"", StringComparison.Ordinal))
            && (head.Contains(" | v", StringComparison.Ordinal)
                || (project is not null && (file.Name.StartsWith(project.Name, Paths.Comparison) || project.Mentions("OpenApiDocumentsDirectory"))));
    }

    private static bool IsInTestData(Place place) => place.Kinds.Exists(kind => kind.Skip == Skip.TestData);
}
