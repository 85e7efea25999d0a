namespace AssetMonitor.Engineering.Budgeting;

/// <summary>A multiple-choice knapsack with a limit for each year, and fixed charges that items share.</summary>
/// <param name="Limits">The most that each year may spend or, where money is carried forward, all the years up to it.</param>
/// <param name="Discounts">What a unit spent in each year is worth today.</param>
internal sealed record ChoiceProblem(double[] Limits, double[] Discounts, double[] SetupCosts, Item[] Items)
{
    public bool CarriesForward { get; init; }

    public int YearCount => Limits.Length;

    public static double[] DiscountsOf(double rate, int yearCount) =>
        [.. Enumerable.Range(0, yearCount).Select(year => Math.Pow(1 + rate, -year))];

    /// <summary>Allows for the rounding of a sum, so that 0.1 and 0.2 fit in 0.3.</summary>
    public static bool IsWithin(double spent, double limit) => spent <= limit * (1 + 1e-13);

    public double SetupCostOf(Item item) => item.Setup is { } setup ? SetupCosts[setup] : 0;

    /// <summary>What some yearly spending takes of each limit.</summary>
    public double[] UsedBy(double[] spent)
    {
        double[] used = [.. spent];
        for (var year = 1; CarriesForward && year < used.Length; year++)
            used[year] += used[year - 1];
        return used;
    }

    /// <summary>The price of each year's money, from those of the limits that it counts towards.</summary>
    public void PriceMoney(double[] limitPrices, double[] moneyPrices)
    {
        limitPrices.CopyTo(moneyPrices, 0);
        for (var year = YearCount - 2; CarriesForward && year >= 0; year--)
            moneyPrices[year] += moneyPrices[year + 1];
    }

    public bool FitsAlone(Item item, Option option)
    {
        var used = 0.0;
        foreach (var outlay in option.Outlays)
        {
            used = (CarriesForward ? used : 0) + outlay.Cost + (outlay.SkipsSetup ? 0 : SetupCostOf(item));
            if (!IsWithin(used, Limits[outlay.Year]))
                return false;
        }
        return true;
    }

    /// <summary>The same problem with fewer options. An item may be left with none.</summary>
    public ChoiceProblem Keeping(Func<int, Option, bool> keeps) =>
        this with
        {
            Items = [.. Items.Select((item, index) => item.Keeping((option, _) => keeps(index, option)))],
        };

    /// <summary>What each year must spend, whatever is chosen.</summary>
    public double[] UnavoidableSpending()
    {
        var least = new double[YearCount];
        var paidSetups = new HashSet<(int?, int)>();
        foreach (var item in Items)
        {
            var certainYears = item.Options.Aggregate(ulong.MaxValue, (years, option) => years & option.Years);
            foreach (var year in Enumerable.Range(0, YearCount).Where(year => certainYears.Has(year)))
            {
                least[year] += item.Options.Min(option => option.CostIn(year));
                if (paidSetups.Add((item.Setup, year)))
                    least[year] += SetupCostOf(item);
            }
        }
        return least;
    }

    /// <summary>The mean of its outlays and set-ups: the cost of a typical work.</summary>
    public double MoneyScale()
    {
        var (sum, count) = (0.0, 0);
        foreach (var item in Items)
        {
            for (var place = 0; place < item.Options.Count; place++)
            {
                foreach (var outlay in item.Options[place].Outlays)
                    (sum, count) = (sum + outlay.Cost, count + (outlay.Cost > 0 ? 1 : 0));
            }
        }
        foreach (var cost in SetupCosts.Where(cost => cost > 0))
            (sum, count) = (sum + cost, count + 1);
        return count == 0 ? 1 : sum / count;
    }
}
