using PdfSharp.Drawing;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>
/// Stands in for a picture, since PDFsharp would hold every real one until it saves. It is a form of one unit square,
/// which is where PDF draws an image too, so <see cref="PdfAssembly"/> can put the image in its place.
/// </summary>
internal sealed record PdfPlaceholder(int Number, int WidthPx, int HeightPx, int Channels, int LengthBytes)
{
    // Stored drafts have this key.
    private const string Key = "/AssetMonitorPicture";

    /// <summary>All that a document has, in the order of their numbers.</summary>
    public static List<(PdfPlaceholder Picture, PdfDictionary Form)> AllIn(PdfDocument document) =>
        [
            .. from page in document.Pages.Cast<PdfPage>()
            from form in FormsOn(page)
            let values = form.Elements.GetArray(Key)?.Elements
            where values is not null
            orderby values.GetInteger(0)
            select (
                new PdfPlaceholder(
                    values.GetInteger(0),
                    values.GetInteger(1),
                    values.GetInteger(2),
                    values.GetInteger(3),
                    values.GetInteger(4)
                ),
                form
            ),
        ];

    public void Draw(XGraphics graphics, PdfPage page, XRect frame)
    {
        using var square = new XForm(page.Owner, new XSize(1, 1));
        using (var inside = XGraphics.FromForm(square))
            inside.DrawRectangle(XBrushes.LightGray, 0, 0, 1, 1);
        graphics.DrawImage(square, frame);

        int[] values = [Number, WidthPx, HeightPx, Channels, LengthBytes];
        FormsOn(page).Single(form => !form.Elements.ContainsKey(Key)).Elements[Key] = new PdfArray(
            page.Owner,
            [.. values.Select(value => new PdfInteger(value))]
        );
    }

    private static IEnumerable<PdfDictionary> FormsOn(PdfPage page) =>
        (page.Resources.Elements.GetDictionary("/XObject")?.Elements.Values ?? [])
            .OfType<PdfReference>()
            .Select(reference => reference.Value)
            .OfType<PdfDictionary>();
}
