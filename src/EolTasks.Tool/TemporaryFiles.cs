namespace EolTasks.Tool;

/// <summary>
/// This class provides temporary files and folders for git commands that can only work on files. They are deleted
/// afterwards.
/// </summary>
internal static class TemporaryFiles
{
    public static GitResult With(IEnumerable<byte[]> contents, Func<List<string>, GitResult> run) =>
        InFolder(folder =>
        {
            List<string> paths = [];
            foreach (byte[] content in contents)
            {
                string path = Path.Combine(folder, $"{paths.Count}");
                File.WriteAllBytes(path, content);
                paths.Add(path);
            }

            return run(paths);
        });

    public static T InFolder<T>(Func<string, T> work)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("eoltasks-");
        try
        {
            return work(folder.FullName);
        }
        finally
        {
            // Git's objects are read-only, which on Windows keeps them from being deleted.
            foreach (FileInfo file in folder.GetFiles("*", SearchOption.AllDirectories))
            {
                file.IsReadOnly = false;
            }

            folder.Delete(recursive: true);
        }
    }
}
