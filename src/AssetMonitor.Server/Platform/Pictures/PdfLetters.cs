using System.Globalization;
using System.Runtime.InteropServices;

namespace AssetMonitor.Server.Platform.Pictures;

/// <summary>
/// Finds letters that PDFium would leave out in silence: those of a font that the PDF only names, where the font that
/// stands in for it lacks them. The library must have been started.
/// </summary>
internal static class PdfLetters
{
    public const string Library = "pdfium";

    // As in the text that recognition lays over a scan.
    private const int InvisibleMode = 3;

    /// <param name="pageIndex">Counted from 0.</param>
    public static string Lost(byte[] pdf, int pageIndex)
    {
        var pinned = GCHandle.Alloc(pdf, GCHandleType.Pinned);
        var document = LoadDocument(pinned.AddrOfPinnedObject(), pdf.Length, password: 0);
        var page = LoadPage(document, pageIndex);
        var text = LoadText(page);
        try
        {
            var lost = Enumerable
                .Range(0, Math.Max(0, CountLetters(text)))
                .Select(index => (Run: RunOf(text, index), Letter: UnicodeOf(text, index)))
                .Where(each => each.Run != 0 && IsLetter(each.Letter) && RenderModeOf(each.Run) != InvisibleMode)
                .Select(each => (Font: FontOf(each.Run), each.Letter))
                .Distinct()
                .Where(each => IsEmbedded(each.Font) == 0 && OutlineOf(each.Font, each.Letter, size: 1) == 0);
            return string.Concat(lost.Select(each => (char)each.Letter));
        }
        finally
        {
            CloseText(text);
            ClosePage(page);
            CloseDocument(document);
            pinned.Free();
        }
    }

    private static bool IsLetter(uint unicode) =>
        unicode <= char.MaxValue
        && char.IsLetter((char)unicode)
        && char.GetUnicodeCategory((char)unicode) != UnicodeCategory.ModifierLetter;

    [DllImport(Library, EntryPoint = "FPDF_LoadMemDocument")]
    private static extern nint LoadDocument(nint bytes, int length, nint password);

    [DllImport(Library, EntryPoint = "FPDF_CloseDocument")]
    private static extern void CloseDocument(nint document);

    [DllImport(Library, EntryPoint = "FPDF_LoadPage")]
    private static extern nint LoadPage(nint document, int index);

    [DllImport(Library, EntryPoint = "FPDF_ClosePage")]
    private static extern void ClosePage(nint page);

    [DllImport(Library, EntryPoint = "FPDFText_LoadPage")]
    private static extern nint LoadText(nint page);

    [DllImport(Library, EntryPoint = "FPDFText_ClosePage")]
    private static extern void CloseText(nint text);

    [DllImport(Library, EntryPoint = "FPDFText_CountChars")]
    private static extern int CountLetters(nint text);

    [DllImport(Library, EntryPoint = "FPDFText_GetUnicode")]
    private static extern uint UnicodeOf(nint text, int index);

    [DllImport(Library, EntryPoint = "FPDFText_GetTextObject")]
    private static extern nint RunOf(nint text, int index);

    [DllImport(Library, EntryPoint = "FPDFTextObj_GetTextRenderMode")]
    private static extern int RenderModeOf(nint run);

    [DllImport(Library, EntryPoint = "FPDFTextObj_GetFont")]
    private static extern nint FontOf(nint run);

    [DllImport(Library, EntryPoint = "FPDFFont_GetIsEmbedded")]
    private static extern int IsEmbedded(nint font);

    [DllImport(Library, EntryPoint = "FPDFFont_GetGlyphPath")]
    private static extern nint OutlineOf(nint font, uint unicode, float size);
}
