using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Assets;

/// <param name="Status">Null for those that await their first forecast.</param>
internal sealed record StatusCount(Status? Status, int Count);

/// <param name="Gravest">With its mix, structure and site.</param>
internal sealed record FamilyLine(Element Gravest, IReadOnlyList<StatusCount> Counts)
{
    public int Size => Counts.Sum(each => each.Count);
}

/// <param name="Families">The gravest of them.</param>
internal sealed record StructureSummary(IReadOnlyList<FamilyLine> Families, int FamilyCount, int Size)
{
    public Structure Structure => Families[0].Gravest.Structure;
}

/// <summary>The structures and their families, each ranked by its gravest element.</summary>
internal static class StructureSummaries
{
    private const int PageSize = 8;
    private const int MostFamiliesEach = 4;

    public static async Task<Paged<StructureSummary>> LoadAsync(
        AppDb db,
        ElementTallies tallies,
        ReadCache cache,
        int? page,
        CancellationToken cancel
    )
    {
        var ranked = await cache.GetAsync(db, nameof(StructureSummaries), () => RankAsync(tallies), cancel);
        var shown = ranked
            .Page(page, PageSize)
            .Select(structure => structure.GroupBy(tally => tally.FamilyKey).ToArray());

        var ids = shown.Items.SelectMany(families => families.Take(MostFamiliesEach)).Select(GravestIdOf).ToArray();
        var gravest = await db
            .Elements.WithArchived()
            .AsNoTracking()
            .Include(element => element.Mix)
            .Include(element => element.Structure.Site)
            .Where(element => ids.Contains(element.Id))
            .ToDictionaryAsync(element => element.Id, cancel);

        return shown.Select(families => new StructureSummary(
            [
                .. families
                    .Take(MostFamiliesEach)
                    .Select(family => new FamilyLine(gravest[GravestIdOf(family)], CountsOf(family))),
            ],
            families.Length,
            families.Sum(family => family.Sum(tally => tally.Count))
        ));
    }

    private static int GravestIdOf(IEnumerable<ElementTally> family) => (int)Places.IdAt(family.First().Place);

    private static StatusCount[] CountsOf(IEnumerable<ElementTally> family) =>
        [
            .. family.GroupBy(
                tally => tally.Status,
                (status, same) => new StatusCount(status, same.Sum(tally => tally.Count))
            ),
        ];

    // Grouping keeps the order in which keys first appear, so structures and families come out ranked.
    private static async Task<IGrouping<int, ElementTally>[]> RankAsync(ElementTallies tallies) =>
        [.. (await tallies.RankedAsync(CancellationToken.None)).GroupBy(tally => tally.StructureId)];
}
