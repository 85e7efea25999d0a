using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Overview;

/// <summary>Changes when one of some rows is added, removed or revised.</summary>
internal readonly record struct RowsVersion(int Count, int LastId, long Checksum);

/// <summary>All that a structure's figures depend on. While it stays equal, they need not be counted again.</summary>
/// <param name="Stamp">Any change of an element's inputs marks it stale, and so changes this.</param>
/// <param name="Today">In UTC, as in the list of all that falls due.</param>
internal sealed record StructureVersion(long Stamp, DateOnly Today, DateOnly SiteToday, UnitCosts Costs)
{
    public required RowsVersion Regimes { get; init; }
    public required RowsVersion Works { get; init; }
    public required RowsVersion Assignments { get; init; }
    public required RowsVersion Remarks { get; init; }
    public required RowsVersion Proposals { get; init; }
}

/// <param name="Tallies">Those of its elements, the gravest first.</param>
internal sealed record ListedStructure(int Id, string Name, Site Site, ElementTally[] Tallies, StructureVersion Version)
{
    public int ElementCount { get; } = Tallies.Sum(tally => tally.Count);
}

internal sealed class StructureVersions(AppDb db, ElementTallies tallies, TimeProvider clock)
{
    /// <summary>The structures that the database shows, the gravest first.</summary>
    public async Task<ListedStructure[]> ListAsync(CancellationToken cancel)
    {
        var stamps = (await StructureStamps.ReadAsync(db, cancel)).ToDictionary(
            row => row.StructureId,
            row => row.Stamp
        );
        var structures = await db
            .Structures.Select(each => new
            {
                each.Id,
                each.Name,
                each.SiteId,
            })
            .ToListAsync(cancel);
        var sites = await db.Sites.AsNoTracking().ToDictionaryAsync(site => site.Id, cancel);
        var siteDays = sites.Values.ToDictionary(site => site.Id, clock.TodayAt);
        var byStructure = (await tallies.RankedAsync(cancel)).ToLookup(tally => tally.StructureId);

        var regimes = await VersionsAsync(
            db.Regimes.Where(row => row.Until == null)
                .Select(row => new Row
                {
                    OwnerId = row.SiteId,
                    Id = row.Id,
                    Revision = 0,
                }),
            cancel
        );
        var works = await VersionsAsync(
            db.PlannedWorks.Select(row => new Row
            {
                OwnerId = row.StructureId,
                Id = row.Id,
                Revision = row.Revision,
            }),
            cancel
        );
        var assignments = await VersionsAsync(
            db.AssignedInspections.Select(row => new Row
            {
                OwnerId = row.StructureId,
                Id = row.Id,
                Revision = row.Revision,
            }),
            cancel
        );
        var remarks = await VersionsAsync(
            RemarkView
                .Rows(db, siteId: null, elementId: null, isReviewed: false)
                .Select(row => new Row
                {
                    OwnerId = row.Element.StructureId,
                    Id = row.Id,
                    Revision = 0,
                }),
            cancel
        );
        var proposals = await VersionsAsync(
            ReviewCounts
                .Proposals(db, siteId: null, elementId: null)
                .Select(row => new Row
                {
                    OwnerId = row.Element.StructureId,
                    Id = row.Id,
                    Revision = 0,
                }),
            cancel
        );

        var today = clock.Today();
        return
        [
            .. from each in structures
            where sites.ContainsKey(each.SiteId)
            let site = sites[each.SiteId]
            let version = new StructureVersion(stamps.GetValueOrDefault(each.Id), today, siteDays[site.Id], site.Costs)
            {
                Regimes = regimes.GetValueOrDefault(site.Id),
                Works = works.GetValueOrDefault(each.Id),
                Assignments = assignments.GetValueOrDefault(each.Id),
                Remarks = remarks.GetValueOrDefault(each.Id),
                Proposals = proposals.GetValueOrDefault(each.Id),
            }
            orderby byStructure[each.Id].FirstOrDefault()?.Place ?? long.MaxValue, each.Id
            select new ListedStructure(each.Id, each.Name, site, [.. byStructure[each.Id]], version),
        ];
    }

    private static Task<Dictionary<int, RowsVersion>> VersionsAsync(IQueryable<Row> rows, CancellationToken cancel) =>
        rows.GroupBy(row => row.OwnerId)
            .Select(same => new
            {
                same.Key,
                Count = same.Count(),
                LastId = same.Max(row => row.Id),
                Checksum = same.Sum(row => (long)row.Id + row.Revision),
            })
            .ToDictionaryAsync(row => row.Key, row => new RowsVersion(row.Count, row.LastId, row.Checksum), cancel);

    private sealed class Row
    {
        public required int OwnerId { get; init; }
        public required int Id { get; init; }
        public required int Revision { get; init; }
    }
}
