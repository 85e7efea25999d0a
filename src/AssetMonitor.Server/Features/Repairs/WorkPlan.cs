using System.Diagnostics;
using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Repairs;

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
        var lastYear = today.Year + (years ?? DefaultYears) - 1;
        var structures = await db
            .Structures.AsNoTrackingWithIdentityResolution()
            .Include(each => each.Site)
            .Where(each => siteId == null || each.SiteId == siteId)
            .ToDictionaryAsync(each => each.Id, cancel);
        var elements = db
            .Elements.AsNoTracking()
            .Where(element => siteId == null || element.Structure.SiteId == siteId);
        var costs = structures.Values.Select(each => (each.Id, each.Site.Costs));
        var prices = await DuePrices.LoadAsync(db, elements, costs, settings, cancel);
        var tasks = new List<DueTask>();
        await foreach (var element in elements.AsAsyncEnumerable().WithCancellation(cancel))
        {
            if (
                element.DueOn(today, settings) is not { } due
                || !structures.TryGetValue(element.StructureId, out var structure)
            )
                continue;
            tasks.AddRange(
                from priced in prices.Of(element, due, structure.Site.Costs, lastYear)
                select new DueTask(priced.Year, structure, priced.Item.Action, new(element.Id, element.Name))
                {
                    Cost = priced.Cost,
                    Lack = priced.Lack,
                }
            );
        }

        return
        [
            .. tasks
                .GroupBy(task => (task.Year, task.Structure, task.Action), (_, same) => LineOf([.. same]))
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

    private static PlanLine LineOf(DueTask[] tasks)
    {
        var (year, structure, action, _) = tasks[0];
        var uncosted = Array.FindAll(tasks, task => task.Cost is null);
        PlanElement[] Lacking(CostLack lack) =>
            [.. tasks.Where(task => task.Lack == lack).Select(task => task.Element).OrderBy(element => element.Id)];
        return new(
            year,
            structure.Site.Id,
            structure.Site.Name,
            structure.Id,
            structure.Name,
            WorkOf(action),
            tasks.Length,
            uncosted.Length == tasks.Length ? null : tasks.Sum(task => task.Cost),
            structure.Site.Costs.Currency ?? "",
            uncosted.Length,
            Lacking(CostLack.Area)
        )
        {
            WithoutExtent = Lacking(CostLack.Extent),
            WithoutUnitCost = uncosted.Count(task => task.Lack == CostLack.UnitCost),
        };
    }

    private sealed record DueTask(int Year, Structure Structure, NextAction Action, PlanElement Element)
    {
        public double? Cost { get; init; }

        public CostLack? Lack { get; init; }
    }
}
