using System.Runtime.CompilerServices;

namespace EolTasks.Core.Model;

/// <summary>
/// This class creates every command and every edit that the task or the tool recommends. Tests follow each kind of
/// advice, and refuse a command that is written anywhere else. A parameter named "program" holds the words with which
/// the reader starts eoltasks.
/// </summary>
internal static class Advice
{
    public static AdviceStep Init(string[] program) => Run([.. program, "init"]);

    public static AdviceStep ApplyProposal(string[] program) => Run([.. program, "init", "--write"]);

    public static AdviceStep RefreshCheckout(string[] program) => Run([.. program, "init", "--refresh"]);

    public static AdviceStep Fix(string[] program, params string[] arguments) => Run([.. program, "fix", .. arguments]);

    public static AdviceStep Build(params string[] arguments) => Run(["dotnet", "build", .. arguments]);

    /// <summary>
    /// Returns the command for a solution that MSBuild.exe builds, which may have projects that dotnet cannot build.
    /// </summary>
    public static AdviceStep BuildWithMSBuild(params string[] arguments) => Run(["msbuild", .. arguments]);

    public static AdviceStep Unshallow() => Run(["git", "fetch", "--unshallow"]);

    public static AdviceStep Fetch(params string[] remoteAndRefspec) => Run(["git", "fetch", .. remoteAndRefspec]);

    public static AdviceStep Renormalize() => Run(["git", "add", "--renormalize", "."]);

    public static AdviceStep CheckOutEverything() => Run(["git", "sparse-checkout", "disable"]);

    public static AdviceStep Stage(string[] paths) =>
        Run([.. GitFor(paths), "add", "--force", .. ShellSyntax.PathArguments(paths)]);

    public static AdviceStep Commit(string message, string[] paths) =>
        Run([.. GitFor(paths), "commit", "-m", message, .. ShellSyntax.PathArguments(paths)]);

    public static AdviceStep CommitAll(string message, bool mayBeEmpty)
    {
        string[] options = mayBeEmpty ? ["--allow-empty"] : [];
        return Run(["git", "commit", .. options, "-am", message]);
    }

    /// <summary>
    /// Returns the command that restores every tracked file from the index, except those with these paths from the
    /// root.
    /// </summary>
    public static AdviceStep UndoRepair(IEnumerable<string> editedFiles) =>
        Run(["git", "restore", ":/", .. editedFiles.Select(path => ":(top,exclude,literal)" + path)]);

    public static AdviceStep ResolveConflicts(string[] program) => Run([.. program, "merge"]);

    public static AdviceStep UpdateLockFile(string project) =>
        Run(["dotnet", "restore", "--force-evaluate", .. ShellSyntax.PathArguments([project])]);

    /// <summary>
    /// Returns a command for Visual Studio's Package Manager Console, the only tool that installs into a
    /// packages.config.
    /// </summary>
    public static AdviceStep InstallPackage(string project) =>
        Run(["Install-Package", "EolTasks", "-Version", ProductInfo.Version, "-ProjectName", project]);

    public static AdviceStep OverrideScriptEnding(string file, IEnumerable<string> lines) =>
        Edit(file, EditLocation.End, lines);

    public static AdviceStep FollowAttributes(string file, IEnumerable<string> lines) =>
        Edit(file, EditLocation.End, lines);

    public static AdviceStep Exempt(string file, IEnumerable<string> lines) => Edit(file, EditLocation.End, lines);

    public static AdviceStep CorrectSetting(string file, int lineNumber, string line) =>
        Edit(file, EditLocation.Line, [line]) with { LineNumber = lineNumber };

    public static AdviceStep AddItem(string file, string item) => Edit(file, EditLocation.ItemGroup, [item]);

    /// <summary>
    /// Returns the edit that puts the elements of the <see cref="RecommendedSetUp"/> into a file that projects share.
    /// </summary>
    public static AdviceStep AddPackageReference(string file, string[] elements, bool exists) => exists
        ? Edit(file, EditLocation.Project, elements)
        : Edit(file, EditLocation.NewFile, ["<Project>", .. elements.Select(line => "  " + line), "</Project>"]);

    /// <summary>
    /// Returns the start of a git command for some paths. It adds --literal-pathspecs where git would otherwise read a
    /// path as a pattern, for example because of brackets in a folder's name.
    /// </summary>
    private static string[] GitFor(string[] paths)
    {
        const string PatternCharacters = @"[*?:\";
        bool looksLikePattern = paths.Any(path => path.Any(PatternCharacters.Contains));
        return looksLikePattern ? ["git", "--literal-pathspecs"] : ["git"];
    }

    private static AdviceStep Run(string[] command, [CallerMemberName] string kind = "") =>
        new(kind) { Command = command };

    private static AdviceStep Edit(
        string file, EditLocation location, IEnumerable<string> lines, [CallerMemberName] string kind = "") =>
        new(kind) { File = file, Location = location, Lines = [.. lines] };
}
