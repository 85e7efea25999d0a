using System.Text.Json;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Server.Tests.Planning;

/// <summary>A site's plans, works and repairs as they are stored, and what must always hold of them.</summary>
internal sealed record WorkRecords(List<StoredPlan> Plans, List<PlannedWork> Works, List<StoredRepair> Repairs)
{
    private const double Cent = 0.011;

    private IEnumerable<PlannedElement> RepairRows =>
        Works.Where(work => work.Action == PlanAction.Repair).SelectMany(work => work.Elements);

    public static Task<WorkRecords> OfAsync(TestHost host, int siteId) =>
        host.DbAsync(async db => new WorkRecords(
            await db.Plans.Where(plan => plan.SiteId == siteId).OrderBy(plan => plan.Id).ToListAsync(Cancel),
            await db
                .PlannedWorks.WithArchived()
                .Include(work => work.Elements.OrderBy(row => row.Id))
                    .ThenInclude(row => row.Element)
                .Where(work => work.Structure.SiteId == siteId)
                .OrderBy(work => work.Id)
                .ToListAsync(Cancel),
            await db
                .Repairs.WithArchived()
                .Where(repair => repair.ArchivedUtc == null && repair.Element.Structure.SiteId == siteId)
                .OrderBy(repair => repair.Id)
                .ToListAsync(Cancel)
        ));

    public bool IsRepaired(int elementId) => Repairs.Exists(repair => repair.ElementId == elementId);

    public override string ToString() =>
        JsonSerializer.Serialize(
            new
            {
                Plans = Plans.Select(plan => $"{plan.Id} {plan.State} r{plan.Revision}"),
                Works = Works.Select(work =>
                    $"{work.Id} {work.Action} {work.State} {work.Date:O} {work.RealCost} r{work.Revision} "
                    + string.Join(
                        ' ',
                        work.Elements.Select(row =>
                            $"(E{row.ElementId} {row.Phase}/{row.PhaseCount} {row.RealCost} R{row.RepairId})"
                        )
                    )
                ),
                Repairs = Repairs.Select(repair => $"R{repair.Id} E{repair.ElementId} {repair.Date:O} {repair.Cost}"),
            }
        );

    /// <summary>On this site a new cover outlasts any plan, so each element needs just one repair.</summary>
    public IEnumerable<string> Breaches()
    {
        foreach (var same in Repairs.GroupBy(repair => repair.ElementId).Where(same => same.Count() > 1))
            yield return $"E{same.Key} is repaired twice";

        foreach (var rows in RepairRows.GroupBy(row => row.ElementId))
        {
            var (open, closed) = (
                rows.Where(row => row.Work.IsOpen),
                rows.Where(row => row.Work.State == WorkState.Done && !row.IsEarlyPhase)
            );
            if (closed.Any() && open.Any())
                yield return $"E{rows.Key} has finished work that is open";
            if (closed.Count() > 1 || open.Count(row => !row.IsEarlyPhase) > 1)
                yield return $"E{rows.Key} has its repair ordered twice";
            if (
                closed.Any(row =>
                    row.Element.ArchivedUtc is null && !Repairs.Exists(repair => repair.Id == row.RepairId)
                )
            )
                yield return $"E{rows.Key} has a closed work with no repair";
        }

        foreach (var work in Works.Where(work => work.State == WorkState.Done))
        {
            if (!(Math.Abs(work.RealCost - work.Elements.Sum(row => row.RealCost) ?? 1) < Cent))
                yield return $"The shares of work {work.Id} do not add up";
        }

        foreach (var repair in Repairs)
        {
            var rows = RepairRows.Where(row => row.RepairId == repair.Id).ToArray();
            if (rows.Length > 0 && !(Math.Abs(repair.Cost - rows.Sum(row => row.RealCost) ?? 1) < Cent))
                yield return $"R{repair.Id} does not cost what its works did";
        }

        foreach (var breach in Plans.Where(plan => plan.Summary is not null).SelectMany(BreachesOf))
            yield return breach;
    }

    // Only a year that a manager has fixed work in may pass its budget, and the plan must then warn of it.
    private static IEnumerable<string> BreachesOf(StoredPlan plan)
    {
        var details = plan.ReadDetails()!;
        foreach (var year in plan.Summary!.Years)
        {
            var isExcused =
                plan.Rules.Count > 0
                && plan.Summary.Warnings.Any(warning =>
                    warning.ToString().Contains("budget", StringComparison.Ordinal)
                );
            if (year.Spent > year.Budget + year.CarriedIn + Cent && !isExcused)
                yield return $"Plan {plan.Id} passes its budget in {year.Year}";
            var listed =
                details.Works.Where(entry => entry.Year == year.Year).Sum(entry => entry.Cost ?? 0)
                + details.Setups.Where(setup => setup.Year == year.Year).Sum(setup => setup.Cost)
                + year.RoutineCost;
            if (Math.Abs(listed - year.Spent) > 5 * Cent)
                yield return $"Plan {plan.Id} lists {listed} in {year.Year}, and spends {year.Spent}";
        }
    }
}
