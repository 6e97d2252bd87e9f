namespace EolTasks.Core.Classify;

/// <summary>Decides which files the safe level repairs: those that we can vouch for.</summary>
internal static class SafeLevel
{
    /// <summary>The weakest doubt.</summary>
    public const string UnknownType = "its type is not known to be safe";

    /// <summary>The doubt about standard input that comes without a path.</summary>
    public const string Nameless = "its type is not known without --stdin-path";

    private static readonly NameIndex<string> TestSetUp = new([SkipTable.TestSetUp], names => names);

    /// <summary>The strongest reason why a file is in doubt, or null if it is safe.</summary>
    public static string? DoubtAbout(Surroundings it) => it switch
    {
        { IsInSubmodule: true } => "it lies in a submodule",
        _ when it.File.Policy.Flag(Keys.Check) == true => null,
        { IsEmbedded: true } => "it is embedded as a resource",
        { IsCompiled: true } => null,
        { IsAmongTests: true } when !IsTestSetUp(it) => "it lies among tests, and no project compiles it",
        { File.Folder.HoldsTemplates: true } when !IsTestSetUp(it) => "it lies in a folder of templates",
        { File.Input.Type.IsSafe: false } => UnknownType,
        _ => null,
    };

    private static bool IsTestSetUp(Surroundings it) => TestSetUp.Matching(it.File.Name).Count > 0;
}
