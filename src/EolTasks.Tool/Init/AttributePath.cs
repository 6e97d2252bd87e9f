namespace EolTasks.Tool.Init;

/// <summary>The ways in which the root's .gitattributes can name a path, which starts at the root.</summary>
internal sealed class AttributePath(string path)
{
    private readonly string _name = path.Substring(path.LastIndexOf('/') + 1);

    public string GitName => GitText.FromName(_name, ignoreCase: false);

    public string GitFolder => GitText.FromName(path.Substring(0, path.Length - _name.Length), ignoreCase: false);

    /// <summary>"*.cs", or a whole name such as Makefile.</summary>
    public string TypePattern =>
        StyledFile.TypeOf(_name) is var type && type != _name
            ? "*" + AttributeAdvice.Escape(type[1..])
            : AttributeAdvice.Escape(_name);

    private string OwnPattern => "/" + AttributeAdvice.Escape(path);

    /// <summary>Patterns that match it, from its folders and its type down to its own path.</summary>
    public List<string> Patterns()
    {
        List<string> folders = [];
        for (int slash = path.IndexOf('/'); slash >= 0; slash = path.IndexOf('/', slash + 1))
        {
            folders.Add("/" + AttributeAdvice.Escape(path.Substring(0, slash)) + "/**");
        }

        // As in *.verified.cs.
        string[] parts = _name.Split('.');
        string beforeType = parts.Length > 2 && parts[0].Length > 0 ? parts[parts.Length - 2] : "";
        string[] suffix = beforeType == "" ? [] : [$"*.{AttributeAdvice.Escape(beforeType)}{TypePattern.Substring(1)}"];
        IEnumerable<string> typeInFolders = folders.Select(folder => $"{folder}/{TypePattern}");
        return [.. folders, .. suffix, .. typeInFolders, TypePattern, OwnPattern];
    }

    /// <summary>Its type only if every file of that type is a script that needs this ending.</summary>
    public List<string> AsScript(Ending needed) =>
        FileTypes.Of(_name).AlwaysNeeds == needed ? [TypePattern, OwnPattern] : [OwnPattern];
}
