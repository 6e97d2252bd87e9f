using System.Text;

namespace EolTasks.Core.Config;

/// <summary>
/// This class holds the table of mistakes in the name of a section. It uses no regular expressions, because loading
/// them would slow every short run down.
/// </summary>
internal static class SectionNameMistakes
{
    private static readonly string[] CommonExtensions =
        "cs vb fs csproj md txt json xml yml yaml js ts css html py sh ps1 cmd bat sql".Split(' ');

    /// <summary>
    /// This table has a row for each kind of mistake. Each row sees the name as the rows above it have corrected it.
    /// </summary>
    private static readonly Check[] Table =
    [
        new("a backslash escapes the next character, and does not separate folders", WithForwardSlashes),
        new("a list of names needs braces and commas", WithListInBraces),
        new("a brace is not closed", WithClosingBrace),
        new("a space is part of the pattern", WithoutSpacesAroundNames),
        new("braces without a comma match only themselves", WithoutBracesAroundOneName),
        new("a path must not start with ./", WithoutCurrentFolder),
        new("an extension without * is a whole file name", WithStarBeforeExtension),
        new("a section matches files, and not folders", WithFilesOfFolder),
    ];

    /// <summary>Returns the mistake in a section's name, or null.</summary>
    /// <param name="section">The section.</param>
    /// <param name="folder">The folder of its .editorconfig.</param>
    public static ConfigMistake? Find(ConfigSection section, string folder)
    {
        string written = section.Pattern.Name;
        if (Negates(written))
        {
            string remedy = "Give the files to leave out a later section of their own.";
            return new ConfigMistake(section.Line, $"[{written}] does not work, because ! negates no name. {remedy}");
        }

        string name = written;
        string? firstReason = null;
        foreach (Check check in Table)
        {
            string corrected = check.Correct(name);
            if (corrected != name)
            {
                firstReason ??= check.Reason;
                name = corrected;
            }
        }

        if (IsFolder(name, folder))
        {
            firstReason ??= Table[Table.Length - 1].Reason;
            name += "/**";
        }

        if (firstReason is null)
        {
            return null;
        }

        string message = $"[{written}] misses files, because {firstReason}. Write [{name}].";
        return new ConfigMistake(section.Line, message, new LineCorrection($"[{written}]", $"[{name}]"));
    }

    private static bool Negates(string name)
    {
        // In the path of one file, an exclamation mark is part of a name.
        bool isPattern = name.IndexOfAny(['*', '{']) >= 0 && !name.Contains('\\');
        string[] negations = ["!(", "!{", "{!", ",!"];
        return name.StartsWith('!') || (isPattern && Array.Exists(negations, negation => Has(name, negation)));
    }

    private static bool IsFolder(string name, string folder)
    {
        bool isPlainPath = name.Length > 0 && name.IndexOfAny(['*', '?', '[', '{', '\\']) < 0;
        string? path = isPlainPath ? Paths.FullPathOrNull(folder, name.TrimStart('/')) : null;
        return path is not null && path != folder && Paths.IsWithin(path, folder) && Directory.Exists(path);
    }

    /// <summary>Turns src\Old\** into src/Old/**. A name that only escapes special characters stays.</summary>
    private static string WithForwardSlashes(string name)
    {
        var corrected = new StringBuilder();
        bool separatesFolders = false;
        for (int i = 0; i < name.Length; i++)
        {
            char next = i + 1 < name.Length ? name[i + 1] : '*';
            if (name[i] != '\\')
            {
                corrected.Append(name[i]);
            }
            else if ("[]{},#;?! ".Contains(next))
            {
                i++;
                corrected.Append('\\').Append(name[i]);
            }
            else
            {
                // Whoever writes a forward slash elsewhere may well mean a star or a backslash in a file's name.
                separatesFolders |= char.IsLetterOrDigit(next) || (next is '*' or '\\' && !name.Contains('/'));
                corrected.Append('/');
                if (next == '\\')
                {
                    i++;
                }
            }
        }

        return separatesFolders ? corrected.ToString() : name;
    }

    /// <summary>Turns *.cs,*.vb into {*.cs,*.vb}, and *.(cs|vb) or *.[cs,vb] into *.{cs,vb}.</summary>
    private static string WithListInBraces(string name)
    {
        char[] separators = [',', ';', '|'];
        if (name.StartsWith("*.", StringComparison.Ordinal))
        {
            string[] extensions = name.Substring(2).Trim('(', ')', '[', ']', '{', '}').Split(separators);
            bool hasRightForm = name == "*.{" + string.Join(",", extensions) + "}";
            if (extensions.Length > 1 && !hasRightForm && Array.TrueForAll(extensions, IsExtension))
            {
                return "*.{" + string.Join(",", extensions) + "}";
            }
        }

        // Without a wildcard, the name may be that of one file with a comma in it.
        bool isList = name.Contains('*') && !name.Contains('\\') && SplitOutsideBraces(name, separators).Count > 1;
        return isList ? "{" + string.Join(",", SplitOutsideBraces(name, separators)) + "}" : name;
    }

    private static bool IsExtension(string text) =>
        text.Trim().Length > 1 && text.Trim().All(c => char.IsLower(c) || char.IsDigit(c));

    private static List<string> SplitOutsideBraces(string name, char[] separators)
    {
        List<string> parts = [];
        int depth = 0;
        int start = 0;
        for (int i = 0; i < name.Length; i++)
        {
            if (name[i] is '{' or '[')
            {
                depth++;
            }
            else if (name[i] is '}' or ']')
            {
                depth--;
            }
            else if (depth == 0 && separators.Contains(name[i]))
            {
                parts.Add(name.Substring(start, i - start));
                start = i + 1;
            }
        }

        parts.Add(name.Substring(start));
        return parts.FindAll(part => part.Trim().Length > 0);
    }

    private static string WithClosingBrace(string name)
    {
        bool isOpen = name.Count(c => c == '{') == name.Count(c => c == '}') + 1;
        return isOpen && name.Contains(',') && !name.Contains('\\') ? name + "}" : name;
    }

    /// <summary>Turns *.{vb, cs} into *.{vb,cs}. A space inside a file's name stays.</summary>
    private static string WithoutSpacesAroundNames(string name)
    {
        int open = name.IndexOf('{');
        int close = name.LastIndexOf('}');
        bool isPathOfOneFile = name.StartsWith('/') && open < 0;
        if (isPathOfOneFile || name.Contains('\\'))
        {
            return name;
        }

        if (open < 0 || close < open || !name.Contains(','))
        {
            return name.Trim();
        }

        string inside = name.Substring(open + 1, close - open - 1);
        string choices = string.Join(",", inside.Split(',').Select(choice => choice.Trim()));
        return (name.Substring(0, open + 1) + choices + name.Substring(close)).Trim();
    }

    /// <summary>Turns *.{cs} into *.cs. A folder of a template, such as {{name}}/**, really has its braces.</summary>
    private static string WithoutBracesAroundOneName(string name)
    {
        int open = name.LastIndexOf('{');
        if (open < 0 || name.IndexOf('}', open) != name.Length - 1)
        {
            return name;
        }

        string before = name.Substring(0, open);
        string inside = name.Substring(open + 1, name.Length - open - 2).Trim();
        bool isOneName = inside.Length > 0 && !inside.Contains(',') && !Has(inside, "..");
        return isOneName && (before.Length == 0 || before.EndsWith('.')) ? before + inside : name;
    }

    private static string WithoutCurrentFolder(string name) =>
        name.StartsWith("./", StringComparison.Ordinal) ? name.Substring(1) : name;

    /// <summary>Turns .md into *.md. Names such as .gitignore are those of files.</summary>
    private static string WithStarBeforeExtension(string name)
    {
        bool isExtension = name.StartsWith('.')
            && name.Substring(1).Trim('{', '}').Split(',').All(each => CommonExtensions.Contains(each));
        return isExtension ? "*" + name : name;
    }

    /// <summary>Turns src/Old/ into src/Old/**, and {bin/,obj/} into {bin/**,obj/**}.</summary>
    private static string WithFilesOfFolder(string name)
    {
        if (name.EndsWith('/'))
        {
            return name.EndsWith("**/", StringComparison.Ordinal) ? name.TrimEnd('/') : name + "**";
        }

        bool endsWithOnlyList = name.EndsWith('}') && name.Count(c => c == '{') == 1;
        return endsWithOnlyList ? name.Replace("/,", "/**,").Replace("/}", "/**}") : name;
    }

    private static bool Has(string name, string text) => name.Contains(text, StringComparison.Ordinal);

    /// <summary>Represents one kind of mistake.</summary>
    /// <param name="Reason">Completes "The section misses files, because".</param>
    /// <param name="Correct">Returns the name without this mistake, or the same name if it does not have it.</param>
    private sealed record Check(string Reason, Func<string, string> Correct);
}
