using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Makes the work order for a line of an approved plan.</summary>
internal static class PlanWorks
{
    public static PlannedWork WorkOf(StoredPlan plan, Structure structure, PlanEntry[] line, DateOnly today)
    {
        var work = new PlannedWork
        {
            Plan = plan,
            Structure = structure,
            Action = line[0].Action,
            Owner = plan.ApprovedBy!,
            CoatingYears = line[0].Action == PlanAction.Protect ? plan.Terms.Assumptions.CoatingYears : null,
            Date = DateOf(line, today),
        };
        work.Elements.AddRange(
            line.Select(entry => new PlannedElement
            {
                ElementId = entry.ElementId,
                Cost = entry.Cost,
                Phase = entry.Phase,
                PhaseCount = entry.PhaseCount,
                Share = entry.Share,
                IsProvisional = entry.IsProvisional,
            })
        );
        return work;
    }

    // The end of its year, or the first deadline in that year that can still be met.
    private static DateOnly DateOf(PlanEntry[] line, DateOnly today)
    {
        if (line[0].Action == PlanAction.Secure)
            return today;
        var year = line[0].Year!.Value;
        var deadlines = line.Select(entry => entry.Deadline)
            .Where(deadline => deadline > today && deadline.AddMonths(-PlanCalendar.LeadMonths).Year == year);
        return deadlines.Append(new(year, 12, 31)).Min();
    }
}
