namespace EolTasks.Core.Classify;

/// <summary>Decides which files the safe level repairs: those that we can vouch for.</summary>
internal static class SafeLevel
{
    private static readonly NameIndex<string> TestSetUp = new([SkipTable.TestSetUp], names => names);

    /// <summary>The strongest reason why the safe level leaves a file, or null if it repairs it.</summary>
    public static RepairBlocker? FindBlocker(Surroundings it) => it switch
    {
        { IsInSubmodule: true } => RepairBlocker.InSubmodule,
        _ when it.File.Policy.Flag(ConfigKeys.EolCheck) == true => null,
        { Role.IsEmbedded: true } => RepairBlocker.EmbeddedResource,

        // A project can compile a file of any name, but only the name tells us where its literals are.
        { Role.IsCompiled: true, File.Input.Type.IsSafeToRepair: true } => null,
        { IsSqlProjectSource: true } => null,
        { IsAmongTests: true } when !IsTestSetUp(it) && !FileNames.IsTestCode(it.File.Name) => RepairBlocker.AmongTests,
        { File.Folder.HoldsTemplates: true } when !IsTestSetUp(it) && !it.IsBuiltMarkup => RepairBlocker.AmongTemplates,
        { File.Input.Type.IsSafeToRepair: false } => RepairBlocker.UnknownType(Path.GetExtension(it.File.Name)),
        _ => null,
    };

    private static bool IsTestSetUp(Surroundings it) => TestSetUp.Matching(it.File.Name).Count > 0;
}
