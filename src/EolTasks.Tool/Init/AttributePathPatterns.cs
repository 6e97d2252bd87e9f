namespace EolTasks.Tool.Init;

/// <summary>
/// This class gives the patterns with which the root's .gitattributes can match one file. The path is relative to the
/// root.
/// </summary>
internal sealed class AttributePathPatterns(string path)
{
    private const string SampleName = "Sample";

    private readonly string _name = path.Substring(path.LastIndexOf('/') + 1);

    public string GitName => GitByteString.FromUnicode(_name, ignoreCase: false);

    public string GitFolder =>
        GitByteString.FromUnicode(path.Substring(0, path.Length - _name.Length), ignoreCase: false);

    /// <summary>Gets the pattern for the file's type, such as "*.cs", or a whole name such as Makefile.</summary>
    public string TypePattern
    {
        get
        {
            string type = SurveyedFile.TypeOf(_name);
            return type == _name ? AttributePatterns.Escape(_name) : "*" + AttributePatterns.Escape(type[1..]);
        }
    }

    public string OwnPattern => "/" + AttributePatterns.Escape(path);

    /// <summary>Returns the patterns that match this file and others too, the widest first.</summary>
    public List<WidePattern> WidePatterns()
    {
        // This is the name of another file of the same type, such as Sample.html. A name such as Makefile is a type of
        // its own.
        string type = SurveyedFile.TypeOf(_name);
        string sameType = type == _name ? _name : SampleName + type[1..];
        List<WidePattern> wholeFolders = [];
        List<WidePattern> typeInFolders = [];
        for (int slash = path.IndexOf('/'); slash >= 0; slash = path.IndexOf('/', slash + 1))
        {
            string folder = path[..slash];
            string pattern = $"/{AttributePatterns.Escape(folder)}/**";
            string[] anyType = [sameType, SampleName + ".cs", SampleName + ".md"];
            wholeFolders.Add(new WidePattern(pattern, Array.ConvertAll(anyType, name => $"{folder}/{name}")));
            typeInFolders.Add(new WidePattern($"{pattern}/{TypePattern}", [$"{folder}/{sameType}"]));
        }

        return [.. wholeFolders, .. ByTwoExtensions(), .. typeInFolders, new WidePattern(TypePattern, [sameType])];
    }

    /// <summary>
    /// Returns the patterns for a script, the widest first. The pattern for its type is included only if every file of
    /// that type is a script that needs this ending.
    /// </summary>
    public List<string> PatternsAsScript(Ending needed) =>
        FileTypes.Of(_name).AlwaysNeededEnding == needed ? [TypePattern, OwnPattern] : [OwnPattern];

    /// <summary>Returns a pattern such as *.verified.cs, if the name has two extensions.</summary>
    private List<WidePattern> ByTwoExtensions()
    {
        string[] parts = _name.Split('.');
        if (parts.Length <= 2 || parts[0].Length == 0 || parts[^2].Length == 0)
        {
            return [];
        }

        string extensions = $".{parts[^2]}.{parts[^1]}";
        return [new WidePattern("*" + AttributePatterns.Escape(extensions), [SampleName + extensions])];
    }
}

/// <summary>Represents a pattern of .gitattributes that also matches files which nobody has written yet.</summary>
/// <param name="Text">The pattern.</param>
/// <param name="Samples">Paths from the root that stand for those files.</param>
internal sealed record WidePattern(string Text, string[] Samples);
