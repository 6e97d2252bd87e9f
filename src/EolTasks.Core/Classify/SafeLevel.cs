using EolTasks.Core.Languages;

namespace EolTasks.Core.Classify;

/// <summary>Decides which files the safe level repairs: those that we can vouch for.</summary>
internal static class SafeLevel
{
    /// <summary>The doubt about standard input that comes without a path.</summary>
    public const string Nameless = "its type is not known without --stdin-path";

    private static readonly NameIndex<string> TestSetUp = new([SkipTable.TestSetUp], names => names);

    /// <summary>Why a file is in doubt, or null if it is safe.</summary>
    public static string? DoubtAbout(Surroundings it) => it switch
    {
        _ when it.File.Policy.Flag(Keys.Check) == true => null,
        { IsEmbedded: true } => "it is embedded as a resource",
        { IsCompiled: true } => null,
        _ when !FileTypes.Of(it.File.Name).IsSafe => "its type is not known to be safe",
        _ when TestSetUp.Matching(it.File.Name).Count > 0 => null,
        { IsAmongTests: true } => "it lies among tests, and no project compiles it",
        { File.Folder.HoldsTemplates: true } => "it lies in a folder of templates",
        _ => null,
    };
}
