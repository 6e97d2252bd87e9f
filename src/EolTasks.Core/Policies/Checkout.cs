using EolTasks.Core.Files;
using EolTasks.Core.Git;
using EolTasks.Core.Terms;

namespace EolTasks.Core.Policies;

/// <summary>The line ending that a file has after git has committed it and checked it out again.</summary>
internal static class Checkout
{
    /// <summary>Null where git leaves the endings as they are.</summary>
    public static Setting? Of(Attributes attributes, GitConfig config, string baseFolder)
    {
        Assignment? text = attributes.Text;
        if (text?.Value == Assignment.Unset)
        {
            return null;
        }

        if ((attributes.Ending ?? (text?.Value == "input" ? text : null)) is { } attribute)
        {
            return new Setting(attribute.Value == "crlf" ? "crlf" : "lf", attributes.Cite(attribute, baseFolder));
        }

        bool isInput = config.Is("core.autocrlf", "input");
        if (isInput || config.Flag("core.autocrlf") == true)
        {
            return new Setting(isInput ? "lf" : "crlf", config.Cite("core.autocrlf", baseFolder));
        }

        if (text is null)
        {
            return null;
        }

        return config.Is("core.eol", "lf") || config.Is("core.eol", "crlf")
            ? new Setting(config.Is("core.eol", "lf") ? "lf" : "crlf", config.Cite("core.eol", baseFolder))
            : new Setting(Paths.IsWindows ? "crlf" : "lf", attributes.Cite(text, baseFolder));
    }

    /// <summary>Says, for a file whose policy has a checkout ending, what disagrees and how to settle it.</summary>
    public static void Explain(Policy policy, string path, ProblemList problems)
    {
        Setting wanted = policy.Settings[Keys.EndOfLine], checkout = policy.Settings[Policy.CheckoutKey];
        string extension = Path.GetExtension(path);
        string pattern = (extension.Length > 0 ? "*" + extension : Path.GetFileName(path)).Replace(" ", "[[:space:]]");
        string line = wanted.Value == "cr" ? "* -text" : $"{pattern} text eol={wanted.Value}";
        string message =
            $"Git checks files out with {checkout.Value.ToUpperInvariant()} ({checkout.Origin}) where {wanted.Value.ToUpperInvariant()} is asked for "
                + $"({wanted.Origin}), "
            + $"so either ending is accepted. To settle it, add the line '{line}' to .gitattributes, and likewise for other types of file.";
        problems.Add(Problem.GitDisagrees, null, message, severity: Severity.Message);
    }
}
