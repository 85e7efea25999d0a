using AssetMonitor.Server.Platform.Pictures;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Reports;

/// <summary>Writes reports, for a request or for the job alike.</summary>
internal sealed class ReportDrafts(
    AppDb db,
    StructureReport writer,
    ReportTurns turns,
    ScratchFiles scratch,
    Text t,
    TimeProvider clock
)
{
    private const int MaxSignatureLength = 100;
    private const int MaxConclusionLength = 10_000;

    public static string Signature(string text, string field)
    {
        InputGuard.Require(
            text.Trim().Length is > 0 and <= MaxSignatureLength,
            field,
            $"Give a name of 1 to {MaxSignatureLength} characters."
        );
        return NameGuard.Checked(text, field);
    }

    /// <returns>The order as it will be stored.</returns>
    public async Task<ReportOrder> CheckAsync(int structureId, ReportOrder order, CancellationToken cancel)
    {
        await StructureAsync(structureId, cancel);
        var author = Signature(order.Author, "author");
        var conclusion = string.IsNullOrWhiteSpace(order.Conclusion) ? null : order.Conclusion.Trim();
        InputGuard.Require(
            !(conclusion?.Length > MaxConclusionLength),
            "conclusion",
            $"The text is longer than {MaxConclusionLength} characters."
        );
        await RequireSettledAsync(structureId, await LastForecastIdAsync(structureId, cancel), cancel);
        return new(author, conclusion);
    }

    /// <summary>The report as it would be today. It is not stored.</summary>
    public Task<FileDownload> UnsignedAsync(int structureId, CancellationToken cancel) =>
        turns.RunAsync(
            async () =>
            {
                var structure = await StructureAsync(structureId, cancel);
                var defects = await DefectSnapshot.TakeAsync(db, structureId, cancel);
                using var pdf = new PdfPages(scratch);
                var unsigned = await writer.WriteAsync(pdf, structure, defects, conclusion: null, _ => { }, cancel);
                var stamped = SignOff.Stamp(unsigned.Pages, report: null, t, scratch);
                return await scratch.DownloadAsync(
                    $"{structure.Name} {clock.TodayAt(structure.Site):O}.pdf",
                    FileTypes.Pdf,
                    file => stamped.WriteAsync(file, pdf.Pictures.Read(), cancel)
                );
            },
            cancel
        );

    /// <summary>Writes a draft, and stores all of it or nothing.</summary>
    /// <param name="order">From <see cref="CheckAsync"/>.</param>
    /// <param name="beforeCommit">Its changes are committed with the report.</param>
    public Task<StoredReport> PrepareAsync(
        int structureId,
        ReportOrder order,
        string by,
        Action<double> progress,
        Func<StoredReport, Task> beforeCommit,
        CancellationToken cancel
    ) =>
        turns.RunAsync(
            async () =>
            {
                var structure = await StructureAsync(structureId, cancel);

                // Checked on both sides of the writing, so that all its pages tell of the same forecasts.
                var lastForecastId = await LastForecastIdAsync(structureId, cancel);
                await RequireSettledAsync(structureId, lastForecastId, cancel);
                var defects = await DefectSnapshot.TakeAsync(db, structureId, cancel);
                using var pdf = new PdfPages(scratch);
                var unsigned = await writer.WriteAsync(pdf, structure, defects, order.Conclusion, progress, cancel);
                await RequireSettledAsync(structureId, lastForecastId, cancel);

                await using var write = await db.WriteAtStructureAsync(structureId, cancel);
                var report = new StoredReport
                {
                    Structure = await db.Structures.OneAsync(each => each.Id == structureId, cancel),
                    Language = Languages.Current.Code,
                    LastForecastId = lastForecastId,
                    Author = order.Author,
                    PreparedBy = by,
                    PreparedOn = clock.TodayAt(structure.Site),
                };
                db.ReportFiles.Add(
                    new()
                    {
                        Report = report,
                        Pdf = unsigned.Pages,
                        PackedDefects = defects.PackCurrent(),
                    }
                );
                await db.SaveChangesAsync(cancel);
                await StorePicturesAsync(report.Id, pdf.Pictures, cancel);
                await beforeCommit(report);
                await write.CommitAsync(cancel);
                return report;
            },
            cancel
        );

    public async Task<long> LastForecastIdAsync(int structureId, CancellationToken cancel) =>
        await db
            .Elements.Where(element => element.StructureId == structureId)
            .MaxAsync(element => element.ForecastId, cancel)
        ?? 0;

    // In short statements, since one long one would look like a writer that hangs.
    private async Task StorePicturesAsync(int reportId, PdfPictures pictures, CancellationToken cancel)
    {
        const int PicturesPerInsert = 20;
        string[] columns = [nameof(ReportPicture.ReportId), nameof(ReportPicture.Number), nameof(ReportPicture.Jpeg)];
        var rows = pictures.Read().Select(object?[] (jpeg, number) => [reportId, number, jpeg]);
        foreach (var some in rows.Chunk(PicturesPerInsert))
            await BulkInsert.RowsAsync(db, nameof(db.ReportPictures), columns, some, cancel);
    }

    private async Task RequireSettledAsync(int structureId, long lastForecastId, CancellationToken cancel)
    {
        var isUpdating = await db.Elements.AnyAsync(
            element => element.StructureId == structureId && element.StaleSinceUtc != null,
            cancel
        );
        InputGuard.Require(
            !isUpdating && await LastForecastIdAsync(structureId, cancel) == lastForecastId,
            "",
            $"The structure's forecasts are being updated. Try again when they are done."
        );
    }

    private Task<Structure> StructureAsync(int structureId, CancellationToken cancel) =>
        db.Structures.AsNoTracking().Include(each => each.Site).OneAsync(each => each.Id == structureId, cancel);
}
