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
internal sealed class WorkPlan(AppDb db, TimeProvider clock)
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
        var elements = await db
            .Elements.Where(element => siteId == null || element.Structure.SiteId == siteId)
            .Select(element => new
            {
                element.Id,
                element.Name,
                element.StructureId,
                element.Status,
                element.NextInspection,
                element.Condition,
                Repair = element.MeasuredRepairDeadline,
                Works = element.MeasuredRepairDeadline <= last ? element.Works : null,
                Protect = element.ProtectBasis == Basis.Measured && element.ProtectDeadline > today
                    ? element.ProtectDeadline
                    : null,
                Spec = element.MeasuredRepairDeadline <= last || element.ProtectDeadline <= last ? element.Spec : null,
            })
            .ToListAsync(cancel);

        var tasks = elements.SelectMany(element =>
            RepairsOf(element.Works ?? [], element.Repair, today)
                .Append((Work: Work.Secure, Date: element.Condition == Condition.Unsafe ? today : null))
                .Append((Work: Work.Inspect, Date: element.Status == Status.Inspect ? today : element.NextInspection))
                .Append((Work: Work.Protect, Date: element.Repair <= element.Protect ? null : element.Protect))
                .Where(task => task.Date <= last)
                .Select(task =>
                    (
                        Year: Math.Max(today.Year, task.Date!.Value.Year),
                        Structure: structures[element.StructureId],
                        task.Work,
                        element.Spec?.AreaM2,
                        Element: new PlanElement(element.Id, element.Name)
                    )
                )
        );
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
                .ThenBy(line => line.Structure, StringComparer.Ordinal),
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

    // The first repair or strengthening, which makes the later ones moot, and a patch that cannot wait for it.
    private static IEnumerable<(Work Work, DateOnly? Date)> RepairsOf(
        IReadOnlyList<DueWork> works,
        DateOnly? measuredDeadline,
        DateOnly today
    )
    {
        // Until an upgrade has run it again, a forecast has only its deadline.
        if (works.Count == 0)
            return [(Work.Repair, measuredDeadline)];

        int YearOf(DueWork work) => Math.Max(today.Year, work.Deadline.Year);
        var major = works.Where(work => work.Action != NextAction.Patch).MinBy(YearOf);
        var patch = works.FirstOrDefault(work =>
            work.Action == NextAction.Patch && (major is null || YearOf(work) < YearOf(major))
        );
        return
        [
            (major?.Action == NextAction.Strengthen ? Work.Strengthen : Work.Repair, major?.Deadline),
            (Work.Patch, patch?.Deadline),
        ];
    }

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
