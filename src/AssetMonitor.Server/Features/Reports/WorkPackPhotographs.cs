using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A work pack's photographs: the latest of its defects, and those of elements that it treats whole.</summary>
internal sealed class WorkPackPhotographs(AppDb db, DefectPhotographs ofDefects, ReportPhotographs ofReports, Text t)
{
    private const int MostOfOneDefect = 3;
    private const int MostInAll = 90;
    private const int MostElements = 15;

    public async Task DrawAsync(PdfPages pdf, WorkDetails details, List<Element> elements, CancellationToken cancel)
    {
        await OfDefectsAsync(pdf, details.Defects, cancel);
        if (details.Work.Source == WorkSource.Defect)
            return;
        var ids = elements.ConvertAll(element => element.Id);
        var photographedIds = await db
            .Photos.Select(photo => photo.Inspection.ElementId)
            .Where(id => EF.Parameter(ids).Contains(id))
            .Distinct()
            .ToHashSetAsync(cancel);
        var shown = elements.Where(element => photographedIds.Contains(element.Id)).Take(MostElements);
        await ofReports.OfInspectionsAsync(pdf, [.. shown], cancel);
        WriteLeftOut(pdf, Math.Min(MostElements, photographedIds.Count), photographedIds.Count);
    }

    private void WriteLeftOut(PdfPages pdf, int shownCount, int count)
    {
        if (shownCount < count)
            pdf.Paragraph(t[$"Shown: {shownCount:N0} of {count:N0}. The others are on their own pages."], 7.5);
    }

    private async Task OfDefectsAsync(PdfPages pdf, IReadOnlyList<DefectView> defects, CancellationToken cancel)
    {
        var ids = defects.Select(defect => defect.Id).ToList();
        var photos = await db
            .DefectPhotos.Where(photo =>
                EF.Parameter(ids).Contains(photo.Entry.DefectId) && photo.Entry.WithdrawnUtc == null
            )
            .OrderByDescending(photo => photo.Entry.Date)
            .ThenByDescending(photo => photo.Id)
            .Select(photo => new
            {
                photo.Id,
                photo.Entry.DefectId,
                photo.Entry.Date,
                photo.Caption,
            })
            .ToListAsync(cancel);
        if (photos.Count == 0)
            return;

        // Every defect gets one before any gets a second.
        var byDefect = photos.ToLookup(photo => photo.DefectId);
        var each = Math.Clamp(MostInAll / byDefect.Count, 1, MostOfOneDefect);
        var chosen = defects.SelectMany(defect => byDefect[defect.Id].Take(each), (defect, photo) => (defect, photo));
        var shown = new List<(byte[] Jpeg, string Caption)>();
        foreach (var (defect, photo) in chosen.Take(MostInAll))
        {
            if (await ofDefects.ThumbnailJpegAsync(defect.Id, photo.Id, cancel) is [_, ..] jpeg)
                shown.Add(
                    (jpeg, $"{defect.Reference}, {defect.Element}, {t[photo.Date]}. {photo.Caption ?? t[defect.Kind]}")
                );
        }

        pdf.MakeRoom(220);
        pdf.Heading(t[$"Photographs of defects"], 10);
        PdfPhotos.Draw(pdf, shown);
        WriteLeftOut(pdf, shown.Count, photos.Count);
    }
}
