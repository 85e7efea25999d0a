using AssetMonitor.Server.Platform.Pictures;

namespace AssetMonitor.Server.Features.Reports;

internal static class PdfPhotos
{
    private const int InRow = 3;
    private const int MostCaptionLines = 5;
    private const double Cell = PdfPages.Width / InRow;
    private const double Height = 122;
    private const double Leading = 8;

    /// <summary>A set that fits in a row stays in one, so that its photographs can be compared.</summary>
    public static void DrawSets(PdfPages pdf, IEnumerable<IEnumerable<(byte[] Jpeg, string Caption)>> sets)
    {
        var row = new List<(byte[] Jpeg, string Caption)>();
        foreach (var set in sets.Select(each => each.ToArray()))
        {
            if (row.Count + set.Length > InRow)
            {
                Draw(pdf, row);
                row.Clear();
            }

            row.AddRange(set);
        }

        Draw(pdf, row);
    }

    public static void Draw(PdfPages pdf, IEnumerable<(byte[] Jpeg, string Caption)> photos)
    {
        var font = PdfPages.Font(7);
        string[] LinesOf(string caption)
        {
            var lines = pdf.Wrap(caption, font, Cell - 12).Take(MostCaptionLines + 1).ToArray();
            return lines.Length > MostCaptionLines ? [.. lines[..^2], lines[^2] + "…"] : lines;
        }

        foreach (var row in photos.Chunk(InRow))
        {
            var captions = Array.ConvertAll(row, photo => LinesOf(photo.Caption));
            var top = pdf.Take(Height + Leading * (captions.Max(lines => lines.Length) + 1));
            foreach (var (column, (jpeg, _)) in row.Index())
            {
                var image = JpegHeader.Of(jpeg)!;
                var (left, scale) = (
                    PdfPages.Margin + column * Cell,
                    Math.Min((Cell - 6) / image.WidthPx, Height / image.HeightPx)
                );
                pdf.DrawPicture(jpeg, new(left, top, image.WidthPx * scale, image.HeightPx * scale));
                foreach (var (index, line) in captions[column].Index())
                    pdf.Page.DrawString(
                        line,
                        font,
                        PdfPages.Grey,
                        left,
                        top + image.HeightPx * scale + Leading * (index + 1)
                    );
            }
        }
    }
}
