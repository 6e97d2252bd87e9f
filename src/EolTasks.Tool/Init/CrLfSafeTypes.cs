namespace EolTasks.Tool.Init;

/// <summary>
/// This class lists the types of file that are known to work with CRLF. A list of the types that break could never be
/// complete: a hook without "#!" breaks, for example, and so does a Dockerfile.
/// </summary>
internal static class CrLfSafeTypes
{
    private const string Patterns =
        "*.cs *.csx *.cake *.vb *.fs *.fsi *.fsx *.c *.h *.cpp *.hpp "
        + "*.csproj *.vbproj *.fsproj *.sqlproj *.shproj *.vcxproj *.dcproj *.proj *.projitems *.props *.targets "
        + "*.xaml *.axaml *.config *.nuspec *.ruleset *.runsettings *.manifest *.appxmanifest *.xml "
        + "*.razor *.cshtml *.vbhtml *.aspx *.ascx *.master *.html *.css *.scss *.less *.js *.jsx *.ts *.tsx "
        + "*.json *.jsonc *.md *.yml *.yaml *.http *.proto *.ps1 *.psm1 *.psd1 *.bat *.cmd "
        + ".editorconfig .globalconfig .gitattributes .gitignore";

    private static readonly HashSet<string> All = new(Patterns.Split(' '), StringComparer.OrdinalIgnoreCase);

    public static bool Includes(string name) => All.Contains(SurveyedFile.TypeOf(name));

    /// <summary>Returns whether the last part of a pattern matches files of any type, as in "src/**".</summary>
    public static bool IsForAnyType(string pattern) =>
        pattern[(pattern.LastIndexOf('/') + 1)..] is "*" or "**" or "*.*";
}
