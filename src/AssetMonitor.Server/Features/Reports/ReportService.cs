using System.Security.Cryptography;
using AssetMonitor.Server.Platform.Pictures;

namespace AssetMonitor.Server.Features.Reports;

/// <param name="Author">A name and a position.</param>
/// <param name="Conclusion">The author's own words, which go into the summary.</param>
internal sealed record ReportOrder(string Author, string? Conclusion = null);

/// <param name="Approver">A name and a position.</param>
internal sealed record ReportApproval(string Approver);

/// <param name="IsOutdated">A forecast or a defect has changed since it was prepared.</param>
/// <param name="Sha256">Of the approved file.</param>
internal sealed record ReportView(
    int Id,
    int StructureId,
    string Language,
    string Author,
    string PreparedBy,
    DateOnly PreparedOn,
    string? Approver,
    string? ApprovedBy,
    DateOnly? ApprovedOn,
    string? Sha256,
    bool IsOutdated
)
{
    /// <summary>One account both prepared and approved it.</summary>
    public bool IsSelfApproved => SignOff.IsSameAccount(PreparedBy, ApprovedBy);
}

/// <summary>Prepares reports, and keeps the approved ones as they were.</summary>
internal sealed class ReportService(
    AppDb db,
    ReportDrafts drafts,
    ReportTurns turns,
    ScratchFiles scratch,
    ReportSettings settings,
    Text t,
    TimeProvider clock
)
{
    public async Task<List<ReportView>> ListAsync(int structureId, CancellationToken cancel)
    {
        await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);
        var lastForecastId = await drafts.LastForecastIdAsync(structureId, cancel);
        var changedIds = await WithChangedDefectsAsync(structureId, lastForecastId, cancel);
        return await db
            .Reports.Where(report => report.StructureId == structureId)
            .OrderByDescending(report => report.Id)
            .Select(report => new ReportView(
                report.Id,
                structureId,
                report.Language,
                report.Author,
                report.PreparedBy,
                report.PreparedOn,
                report.Approver,
                report.ApprovedBy,
                report.ApprovedOn,
                report.Sha256,
                report.LastForecastId != lastForecastId || changedIds.Contains(report.Id)
            ))
            .ToListAsync(cancel);
    }

    /// <summary>The report as it would be today. It is not stored.</summary>
    public Task<FileDownload> CurrentAsync(int structureId, CancellationToken cancel) =>
        drafts.UnsignedAsync(structureId, cancel);

    /// <summary>Answers once the report is stored. <see cref="ReportQueue"/> answers at once.</summary>
    public async Task<ReportView> PrepareAsync(int structureId, ReportOrder order, string by, CancellationToken cancel)
    {
        order = await drafts.CheckAsync(structureId, order, cancel);
        var report = await drafts.PrepareAsync(structureId, order, by, _ => { }, _ => Task.CompletedTask, cancel);
        return await ViewAsync(report, cancel);
    }

    public Task<ReportView> ApproveAsync(int reportId, ReportApproval approval, string by, CancellationToken cancel) =>
        turns.RunAsync(
            async () =>
            {
                await using var write = await db.WriteAtReportAsync(reportId, cancel);
                var report = await DraftAsync(reportId, cancel);
                InputGuard.Require(
                    MayApprove(report.PreparedBy, by),
                    "",
                    $"This account prepared the report, so another account must approve it."
                );
                (report.Approver, report.ApprovedBy, report.ApprovedOn) = (
                    ReportDrafts.Signature(approval.Approver, "approver"),
                    by,
                    clock.TodayAt(report.Structure.Site)
                );
                await KeepStampedAsync(report, cancel);
                await write.CommitAsync(cancel);
                return await ViewAsync(report, cancel);
            },
            cancel
        );

    public bool MayApprove(string preparedBy, string by) =>
        settings.AllowSelfApproval || !SignOff.IsSameAccount(preparedBy, by);

    public async Task DiscardAsync(int reportId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtReportAsync(reportId, cancel);
        db.Remove(await DraftAsync(reportId, cancel));
        await write.CommitAsync(cancel);
    }

    public Task<FileDownload> FileAsync(int reportId, CancellationToken cancel) =>
        turns.RunAsync(
            async () =>
            {
                var file = await db
                    .ReportFiles.WithArchived()
                    .AsNoTracking()
                    .Include(each => each.Report.Structure)
                    .OneAsync(each => each.ReportId == reportId, cancel, "Report");
                var report = file.Report;
                var pdf = report.ApprovedOn is null
                    ? await StampedAsync(file.Pdf, report)
                    : new(file.Pdf, file.PackedSeparators is { } packed ? StoredJson.Unpack<string[]>(packed) : []);
                return await scratch.DownloadAsync(
                    $"{report.Structure.Name} {report.PreparedOn:O} ({reportId}).pdf",
                    FileTypes.Pdf,
                    content => pdf.WriteAsync(content, PicturesOf(reportId), cancel)
                );
            },
            cancel
        );

    // Every byte of the approved file is stored, so that no later release can put it together otherwise.
    private async Task KeepStampedAsync(StoredReport report, CancellationToken cancel)
    {
        var file = db.ReportFiles.Where(each => each.ReportId == report.Id);
        var pdf = await StampedAsync(await file.Select(each => each.Pdf).SingleAsync(cancel), report);
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var piece in pdf.PiecesWith(PicturesOf(report.Id)))
            hash.AppendData(piece);
        report.Sha256 = Convert.ToHexStringLower(hash.GetHashAndReset());

        var separators = StoredJson.Pack(pdf.Separators);
        await file.ExecuteUpdateAsync(
            set => set.SetProperty(each => each.Pdf, pdf.Pages).SetProperty(each => each.PackedSeparators, separators),
            cancel
        );
    }

    // Read from the database one by one, as they are used.
    private IQueryable<byte[]> PicturesOf(int reportId) =>
        db
            .ReportPictures.OfCheckedOwner()
            .Where(picture => picture.ReportId == reportId)
            .OrderBy(picture => picture.Number)
            .Select(picture => picture.Jpeg);

    // In the report's language, whatever the reader's.
    private Task<PdfAssembly> StampedAsync(byte[] pages, StoredReport report) =>
        Task.Run(() =>
        {
            Languages.Speak(report.Language);
            return SignOff.Stamp(pages, report, t, scratch);
        });

    private async Task<StoredReport> DraftAsync(int reportId, CancellationToken cancel)
    {
        var report = await db
            .Reports.Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == reportId, cancel, "Report");
        InputGuard.Require(report.ApprovedOn is null, "", $"An approved report cannot be changed. Prepare a new one.");
        return report;
    }

    // Only among the reports whose forecasts still stand: the others are outdated already.
    private async Task<int[]> WithChangedDefectsAsync(int structureId, long lastForecastId, CancellationToken cancel)
    {
        var kept = await db
            .ReportFiles.Where(file =>
                file.Report.StructureId == structureId
                && file.Report.LastForecastId == lastForecastId
                && file.PackedDefects != null
            )
            .Select(file => new { file.ReportId, file.PackedDefects })
            .ToListAsync(cancel);
        if (kept.Count == 0)
            return [];

        var fingerprint = await DefectSnapshot.FingerprintAsync(db, structureId, cancel);
        return
        [
            .. kept.Where(file => DefectSnapshot.FingerprintIn(file.PackedDefects!) != fingerprint)
                .Select(file => file.ReportId),
        ];
    }

    private async Task<ReportView> ViewAsync(StoredReport report, CancellationToken cancel) =>
        (await ListAsync(report.StructureId, cancel)).Single(view => view.Id == report.Id);
}
