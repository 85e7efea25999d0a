namespace AssetMonitor.Engineering.Budgeting;

/// <summary>The running sums of a plan while options are put in and taken out.</summary>
internal sealed class RunningTotals(ChoiceProblem problem)
{
    private readonly int[] userCounts = new int[problem.SetupCosts.Length * problem.YearCount];
    private readonly ulong[] openYears = new ulong[problem.SetupCosts.Length];

    public double[] Spent { get; } = new double[problem.YearCount];

    public double Total { get; private set; }

    public static RunningTotals Of(ChoiceProblem problem, Option[] choices)
    {
        var totals = new RunningTotals(problem);
        foreach (var (index, option) in choices.Index())
            totals.Add(problem.Items[index], option);
        return totals;
    }

    /// <summary>A bit for each year in which a set-up is paid. With no set-up, every year is open.</summary>
    public ulong OpenYears(int? setup) => setup is { } index ? openYears[index] : ulong.MaxValue;

    public void Add(Item item, Option option) => Book(item, option, +1);

    public void Remove(Item item, Option option) => Book(item, option, -1);

    /// <summary>Counts one more, or one fewer, who needs a set-up in a year. The first pays for it.</summary>
    public void CountUser(int setup, int year, int sign)
    {
        ref var count = ref userCounts[setup * Spent.Length + year];
        var wasOpen = count > 0;
        count += sign;
        if (wasOpen == count > 0)
            return;
        openYears[setup] ^= 1UL << year;
        Spent[year] += sign * problem.SetupCosts[setup];
        Total += sign * problem.SetupCosts[setup] * problem.Discounts[year];
    }

    private void Book(Item item, Option option, int sign)
    {
        Total += sign * option.Value;
        foreach (var (year, cost) in option.Outlays)
        {
            Spent[year] += sign * cost;
            if (item.Setup is { } setup)
                CountUser(setup, year, sign);
        }
    }
}
