using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Report;

/// <summary>
/// This class reads a file again for a report that quotes it. A result holds no content, to save memory.
/// </summary>
internal static class ReportedContent
{
    /// <summary>Returns the text that the findings are about.</summary>
    public static FileContent Read(CheckedFile file)
    {
        byte[] bytes = file is { RepairedCount: > 0, Change: { } change } ? change.After : file.Input.Read();
        Text text =
            Scanner.ToText(bytes, bytes.Length, file.Policy) ?? new Text(TextEncoding.SingleByte, bytes, bytes.Length);
        return new FileContent(Path.GetFileName(file.RealPath), text, TextTraitFinder.Of(text), file.Policy);
    }
}
