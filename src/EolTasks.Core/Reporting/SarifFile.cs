using System.Text;

namespace EolTasks.Core.Reporting;

/// <summary>
/// Writes a project's results to a report. Projects that name the same file share it, and each replaces only its own
/// results.
/// </summary>
internal static class SarifFile
{
    private const int PatienceSeconds = 120;

    /// <exception cref="ProblemException">The file could not be written.</exception>
    public static void Update(string path, Outcome outcome, string root, string projectFile)
    {
        try
        {
            if (FileStatus.Of(path).Kind is FileKind.Folder or FileKind.Special)
            {
                throw new IOException("It is not a regular file.");
            }

            string project = Paths.Relative(root, projectFile), own = Sarif.ResultStart(project);
            List<string> results = [.. Sarif.Results(outcome, root, project)];
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            using FileStream file =
                Disk.Open(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, PatienceSeconds);
            using (var reader = new StreamReader(file, Encoding.UTF8, false, 65536, leaveOpen: true))
            {
                // A result counts only once a line follows it, so one that a crash cut short is dropped.
                // So is any that is damaged.
                for (string? line = reader.ReadLine(), next; (next = reader.ReadLine()) is not null; line = next)
                {
                    if (Sarif.IsResult(line!)
                        && Json.IsValid(line!.TrimEnd(','))
                        && !line!.StartsWith(own, StringComparison.Ordinal))
                    {
                        results.Add(line.TrimEnd(','));
                    }
                }
            }

            file.SetLength(0);
            using var writer = new StreamWriter(file, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false), 65536);

            // By project, so that the file does not depend on which one finished first.
            Sarif.Write(
                writer,
                results.OrderBy(
                    line => line.Substring(0, line.IndexOf("},\"ruleId\"", StringComparison.Ordinal) + 1),
                    StringComparer.Ordinal));
        }
        catch (Exception e) when (Disk.IsFailure(e))
        {
            throw new ProblemException(
                Problem.ReportFailed,
                $"The report '{path}' could not be written. {Disk.Cause(e)} Name a file in a writable folder.");
        }
    }
}
