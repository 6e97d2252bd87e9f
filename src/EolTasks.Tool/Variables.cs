namespace EolTasks.Tool;

/// <summary>
/// The environment as the engine wants it: git's paths in full, since the engine has no current folder.
/// </summary>
internal static class Variables
{
    public static string? Get(string name)
    {
        string? value = Environment.GetEnvironmentVariable(name);
        if (name is not ("GIT_DIR" or "GIT_WORK_TREE" or "GIT_INDEX_FILE"))
        {
            return value;
        }

        // With GIT_DIR alone, git takes the current folder for the root. In a hook that changes folder, it is not.
        bool isImplied = name == "GIT_WORK_TREE" && Get("GIT_DIR") is not null && !IsBelowDotGit();
        value = string.IsNullOrEmpty(value) && isImplied ? "." : value;
        return string.IsNullOrEmpty(value) ? null : Walk.Locate(Paths.Full(Environment.CurrentDirectory, value));
    }

    private static bool IsBelowDotGit()
    {
        string? folder = Environment.CurrentDirectory;
        while (folder is not null && !Path.Exists(Path.Combine(folder, ".git")))
        {
            folder = Path.GetDirectoryName(folder);
        }

        return folder is not null;
    }
}
