namespace AssetMonitor.Engineering.Planning;

/// <summary>A plan's calendar years. Inside the planner they are counted from 0.</summary>
internal readonly record struct PlanCalendar(int FirstYear, int YearCount)
{
    /// <summary>A deadline this early in a year leaves no season for the work, so it counts for the year before.</summary>
    public const int LeadMonths = 3;

    public int LastYear => FirstYear + YearCount - 1;

    public IEnumerable<int> Indexes => Enumerable.Range(0, YearCount);

    public static PlanCalendar Of(PlanTerms terms) => new((int)terms.FirstYear!.Value, (int)terms.Years);

    public bool Has(int year) => year >= FirstYear && year <= LastYear;

    /// <summary>The last year in which work is in time. What is overdue already is due in the first.</summary>
    public int DueIndexOf(DateOnly deadline) => Math.Max(0, deadline.AddMonths(-LeadMonths).Year - FirstYear);

    public DateOnly MiddleOf(int index) => new(FirstYear + index, 7, 1);
}
