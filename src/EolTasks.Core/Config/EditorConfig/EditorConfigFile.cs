using System.Text;
using EolTasks.Core.Patterns;

namespace EolTasks.Core.Config;

/// <summary>Represents a key in lower case and its value, with the place where they were written.</summary>
internal sealed record ConfigPair(string Key, string Value, string File, int Line);

/// <summary>
/// Represents a section of .editorconfig: its name, such as [*.cs], and the keys and values below it.
/// </summary>
internal sealed class ConfigSection(SectionPattern pattern, List<ConfigPair> pairs, int line = 0)
{
    public SectionPattern Pattern => pattern;

    public List<ConfigPair> Pairs => pairs;

    public int Line => line;

    /// <summary>
    /// Gets a copy of the section with only the keys that we read, which are a handful among the compiler's hundreds.
    /// </summary>
    public ConfigSection WithSupportedKeys =>
        field ??= new(pattern, pairs.FindAll(pair => ConfigKeys.IsSupported(pair.Key)), line);

    /// <summary>Gets a copy of the section with only eol_check.</summary>
    public ConfigSection WithEolCheckOnly =>
        field ??= new(pattern, pairs.FindAll(pair => pair.Key == ConfigKeys.EolCheck), line);
}

/// <summary>
/// Represents a line that could not be understood or, if the line number is 0, a file that could not be read.
/// </summary>
internal sealed record ConfigError(int Line, string Message)
{
    public string Code => Line > 0 ? Problem.InvalidConfig : Problem.Unreadable;
}

/// <summary>Represents one parsed .editorconfig.</summary>
internal sealed class EditorConfigFile
{
    private readonly bool _hasOtherEncoding;

    public EditorConfigFile(string path, byte[] content)
    {
        Path = path;

        // The specification asks for UTF-8, but Windows PowerShell writes UTF-16, and marks it.
        using var reader = new StreamReader(new MemoryStream(content), detectEncodingFromByteOrderMarks: true);
        List<ConfigPair> pairs = Preamble;
        int number = 0;
        while (reader.ReadLine()?.Trim() is { } line)
        {
            number++;
            bool isBlankOrComment = line.Length == 0 || line[0] is '#' or ';';
            _hasOtherEncoding |= line.Contains('\0') || (line.Contains('\uFFFD') && !isBlankOrComment);
            if (isBlankOrComment)
            {
                continue;
            }

            int equals = line.IndexOf('=');
            if (line[0] == '[')
            {
                pairs = [];
                AddSection(line, number, pairs);
            }
            else if (equals > 0)
            {
                string key = line.Substring(0, equals).TrimEnd().ToLowerInvariant();
                var pair = new ConfigPair(key, line.Substring(equals + 1).TrimStart(), path, number);
                pairs.Add(pair);
                if (pairs == Preamble && key == "root")
                {
                    IsRoot = pair.Value.Equals("true", StringComparison.OrdinalIgnoreCase);
                }
            }
            else if (line.Contains('\0'))
            {
                AddError(number, "The file is not UTF-8, so its lines are ignored. Save it as UTF-8.");
            }
            else if (ConfigKeys.IsSupported(FirstWord(line)))
            {
                // The line may be meant to exempt files, so it is treated like an invalid value. A malformed line
                // with another tool's key is not reported.
                pairs.Add(new ConfigPair(FirstWord(line), ConfigKeys.Unset, path, number));
                AddError(number, "The line is not understood, so its key counts as unset. Write it as 'key = value'.");
            }
        }

        // Lines of bytes that were appended to UTF-16 read as one line of ideographs.
        _hasOtherEncoding |=
            reader.CurrentEncoding is UnicodeEncoding && Encoding.ASCII.GetString(content).Contains(" = ");
    }

    public string Path { get; }

    public bool IsRoot { get; }

    /// <summary>
    /// Gets whether some of the file could not be read as text. That part may be meant to exempt files.
    /// </summary>
    public bool IsUnreadable => _hasOtherEncoding || (Errors.Count > 0 && Errors[0].Line == 0);

    /// <summary>Gets the pairs before the first section.</summary>
    public List<ConfigPair> Preamble { get; } = [];

    public List<ConfigSection> Sections { get; } = [];

    public PatternIndex<ConfigSection> Index => field ??= new(Sections, section => section.Pattern.RequiredLiterals);

    public List<ConfigError> Errors { get; } = [];

    /// <summary>
    /// Reads and parses a file, or returns null if it does not exist. A failure to read it is kept in
    /// <see cref="Errors"/>, and is reported only if the file applies to a file of the run.
    /// </summary>
    public static EditorConfigFile? Read(ConfigReader reader, string path, Func<string, byte[]?>? elsewhere = null)
    {
        try
        {
            byte[]? content = reader.ReadIfPresent(path) ?? elsewhere?.Invoke(path);
            return content is null
                ? null
                : reader.ParseCache.Get(path, content, () => new EditorConfigFile(path, content));
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            return new EditorConfigFile(path, []) { Errors = { new ConfigError(0, ConfigReader.DescribeFailure(e)) } };
        }
    }

    private static string FirstWord(string line) => line.Split(' ', '\t', ':')[0].ToLowerInvariant();

    private void AddSection(string line, int number, List<ConfigPair> pairs)
    {
        // The C# compiler allows a comment after the header, so such files exist.
        int close = line.LastIndexOf(']');
        string rest = line.Substring(close + 1).TrimStart();
        if (close < 0 || (rest.Length > 0 && rest[0] is not ('#' or ';')))
        {
            AddError(number, "The section is ignored, because its header does not end with ']'.");
        }
        else if (line.LastIndexOf('\uFFFD', close) >= 0)
        {
            AddError(number, "The section is ignored, because its name is not valid UTF-8. Save the file as UTF-8.");
        }
        else if (close - 1 > SectionPattern.LongestName)
        {
            AddError(
                number,
                $"The section is ignored, because its name is longer than {SectionPattern.LongestName} characters. "
                    + "Split it.");
        }
        else
        {
            var pattern = new SectionPattern(line.Substring(1, close - 1));
            Sections.Add(new ConfigSection(pattern, pairs, number));
        }
    }

    private void AddError(int line, string message)
    {
        if (Errors.Count == 0 || Errors[Errors.Count - 1].Message != message)
        {
            Errors.Add(new ConfigError(line, message));
        }
    }
}
