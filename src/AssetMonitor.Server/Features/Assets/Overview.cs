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
        IReadOnlyList<ElementTally> tallies,
        FindingReader findings,
        DateOnly today,
        CancellationToken cancel
    )
    {
        return new(
            tallies
                .Where(tally => tally.Status is not null)
                .GroupBy(tally => tally.Status!.Value)
                .ToDictionary(same => same.Key, same => same.Sum(tally => tally.Count)),
            tallies.Sum(tally => tally.Count),
            tallies.Sum(tally => tally.StaleCount),
            await DeadlineTimeline.LoadAsync(db, tallies, today, cancel),
            await findings.OpenAsync(1, 5, cancel, finding => finding.Snoozed < finding.Count),
            await UnsafeElements.AmongAsync(db.Elements, cancel)
        );
    }
}
