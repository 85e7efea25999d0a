namespace AssetMonitor.Engineering.Budgeting;

/// <summary>The running sums of a plan while options are put in and taken out.</summary>
internal sealed class RunningTotals(ChoiceProblem problem)
{
    private readonly int[] userCounts = new int[problem.SetupCosts.Length * problem.YearCount];
    private readonly ulong[] openYears = new ulong[problem.SetupCosts.Length];
    private readonly double[]? carried = problem.CarriesForward ? new double[problem.YearCount] : null;

    public double[] Spent { get; } = new double[problem.YearCount];

    /// <summary>What that takes of each limit.</summary>
    public double[] Used => carried ?? Spent;

    public double Total { get; private set; }

    public static RunningTotals Of(ChoiceProblem problem, Option[] choices)
    {
        var totals = new RunningTotals(problem);
        for (var index = 0; index < choices.Length; index++)
            totals.Add(problem.Items[index], choices[index]);
        return totals;
    }

    /// <summary>A bit for each year in which a set-up is paid. With no set-up, every year is open.</summary>
    public ulong OpenYears(int? setup) => setup is { } index ? openYears[index] : ulong.MaxValue;

    public void Add(Item item, in Option option) => Book(item, option, +1);

    public void Remove(Item item, in Option option) => Book(item, option, -1);

    /// <summary>Counts one more, or one fewer, who needs a set-up in some years. The first pays for it.</summary>
    public void CountUsers(int? setup, ulong years, int sign)
    {
        for (var left = years; setup is not null && left != 0; left &= left - 1)
            CountUser(setup.Value, (int)ulong.TrailingZeroCount(left), sign);
    }

    private void CountUser(int setup, int year, int sign)
    {
        ref var count = ref userCounts[setup * Spent.Length + year];
        var wasOpen = count > 0;
        count += sign;
        if (wasOpen == count > 0)
            return;
        openYears[setup] ^= 1UL << year;
        Spend(year, sign * problem.SetupCosts[setup]);
        Total += sign * problem.SetupCosts[setup] * problem.Discounts[year];
    }

    private void Book(Item item, in Option option, int sign)
    {
        Total += sign * option.Value;
        foreach (ref readonly var outlay in option.Outlays)
        {
            Spend(outlay.Year, sign * outlay.Cost);
            if (item.Setup is { } setup && !outlay.SkipsSetup)
                CountUser(setup, outlay.Year, sign);
        }
    }

    private void Spend(int year, double sum)
    {
        Spent[year] += sum;
        for (var later = year; later < carried?.Length; later++)
            carried[later] += sum;
    }
}
