using System.Diagnostics;
using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Platform.Pictures;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>Lets text, tables and pictures flow down A4 pages.</summary>
/// <param name="scratch">Keeps the pictures on disk. A document with few or none can do without.</param>
internal sealed class PdfPages(ScratchFiles? scratch = null) : IDisposable
{
    public const double Margin = 48;
    public const double Width = 595 - 2 * Margin;

    private const double Bottom = 842 - 56;

    // As many as fit on a page under the heading of a table.
    private const int MostLinesInCell = 68;

    private readonly PdfDocument document = new();
    private XGraphics? lastPage;
    private double top = Bottom;

    static PdfPages() => GlobalFontSettings.FontResolver = new EmbeddedFont();

    public static XSolidBrush Grey { get; } = new(XColor.FromArgb(86, 96, 112));

    public XGraphics Page => lastPage ?? throw new InvalidOperationException("There is no page yet.");

    public PdfPictures Pictures { get; } = new(BufferIn(scratch));

    // The whole font is embedded, because PDFsharp's subsets drop the letters that DejaVu composes, such as Ё.
    public static XFont Font(double size, bool bold = false) =>
        new(
            "DejaVu Sans",
            size,
            bold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
            new XPdfFontOptions(PdfFontEncoding.Unicode, PdfFontEmbedding.EmbedCompleteFontFile)
        );

    public static XSolidBrush Brush(Tone tone, int opacity = 255) =>
        new(
            XColor.FromArgb(
                opacity << 24
                    | tone switch
                    {
                        Tone.Blue => 0x1B62B0,
                        Tone.Orange => 0xB25B00,
                        Tone.Green => 0x1D7536,
                        Tone.Purple => 0x7B3FB0,
                        Tone.Red => 0xC0202B,
                        Tone.Grey => 0x566070,
                        _ => throw new UnreachableException(),
                    }
            )
        );

    /// <param name="jpeg">In grey or in three channels, as <see cref="Picture"/> makes them.</param>
    public void DrawPicture(byte[] jpeg, XRect frame)
    {
        var header = JpegHeader.Of(jpeg)!;
        new PdfPlaceholder(
            Pictures.Add(jpeg),
            header.WidthPx,
            header.HeightPx,
            header.Sampling.Count,
            jpeg.Length
        ).Draw(Page, document.Pages[document.PageCount - 1], frame);
    }

    /// <summary>A heading that the reader's list of bookmarks has too.</summary>
    public void Chapter(string text)
    {
        Heading(text);
        document.Outlines.Add(text, document.Pages[document.PageCount - 1]);
    }

    public void Heading(string text, double size = 12)
    {
        MakeRoom(110);
        top += top > Margin ? size : 0;
        Paragraph(text, size, bold: true);
    }

    public void Paragraph(string text, double size = 9, bool bold = false, Tone? tone = null)
    {
        var font = Font(size, bold);
        MakeRoom(size * 1.4);
        foreach (var line in Wrap(text, font, Width))
        {
            // Taking the room may turn the page.
            var baseline = Take(size * 1.4) + size;
            Page.DrawString(line, font, tone is { } own ? Brush(own) : XBrushes.Black, Margin, baseline);
        }

        top += 4;
    }

    /// <summary>The heading is drawn again on each page.</summary>
    /// <param name="shares">Of the width, for each column.</param>
    public void Table(double[] shares, string[] heading, IEnumerable<string[]> rows)
    {
        const double Size = 7.5,
            Leading = 10,
            Padding = 3;
        string[][] LinesOf(string[] cells, bool isHeading) =>
            [
                .. cells.Select(
                    (cell, column) =>
                        Wrap(cell, Font(Size, isHeading), shares[column] * Width - 2 * Padding)
                            .Take(MostLinesInCell)
                            .ToArray()
                ),
            ];
        static double HeightOf(string[][] lines) => Math.Max(1, lines.Max(cell => cell.Length)) * Leading + 2 * Padding;
        void Row(string[][] lines, bool isHeading)
        {
            var (font, height) = (Font(Size, isHeading), HeightOf(lines));
            var y = Take(height);
            foreach (var (column, cell) in lines.Index())
            {
                foreach (var (index, line) in cell.Index())
                    Page.DrawString(
                        line,
                        font,
                        XBrushes.Black,
                        Margin + shares[..column].Sum() * Width + Padding,
                        y + Padding + Size + index * Leading
                    );
            }

            Page.DrawLine(new XPen(XColors.LightGray, isHeading ? 1 : 0.4), Margin, top, Margin + Width, top);
        }

        var headingLines = LinesOf(heading, isHeading: true);
        var isHeaded = false;
        MakeRoom(60);
        foreach (var lines in rows.Select(row => LinesOf(row, isHeading: false)))
        {
            // The heading goes with the first row, and never stands alone at the foot of a page.
            if (MakeRoom(HeightOf(lines) + (isHeaded ? 0 : HeightOf(headingLines))) || !isHeaded)
                Row(headingLines, isHeading: true);
            Row(lines, isHeading: false);
            isHeaded = true;
        }

        if (!isHeaded)
            Row(headingLines, isHeading: true);
        top += 10;
    }

    /// <returns>The top of a band of that height, on this page or the next.</returns>
    public double Take(double height)
    {
        MakeRoom(height);
        return (top += height) - height;
    }

    public IEnumerable<string> Wrap(string text, XFont font, double width) => Wrap(Page, text, font, width);

    /// <summary>Breaks text into lines: at spaces, and inside a word that is too long.</summary>
    public static IEnumerable<string> Wrap(XGraphics page, string text, XFont font, double width)
    {
        var line = "";
        foreach (
            var word in string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter))
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
        )
        {
            if (line != "" && page.MeasureString($"{line} {word}", font).Width > width)
            {
                yield return line;
                line = "";
            }

            for (
                line = line == "" ? word : $"{line} {word}";
                line.Length > 4
                    && !line.Contains(' ')
                    && page.MeasureString(line, font).Width is var measured
                    && measured > width;

            )
            {
                var fits = Math.Max(1, (int)(line.Length * width / measured) - 1);
                yield return line[..fits];
                line = line[fits..];
            }
        }

        if (line != "")
            yield return line;
    }

    /// <summary>The whole file in memory, for a document with few pictures or none.</summary>
    public byte[] Finish(string title, Func<int, int, string> footer)
    {
        using var file = new MemoryStream();
        foreach (var piece in FinishPages(title, footer).PiecesWith(Pictures.Read()))
            file.Write(piece);
        return file.ToArray();
    }

    public PdfAssembly FinishPages(string title, Func<int, int, string> footer)
    {
        lastPage?.Dispose();
        foreach (var (index, sheet) in document.Pages.Cast<PdfPage>().Index())
        {
            using var page = XGraphics.FromPdfPage(sheet);
            var line = Wrap(page, footer(index + 1, document.PageCount), Font(7), Width).First();
            page.DrawString(line, Font(7), Grey, Margin, Bottom + 28);
        }

        document.Info.Title = title.ReplaceLineEndings(" ");
        using var buffer = BufferIn(scratch);
        return PdfAssembly.Of(document, buffer);
    }

    public void Dispose()
    {
        lastPage?.Dispose();
        document.Dispose();
        Pictures.Dispose();
    }

    /// <returns>Whether that took a new page.</returns>
    public bool MakeRoom(double height)
    {
        if (top + height <= Bottom)
            return false;
        var page = document.AddPage();
        page.Size = PdfSharp.PageSize.A4;

        // An open page takes several times the memory of a closed one.
        lastPage?.Dispose();
        lastPage = XGraphics.FromPdfPage(page);
        top = Margin;
        return true;
    }

    private static Stream BufferIn(ScratchFiles? scratch) => scratch is null ? new MemoryStream() : scratch.Create();

    private sealed class EmbeddedFont : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) =>
            new("DejaVuSans.ttf", mustSimulateBold: bold, mustSimulateItalic: false);

        public byte[] GetFont(string faceName)
        {
            using var font = new BinaryReader(typeof(PdfPages).Assembly.GetManifestResourceStream(faceName)!);
            return font.ReadBytes((int)font.BaseStream.Length);
        }
    }
}
