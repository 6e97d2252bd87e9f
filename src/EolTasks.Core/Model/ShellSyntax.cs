namespace EolTasks.Core.Model;

/// <summary>This class quotes and joins the commands that we print for the user to run.</summary>
internal static class ShellSyntax
{
    /// <summary>Returns a command line for PowerShell on Windows, and for sh elsewhere.</summary>
    public static string Join(IEnumerable<string> words)
    {
        string line = string.Join(" ", words.Select(word => Quote(word, Paths.IsWindows)));
        // PowerShell runs a quoted program name only after the call operator.
        bool needsCallOperator = Paths.IsWindows && line[0] is '\'' or '"';
        return needsCallOperator ? "& " + line : line;
    }

    public static string JoinForSh(IEnumerable<string> words) =>
        string.Join(" ", words.Select(word => Quote(word, isForPowerShell: false)));

    /// <summary>
    /// Returns the paths as arguments. A "--" comes first if one of them could be mistaken for an option.
    /// </summary>
    public static string[] PathArguments(string[] paths) =>
        Array.Exists(paths, path => path.Length > 1 && path[0] == '-') ? ["--", .. paths] : paths;

    private static string Quote(string word, bool isForPowerShell)
    {
        string safeCharacters = isForPowerShell ? @"-_./=,:%\" : "-_./=,:%";
        if (word.Length > 0 && word.All(c => char.IsLetterOrDigit(c) || safeCharacters.Contains(c)))
        {
            return word;
        }

        // Double quotes work in cmd too.
        bool isSafeInDoubleQuotes = isForPowerShell && word.Length > 0
            && word.All(c => char.IsLetterOrDigit(c) || (safeCharacters + " *[]").Contains(c));
        if (isSafeInDoubleQuotes)
        {
            return $"\"{word}\"";
        }

        string escapedQuote = isForPowerShell ? "''" : @"'\''";
        return "'" + word.Replace("'", escapedQuote) + "'";
    }
}
