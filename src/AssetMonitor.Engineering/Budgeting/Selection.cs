namespace AssetMonitor.Engineering.Budgeting;

/// <summary>An option for each item, with its sums made afresh, so that no rounding from the search is in them.</summary>
internal sealed record Selection(Option[] Choices, double Total, double[] Spent)
{
    public static Selection Of(ChoiceProblem problem, IEnumerable<Option> choices)
    {
        Option[] chosen = [.. choices];
        var totals = RunningTotals.Of(problem, chosen);
        return new(chosen, totals.Total, totals.Spent);
    }

    /// <summary>Each item's option that spends least.</summary>
    public static Selection Thriftiest(ChoiceProblem problem) =>
        Of(
            problem,
            problem.Items.Select(item =>
                item.Options.MinBy(option =>
                    (option.Outlays.Sum(outlay => outlay.Cost + problem.SetupCostOf(item)), option.Outlays.Length)
                )!
            )
        );

    public bool Fits(double[] budgets) => Spent.Zip(budgets, ChoiceProblem.IsWithin).All(fits => fits);

    /// <summary>The better of this and another, of those that fit.</summary>
    public Selection? Or(Selection? best, double[] budgets) => !(best?.Total <= Total) && Fits(budgets) ? this : best;
}
