using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Overview;

internal sealed class OverviewReader(
    AppDb db,
    PlantFiguresReader plantReader,
    DecisionReader decisions,
    ReadCache cache,
    TimeProvider clock
)
{
    public const int MostDecisions = 5;
    private const int StructuresPerPage = 8;

    /// <param name="page">That of the structures.</param>
    public async Task<OverviewView> ReadAsync(int? siteId, int? page, CancellationToken cancel)
    {
        if (siteId is not null)
            await db.Sites.AsNoTracking().OneAsync(site => site.Id == siteId, cancel);

        // An import may hold several sites' records, so these are counted whichever site is shown.
        var differingCount = await cache.GetAsync(
            db,
            nameof(OverviewView.DifferingImportCount),
            () => ImportHistory.Differing(db).CountAsync(CancellationToken.None),
            cancel
        );
        OverviewView view = null!;
        await db.WithinSiteAsync(siteId, async () =>
            view = await cache.GetAsync(
                db,
                (plantReader.CacheKey, page, differingCount),
                () => LoadAsync(page, differingCount, CancellationToken.None),
                cancel
            )
        );
        return view;
    }

    private static DecisionCount[] CountByKind(IEnumerable<Decision> some, Func<Decision, int> countOf) =>
        [.. some.GroupBy(each => each.Kind, (kind, same) => new DecisionCount(kind, same.Sum(countOf)))];

    private static FirstSteps StepsOf(PlantFigures plant, StatusCounts counts) =>
        new(
            counts.Total > 0,
            counts.ByStatus.Any(each => each.Status is not (null or Status.Failed or Status.Incomplete)),
            // A structure that is still to be counted may have one.
            plant.Structures.Any(each =>
                each.ElementCount > 0 && plant.Of(each)?.Evidence is not { LastInspected: null }
            )
        );

    // Most plants have none, and within a site SQLite would go through every reading to learn that.
    private async Task<int> CountDoubtedAsync(CancellationToken cancel) =>
        await db.DoubtedReadings.AnyAsync(cancel) ? await ReadingReview.OpenGroupIds(db).CountAsync(cancel) : 0;

    private async Task<OverviewView> LoadAsync(int? page, int differingCount, CancellationToken cancel)
    {
        var plant = await plantReader.ReadAsync(cancel);
        var counts = StatusCounts.Of([.. plant.Structures.SelectMany(each => each.Tallies)]);
        var open = new DecisionQuery().Among(plant.Decisions);
        return new()
        {
            IsCurrent = plant.IsCurrent,
            Elements = counts,
            Decisions = await decisions.DescribeAsync(open.Page(1, MostDecisions), cancel),
            MoreDecisions = CountByKind(open.Skip(MostDecisions), _ => 1),
            InHand = CountByKind(plant.Decisions.Where(each => each.Kind.IsInHand), each => each.Needs.Length),
            Structures = plant
                .Structures.Page(page, StructuresPerPage)
                .Select(each => StructureLine.Of(each, plant.Of(each))),
            FallsDue = DueChart.Of(
                plant,
                await ApprovedBudget.LoadAsync(db, plant.SiteIds, cancel),
                clock.Today().Year
            ),
            FirstSteps = StepsOf(plant, counts),
            BiasedSites = await TrackRecordReader.BiasedSitesAsync(db.Sites, db, cancel),
            DifferingImportCount = differingCount,
            DoubtedCount = await CountDoubtedAsync(cancel),
        };
    }
}
