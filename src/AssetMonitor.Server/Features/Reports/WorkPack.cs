using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Platform.Pictures;
using PdfSharp.Drawing;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>All that a crew needs to do one work, as a PDF. It goes to contractors, so it gives no costs.</summary>
internal sealed class WorkPack(
    AppDb db,
    WorkReader works,
    DrawingReader drawings,
    WorkPackPhotographs photographs,
    ScratchFiles scratch,
    Text t,
    TimeProvider clock
)
{
    public async Task<FileDownload> OfAsync(int workId, CancellationToken cancel)
    {
        var details = await works.OneAsync(workId, cancel);
        var work = details.Work;
        var site = await db.Sites.AsNoTracking().OneAsync(each => each.Id == work.SiteId, cancel);
        var elements = await db
            .PlannedElements.AsNoTracking()
            .Where(row => row.WorkId == workId)
            .Select(row => row.Element)
            .ToDictionaryAsync(element => element.Id, cancel);
        var (title, today) = (
            t[$"Work pack {work.Reference}: {Labels.Of(work.Action)}, {work.Structure}"],
            clock.TodayAt(site)
        );

        using var pdf = new PdfPages(scratch);
        pdf.Heading(title, 16);
        WriteWarnings(pdf, details, elements.Values);
        WriteOrder(pdf, details, site);
        var quantities = new WorkQuantities(t, details, elements);
        pdf.Chapter(t[$"Elements and quantities"]);
        quantities.WriteElements(pdf);
        if (details.Defects.Count > 0)
        {
            pdf.Chapter(t[$"Defects"]);
            quantities.WriteDefects(pdf);
        }
        await DrawAsync(pdf, details, cancel);
        await photographs.DrawAsync(pdf, details, [.. elements.Values], cancel);
        WriteCompletion(pdf, work);
        var pdfPages = pdf.FinishPages(title, (page, pages) =>
            $"{t[$"Page {page} of {pages}"]} · {t[today]} · {title}"
        );
        return await scratch.DownloadAsync($"{work.Reference} {work.Structure}.pdf", FileTypes.Pdf, file =>
            pdfPages.WriteAsync(file, pdf.Pictures.Read(), cancel)
        );
    }

    private static bool IsOf(HashSet<int> elementIds, HashSet<int> defectIds, PinView pin) =>
        pin.Kind == PinKind.Element
            ? elementIds.Contains(pin.ElementId)
            : defectIds.Contains(pin.DefectId ?? 0) || pin.DerivedIds?.Any(defectIds.Contains) == true;

    private void WriteWarnings(PdfPages pdf, WorkDetails details, IEnumerable<Element> elements)
    {
        if (details.Work.State == WorkState.Cancelled)
            pdf.Paragraph(t[$"This work is cancelled, so it is not to be done."], 10, bold: true, Tone.Red);
        foreach (var element in elements.Where(element => element.Condition == Condition.Unsafe))
        {
            var warning = element.MadeSafe is { } measure
                ? t[
                    $"{element.Name} is unsafe, and has been {Labels.Of(measure.Kind)}. Its restriction: {measure.Restriction}"
                ]
                : t[
                    $"{element.Name} is unsafe, and has not been made safe. Keep people away until it has been made safe."
                ];
            pdf.Paragraph(warning, 10, bold: true, Tone.Red);
        }
        foreach (var note in WorkOrderWords.Notes(details))
            pdf.Paragraph(t[note], 9, bold: true);
    }

    private void WriteOrder(PdfPages pdf, WorkDetails details, Site site)
    {
        var work = details.Work;
        (string Label, string? Value)[] facts =
        [
            (t[$"Site"], site.Name),
            (t[$"Structure"], work.StructureExternalId is { } id ? $"{work.Structure} ({id})" : work.Structure),
            (t[$"State"], t[work.State]),
            (work.State == WorkState.Done ? t[$"Done on"] : t[$"To be done by"], t[work.Date]),
            (t[$"Owner"], work.Owner),
            (t[$"Contractor"], work.Contractor ?? "–"),
            (t[$"Order number"], work.OrderNumber ?? "–"),
            (t[$"Attachments"], string.Join("; ", details.Attachments.Select(file => file.FileName))),
        ];
        pdf.Table(
            [0.25, 0.75],
            [t[$"Action"], t[work.Action]],
            facts.Where(fact => !string.IsNullOrEmpty(fact.Value)).Select(fact => new[] { fact.Label, fact.Value! })
        );
        pdf.Chapter(t[$"Specification"]);
        foreach (var line in (work.Specification ?? t[$"No specification has been written."]).Split('\n'))
            pdf.Paragraph(line);
        if (details.DepthToRemoveMm is { } depthMm)
            pdf.Paragraph(
                t[$"Chloride lies deeper than the cover, so the forecast asks for {depthMm:0} mm to be removed."],
                bold: true
            );
    }

    private async Task DrawAsync(PdfPages pdf, WorkDetails details, CancellationToken cancel)
    {
        var elementIds = details.Elements.Select(element => element.Id).ToHashSet();
        var defectIds = details.Defects.Select(defect => defect.Id).ToHashSet();
        var shown = (await drawings.AllAsync(details.Work.StructureId, cancel))
            .Select(drawing =>
                drawing with
                {
                    Pins = [.. drawing.Pins.Where(pin => IsOf(elementIds, defectIds, pin))],
                    GaugePins = [],
                }
            )
            .Where(drawing => drawing.Pins.Count > 0)
            .ToList();
        if (shown.Count == 0)
            pdf.Paragraph(t[$"No drawing has a pin for these elements or defects."], 7.5);
        foreach (var (index, drawing) in shown.Index())
        {
            var file = drawing.Id is { } id ? await drawings.PictureAsync(id, cancel) : null;
            var picture = file is null
                ? null
                : await Picture.FitAsync(file.Content, PdfDrawing.LongestPx, asJpeg: true, cancel);
            var unpinnedCount = elementIds.Except(drawing.Pins.Select(pin => pin.ElementId)).Count();
            new PdfDrawing(pdf, t, drawing with { UnpinnedCount = unpinnedCount }) { NamesAllElements = true }.Draw(
                picture?.Content,
                chapter: index == 0 ? t[$"Drawings"] : null
            );
        }
    }

    // For the crew to fill in, so that the work can be closed with true values.
    private void WriteCompletion(PdfPages pdf, WorkView work)
    {
        if (!work.IsOpen)
            return;
        pdf.Chapter(t[$"To fill in when it is done"]);
        string[] labels =
        [
            t[$"Done on"],
            .. work.Action == PlanAction.Repair
                ? [$"{t[$"Depth of concrete removed"]}, {t.Unit("mm")}"]
                : Array.Empty<string>(),
            t[$"What was found, and what was left undone"],
            t[$"Name and signature"],
        ];
        foreach (var label in labels)
        {
            var baseline = pdf.Take(26) + 20;
            pdf.Page.DrawString(label, PdfPages.Font(8), PdfPages.Grey, PdfPages.Margin, baseline - 3);
            pdf.Page.DrawLine(XPens.LightGray, PdfPages.Margin, baseline, PdfPages.Margin + PdfPages.Width, baseline);
        }
    }
}
