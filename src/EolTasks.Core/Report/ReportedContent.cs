using EolTasks.Core.Check;
using EolTasks.Core.Classify;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Report;

/// <summary>A result holds no content, to save memory. So a report that quotes a file reads it again.</summary>
internal static class ReportedContent
{
    /// <summary>The text that the findings are about.</summary>
    public static FileContent Read(CheckedFile file)
    {
        byte[] bytes = file is { RepairedCount: > 0, Change: { } change } ? change.After : file.Input.Read();
        Text text =
            Scanner.ToText(bytes, bytes.Length, file.Policy) ?? new Text(TextEncoding.SingleByte, bytes, bytes.Length);
        return new FileContent(Path.GetFileName(file.RealPath), text, TextTraitFinder.Of(text), file.Policy);
    }
}
