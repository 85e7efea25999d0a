using System.Diagnostics;
using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Repairs;

internal enum Work
{
    [Label("Inspect")]
    Inspect,

    [Label("Protect")]
    Protect,

    [Label("Patch")]
    Patch,

    [Label("Repair")]
    Repair,

    [Label("Strengthen")]
    Strengthen,

    [Label("Make safe")]
    Secure,
}

/// <summary>One kind of work on one structure in one year.</summary>
/// <param name="Cost">Of the elements that could be costed; null when none could.</param>
/// <param name="Uncosted">
/// The elements that lack a unit cost or the area that it needs. They are never counted as free.
/// </param>
/// <param name="WithoutArea">Those of them that lack only their area.</param>
internal sealed record PlanLine(
    int Year,
    int SiteId,
    string Site,
    int StructureId,
    string Structure,
    Work Work,
    int ElementCount,
    double? Cost,
    string Currency,
    int Uncosted,
    IReadOnlyList<PlanElement> WithoutArea
);

internal sealed record PlanElement(int Id, string Name);

/// <summary>
/// The work that falls due in each year. What is overdue stands in this one, and what is only assumed is an inspection.
/// </summary>
internal sealed class WorkPlan(AppDb db, ForecastSettings settings, TimeProvider clock)
{
    public const int DefaultYears = 15;

    public async Task<IReadOnlyList<PlanLine>> LinesAsync(int? years, int? siteId, CancellationToken cancel)
    {
        InputGuard.Require(years is null or (>= 1 and <= 100), "years", $"A plan covers 1 to 100 years.");
        var today = clock.Today();
        var last = new DateOnly(today.Year + (years ?? DefaultYears) - 1, 12, 31);
        var structures = await db
            .Structures.AsNoTrackingWithIdentityResolution()
            .Include(each => each.Site)
            .Where(each => siteId == null || each.SiteId == siteId)
            .ToDictionaryAsync(each => each.Id, cancel);
        var elements = db
            .Elements.AsNoTracking()
            .Where(element => siteId == null || element.Structure.SiteId == siteId);
        var tasks = new List<(int Year, Structure Structure, Work Work, double? AreaM2, PlanElement Element)>();
        await foreach (var element in elements.AsAsyncEnumerable().WithCancellation(cancel))
        {
            if (
                element.DueOn(today, settings) is not { } due
                || !structures.TryGetValue(element.StructureId, out var structure)
            )
                continue;
            tasks.AddRange(
                from item in ItemsToCost(due)
                where item.Date <= last
                select (
                    Math.Max(today.Year, item.Date.Year),
                    structure,
                    WorkOf(item.Action),
                    element.Spec.AreaM2,
                    new PlanElement(element.Id, element.Name)
                )
            );
        }

        return
        [
            .. tasks
                .GroupBy(
                    task => (task.Year, task.Structure, task.Work),
                    (key, same) =>
                    {
                        var (site, costs) = (
                            key.Structure.Site,
                            same.Select(task => CostOf(key.Structure.Site.Costs, key.Work, task.AreaM2)).ToArray()
                        );
                        var uncosted = costs.Count(cost => cost is null);
                        var withoutArea = same.Where(task =>
                                task.AreaM2 is null && UnitCostsOf(site.Costs, key.Work).PerM2 is not null
                            )
                            .Select(task => task.Element)
                            .OrderBy(element => element.Id);
                        return new PlanLine(
                            key.Year,
                            site.Id,
                            site.Name,
                            key.Structure.Id,
                            key.Structure.Name,
                            key.Work,
                            costs.Length,
                            uncosted == costs.Length ? null : costs.Sum(),
                            site.Costs.Currency ?? "",
                            uncosted,
                            [.. withoutArea]
                        );
                    }
                )
                .OrderBy(line => line.Year)
                .ThenByDescending(line => line.Work)
                .ThenBy(line => line.Structure, NaturalOrder.Comparer),
        ];
    }

    public async Task<Download> ExportAsync(
        int? years,
        int? siteId,
        string? format,
        Text t,
        CancellationToken cancel
    ) =>
        TableFile.Write(
            "plan",
            TableFile.FormatOf(format),
            [
                [
                    t[$"Year"],
                    t[$"Site"],
                    t[$"Structure"],
                    t[$"Action"],
                    t[$"Elements"],
                    t[$"Cost"],
                    t[$"Currency"],
                    t[$"Not costed"],
                ],
                .. (await LinesAsync(years, siteId, cancel)).Select(line =>
                    new object?[]
                    {
                        line.Year,
                        line.Site,
                        line.Structure,
                        t[line.Work],
                        line.ElementCount,
                        line.Cost,
                        line.Currency,
                        line.Uncosted,
                    }
                ),
            ]
        );

    // Of an element's inspections, routine ones included, only the next is counted.
    private static IEnumerable<DueItem> ItemsToCost(DueList due) =>
        due
            .Items.Where(item => item.IncludedIn is null && due.NeedsMoney(item))
            .OrderBy(item => item.Date)
            .DistinctBy(item => item.Action);

    private static Work WorkOf(NextAction action) =>
        action switch
        {
            NextAction.Secure => Work.Secure,
            NextAction.Strengthen => Work.Strengthen,
            NextAction.Repair => Work.Repair,
            NextAction.Patch => Work.Patch,
            NextAction.Protect => Work.Protect,
            NextAction.Inspect => Work.Inspect,
            NextAction.None or _ => throw new UnreachableException(),
        };

    private static double? CostOf(UnitCosts costs, Work work, double? areaM2)
    {
        var (each, perM2) = UnitCostsOf(costs, work);
        return perM2 is null ? each : (each ?? 0) + perM2 * areaM2;
    }

    private static (double? Each, double? PerM2) UnitCostsOf(UnitCosts costs, Work work) =>
        work switch
        {
            Work.Inspect => (costs.InspectEach, null),
            Work.Protect => (costs.ProtectEach, costs.ProtectPerM2),
            // With no cost of its own, a patch costs one visit of a repair crew.
            Work.Patch => (costs.PatchEach ?? costs.RepairEach, null),
            Work.Secure => (costs.SecureEach, null),
            Work.Repair => (costs.RepairEach, costs.RepairPerM2),
            Work.Strengthen => (costs.StrengthenEach, costs.StrengthenPerM2),
            _ => throw new UnreachableException(),
        };
}
