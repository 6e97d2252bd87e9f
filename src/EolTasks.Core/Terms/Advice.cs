using System.Runtime.CompilerServices;

namespace EolTasks.Core.Terms;

/// <summary>
/// Every command and every edit that either host recommends. Tests follow each kind, and refuse a command that is
/// written anywhere else. Where a method takes a program, that is how the reader starts eoltasks.
/// </summary>
internal static class Advice
{
    public static Step Init(string[] program) => Run([.. program, "init"]);

    public static Step ApplyProposal(string[] program) => Run([.. program, "init", "--write"]);

    public static Step RefreshCheckout(string[] program) => Run([.. program, "init", "--refresh"]);

    public static Step Fix(string[] program, params string[] arguments) => Run([.. program, "fix", .. arguments]);

    public static Step Build(params string[] arguments) => Run(["dotnet", "build", .. arguments]);

    /// <summary>For a solution that is built by MSBuild.exe, and may hold projects which dotnet cannot build.</summary>
    public static Step BuildWithMSBuild(params string[] arguments) => Run(["msbuild", .. arguments]);

    public static Step Unshallow() => Run(["git", "fetch", "--unshallow"]);

    public static Step Fetch(params string[] remoteAndRefspec) => Run(["git", "fetch", .. remoteAndRefspec]);

    public static Step Renormalize() => Run(["git", "add", "--renormalize", "."]);

    public static Step CheckOutEverything() => Run(["git", "sparse-checkout", "disable"]);

    public static Step Stage(string[] paths) => Run([.. GitFor(paths), "add", "--force", .. Shell.Operands(paths)]);

    public static Step Commit(string message, string[] paths) =>
        Run([.. GitFor(paths), "commit", "-m", message, .. Shell.Operands(paths)]);

    public static Step CommitAll(string message, bool mayBeEmpty) =>
        Run(["git", "commit", .. mayBeEmpty ? ["--allow-empty"] : (string[])[], "-am", message]);

    /// <summary>Restores every tracked file from the index, except those with these paths from the root.</summary>
    public static Step UndoRepair(IEnumerable<string> editedFiles) =>
        Run(["git", "restore", ":/", .. editedFiles.Select(path => ":(top,exclude,literal)" + path)]);

    public static Step ResolveConflicts(string[] program) => Run([.. program, "merge"]);

    public static Step UpdateLockFile(string project) =>
        Run(["dotnet", "restore", "--force-evaluate", .. Shell.Operands([project])]);

    /// <summary>
    /// For Visual Studio's Package Manager Console, the only tool that installs into a packages.config.
    /// </summary>
    public static Step InstallPackage(string project) =>
        Run(["Install-Package", "EolTasks", "-Version", Product.Version, "-ProjectName", project]);

    public static Step SaveScripts(string file, IEnumerable<string> lines) => Edit(file, Place.End, lines);

    public static Step FollowAttributes(string file, IEnumerable<string> lines) => Edit(file, Place.End, lines);

    public static Step Exempt(string file, IEnumerable<string> lines) => Edit(file, Place.End, lines);

    public static Step CorrectSetting(string file, int lineNumber, string line) =>
        Edit(file, Place.Line, [line]) with { LineNumber = lineNumber };

    public static Step AddItem(string file, string item) => Edit(file, Place.ItemGroup, [item]);

    /// <summary>Puts the elements of the <see cref="SetUp"/> into a file that projects share.</summary>
    public static Step Reference(string file, string[] elements, bool exists) => exists
        ? Edit(file, Place.Project, elements)
        : Edit(file, Place.NewFile, ["<Project>", .. elements.Select(line => "  " + line), "</Project>"]);

    /// <summary>Git would take the brackets in a folder's name for a pattern.</summary>
    private static string[] GitFor(string[] paths) =>
        paths.Any(path => path.Any(@"[*?:\".Contains)) ? ["git", "--literal-pathspecs"] : ["git"];

    private static Step Run(string[] command, [CallerMemberName] string kind = "") => new(kind) { Command = command };

    private static Step Edit(
        string file, Place place, IEnumerable<string> lines, [CallerMemberName] string kind = "") =>
        new(kind) { File = file, Place = place, Lines = [.. lines] };
}
