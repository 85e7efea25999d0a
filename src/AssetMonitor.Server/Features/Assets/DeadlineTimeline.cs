namespace AssetMonitor.Server.Features.Assets;

/// <summary>A period of the timeline, up to and including a year.</summary>
internal sealed record TimelinePeriod(Message Label, int LastYear);

/// <summary>The deadlines of one structure and status that fall in one period.</summary>
internal sealed record TimelineCell(int Count, Status Status);

internal sealed record TimelineRow(int StructureId, string Structure, IReadOnlyList<TimelineCell[]> Cells);

/// <summary>When the most urgent structures' repairs fall due: year by year at first, then by longer periods.</summary>
internal sealed record DeadlineTimeline(
    IReadOnlyList<TimelinePeriod> Periods,
    IReadOnlyList<TimelineRow> Rows,
    int StructureCount
)
{
    private const int MaxRows = 12;

    public static async Task<DeadlineTimeline> LoadAsync(
        AppDb db,
        IEnumerable<ElementTally> tallies,
        DateOnly today,
        CancellationToken cancel
    )
    {
        int[] ids =
        [
            .. tallies
                .GroupBy(tally => tally.StructureId)
                .Select(same =>
                    (
                        Rank: same.Min(tally => tally.LeastRank),
                        Deadline: same.Min(tally => tally.FirstDeadline),
                        Id: same.Key
                    )
                )
                .Where(structure => structure.Deadline is not null)
                .Order()
                .Take(MaxRows)
                .Select(structure => structure.Id),
        ];
        var named = await db
            .Structures.Where(structure => ids.Contains(structure.Id))
            .Select(structure => new { structure.Id, structure.Name })
            .ToListAsync(cancel);
        var structures = named.OrderBy(structure => Array.IndexOf(ids, structure.Id));
        var deadlines = (
            await db
                .Elements.Where(element =>
                    ids.Contains(element.StructureId) && element.RepairDeadline != null && element.Status != null
                )
                .Select(element => new
                {
                    element.StructureId,
                    Deadline = element.RepairDeadline!.Value,
                    Status = element.Status!.Value,
                })
                .ToListAsync(cancel)
        ).ToLookup(element => element.StructureId);

        var periods = PeriodsFrom(today.Year);
        return new(
            periods,
            [
                .. structures.Select(structure =>
                {
                    var byPeriod = deadlines[structure.Id]
                        .ToLookup(each =>
                            each.Deadline <= today
                                ? 0
                                : periods.FindIndex(period => each.Deadline.Year <= period.LastYear)
                        );
                    return new TimelineRow(
                        structure.Id,
                        structure.Name,
                        [
                            .. periods.Select(
                                (_, index) =>
                                    byPeriod[index]
                                        .CountBy(each => each.Status)
                                        .OrderBy(same => same.Key)
                                        .Select(same => new TimelineCell(same.Value, same.Key))
                                        .ToArray()
                            ),
                        ]
                    );
                }),
            ],
            await db.Structures.CountAsync(cancel)
        );
    }

    private static List<TimelinePeriod> PeriodsFrom(int year) =>
        [
            new(Message.Of($"Past"), 0),
            .. Enumerable.Range(year, 6).Select(each => new TimelinePeriod(Message.Of($"{each}"), each)),
            .. new[] { (6, 10), (11, 20), (21, 30), (31, 50) }.Select(span => new TimelinePeriod(
                Message.Of($"{year + span.Item1}–{(year + span.Item2) % 100:00}"),
                year + span.Item2
            )),
            new(Message.Of($"Later"), int.MaxValue),
        ];
}
