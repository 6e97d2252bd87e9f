namespace EolTasks.Core.Config;

/// <summary>The folders that a run is about: a project's folder, or those that the command was given.</summary>
internal sealed class Homes
{
    private readonly Dictionary<string, List<string>> _byFolderAbove = new(Paths.Comparer);
    private readonly List<string> _none = [];

    public Homes(string[] homes)
    {
        foreach (string home in homes)
        {
            for (string? folder = home; folder is not null; folder = Path.GetDirectoryName(folder))
            {
                _byFolderAbove.Recall(folder, _ => []).Add(home);
            }
        }
    }

    /// <summary>Those that are this folder, or lie below it.</summary>
    public List<string> Within(string folder) =>
        _byFolderAbove.TryGetValue(folder, out List<string>? homes) ? homes : _none;
}
