using System.Diagnostics;
using System.Globalization;

namespace EolTasks;

/// <summary>
/// This class lets the projects of one build agree on which of them does a job or prints a line, although they run in
/// several processes. A claim is a file in a temporary folder, which only the first to ask can create. If claims cannot
/// be stored, everyone gets them. No claim ever decides whether a project fails.
/// </summary>
internal sealed class BuildClaims : IDisposable
{
    private const int LongestWaitMilliseconds = 60_000;
    private const int PollMilliseconds = 10;
    private const string SuspectSetting = "suspect setting";

    private string? _folder;

    /// <summary>
    /// Finds the folder of this build's claims, which is named after the build's id, and returns this object.
    /// </summary>
    public BuildClaims Join(Func<string?> askForBuildId)
    {
        if (_folder is null && askForBuildId() is { } id)
        {
            _folder = Path.Combine(Path.GetTempPath(), "eoltasks-build-" + id);
        }

        return this;
    }

    /// <summary>Returns true for the one project that is to run a repository pass.</summary>
    /// <param name="pass">A text that tells this pass from one with another root or other settings.</param>
    public bool TryStartRepositoryPass(string pass) => TryClaim("start " + pass);

    /// <summary>Tells the other projects that a pass checks the folders of all projects with these settings.</summary>
    public void RecordSettingsOfPass(string settings) => TryClaim("pass for " + settings);

    public bool HasPassFor(string settings) => IsClaimed("pass for " + settings);

    public void FinishRepositoryPass(string pass) => TryClaim("finish " + pass);

    /// <summary>
    /// Waits until the project that runs the pass has claimed the lines that it prints. The wait ends after a minute,
    /// because that project has then probably died.
    /// </summary>
    public void WaitForRepositoryPass(string pass, CancellationToken cancellation)
    {
        var waited = Stopwatch.StartNew();
        while (IsClaimed("start " + pass) && !IsClaimed("finish " + pass))
        {
            if (waited.ElapsedMilliseconds > LongestWaitMilliseconds || cancellation.IsCancellationRequested)
            {
                return;
            }

            Thread.Sleep(PollMilliseconds);
        }
    }

    /// <summary>Returns true for the first project that wants to print a diagnostic.</summary>
    public bool IsFirstToPrint(Diagnostic diagnostic) =>
        TryClaim($"print {diagnostic.Severity} {diagnostic.DeduplicationKey}");

    /// <summary>
    /// Returns true for the first project that wants to print these findings. Projects whose settings give one file
    /// different findings each print theirs.
    /// </summary>
    /// <param name="file">The file and its findings.</param>
    /// <param name="problem">The file's problem as this project reports it, if it does.</param>
    public bool IsFirstToPrint(FileResult file, Diagnostic? problem)
    {
        string findings = file is CheckedFile checkedFile ? DescribeFindings(checkedFile) : "";
        Ending? ending = (file as SelectedFile)?.Policy.Ending;
        return TryClaim($"print {file.RealPath} {findings} {ending} {problem?.Code} {problem?.Severity}");
    }

    /// <summary>Tells the other projects that the configuration is the likely cause of the findings.</summary>
    public void RecordSuspectSetting() => TryClaim(SuspectSetting);

    public bool HasSuspectSetting() => IsClaimed(SuspectSetting);

    /// <summary>
    /// Tells the other projects which file the user asked to build, because MSBuild does not tell them.
    /// </summary>
    /// <param name="reached">A project that this file references, or the solution that it filters.</param>
    /// <param name="entry">The file that the user asked to build.</param>
    public void RecordEntry(string reached, string entry) => TryClaim("entry of " + reached, content: entry);

    /// <summary>Returns the file whose build has led to a project or solution, or null if nobody has said so.</summary>
    public string? EntryOf(string reached)
    {
        if (_folder is null)
        {
            return null;
        }

        string entry = Disk.ReadTextOrEmpty(PathOf("entry of " + reached));
        return entry.Length > 0 ? entry : null;
    }

    /// <summary>Deletes the folder of the claims. MSBuild calls this when the build ends.</summary>
    public void Dispose()
    {
        try
        {
            if (Directory.Exists(_folder))
            {
                Directory.Delete(_folder, recursive: true);
            }
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            // Another process of the build is deleting it too.
        }
    }

    private static string DescribeFindings(CheckedFile file)
    {
        IEnumerable<string> byRule = Rule.All.Where(file.Violates)
            .Select(rule => $"{rule.Code} {file.Findings.Counts[rule.Index]} {file.Policy.SeverityOf(rule)}");
        return string.Join(" ", byRule);
    }

    private bool IsClaimed(string claim) => _folder is not null && File.Exists(PathOf(claim));

    /// <summary>Creates the file for a claim. Returns false if another project has created it first.</summary>
    private bool TryClaim(string claim, string content = "")
    {
        if (IsClaimed(claim))
        {
            return false;
        }

        try
        {
            if (_folder is not null)
            {
                Directory.CreateDirectory(_folder);
                using var file = new StreamWriter(
                    new FileStream(PathOf(claim), FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite));
                file.Write(content);
            }

            return true;
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            // Doing a job twice is better than missing a finding.
            return !IsClaimed(claim);
        }
    }

    private string PathOf(string claim)
    {
        ulong hash = StableHash.Add(0, claim);
        return Path.Combine(_folder!, hash.ToString("x16", CultureInfo.InvariantCulture));
    }
}
