namespace EolTasks.Tool;

/// <summary>Contents for a git command that takes only files. They are deleted afterwards.</summary>
internal static class TemporaryFiles
{
    public static GitCommand With(IEnumerable<byte[]> contents, Func<List<string>, GitCommand> run)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("eoltasks-");
        try
        {
            List<string> paths = [];
            foreach (byte[] content in contents)
            {
                paths.Add(Path.Combine(folder.FullName, $"{paths.Count}"));
                File.WriteAllBytes(paths[^1], content);
            }

            return run(paths);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
