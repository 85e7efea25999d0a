namespace AssetMonitor.Engineering.Planning;

/// <summary>Counts what is past its deadline at the end of each year, one decision at a time.</summary>
internal sealed class Backlogs(PlanCalendar calendar, bool comesEarly = false)
{
    private readonly int[] elementCounts = new int[calendar.YearCount];
    private readonly double[] costs = new double[calendar.YearCount];
    private readonly int?[] lastCountedIds = new int?[calendar.YearCount];

    public Backlog this[int year] => new(elementCounts[year], costs[year]);

    public int YearsOverdue => elementCounts.Sum();

    /// <summary>The decisions of one element must follow each other.</summary>
    public void Add(WorkItem workItem, Strategy strategy)
    {
        foreach (var outcome in strategy.Outcomes.Where(outcome => outcome.Need.CanBeOverdue))
        {
            var yearsEarly = comesEarly ? outcome.Need.YearsEarlyIn(calendar) : 0;
            for (var year = 0; year < calendar.YearCount; year++)
            {
                if (!outcome.IsLateAtEndOf(year, yearsEarly))
                    continue;
                elementCounts[year] += lastCountedIds[year] == workItem.Subject.Id ? 0 : 1;
                lastCountedIds[year] = workItem.Subject.Id;
                costs[year] += CostLeft(workItem, strategy, outcome.Need, year);
            }
        }
    }

    private static double CostLeft(WorkItem workItem, Strategy strategy, Need need, int year)
    {
        var doneShare = 0.0;
        foreach (var step in strategy.Steps)
            doneShare += step.Phase is { } phase && step.Year <= year && step.Need == need ? phase.Share : 0;
        var cost = workItem.Prices.CostIn(need, year) ?? 0;
        return cost == 0 || doneShare == 0 ? cost : cost * (1 - doneShare / workItem.Prices.ShareLeftOf(need.Action));
    }
}
