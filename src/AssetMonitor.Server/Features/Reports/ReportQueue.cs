using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Reports;

/// <param name="ReportId">Set once it is ready.</param>
/// <param name="Failure">The cause, if it failed.</param>
internal sealed record ReportJobView(
    int Id,
    int StructureId,
    string Author,
    string? Conclusion,
    string By,
    DateTime AskedUtc,
    ReportJobState State,
    int ProgressPct,
    int? ReportId,
    Message? Failure
)
{
    public static ReportJobView Of(QueuedReport job) =>
        new(
            job.Id,
            job.StructureId,
            job.Author,
            job.Conclusion,
            job.By,
            job.AskedUtc,
            job.State,
            job.ProgressPct,
            job.ReportId,
            job.Failure
        );
}

/// <summary>Takes orders for reports, which <see cref="ReportJob"/> writes.</summary>
internal sealed class ReportQueue(AppDb db, ReportDrafts drafts, JobStarter jobs, LiveUpdates live, TimeProvider clock)
{
    private const int MostUnfinished = 5;

    /// <summary>The newest first.</summary>
    public async Task<List<ReportJobView>> ListAsync(int structureId, CancellationToken cancel)
    {
        await db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);
        var queued = await db
            .QueuedReports.AsNoTracking()
            .Where(job => job.StructureId == structureId)
            .OrderByDescending(job => job.Id)
            .ToListAsync(cancel);
        return queued.ConvertAll(ReportJobView.Of);
    }

    /// <summary>It takes the place of this account's failed orders for the structure.</summary>
    public async Task<ReportJobView> AddAsync(int structureId, ReportOrder order, string by, CancellationToken cancel)
    {
        order = await drafts.CheckAsync(structureId, order, cancel);
        await using var write = await db.WriteAtStructureAsync(structureId, cancel);
        var structure = await db.Structures.OneAsync(each => each.Id == structureId, cancel);
        var earlier = db.QueuedReports.Where(job => job.StructureId == structureId);
        var unfinishedCount = await earlier.CountAsync(
            job => job.State == ReportJobState.Waiting || job.State == ReportJobState.Running,
            cancel
        );
        InputGuard.Require(
            unfinishedCount < MostUnfinished,
            "",
            $"This structure has {MostUnfinished} reports under way. Wait until one is ready."
        );
        await earlier.Where(job => job.State == ReportJobState.Failed && job.By == by).ExecuteDeleteAsync(cancel);

        var queued = new QueuedReport
        {
            Structure = structure,
            Language = Languages.Current.Code,
            Author = order.Author,
            Conclusion = order.Conclusion,
            By = by,
            AskedUtc = clock.UtcNow(),
        };
        db.QueuedReports.Add(queued);
        await write.CommitAsync(cancel);
        jobs.Start<ReportJob>();
        live.Changed([structure.SiteId]);
        return ReportJobView.Of(queued);
    }
}
