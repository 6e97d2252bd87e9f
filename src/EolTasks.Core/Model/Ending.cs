namespace EolTasks.Core.Model;

internal enum Ending
{
    None,
    Lf,
    CrLf,
    Cr,

    /// <summary>
    /// The line ends with several CRs and an LF, which is the result of converting a file to CRLF twice.
    /// </summary>
    CrCrLf,
}

internal static class Endings
{
    public static Ending Parse(string? value) => value switch
    {
        "lf" => Ending.Lf,
        "crlf" => Ending.CrLf,
        "cr" => Ending.Cr,
        _ => Ending.None,
    };

    public static string Characters(this Ending ending) => ending switch
    {
        Ending.CrLf => "\r\n",
        Ending.Cr => "\r",
        _ => "\n",
    };

    /// <summary>Returns the name that messages use for an ending, such as "CRLF".</summary>
    public static string DisplayName(this Ending ending) => ending.ConfigValue().ToUpperInvariant();

    /// <summary>Returns the value that configuration files use for an ending, such as "crlf".</summary>
    public static string ConfigValue(this Ending ending) => ending switch
    {
        Ending.Lf => "lf",
        Ending.CrLf => "crlf",
        Ending.Cr => "cr",
        _ => "crcrlf",
    };
}
