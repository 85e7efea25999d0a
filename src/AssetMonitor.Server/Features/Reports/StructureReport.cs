using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Pictures;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>A structure's condition as a PDF: first what its owner needs, and then all that an engineer needs to check it.</summary>
internal sealed class StructureReport(
    AppDb db,
    DrawingReader drawings,
    ReportPhotographs photographs,
    ReportGauges gaugeChapter,
    TrackRecordReader trackRecords,
    LargeElementTurn largeElements,
    Engine engine,
    Text t,
    TimeProvider clock
)
{
    private const int MostSheets = 500;

    // Of the whole work, roughly.
    private const double ShareBeforePhotographs = 0.1;
    private const double ShareBeforeSheets = 0.5;

    /// <param name="progress">It is told the share that is done.</param>
    /// <returns>The pages, with a gap for <see cref="SignOff"/> to fill.</returns>
    public async Task<PdfAssembly> WriteAsync(
        PdfPages pdf,
        Structure structure,
        DefectSnapshot onRecord,
        string? conclusion,
        Action<double> progress,
        CancellationToken cancel
    )
    {
        var today = clock.TodayAt(structure.Site);
        var elements = await new ElementQuery(StructureId: structure.Id)
            .Apply(db)
            .Include(element => element.Mix)
            .ToListAsync(cancel);
        var (defects, surveyed) = (
            DefectComparison.Of(onRecord.Defects, await DefectComparison.LastApprovedAsync(db, structure.Id, cancel)),
            await SurveysAsync(structure.Id, cancel)
        );
        var title = t[$"Condition forecast: {structure.Name}"];

        SignOff.LeaveGap(pdf);
        pdf.Heading(title, 16);
        pdf.Paragraph(t[$"{structure.Site.Name}. As of {today}. Elements: {elements.Count}."]);

        if (structure.ExternalId is { } externalId)
            pdf.Paragraph($"{t[$"External id"]}: {externalId}");

        var disagreements = await ReportDisagreements.LoadAsync(db, t, elements, cancel);
        var remarks = await ReportRemarks.LoadAsync(db, structure.Id, cancel);
        var gauges = await gaugeChapter.ListAsync(structure.Id, cancel);
        var trackRecord = await trackRecords.ReadAsync(structure.SiteId, cancel);
        Message?[] ofInspectors =
        [
            .. ScheduleWords.Counts(defects),
            ReportMovements.CountAmong(elements),
            ReportGauges.CountAmong(gauges),
            remarks.Count,
            .. trackRecord.Sites.SelectMany(site => site.Warnings),
        ];
        new ReportSummary(pdf, t, engine.Settings, today).Write(
            elements,
            await ReportUnsafe.LoadAsync(db, elements, defects, engine.Settings, today, cancel),
            ofInspectors.OfType<Message>(),
            surveyed,
            disagreements.Count,
            conclusion
        );
        ReportDisagreements.Write(pdf, t, elements, disagreements);
        await DrawingsAsync(pdf, structure.Id, cancel);

        var schedules = new ReportSchedules(pdf, t, engine.Settings, today);
        schedules.AdvisedWork(elements);
        remarks.Write(pdf, t);
        (await ReportMovements.LoadAsync(db, structure.Id, elements, engine.Settings, cancel)).Write(pdf, t);
        await gaugeChapter.WriteAsync(pdf, gauges, cancel);
        var isUpdating = elements.Exists(element => element.StaleSinceUtc is not null);
        var listed = new DefectSchedule(pdf, t, today).Write(defects, isUpdating);
        await photographs.OfDefectsAsync(pdf, structure.Id, listed, cancel);
        await photographs.OfInspectionsAsync(pdf, elements, cancel, share =>
            progress(double.Lerp(ShareBeforePhotographs, ShareBeforeSheets, share))
        );
        schedules.Families(elements);
        schedules.Elements(elements);
        ReportTrackRecord.Write(pdf, t, trackRecord);
        MethodsAndLimits(pdf);
        await SheetsAsync(
            pdf,
            elements,
            surveyed,
            today,
            share => progress(double.Lerp(ShareBeforeSheets, 1, share)),
            cancel
        );
        return pdf.FinishPages(title, (page, pages) =>
            $"{t[$"Page {page} of {pages}"]} · AssetMonitor · {t[today]} · {structure.Name}"
        );
    }

    private async Task<Dictionary<int, Surveyed>> SurveysAsync(int structureId, CancellationToken cancel)
    {
        var days = await db
            .Readings.Where(row => row.ExcludedReason == null && row.Inspection.Element.StructureId == structureId)
            .Select(row => new
            {
                row.Inspection.ElementId,
                row.Inspection.Date,
                IsTest = row.Quantity != Quantity.Damage,
            })
            .Distinct()
            .ToListAsync(cancel);
        var ofDefects = await db
            .DefectEntries.Where(entry =>
                entry.Act == DefectAct.Observation
                && entry.WithdrawnUtc == null
                && entry.Defect.Element.StructureId == structureId
            )
            .Select(entry => new
            {
                entry.Defect.ElementId,
                entry.Date,
                IsTest = false,
            })
            .Distinct()
            .ToListAsync(cancel);
        return days.Concat(ofDefects)
            .GroupBy(day => day.ElementId)
            .ToDictionary(own => own.Key, own => new Surveyed(own.Max(day => day.Date), own.Any(day => day.IsTest)));
    }

    private async Task DrawingsAsync(PdfPages pdf, int structureId, CancellationToken cancel)
    {
        foreach (var (index, drawing) in (await drawings.AllAsync(structureId, cancel)).Index())
        {
            var file = drawing.Id is { } id ? await drawings.PictureAsync(id, cancel) : null;
            var picture = file is null
                ? null
                : await Picture.FitAsync(file.Content, PdfDrawing.LongestPx, asJpeg: true, cancel);
            new PdfDrawing(pdf, t, drawing).Draw(picture?.Content, chapter: index == 0 ? t[$"Drawings"] : null);
        }
    }

    // The untested members of a family share their working, so the most urgent member stands for them.
    private async Task SheetsAsync(
        PdfPages pdf,
        List<Element> elements,
        Dictionary<int, Surveyed> surveyed,
        DateOnly today,
        Action<double> progress,
        CancellationToken cancel
    )
    {
        var leading = elements.DistinctBy(ReportSchedules.FamilyOf).ToHashSet();
        bool HasSheet(Element element) =>
            leading.Contains(element)
            || surveyed.GetValueOrDefault(element.Id)?.IsTested == true
            || element.Condition == Condition.Unsafe
            || element.Status == Status.Failed;

        var chosen = elements.FindAll(element => element.ForecastId is not null && HasSheet(element));
        if (chosen.Count == 0)
            return;

        pdf.Chapter(t[$"Annex: detailed calculations"]);
        pdf.Paragraph(
            t[$"Each tested or unsafe element has a sheet, and so does the most urgent element of each family."]
        );
        if (chosen.Count > MostSheets)
            pdf.Paragraph(t[$"The most urgent {MostSheets} of {chosen.Count:N0} are shown in detail."], bold: true);

        foreach (var (index, element) in chosen.Take(MostSheets).Index())
        {
            progress((double)index / Math.Min(chosen.Count, MostSheets));
            await largeElements.TakeAsync(element.Id, cancel);
            new ElementSheet(pdf, t, engine, today).Write(
                element,
                await db.Forecasts.AsNoTracking().SingleAsync(row => row.Id == element.ForecastId, cancel)
            );
            largeElements.Release();
        }
    }

    private void MethodsAndLimits(PdfPages pdf)
    {
        pdf.Chapter(t[$"Methods"]);
        pdf.Paragraph(
            t[
                $"Each measured quantity is estimated from a prior and the surveys, for a spot chosen at random. Carbonation follows Häkkinen, chloride fib Bulletin 34, and corrosion rates the JCSS Probabilistic Model Code. Chemical attack, leaching and the capacity of degraded sections follow Sorokin 2014. The fracture life follows Leonovich, Popov and Piradov 2004."
            ]
        );
        pdf.Paragraph(t[Glossary.Reliability]);
        pdf.Paragraph(
            t[
                $"The condition is a suggestion in the four categories of GOST 31937-2011. Only an engineer can assign a category."
            ]
        );
        pdf.Paragraph(
            t[
                $"A date marked as inferred comes from like elements of the structure, or from a visual inspection that found no damage. Nine times in ten, the true date should lie in the likely range."
            ]
        );
        pdf.Heading(t[$"Limits"], 10);
        pdf.Paragraph(
            t[
                $"A result marked as assumed is not based on a measurement of what decides it. It calls for an inspection, not a repair. Cracking by frost, loss of bond, and corrosion at cracks and joints are not modelled. The deadlines have not been tested against the real lives of structures. The forecast looks {engine.Settings.HorizonYears} years ahead."
            ]
        );
        pdf.Paragraph(t[$"AssetMonitor supports an engineer's judgement and certifies nothing."], bold: true);
    }
}
