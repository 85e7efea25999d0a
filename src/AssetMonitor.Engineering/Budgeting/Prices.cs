namespace AssetMonitor.Engineering.Budgeting;

/// <summary>
/// Lagrange multipliers: a price on each year's limit, and the share that each item pays for its set-up in each year.
/// Any prices that are not negative give a lower bound on the total (Geoffrion 1974).
/// </summary>
internal sealed class Prices(ChoiceProblem problem)
{
    private readonly int yearCount = problem.YearCount;

    public double[] OfLimits { get; } = new double[problem.YearCount];

    /// <summary>What the prices of the limits came to for each year's money, when the bound was last found.</summary>
    public double[] OfMoney { get; } = new double[problem.YearCount];

    /// <summary>By item, and then by year.</summary>
    public double[] Shares { get; } = new double[problem.Items.Length * problem.YearCount];

    /// <summary>An option's value, with its money and its set-ups at these prices.</summary>
    public double ValueOf(int item, in Option option)
    {
        var value = option.Value;
        foreach (ref readonly var outlay in option.Outlays)
            value +=
                OfMoney[outlay.Year] * outlay.Cost + (outlay.SkipsSetup ? 0 : Shares[item * yearCount + outlay.Year]);
        return value;
    }

    public Option CheapestFor(int item, out double value)
    {
        var options = problem.Items[item].Options;
        var (cheapest, least) = (0, double.PositiveInfinity);
        for (var place = 0; place < options.Count; place++)
        {
            var option = options[place];
            if (option.Value >= least)
                break;
            var priced = ValueOf(item, option);
            if (priced < least)
                (cheapest, least) = (place, priced);
        }
        value = least;
        return options[cheapest];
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
        problem.PriceMoney(OfLimits, OfMoney);
        for (var year = 0; year < yearCount; year++)
            bound -= OfLimits[year] * problem.Limits[year];

        var spent = new double[yearCount];
        var uncovered = UncoveredSetups();
        for (var index = 0; index < uncovered.Length; index++)
        {
            if (uncovered[index] >= 0)
                continue;
            bound += uncovered[index];
            spent[index % yearCount] += problem.SetupCosts[index / yearCount];
        }

        for (var item = 0; item < problem.Items.Length; item++)
        {
            var cheapest = CheapestFor(item, out var value);
            bound += value;
            foreach (var (year, cost) in cheapest.Outlays)
                spent[year] += cost;
            if (problem.Items[item].Setup is not { } setup)
                continue;
            for (var year = 0; year < yearCount; year++)
            {
                var isOpened = uncovered[setup * yearCount + year] < 0;
                slopes.Shares[item * yearCount + year] = (int)(cheapest.Years >> year & 1) - (isOpened ? 1 : 0);
            }
        }

        var used = problem.UsedBy(spent);
        for (var year = 0; year < yearCount; year++)
            slopes.OfLimits[year] = used[year] - problem.Limits[year];
        return bound;
    }
}
