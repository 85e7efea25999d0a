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
    StructureReport writer,
    ReportSettings settings,
    Text t,
    TimeProvider clock
)
{
    private const int MaxSignatureLength = 100;
    private const int MaxConclusionLength = 10_000;

    public async Task<List<ReportView>> ListAsync(int structureId, CancellationToken cancel)
    {
        await StructureAsync(structureId, cancel);
        var lastForecastId = await LastForecastIdAsync(structureId, cancel);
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
    public async Task<Download> CurrentAsync(int structureId, CancellationToken cancel)
    {
        var structure = await StructureAsync(structureId, cancel);
        var defects = await DefectSnapshot.TakeAsync(db, structureId, cancel);
        var pdf = SignOff.Stamp(await writer.WriteAsync(structure, defects, conclusion: null, cancel), report: null, t);
        return new($"{structure.Name} {clock.TodayAt(structure.Site):O}.pdf", FileTypes.Pdf, pdf);
    }

    public async Task<ReportView> PrepareAsync(int structureId, ReportOrder order, string by, CancellationToken cancel)
    {
        var structure = await StructureAsync(structureId, cancel);
        var (author, conclusion) = (
            Signature(order.Author, "author"),
            string.IsNullOrWhiteSpace(order.Conclusion) ? null : order.Conclusion.Trim()
        );
        InputGuard.Require(
            !(conclusion?.Length > MaxConclusionLength),
            "conclusion",
            $"The text is longer than {MaxConclusionLength} characters."
        );

        // Checked on both sides of the writing, so that all its pages tell of the same forecasts.
        var lastForecastId = await LastForecastIdAsync(structureId, cancel);
        await RequireSettledAsync(structureId, lastForecastId, cancel);
        var defects = await DefectSnapshot.TakeAsync(db, structureId, cancel);
        var pdf = await writer.WriteAsync(structure, defects, conclusion, cancel);
        await RequireSettledAsync(structureId, lastForecastId, cancel);

        var report = new StoredReport
        {
            StructureId = structureId,
            Language = Languages.Current.Code,
            LastForecastId = lastForecastId,
            Author = author,
            PreparedBy = by,
            PreparedOn = clock.TodayAt(structure.Site),
        };
        await using (var write = await db.WriteAtStructureAsync(structureId, cancel))
        {
            report.Structure = await db.Structures.OneAsync(each => each.Id == structureId, cancel);
            db.ReportFiles.Add(
                new()
                {
                    Report = report,
                    Pdf = pdf,
                    PackedDefects = defects.PackCurrent(),
                }
            );
            await write.CommitAsync(cancel);
        }

        return await ViewAsync(report, cancel);
    }

    public async Task<ReportView> ApproveAsync(
        int reportId,
        ReportApproval approval,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtReportAsync(reportId, cancel);
        var file = await DraftAsync(reportId, cancel);
        var report = file.Report;
        InputGuard.Require(
            MayApprove(report.PreparedBy, by),
            "",
            $"This account prepared the report, so another account must approve it."
        );
        (report.Approver, report.ApprovedBy, report.ApprovedOn) = (
            Signature(approval.Approver, "approver"),
            by,
            clock.TodayAt(report.Structure.Site)
        );
        file.Pdf = await StampedAsync(file);
        report.Sha256 = Convert.ToHexStringLower(SHA256.HashData(file.Pdf));
        await write.CommitAsync(cancel);
        return await ViewAsync(report, cancel);
    }

    public bool MayApprove(string preparedBy, string by) =>
        settings.AllowSelfApproval || !SignOff.IsSameAccount(preparedBy, by);

    public async Task DiscardAsync(int reportId, CancellationToken cancel)
    {
        await using var write = await db.WriteAtReportAsync(reportId, cancel);
        db.Remove((await DraftAsync(reportId, cancel)).Report);
        await write.CommitAsync(cancel);
    }

    public async Task<Download> FileAsync(int reportId, CancellationToken cancel)
    {
        var file = await FindAsync(db.ReportFiles.WithArchived().AsNoTracking(), reportId, cancel);
        var pdf = file.Report.ApprovedOn is null ? await StampedAsync(file) : file.Pdf;
        return new($"{file.Report.Structure.Name} {file.Report.PreparedOn:O} ({reportId}).pdf", FileTypes.Pdf, pdf);
    }

    private static string Signature(string text, string field)
    {
        InputGuard.Require(
            text.Trim().Length is > 0 and <= MaxSignatureLength,
            field,
            $"Give a name of 1 to {MaxSignatureLength} characters."
        );
        return NameGuard.Checked(text, field);
    }

    private static Task<ReportFile> FindAsync(IQueryable<ReportFile> files, int reportId, CancellationToken cancel) =>
        files.Include(file => file.Report.Structure.Site).OneAsync(file => file.ReportId == reportId, cancel, "Report");

    // In the report's language, whatever the reader's.
    private Task<byte[]> StampedAsync(ReportFile file) =>
        Task.Run(() =>
        {
            Languages.Speak(file.Report.Language);
            return SignOff.Stamp(file.Pdf, file.Report, t);
        });

    private async Task<ReportFile> DraftAsync(int reportId, CancellationToken cancel)
    {
        var file = await FindAsync(db.ReportFiles, reportId, cancel);
        InputGuard.Require(
            file.Report.ApprovedOn is null,
            "",
            $"An approved report is kept as it is. Prepare a new one."
        );
        return file;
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

    private async Task<long> LastForecastIdAsync(int structureId, CancellationToken cancel) =>
        await db
            .Elements.Where(element => element.StructureId == structureId)
            .MaxAsync(element => element.ForecastId, cancel)
        ?? 0;

    private Task<Structure> StructureAsync(int structureId, CancellationToken cancel) =>
        db.Structures.AsNoTracking().Include(each => each.Site).OneAsync(each => each.Id == structureId, cancel);
}
