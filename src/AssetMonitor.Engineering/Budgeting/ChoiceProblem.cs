namespace AssetMonitor.Engineering.Budgeting;

internal readonly record struct Outlay(int Year, double Cost);

/// <summary>One way to deal with an item, as the solver needs it.</summary>
/// <param name="Index">Its place in the list that it came from.</param>
/// <param name="Value">Its penalty and its discounted outlays, without set-ups.</param>
/// <param name="Years">A bit for each year in which it has work.</param>
/// <param name="Outlays">At most one a year.</param>
internal sealed record Option(int Index, double Value, ulong Years, Outlay[] Outlays)
{
    public static Option Of(int index, IEnumerable<Outlay> outlays, double penalty, double[] discounts)
    {
        var byYear = new List<Outlay>();
        var (value, years) = (penalty, 0UL);
        foreach (var outlay in outlays)
        {
            var same = byYear.FindIndex(each => each.Year == outlay.Year);
            if (same < 0)
                byYear.Add(outlay);
            else
                byYear[same] = outlay with { Cost = byYear[same].Cost + outlay.Cost };
            value += outlay.Cost * discounts[outlay.Year];
            years |= 1UL << outlay.Year;
        }
        return new(index, value, years, [.. byYear]);
    }

    public double CostIn(int year) => Array.Find(Outlays, outlay => outlay.Year == year).Cost;
}

internal sealed class Item(int? setup, IEnumerable<Option> options)
{
    public int? Setup { get; } = setup;

    /// <summary>The lowest value first.</summary>
    public Option[] Options { get; } = [.. options.OrderBy(option => option.Value)];
}

/// <summary>A multiple-choice knapsack with a budget for each year, and fixed charges that items share.</summary>
/// <param name="Discounts">What a unit spent in each year is worth today.</param>
internal sealed record ChoiceProblem(double[] Budgets, double[] Discounts, double[] SetupCosts, Item[] Items)
{
    public int YearCount => Budgets.Length;

    public static double[] DiscountsOf(double rate, int yearCount) =>
        [.. Enumerable.Range(0, yearCount).Select(year => Math.Pow(1 + rate, -year))];

    /// <summary>Allows for the rounding of a sum, so that 0.1 and 0.2 fit in 0.3.</summary>
    public static bool IsWithin(double spent, double budget) => spent <= budget * (1 + 1e-13);

    public double SetupCostOf(Item item) => item.Setup is { } setup ? SetupCosts[setup] : 0;

    public bool FitsAlone(Item item, Option option) =>
        option.Outlays.All(outlay => IsWithin(outlay.Cost + SetupCostOf(item), Budgets[outlay.Year]));

    /// <summary>The same problem with fewer options. An item may be left with none.</summary>
    public ChoiceProblem Keeping(Func<int, Option, bool> keeps) =>
        this with
        {
            Items =
            [
                .. Items.Select(
                    (item, index) => new Item(item.Setup, item.Options.Where(option => keeps(index, option)))
                ),
            ],
        };

    /// <summary>What each year must spend, whatever is chosen.</summary>
    public double[] UnavoidableSpending()
    {
        var least = new double[YearCount];
        var paidSetups = new HashSet<(int?, int)>();
        foreach (var item in Items)
        {
            var certainYears = item.Options.Aggregate(ulong.MaxValue, (years, option) => years & option.Years);
            foreach (var year in Enumerable.Range(0, YearCount).Where(year => (certainYears >> year & 1) == 1))
            {
                least[year] += item.Options.Min(option => option.CostIn(year));
                if (paidSetups.Add((item.Setup, year)))
                    least[year] += SetupCostOf(item);
            }
        }
        return least;
    }
}
