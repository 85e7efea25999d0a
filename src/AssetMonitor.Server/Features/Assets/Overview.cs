using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Assets;

/// <summary>The state of all the sites that the database shows.</summary>
internal sealed record Overview(
    IReadOnlyDictionary<Status, int> Counts,
    int Total,
    int StaleCount,
    DeadlineTimeline Timeline,
    Paged<FindingView> Findings,
    UnsafeElements Unsafe
)
{
    public static async Task<Overview> LoadAsync(
        AppDb db,
        FindingReader findings,
        DateOnly today,
        CancellationToken cancel
    )
    {
        var counts = await db
            .Elements.GroupBy(element => element.Status)
            .Select(same => new { same.Key, Count = same.Count() })
            .ToListAsync(cancel);
        return new(
            counts.Where(each => each.Key is not null).ToDictionary(each => each.Key!.Value, each => each.Count),
            counts.Sum(each => each.Count),
            await db.Elements.CountAsync(element => element.StaleSinceUtc != null, cancel),
            await DeadlineTimeline.LoadAsync(db, today, cancel),
            await findings.OpenAsync(1, 5, cancel, finding => finding.Snoozed < finding.Count),
            await UnsafeElements.AmongAsync(db.Elements, cancel)
        );
    }
}
