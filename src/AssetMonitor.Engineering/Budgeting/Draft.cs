namespace AssetMonitor.Engineering.Budgeting;

/// <summary>
/// A plan under search. It may pass a budget, at a charge that is rounded off near the limit: a soft limit lets whole
/// set-ups move between years, and a sharp one makes the plan fit. The changes since the last keep can be undone.
/// </summary>
internal sealed class Draft(ChoiceProblem problem, double[] moneyPrices, Option[] start)
{
    private readonly List<(int Item, Option Was)> changes = [];

    public Option[] Choices { get; } = [.. start];

    public RunningTotals RunningTotals { get; private set; } = RunningTotals.Of(problem, start);

    /// <summary>The sum of money over which the charge is rounded off.</summary>
    public double Softness { get; set; }

    /// <summary>For each year, the charge on a unit over its budget, beyond the price of its money.</summary>
    public double[] OverrunRates { get; } = [.. moneyPrices.Select(price => 1 + price)];

    /// <summary>Counts the work done, which ends the search at the same point on any machine.</summary>
    public long StepCount { get; private set; }

    /// <summary>The total with the charges.</summary>
    public double Score()
    {
        var score = RunningTotals.Total;
        for (var year = 0; year < moneyPrices.Length; year++)
            score += Charge(year, RunningTotals.Spent[year]);
        StepCount += moneyPrices.Length;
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
        foreach (var option in item.Options)
        {
            if (option.Value >= least)
                break;
            StepCount++;
            if ((option.Years & ~years) != 0)
                continue;
            var score = option.Value;
            foreach (var (year, cost) in option.Outlays)
            {
                var (spent, opening) = (RunningTotals.Spent[year], (openYears >> year & 1) == 0 ? setupCost : 0);
                score += opening * problem.Discounts[year] + Charge(year, spent + opening + cost) - Charge(year, spent);
            }
            StepCount += 2 * option.Outlays.Length;
            if (score < least)
                (best, least) = (option, score);
        }
        RunningTotals.Add(item, best);
        Choices[index] = best;
        StepCount += 8;
        if (!ReferenceEquals(best, was))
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

    private void Replace(int item, Option option)
    {
        RunningTotals.Remove(problem.Items[item], Choices[item]);
        RunningTotals.Add(problem.Items[item], option);
        Choices[item] = option;
        StepCount += 8;
    }

    // Flat far below the budget, where money left over is worth nothing. At the budget its slope is the price of money.
    private double Charge(int year, double spent)
    {
        var over = spent - problem.Budgets[year];
        var rounded = Math.Sqrt(over * over + Softness * Softness) - Softness;
        return moneyPrices[year] * over + (over < 0 ? moneyPrices[year] : OverrunRates[year]) * rounded;
    }
}
