namespace AssetMonitor.Engineering.Budgeting;

/// <summary>
/// Lagrange multipliers: a price on each year's money, and the share that each item pays for its set-up in each year.
/// Any prices that are not negative give a lower bound on the total (Geoffrion 1974).
/// </summary>
internal sealed class Prices(ChoiceProblem problem)
{
    private readonly int yearCount = problem.YearCount;

    public double[] OfMoney { get; } = new double[problem.YearCount];

    /// <summary>By item, and then by year.</summary>
    public double[] Shares { get; } = new double[problem.Items.Length * problem.YearCount];

    /// <summary>An option's value, with its money and its set-ups at these prices.</summary>
    public double ValueOf(int item, Option option)
    {
        var value = option.Value;
        foreach (var (year, cost) in option.Outlays)
            value += OfMoney[year] * cost + Shares[item * yearCount + year];
        return value;
    }

    public Option CheapestFor(int item, out double value)
    {
        var options = problem.Items[item].Options;
        var cheapest = options[0];
        value = double.PositiveInfinity;
        foreach (var option in options)
        {
            if (option.Value >= value)
                break;
            var priced = ValueOf(item, option);
            if (priced < value)
                (cheapest, value) = (option, priced);
        }
        return cheapest;
    }

    /// <summary>What opening each set-up in each year costs beyond the shares that are paid for it.</summary>
    public double[] UncoveredSetups()
    {
        var uncovered = new double[problem.SetupCosts.Length * yearCount];
        for (var index = 0; index < uncovered.Length; index++)
        {
            var (setup, year) = Math.DivRem(index, yearCount);
            uncovered[index] = problem.SetupCosts[setup] * (problem.Discounts[year] + OfMoney[year]);
        }
        for (var item = 0; item < problem.Items.Length; item++)
        {
            if (problem.Items[item].Setup is not { } setup)
                continue;
            for (var year = 0; year < yearCount; year++)
                uncovered[setup * yearCount + year] -= Shares[item * yearCount + year];
        }
        return uncovered;
    }

    /// <summary>The bound at these prices.</summary>
    /// <param name="slopes">Set to how it changes with each price.</param>
    public double Bound(Prices slopes)
    {
        var bound = 0.0;
        for (var year = 0; year < yearCount; year++)
        {
            bound -= OfMoney[year] * problem.Budgets[year];
            slopes.OfMoney[year] = -problem.Budgets[year];
        }

        var uncovered = UncoveredSetups();
        for (var index = 0; index < uncovered.Length; index++)
        {
            if (uncovered[index] >= 0)
                continue;
            bound += uncovered[index];
            slopes.OfMoney[index % yearCount] += problem.SetupCosts[index / yearCount];
        }

        for (var item = 0; item < problem.Items.Length; item++)
        {
            var cheapest = CheapestFor(item, out var value);
            bound += value;
            foreach (var (year, cost) in cheapest.Outlays)
                slopes.OfMoney[year] += cost;
            if (problem.Items[item].Setup is not { } setup)
                continue;
            for (var year = 0; year < yearCount; year++)
            {
                var isOpened = uncovered[setup * yearCount + year] < 0;
                slopes.Shares[item * yearCount + year] = (int)(cheapest.Years >> year & 1) - (isOpened ? 1 : 0);
            }
        }
        return bound;
    }
}
