using EolTasks.Core.Config;
using EolTasks.Core.Languages;
using EolTasks.Core.Texts;

namespace EolTasks.Core.Check.Rules;

/// <summary>
/// This class checks that a file has the configured charset (EOL010). The only repair is to add or remove the BOM of
/// UTF-8. No file is converted to another encoding.
/// </summary>
internal static class CharsetMatch
{
    private const string Utf8Bom = "\u00EF\u00BB\u00BF";

    public static void Check(ScanContext scan)
    {
        // With working-tree-encoding, git decides the encoding on disk, and refuses a file that has another.
        string? charset = scan.Policy.Value(ConfigKeys.Charset);
        bool gitDecidesEncoding = scan.Policy.Value(Policy.EncodingKey) is not null;
        if (charset is null || gitDecidesEncoding || scan.Language.IsData || !scan.IsInScope(0))
        {
            return;
        }

        Text text = scan.Text;
        TextEncoding actual = text.Encoding;
        TextEncoding wanted = TextEncoding.WideFromCharset(charset) ?? TextEncoding.SingleByte;
        if (actual.Width != wanted.Width || actual.IsBigEndian != wanted.IsBigEndian)
        {
            string what = actual == TextEncoding.SingleByte ? "not " + wanted.Name : actual.Name;
            Report(scan, 0, $"The file is {what}", RepairBlocker.OtherEncoding);
            return;
        }

        int invalid = charset == "latin1" ? -1 : text.FirstInvalid();
        if (invalid >= 0)
        {
            string unit = actual.Width == 1 ? "byte" : "unit";
            string finding = $"The {unit} 0x{text.Unit(invalid):X2} is not valid {actual.Name}";
            Report(scan, invalid, finding, RepairBlocker.OtherEncoding);
        }
        else if (charset is "utf-8" or "latin1" && actual.HasBom)
        {
            RemoveBom(scan, charset);
        }
        else if (charset == "utf-8-bom"
            && !actual.HasBom
            && !text.HasAt(0, "#!")
            && scan.Language.Bom != BomEffect.BreaksFile)
        {
            scan.AddEdit(new ByteEdit(0, 0, [0xEF, 0xBB, 0xBF]));
            Report(scan, 0, "The byte-order mark is missing", null);
        }
    }

    private static void RemoveBom(ScanContext scan, string charset)
    {
        int afterBoms = 0;
        while (scan.Text.HasAt(afterBoms, Utf8Bom))
        {
            afterBoms += Utf8Bom.Length;
        }

        // Plain ASCII reads the same in every one of these encodings, so it needs no BOM.
        bool hasNonAscii = scan.Text.FirstNonAscii(afterBoms) >= 0;
        RepairBlocker? blocker = null;
        if (hasNonAscii && charset == "latin1")
        {
            blocker = RepairBlocker.OtherEncoding;
        }
        else if (hasNonAscii && scan.Language.Bom == BomEffect.DecidesEncoding)
        {
            blocker = RepairBlocker.SignificantBom(scan.Language.Name);
        }

        if (blocker is null)
        {
            scan.AddEdit(new ByteEdit(0, scan.Text.ByteOffset(afterBoms), []));
        }

        Report(scan, 0, "The file has a byte-order mark", blocker);
    }

    private static void Report(ScanContext scan, int index, string finding, RepairBlocker? blocker) =>
        scan.Report(Rule.Charset, index, scan.Policy.WithOrigin(finding, ConfigKeys.Charset), blocker);
}
