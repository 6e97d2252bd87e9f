using System.Xml;

namespace EolTasks.Core.Config;

/// <summary>Represents an element of an MSBuild file.</summary>
internal sealed class ProjectElement(string name)
{
    private const int LongestFile = 64 * 1024 * 1024;
    private const int DeepestNesting = 100;

    private readonly Dictionary<string, string> _attributes = new(StringComparer.OrdinalIgnoreCase);

    public string Name => name;

    public string Text { get; private set; } = "";

    public List<ProjectElement> Children { get; } = [];

    /// <summary>
    /// Gets the children of an ItemGroup, except for central package versions, which say nothing about any file.
    /// </summary>
    public List<ProjectElement> Items => field ??= Children.FindAll(child => !child.Is("PackageVersion"));

    /// <summary>Gets the value of an attribute, or an empty string if it is absent.</summary>
    public string this[string attribute] => _attributes.TryGetValue(attribute, out string? value) ? value : "";

    /// <summary>
    /// Returns the root element of a file, or null if the file cannot be read or is not well-formed XML.
    /// </summary>
    public static ProjectElement? Read(string path)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, XmlResolver = null };
        try
        {
            string xml = WithoutConflictMarkers(Disk.ReadTextOrEmpty(path, LongestFile));
            using var text = new StringReader(xml.TrimStart());
            using var reader = XmlReader.Create(text, settings);
            reader.MoveToContent();
            return Read(reader);
        }
        catch (XmlException)
        {
            return null;
        }
    }

    public bool Is(string other) => name.Equals(other, StringComparison.OrdinalIgnoreCase);

    /// <summary>Returns an item's metadata, which may be written as an attribute or as an element.</summary>
    public string Metadata(string key) => Children.Find(child => child.Is(key))?.Text.Trim() ?? this[key];

    /// <summary>
    /// Returns a text without git's conflict markers, so that during a merge the lines of both sides count.
    /// </summary>
    private static string WithoutConflictMarkers(string text) => text.Contains("<<<<<<< ", StringComparison.Ordinal)
        ? string.Join("\n", text.Split('\n').Where(line => !IsConflictMarker(line)))
        : text;

    private static bool IsConflictMarker(string line) =>
        line.TrimEnd().Split(' ')[0] is "<<<<<<<" or "|||||||" or "=======" or ">>>>>>>";

    private static ProjectElement Read(XmlReader reader)
    {
        var element = new ProjectElement(reader.LocalName);
        bool isEmpty = reader.IsEmptyElement;
        while (reader.MoveToNextAttribute())
        {
            element._attributes[reader.LocalName] = reader.Value;
        }

        while (!isEmpty && reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                if (reader.Depth >= DeepestNesting)
                {
                    throw new XmlException();
                }

                element.Children.Add(Read(reader));
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                element.Text += reader.Value;
            }
        }

        return element;
    }
}
