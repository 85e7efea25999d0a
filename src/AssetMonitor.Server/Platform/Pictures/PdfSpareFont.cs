using System.Runtime.InteropServices;
using SkiaSharp;

namespace AssetMonitor.Server.Platform.Pictures;

/// <summary>
/// Makes PDFium draw every font that a PDF only names in DejaVu Sans, which has Cyrillic and Greek. That holds for the
/// rest of the process, which draws one page.
/// </summary>
internal static class PdfSpareFont
{
    private const int SymbolCharset = 2;

    private static readonly byte[] Font = ReadFont();

    // PDFium keeps pointers to these, so they must never be collected.
    private static readonly MapFont Map = (_, _, _, charset, _, _) => charset == SymbolCharset ? 0 : 1;
    private static readonly GetFontData Copy = CopyFont;

    private delegate nint MapFont(nint self, int weight, int isItalic, int charset, int pitchFamily, nint name);

    private delegate nuint GetFontData(nint self, nint font, uint table, nint buffer, nuint bufferBytes);

    public static bool Has(string letters)
    {
        using var data = SKData.CreateCopy(Font);
        using var typeface = SKTypeface.FromData(data);
        using var font = new SKFont(typeface);
        return font.ContainsGlyphs(letters);
    }

    public static void Install()
    {
        // FPDF_SYSFONTINFO: its version, then Release, EnumFonts, MapFont, GetFont, GetFontData and three more.
        nint[] members =
        [
            1,
            0,
            0,
            Marshal.GetFunctionPointerForDelegate(Map),
            0,
            Marshal.GetFunctionPointerForDelegate(Copy),
            0,
            0,
            0,
        ];
        var info = Marshal.AllocHGlobal(members.Length * nint.Size);
        Marshal.Copy(members, 0, info, members.Length);
        SetSystemFontInfo(info);
    }

    // Table 0 is the whole file. A call with no room asks for its size.
    private static nuint CopyFont(nint self, nint font, uint table, nint buffer, nuint bufferBytes)
    {
        if (table != 0)
            return 0;

        // The size is a C long, which on Windows has 32 bits.
        if ((uint)bufferBytes >= Font.Length)
            Marshal.Copy(Font, 0, buffer, Font.Length);

        return (nuint)Font.Length;
    }

    private static byte[] ReadFont()
    {
        using var resource = typeof(PdfSpareFont).Assembly.GetManifestResourceStream("DejaVuSans.ttf")!;
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }

    [DllImport(PdfLetters.Library, EntryPoint = "FPDF_SetSystemFontInfo")]
    private static extern void SetSystemFontInfo(nint info);
}
