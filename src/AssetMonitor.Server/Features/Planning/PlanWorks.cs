using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Makes the work order for a line of an approved plan.</summary>
internal static class PlanWorks
{
    // A look must come early enough in its year to leave a season for the repair that it confirms.
    private const int LookWithinDays = 60;
    private const int MostDepthsNamed = 20;

    /// <summary>Without its elements.</summary>
    public static PlannedWork WorkOf(StoredPlan plan, Structure structure, PlanEntry[] line, DateOnly today) =>
        new()
        {
            PlanId = plan.Id,
            Structure = structure,
            Action = line[0].Action,
            Owner = plan.ApprovedBy!,
            CoatingYears = line[0].Action == PlanAction.Protect ? plan.Terms.Assumptions.CoatingYears : null,
            Date = DateOf(line, today),
            Specification = DepthsOf(line),
        };

    // The end of its year, or the first deadline in that year that can still be met.
    private static DateOnly DateOf(PlanEntry[] line, DateOnly today)
    {
        if (line[0].Action == PlanAction.Secure)
            return today;
        var year = line[0].Year!.Value;
        var deadlines = line.Select(entry => entry.Deadline)
            .Where(deadline => deadline > today && deadline.AddMonths(-PlanCalendar.LeadMonths).Year == year);
        if (line.Any(entry => entry.Timing == Timing.LookFirst))
            deadlines = deadlines.Append(new[] { today, new(year, 1, 1) }.Max().AddDays(LookWithinDays));
        return deadlines.Append(new(year, 12, 31)).Min();
    }

    // The plan counts on a repair's life only at the depth that it has priced, so the order must state that depth.
    private static string? DepthsOf(PlanEntry[] line)
    {
        var deep = line.Where(entry => entry.RemovedMm is not null).ToArray();
        var t = new Text();
        return deep.Length switch
        {
            0 => null,
            > MostDepthsNamed => t[
                $"Chloride lies deeper than the cover. Remove the concrete behind the bars, to a depth of up to {deep.Max(entry => entry.RemovedMm):0} mm."
            ],
            _ => string.Join(
                '\n',
                deep.Select(entry =>
                    t[
                        $"{entry.Element}: chloride lies deeper than the cover. Remove the concrete to a depth of {entry.RemovedMm:0} mm."
                    ]
                )
            ),
        };
    }
}
