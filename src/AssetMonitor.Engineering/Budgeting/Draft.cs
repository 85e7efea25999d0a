namespace AssetMonitor.Engineering.Budgeting;

/// <summary>
/// A plan under search. It may pass a budget, at a charge that is rounded off near the limit: a soft limit lets whole
/// set-ups move between years, and a sharp one makes the plan fit. The changes since the last keep can be undone.
/// </summary>
internal sealed class Draft(ChoiceProblem problem, double[] limitPrices, Option[] start)
{
    private readonly List<(int Item, Option Was)> changes = [];

    /// <summary>For each limit, the charge on a unit over it, beyond its price.</summary>
    private readonly double[] overrunRates = [.. limitPrices.Select(price => 1 + price)];

    public Option[] Choices { get; } = [.. start];

    public RunningTotals RunningTotals { get; private set; } = RunningTotals.Of(problem, start);

    /// <summary>The sum of money over which the charge is rounded off.</summary>
    public double Softness { get; set; }

    public double[] LimitPrices { get; } = [.. limitPrices];

    /// <summary>Counts the work done, which ends the search at the same point on any machine.</summary>
    public long StepCount { get; private set; }

    /// <summary>The total with the charges.</summary>
    public double Score()
    {
        var score = RunningTotals.Total;
        for (var year = 0; year < LimitPrices.Length; year++)
            score += Charge(year, RunningTotals.Used[year]);
        StepCount += LimitPrices.Length;
        return score;
    }

    public void Choose(int item, Option option)
    {
        changes.Add((item, Choices[item]));
        Replace(item, option);
    }

    /// <summary>Gives an item its best option among those that work only in the years given, if it has one.</summary>
    public void ChooseBest(int index, ulong years)
    {
        var (item, was) = (problem.Items[index], Choices[index]);
        RunningTotals.Remove(item, was);
        var (openYears, setupCost) = (RunningTotals.OpenYears(item.Setup), problem.SetupCostOf(item));
        var (best, least) = (was, double.PositiveInfinity);
        for (var place = 0; place < item.Options.Count; place++)
        {
            var option = item.Options[place];
            if (option.Value >= least)
                break;
            StepCount++;
            if ((option.Years & ~years) != 0)
                continue;
            var opened = option.Years & ~openYears;
            var score = problem.CarriesForward
                ? CarriedScoreOf(option, opened, setupCost)
                : YearlyScoreOf(option, opened, setupCost);
            if (score < least)
                (best, least) = (option, score);
        }
        RunningTotals.Add(item, best);
        Choices[index] = best;
        StepCount += 8;
        if (best.Index != was.Index)
            changes.Add((index, was));
    }

    public void Keep() => changes.Clear();

    public void Undo()
    {
        for (var index = changes.Count - 1; index >= 0; index--)
            Replace(changes[index].Item, changes[index].Was);
        changes.Clear();
    }

    /// <summary>Clears the rounding that many changes leave in the sums.</summary>
    public void Recount() => RunningTotals = RunningTotals.Of(problem, Choices);

    /// <summary>Sets what one more unit in each year would be charged.</summary>
    public void PriceMoney(double[] moneyPrices)
    {
        for (var year = 0; year < moneyPrices.Length; year++)
            moneyPrices[year] = MarginalCharge(year);
        problem.PriceMoney(moneyPrices, moneyPrices);
    }

    /// <summary>Raises the prices of the limits that are passed, and lowers those of the rest.</summary>
    public void AdoptMarginalPrices()
    {
        for (var year = 0; year < LimitPrices.Length; year++)
        {
            LimitPrices[year] = MarginalCharge(year);
            overrunRates[year] = 1 + LimitPrices[year];
        }
    }

    /// <returns>Whether any limit is passed.</returns>
    public bool RaiseRatesOfOverruns(double factor)
    {
        var overrun = Enumerable
            .Range(0, problem.YearCount)
            .Where(year => !ChoiceProblem.IsWithin(RunningTotals.Used[year], problem.Limits[year]))
            .ToArray();
        foreach (var year in overrun)
            overrunRates[year] *= factor;
        return overrun.Length > 0;
    }

    /// <param name="opened">The years in which it would be the first to need the set-up.</param>
    private double YearlyScoreOf(in Option option, ulong opened, double setupCost)
    {
        var score = option.Value;
        foreach (var (year, cost) in option.Outlays)
        {
            var (spent, opening) = (RunningTotals.Spent[year], opened.Has(year) ? setupCost : 0);
            score += opening * problem.Discounts[year] + Charge(year, spent + opening + cost) - Charge(year, spent);
        }
        StepCount += 2 * option.Outlays.Length;
        return score;
    }

    // An outlay counts towards the limits of all the years after it too.
    private double CarriedScoreOf(in Option option, ulong opened, double setupCost)
    {
        var (score, added) = (option.Value, 0.0);
        var outlays = option.Outlays;
        for (var place = 0; place < outlays.Length; place++)
        {
            var (first, cost) = outlays[place];
            var opening = opened.Has(first) ? setupCost : 0;
            (score, added) = (score + opening * problem.Discounts[first], added + opening + cost);
            var until = place + 1 < outlays.Length ? outlays[place + 1].Year : problem.YearCount;
            for (var year = first; year < until; year++)
                score += Charge(year, RunningTotals.Used[year] + added) - Charge(year, RunningTotals.Used[year]);
            StepCount += 2 * (until - first);
        }
        return score;
    }

    private void Replace(int item, Option option)
    {
        RunningTotals.Remove(problem.Items[item], Choices[item]);
        RunningTotals.Add(problem.Items[item], option);
        Choices[item] = option;
        StepCount += 8;
    }

    // Flat far below the limit, where money left over is worth nothing. At the limit its slope is the limit's price.
    private double Charge(int year, double used)
    {
        var over = used - problem.Limits[year];
        var rounded = Math.Sqrt(over * over + Softness * Softness) - Softness;
        return LimitPrices[year] * over + (over < 0 ? LimitPrices[year] : overrunRates[year]) * rounded;
    }

    private double MarginalCharge(int year)
    {
        var over = RunningTotals.Used[year] - problem.Limits[year];
        var steepness = over == 0 ? 0 : over / Math.Sqrt(over * over + Softness * Softness);
        return Math.Max(0, LimitPrices[year] + (over < 0 ? LimitPrices[year] : overrunRates[year]) * steepness);
    }
}
