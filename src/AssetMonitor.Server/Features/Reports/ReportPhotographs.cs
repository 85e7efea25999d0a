using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A report's photographs: those of its defects over time, and then those of its elements' inspections.</summary>
internal sealed class ReportPhotographs(AppDb db, DefectPhotographs ofDefects, Photographs ofInspections, Text t)
{
    private const int MostOfDefects = 90;
    private const int MostOfOneDefect = 3;
    private const int MostOfOneElement = 6;

    /// <param name="listed">The gravest first.</param>
    public async Task OfDefectsAsync(
        PdfPages pdf,
        int structureId,
        IReadOnlyList<ReportedDefect> listed,
        CancellationToken cancel
    )
    {
        var photos = await db
            .DefectPhotos.Where(photo =>
                photo.Entry.Defect.Element.StructureId == structureId
                && photo.Entry.WithdrawnUtc == null
                && (photo.Entry.Defect.IsOpen || photo.Entry.Defect.State == DefectState.AwaitsCheck)
            )
            .OrderBy(photo => photo.Entry.Date)
            .ThenBy(photo => photo.Id)
            .Select(photo => new Dated(photo.Id, photo.Entry.DefectId, photo.Entry.Date, photo.Caption))
            .ToListAsync(cancel);
        if (photos.Count == 0)
            return;

        var byDefect = photos.ToLookup(photo => photo.DefectId);
        var chosen = listed
            .SelectMany(defect => Telling([.. byDefect[defect.Id]]), (defect, photo) => (Defect: defect, Photo: photo))
            .ToList();

        // A defect is cut whole, or it might show only how it once looked.
        var firstCut = chosen.Count > MostOfDefects ? chosen[MostOfDefects].Defect : null;
        var shown = new List<(ReportedDefect Defect, byte[] Jpeg, string Caption)>();
        foreach (var (defect, photo) in chosen.TakeWhile(each => each.Defect.Id != firstCut?.Id))
            shown.Add(
                (
                    defect,
                    await ofDefects.ThumbnailJpegAsync(defect.Id, photo.Id, cancel),
                    $"{defect.Reference}, {defect.Element}, {t[photo.Date]}. {photo.Caption ?? t[defect.Kind]}"
                )
            );

        pdf.MakeRoom(220);
        pdf.Heading(t[$"Photographs of defects"], 10);
        if (shown.Count < photos.Count)
            pdf.Paragraph(
                t[
                    $"Shown: {shown.Count:N0} of {photos.Count:N0}. They are the first and the latest photographs of the most severe defects. Each defect's page has all its photographs."
                ],
                7.5
            );

        PdfPhotos.DrawSets(
            pdf,
            shown.Where(each => each.Jpeg.Length > 0).GroupBy(each => each.Defect.Id, each => (each.Jpeg, each.Caption))
        );
        if (
            shown.Where(each => each.Jpeg.Length == 0).Select(each => each.Defect.Reference).ToArray()
            is [_, ..] unreadable
        )
            pdf.Paragraph(
                t[
                    $"Photographs of these defects cannot be shown, because they are damaged or in HEIC format: {string.Join(", ", unreadable.Distinct())}."
                ],
                7.5
            );
    }

    public async Task OfInspectionsAsync(
        PdfPages pdf,
        List<Element> elements,
        CancellationToken cancel,
        Action<double>? progress = null
    )
    {
        var ids = elements.ConvertAll(element => element.Id);
        var photos = (
            await ElementPhoto
                .Query(db.Photos.Where(photo => ids.Contains(photo.Inspection.ElementId)))
                .ToListAsync(cancel)
        ).ToLookup(photo => photo.ElementId);
        if (photos.Count == 0)
            return;

        pdf.MakeRoom(200);
        pdf.Heading(t[$"Photographs from inspections"], 10);
        foreach (var (index, element) in elements.Where(element => photos.Contains(element.Id)).Index())
        {
            progress?.Invoke((double)index / photos.Count);
            var shown = new List<(byte[] Jpeg, string Caption)>();
            foreach (var photo in photos[element.Id].Take(MostOfOneElement))
                shown.Add(
                    (
                        await ofInspections.ThumbnailJpegAsync(photo.InspectionId, photo.Id, cancel),
                        $"{element.Name}, {t[photo.Date]}"
                    )
                );

            PdfPhotos.Draw(pdf, shown.Where(photo => photo.Jpeg.Length > 0));
            if (shown.Count(photo => photo.Jpeg.Length == 0) is > 0 and var unreadable)
                pdf.Paragraph(
                    t[
                        $"{element.Name} has photographs that cannot be shown, because they are damaged or in HEIC format: {unreadable}."
                    ],
                    7.5
                );
            if (photos[element.Id].Count() - shown.Count is > 0 and var leftOut)
                pdf.Paragraph(t[$"{element.Name} has more photographs than are shown here: {leftOut}."], 7.5);
        }
    }

    // The first beside the latest shows how it has grown.
    private static Dated[] Telling(Dated[] oldestFirst) =>
        oldestFirst.Length <= MostOfOneDefect
            ? oldestFirst
            : [oldestFirst[0], .. oldestFirst[^(MostOfOneDefect - 1)..]];

    private sealed record Dated(int Id, int DefectId, DateOnly Date, string? Caption);
}
