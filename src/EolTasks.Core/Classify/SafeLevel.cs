namespace EolTasks.Core.Classify;

/// <summary>
/// This class decides which files the safe level repairs. Those are the files for which we are sure that a repair does
/// no harm.
/// </summary>
internal static class SafeLevel
{
    private static readonly NameIndex<string> TestSetUp = new([SkipTable.TestSetUp], names => names);

    /// <summary>Returns the strongest reason why the safe level leaves a file, or null if it repairs it.</summary>
    public static RepairBlocker? FindBlocker(FileRole role) => role switch
    {
        { IsInSubmodule: true } => RepairBlocker.InSubmodule,
        _ when role.File.Policy.Flag(ConfigKeys.EolCheck) == true => null,
        { ProjectRole.IsEmbedded: true } => RepairBlocker.EmbeddedResource,

        // A project can compile a file of any name, but only the name tells us where its literals are.
        { ProjectRole.IsCompiled: true, File.Input.Type.IsSafeToRepair: true } => null,
        { IsSqlProjectSource: true } => null,
        { IsAmongTests: true } when !IsTestSetUp(role) && !FileNames.IsTestCode(role.File.Name) =>
            RepairBlocker.AmongTests,
        { File.Folder.IsForTemplates: true } when !IsTestSetUp(role) && !role.IsBuiltMarkup =>
            RepairBlocker.AmongTemplates,
        { File.Input.Type.IsSafeToRepair: false } => RepairBlocker.UnknownType(Path.GetExtension(role.File.Name)),
        _ => null,
    };

    private static bool IsTestSetUp(FileRole role) => TestSetUp.Matching(role.File.Name).Count > 0;
}
