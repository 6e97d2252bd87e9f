using System.Text;

namespace EolTasks.Core.Report;

/// <summary>
/// This class writes the reports of a build. Projects that name the same file share it, and each replaces only its own
/// results. The results are in order of project, so that the file does not depend on which one finished first.
/// </summary>
internal static class SarifFiles
{
    private const int TimeoutSeconds = 120;
    private const int BufferSize = 65536;

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <exception cref="ProblemException">The file could not be written.</exception>
    public static void Update(string path, RunResult run, string root, string projectFile)
    {
        try
        {
            if (FileStatus.Of(path).Kind is FileKind.Folder or FileKind.Special)
            {
                throw new IOException("It is not a regular file.");
            }

            string project = Paths.Relative(root, projectFile);
            List<string> results = [.. Sarif.Results(run, root, project)];
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using FileStream file =
                Disk.Open(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, TimeoutSeconds);
            Rewrite(file, Sarif.ResultStart(project), results);
        }
        catch (Exception e) when (Disk.IsIOFailure(e))
        {
            string message =
                $"The report '{path}' could not be written. {Disk.DescribeFailure(e)} Name a file in a "
                    + "writable folder.";
            throw new ProblemException(Problem.ReportFailed, message);
        }
    }

    /// <summary>
    /// Writes the file again, with this project's new results and the other projects' old ones. It drops damaged
    /// results. It also drops the last line, which is either the end of the report or a result that a crash cut short.
    /// </summary>
    private static void Rewrite(FileStream file, string ownStart, List<string> results)
    {
        file.Position = 0;
        using (var reader = new StreamReader(file, Utf8, false, BufferSize, leaveOpen: true))
        {
            string? line = reader.ReadLine();
            string? next = reader.ReadLine();
            while (next is not null)
            {
                string result = line!.TrimEnd(',');
                bool isIntact = Sarif.IsResult(result) && JsonValidator.IsValid(result);
                if (isIntact && !result.StartsWith(ownStart, StringComparison.Ordinal))
                {
                    results.Add(result);
                }

                line = next;
                next = reader.ReadLine();
            }
        }

        file.SetLength(0);
        using var writer = new StreamWriter(file, Utf8, BufferSize);
        Sarif.Write(writer, results.OrderBy(ProjectPart, StringComparer.Ordinal));
    }

    private static string ProjectPart(string result)
    {
        string end = Sarif.IsNote(result) ? "},\"descriptor\"" : "},\"ruleId\"";
        return result.Substring(0, result.IndexOf(end, StringComparison.Ordinal) + 1);
    }
}
