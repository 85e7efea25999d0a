using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A report's list of the open defects, each element's followed by its newest photographs.</summary>
internal sealed class DefectSchedule(AppDb db, Photographs photographs, Text t)
{
    private const int MostPhotosEach = 6;

    public async Task WriteAsync(
        PdfPages pdf,
        List<Element> elements,
        ILookup<int, Defect> defects,
        CancellationToken cancel
    )
    {
        var ids = elements.ConvertAll(element => element.Id);
        var photos = (
            await ElementPhoto
                .Query(db.Photos.Where(photo => ids.Contains(photo.Inspection.ElementId)))
                .ToListAsync(cancel)
        ).ToLookup(photo => photo.ElementId);
        async Task PhotosOfAsync(Element element)
        {
            var shown = new List<(byte[] Jpeg, string Caption)>();
            foreach (var photo in photos[element.Id].Take(MostPhotosEach))
                shown.Add(
                    (
                        await photographs.ThumbnailJpegAsync(photo.InspectionId, photo.Id, cancel),
                        $"{element.Name}, {t[photo.Date]}"
                    )
                );

            PdfPhotos.Draw(pdf, shown.Where(photo => photo.Jpeg.Length > 0));
            if (shown.Count(photo => photo.Jpeg.Length == 0) is > 0 and var unreadable)
                pdf.Paragraph(
                    t[$"{element.Name} has photographs that cannot be shown, being damaged or in HEIC: {unreadable}."],
                    7.5
                );
            if (photos[element.Id].Count() - shown.Count is > 0 and var leftOut)
                pdf.Paragraph(t[$"{element.Name} has more photographs than are shown here: {leftOut}."], 7.5);
        }

        pdf.Chapter(t[$"Schedule of defects"]);
        if (defects.Count == 0)
            pdf.Paragraph(t[$"No open defect is on record."]);

        // A table runs on until an element has photographs, which then follow its rows.
        var (rows, number, remedies) = (
            new List<string[]>(),
            0,
            defects.SelectMany(own => own).Select(defect => defect.ClosedBy).Distinct().ToList()
        );
        var withDefects = elements.FindAll(element => defects.Contains(element.Id));
        foreach (var element in withDefects)
        {
            foreach (var defect in defects[element.Id])
                rows.Add([
                    Text.Number(++number, 6),
                    element.Name,
                    t[defect.Since],
                    defect.WhyOpen is { } whyOpen ? $"{t[defect.What]} {t[whyOpen]}" : t[defect.What],
                    Text.Number(remedies.IndexOf(defect.ClosedBy) + 1),
                ]);

            if (!photos.Contains(element.Id) && element != withDefects[^1])
                continue;

            pdf.Table(
                [0.06, 0.18, 0.14, 0.51, 0.11],
                [t[$"No."], t[$"Element"], t[$"Seen"], t[$"Defect"], t[$"Remedy"]],
                rows
            );
            rows.Clear();
            await PhotosOfAsync(element);
        }

        foreach (var (index, remedy) in remedies.Index())
            pdf.Paragraph(t[$"Remedy {index + 1}: {remedy}"], 7.5);

        foreach (
            var (index, element) in elements.Except(withDefects).Where(element => photos.Contains(element.Id)).Index()
        )
        {
            if (index == 0)
                pdf.Heading(t[$"Photographs of elements with no open defect"], 10);

            await PhotosOfAsync(element);
        }
    }
}
