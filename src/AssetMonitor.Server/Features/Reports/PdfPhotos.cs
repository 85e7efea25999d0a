namespace AssetMonitor.Server.Features.Reports;

internal static class PdfPhotos
{
    private const int InRow = 3;
    private const double Cell = PdfPages.Width / InRow;
    private const double Height = 122;

    public static void Draw(PdfPages pdf, IEnumerable<(byte[] Jpeg, string Caption)> photos)
    {
        var font = PdfPages.Font(7);
        foreach (var row in photos.Chunk(InRow))
        {
            var top = pdf.Take(Height + 22);
            foreach (var (column, (jpeg, caption)) in row.Index())
            {
                using var image = PdfPages.ImageOf(jpeg);
                var (left, scale) = (
                    PdfPages.Margin + column * Cell,
                    Math.Min((Cell - 6) / image.PixelWidth, Height / image.PixelHeight)
                );
                pdf.Page.DrawImage(image, left, top, image.PixelWidth * scale, image.PixelHeight * scale);
                foreach (var (index, line) in pdf.Wrap(caption, font, Cell - 6).Take(2).Index())
                    pdf.Page.DrawString(
                        line,
                        font,
                        PdfPages.Grey,
                        left,
                        top + image.PixelHeight * scale + 8 * (index + 1)
                    );
            }
        }
    }
}
