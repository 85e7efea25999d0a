using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Gathers what a plan is made from.</summary>
internal sealed class PlanInputs(AppDb db, ForecastSettings settings, TimeProvider clock)
{
    private const int BatchSize = 500;

    public static PlanSubject SubjectOf(
        int id,
        Element element,
        PlanStructure structure,
        Outlook? outlook,
        Forecast? forecast
    ) =>
        new(id, element.Name, structure, element.Commissioned, outlook)
        {
            AreaM2 = element.Spec.AreaM2,
            ConsequenceClass = element.Spec.ConsequenceClass,
            HasChloride =
                element.Spec.Exposure?.Within(ExposureClass.XD1, ExposureClass.XS3).Count > 0
                || outlook?.Cause == Cause.Chloride,
            RepairState = forecast is null ? null : PlanSubject.RepairStateOf(forecast),
        };

    public async Task<PlanInput> LoadAsync(StoredPlan plan, CancellationToken cancel)
    {
        var site = await db.Sites.AsNoTracking().WithArchived().SingleAsync(each => each.Id == plan.SiteId, cancel);
        var structures = await db
            .Structures.AsNoTracking()
            .Where(each => each.SiteId == site.Id)
            .ToDictionaryAsync(each => each.Id, each => each.Setup.For(each.Id, each.Name, site.Costs), cancel);
        var subjects = new List<PlanSubject>();
        for (
            var lastId = 0;
            await BatchAfterAsync(lastId, [.. structures.Keys], cancel) is [.., var last] batch;
            lastId = last.Id
        )
        {
            var forecasts = await ForecastsWithRepairsAsync(batch, cancel);
            subjects.AddRange(
                batch.Select(element =>
                    SubjectOf(
                        element.Id,
                        element,
                        structures[element.StructureId],
                        element.Status is null ? null : element.Outlook,
                        forecasts.GetValueOrDefault(element.Id)
                    ) with
                    {
                        IsStale = element.StaleSinceUtc is not null,
                    }
                )
            );
        }
        return new(clock.TodayAt(site), plan.Terms, site.Costs, subjects) { Rules = plan.Rules, Settings = settings };
    }

    // Adding 0 keeps the query on the index of ids, which is the order that it reads in.
    private Task<List<Element>> BatchAfterAsync(int lastId, int[] structureIds, CancellationToken cancel) =>
        db
            .Elements.AsNoTracking()
            .Where(element => element.Id > lastId && EF.Parameter(structureIds).Contains(element.StructureId + 0))
            .OrderBy(element => element.Id)
            .Take(BatchSize)
            .ToListAsync(cancel);

    // Only a repair's curve is not among the element's own columns.
    private async Task<Dictionary<int, Forecast>> ForecastsWithRepairsAsync(
        List<Element> elements,
        CancellationToken cancel
    )
    {
        long?[] ids =
        [
            .. elements
                .Where(element => element.Works.Any(work => work.Action == NextAction.Repair))
                .Select(element => element.ForecastId),
        ];
        return await db
            .Forecasts.Where(row => ids.Contains(row.Id))
            .Select(row => new { row.ElementId, row.PackedResult })
            .ToDictionaryAsync(row => row.ElementId, row => StoredJson.Unpack<Forecast>(row.PackedResult), cancel);
    }
}
