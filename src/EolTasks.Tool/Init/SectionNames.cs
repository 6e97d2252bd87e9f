namespace EolTasks.Tool.Init;

/// <summary>
/// This class builds the names of new sections, so that each matches no file outside the section that it overrules.
/// </summary>
internal static class SectionNames
{
    private const int MaxAlternatives = 64;

    /// <summary>
    /// Returns a name for the files of a section that have one type, or null if no name can say that. For example, the
    /// section "src/*" and the type "*.cs" give "src/*.cs".
    /// </summary>
    public static string? ForType(string section, string type)
    {
        if (!type.StartsWith("*.", StringComparison.Ordinal))
        {
            return section == "*" ? SectionPattern.Escape(type) : null;
        }

        string extension = SectionPattern.Escape(type[1..]);
        List<string> alternatives = new SectionPattern(section).Alternatives(MaxAlternatives) ?? [];
        List<string> names = [.. alternatives.Select(name => Narrow(name, extension)).OfType<string>().Distinct()];
        if (names.Count == 0)
        {
            return null;
        }

        // A slash anywhere in a name ties all its alternatives to the folder of the .editorconfig.
        string joined =
            names.Count == 1 ? names[0] : "{" + string.Join(',', names.Select(name => name.TrimStart('/'))) + "}";
        return section.Contains('/') && !joined.Contains('/') ? "/" + joined : joined;
    }

    /// <summary>
    /// Returns a name for all files of a script's type if each of them needs its ending, or else for the script alone.
    /// </summary>
    public static string ForScript(SettingOrigin origin, SurveyedFile script) =>
        FileTypes.Of(script.Name).AlwaysNeededEnding == script.NeededEnding
            ? ForTypeOf(origin, script)
            : ExemptionAdvice.SectionFor(origin.File, script.Path);

    /// <summary>
    /// Returns a name for all files of a file's type if there is such a name, or else for the file alone.
    /// </summary>
    public static string ForTypeOf(SettingOrigin origin, SurveyedFile file)
    {
        string? name = ForType(origin.SectionName, file.Type);
        bool fits = name is not null && Matches(new SectionPattern(name), origin.File, file);
        return fits ? name! : ExemptionAdvice.SectionFor(origin.File, file.Path);
    }

    public static bool Matches(SectionPattern section, string configFile, SurveyedFile file)
    {
        string path = Paths.Relative(Path.GetDirectoryName(configFile)!, file.Path);
        return section.IsMatch(path[..^file.Name.Length], file.Name);
    }

    private static string? Narrow(string name, string extension)
    {
        if (name.EndsWith(extension, StringComparison.Ordinal))
        {
            return name;
        }

        if (name.EndsWith(".*", StringComparison.Ordinal))
        {
            return name[..^2] + extension;
        }

        bool endsInWildcard = name.EndsWith('*') && !name.EndsWith("\\*", StringComparison.Ordinal);
        return endsInWildcard ? name + extension : null;
    }
}
