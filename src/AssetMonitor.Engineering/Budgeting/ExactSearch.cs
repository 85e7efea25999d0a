namespace AssetMonitor.Engineering.Budgeting;

/// <summary>Branch and bound, depth first. It proves the best plan of a small problem, or that none fits.</summary>
internal sealed class ExactSearch
{
    /// <summary>Beyond this it would not end, and its recursion would run deep.</summary>
    public const int MaxItems = 60;

    private readonly ChoiceProblem problem;
    private readonly LowerBound bound;
    private readonly RunningTotals totals;
    private readonly Option[] choices;
    private readonly double[] uncoveredSetups;
    private readonly (int Item, (Option Option, double Excess)[] Options)[] levels;
    private long stepsLeft;

    public ExactSearch(ChoiceProblem problem, LowerBound bound, Selection? best)
    {
        (this.problem, this.bound, Best) = (problem, bound, best);
        totals = new(problem);
        choices = new Option[problem.Items.Length];
        uncoveredSetups = bound.Prices.UncoveredSetups();

        // The dearest items come first, since they rule out the most.
        levels =
        [
            .. problem
                .Items.Index()
                .OrderByDescending(each => each.Item.Options.Max(option => option.Cost))
                .Select(each => (each.Index, ByExcess(each.Index))),
        ];
    }

    public Selection? Best { get; private set; }

    /// <returns>Whether every plan was tried or ruled out within the steps allowed.</returns>
    public bool Run(long stepCount)
    {
        stepsLeft = stepCount;
        Descend(0, bound.Value);
        return stepsLeft > 0;
    }

    // Taking an option raises the bound by what it costs at the bound's prices, beyond the item's cheapest.
    private (Option, double)[] ByExcess(int item)
    {
        bound.Prices.CheapestFor(item, out var least);
        return
        [
            .. problem
                .Items[item]
                .Options.Select(option => (Option: option, Excess: bound.Prices.ValueOf(item, option) - least))
                .OrderBy(each => each.Excess),
        ];
    }

    private void Descend(int level, double floor)
    {
        if (level == levels.Length)
        {
            if (!(totals.Total >= Best?.Total))
                Best = Selection.Of(problem, choices).Or(Best, problem);
            return;
        }

        var (index, options) = levels[level];
        var item = problem.Items[index];
        foreach (var (option, excess) in options)
        {
            if (floor + excess >= Best?.Total || --stepsLeft <= 0)
                return;
            var raised = floor + excess + OpeningExcess(item, option);
            totals.Add(item, option);
            choices[index] = option;
            if (Fits())
                Descend(level + 1, raised);
            totals.Remove(item, option);
        }
    }

    private double OpeningExcess(Item item, Option option)
    {
        var excess = 0.0;
        foreach (var (year, _) in option.Outlays)
        {
            if (item.Setup is { } setup && (option.Years & ~totals.OpenYears(setup)).Has(year))
                excess += Math.Max(0, uncoveredSetups[setup * problem.YearCount + year]);
        }
        return excess;
    }

    // Generous with rounding: a whole plan is counted afresh before it is taken.
    private bool Fits()
    {
        for (var year = 0; year < problem.YearCount; year++)
        {
            if (totals.Used[year] > problem.Limits[year] * (1 + 1e-9))
                return false;
        }
        return true;
    }
}
