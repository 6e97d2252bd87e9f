namespace EolTasks.Core.Model;

internal enum Ending
{
    None,
    Lf,
    CrLf,
    Cr,

    /// <summary>Several CRs before an LF: what converting to CRLF twice leaves behind.</summary>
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

    /// <summary>As messages write it.</summary>
    public static string DisplayName(this Ending ending) => ending.ConfigValue().ToUpperInvariant();

    /// <summary>As configuration files write it.</summary>
    public static string ConfigValue(this Ending ending) => ending switch
    {
        Ending.Lf => "lf",
        Ending.CrLf => "crlf",
        Ending.Cr => "cr",
        _ => "crcrlf",
    };
}
