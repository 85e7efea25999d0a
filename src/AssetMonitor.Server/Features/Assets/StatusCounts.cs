namespace AssetMonitor.Server.Features.Assets;

/// <param name="Status">Null for those that await their first forecast.</param>
internal sealed record StatusCount(Status? Status, int Count);

/// <summary>How many of some elements have each status.</summary>
/// <param name="ByStatus">The most urgent first. A status that no element has is left out.</param>
/// <param name="UnsafeCount">These are among the overdue ones too.</param>
/// <param name="StaleCount">Those whose forecast waits to be run.</param>
internal sealed record StatusCounts(IReadOnlyList<StatusCount> ByStatus, int Total, int UnsafeCount, int StaleCount)
{
    public static StatusCounts Of(IReadOnlyCollection<ElementTally> tallies) =>
        new(
            [
                .. tallies
                    .GroupBy(
                        tally => tally.Status,
                        (status, same) => new StatusCount(status, same.Sum(tally => tally.Count))
                    )
                    .OrderBy(each => (each.Status is null, each.Status)),
            ],
            tallies.Sum(tally => tally.Count),
            tallies.Where(tally => tally.Condition == Condition.Unsafe).Sum(tally => tally.Count),
            tallies.Sum(tally => tally.StaleCount)
        );
}
