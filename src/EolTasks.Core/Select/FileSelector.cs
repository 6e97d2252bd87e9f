using EolTasks.Core.Config;
using EolTasks.Core.Languages;

namespace EolTasks.Core.Select;

/// <summary>This class decides which files and folders are part of a run. It is thread-safe.</summary>
internal sealed class FileSelector(FileSelection selection)
{
    private static readonly string[] ForeignNames =
    [
        ".git", ".hg", ".svn", "_svn", ".jj", ".sl", ".bzr", "_darcs", ".pijul", ".plastic", "$tf", ".vs",
        ".eoltasks-recovery",
    ];

    private readonly Dictionary<string, bool> _isForeign = new(Paths.Comparer);

    public SkipReason SkipReasonOf(InputFile input, FolderConfig folder)
    {
        string name = input.Name;
        if (selection.IsExcluded?.Invoke(input.Path) == true)
        {
            return SkipReason.Excluded;
        }

        if (IsForeign(folder) || name == ".git" || selection.Project?.Outputs.IsBuildOutput(input, folder) == true)
        {
            return SkipReason.Foreign;
        }

        if (!input.IsStaged && folder.Git.Ignores(name))
        {
            return SkipReason.GitIgnored;
        }

        return selection.Changes?.Contains(folder, name) == false ? SkipReason.Unchanged : SkipReason.None;
    }

    /// <summary>Returns whether a folder belongs to a package, the SDK, a build or version control.</summary>
    public bool IsForeign(FolderConfig folder)
    {
        lock (_isForeign)
        {
            if (!_isForeign.TryGetValue(folder.Path, out bool isForeign))
            {
                isForeign = ComputeIsForeign(folder);
                _isForeign[folder.Path] = isForeign;
            }

            return isForeign;
        }
    }

    private bool ComputeIsForeign(FolderConfig folder)
    {
        string name = Path.GetFileName(folder.Path).ToLowerInvariant();
        if (Array.IndexOf(ForeignNames, name) >= 0)
        {
            return true;
        }

        bool isRepositoryRoot = folder.Path == folder.Git.Repository?.Root;
        if (folder.Parent is not null && !isRepositoryRoot && IsForeign(folder.Parent))
        {
            return true;
        }

        if (IsRestoredPackage(folder) || (OutputFolders.IsUsualName(name) && IsOutputOfProject(folder)))
        {
            return true;
        }

        return selection.Project is { } project && Paths.IsWithinAny(folder.Path, project.ForeignFolders);
    }

    /// <summary>
    /// Returns whether a folder holds a restored package. NuGet puts each package into a folder that is named after its
    /// version, and marks it.
    /// </summary>
    private static bool IsRestoredPackage(FolderConfig folder) =>
        !folder.IsRootOrAbove && char.IsDigit(Path.GetFileName(folder.Path)[0])
        && File.Exists(Path.Combine(folder.Path, ".nupkg.metadata"));

    /// <summary>
    /// Returns whether a bin or obj folder is the output of a project beside it. It is not if it contains the whole
    /// run, the project that is being built, or tracked files.
    /// </summary>
    private bool IsOutputOfProject(FolderConfig folder)
    {
        bool holdsProject = selection.Project is { } project && Paths.IsWithin(project.Folder, folder.Path);
        return !folder.IsRootOrAbove && !holdsProject && !folder.Git.HasTrackedFiles
            && Array.Exists(FolderListing.FilesIn(folder.Parent!.Path), FileTypes.IsProject);
    }
}
