using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Assets;

/// <summary>The elements of one family that have one status and one condition.</summary>
internal sealed record ElementTally(int StructureId, string? FamilyKey, Status? Status, Condition? Condition)
    : IStructureTally
{
    public required int Count { get; init; }
    public required int StaleCount { get; init; }
    public required DateOnly? FirstDeadline { get; init; }

    /// <summary>The least of their <see cref="Places"/>.</summary>
    public required long Place { get; init; }
}

/// <summary>The kept counts of the elements, from which the Overview is made.</summary>
internal sealed class ElementTallies(AppDb db, KeptCounts<ElementTally> kept, ReadCache cache)
{
    public static async Task<IReadOnlyList<ElementTally>> AmongAsync(IQueryable<Element> elements) =>
        await elements
            .GroupBy(element => new
            {
                element.StructureId,
                element.FamilyKey,
                element.Status,
                element.Condition,
            })
            .Select(same => new ElementTally(
                same.Key.StructureId,
                same.Key.FamilyKey,
                same.Key.Status,
                same.Key.Condition
            )
            {
                Count = same.Count(),
                StaleCount = same.Count(element => element.StaleSinceUtc != null),
                FirstDeadline = same.Min(element => element.RepairDeadline),
                Place = same.Min(element =>
                    element.Rank * Places.PerRank
                    + (element.RepairDeadline == null ? Places.NoDay : element.RepairDeadline.Value.DayNumber)
                        * Places.PerDay
                    + element.Id
                ),
            })
            .ToListAsync();

    /// <summary>Those of all the sites that the database shows, the gravest first.</summary>
    public Task<ElementTally[]> RankedAsync(CancellationToken cancel) =>
        cache.GetAsync<ElementTally[]>(
            db,
            nameof(RankedAsync),
            async () => [.. (await kept.GetAsync(db, CountAsync)).OrderBy(tally => tally.Place)],
            cancel
        );

    private Task<IReadOnlyList<ElementTally>> CountAsync(int[] structureIds) =>
        AmongAsync(
            db.Elements.OfCheckedOwner().Where(element => EF.Parameter(structureIds).Contains(element.StructureId))
        );
}
