using System.Globalization;

namespace EolTasks;

/// <summary>
/// Lets the projects of one build agree on which of them does a piece of work, although they run in several
/// processes. A claim is a file in a temporary folder, which only the first to ask can create.
/// </summary>
internal sealed class BuildClaims : IDisposable
{
    private string? _folder;

    /// <summary>Finds the folder, which is named after the build.</summary>
    public BuildClaims Join(BuildWide build)
    {
        _folder ??= build.Id is { } id ? Path.Combine(Path.GetTempPath(), "eoltasks-build-" + id) : null;
        return this;
    }

    public bool IsTaken(string work) => _folder is not null && File.Exists(PathOf(work));

    /// <summary>
    /// True for the first to ask, who may leave a note for the others. If the claim cannot be stored, it is true for
    /// everyone: a duplicate is better than a missed finding.
    /// </summary>
    public bool Take(string work, string note = "")
    {
        try
        {
            if (_folder is not null)
            {
                Directory.CreateDirectory(_folder);
                using var claim = new StreamWriter(
                    new FileStream(PathOf(work), FileMode.CreateNew, FileAccess.Write, FileShare.ReadWrite));
                claim.Write(note);
            }

            return true;
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            return !IsTaken(work);
        }
    }

    /// <summary>Null if there is none.</summary>
    public string? NoteOn(string work) =>
        _folder is not null && Disk.Peek(PathOf(work)) is { Length: > 0 } note ? note : null;

    /// <summary>MSBuild calls this when the build ends.</summary>
    public void Dispose()
    {
        try
        {
            if (Directory.Exists(_folder))
            {
                Directory.Delete(_folder, recursive: true);
            }
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            // Another process of the build is deleting it too.
        }
    }

    private string PathOf(string work) =>
        Path.Combine(_folder!, Hash.Add(0, work).ToString("x16", CultureInfo.InvariantCulture));
}
