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
        Of(problem, problem.Items.Select(item => ThriftiestOf(item, problem.SetupCostOf(item))));

    public static Option ThriftiestOf(Item item, double setupCost)
    {
        for (var place = 0; place < item.Options.Count; place++)
        {
            if (item.Options[place].Outlays.IsEmpty)
                return item.Options[place];
        }
        return item.Options.MinBy(option =>
            (option.Cost + setupCost * ulong.PopCount(option.Years), option.Outlays.Length)
        );
    }

    public bool Fits(ChoiceProblem problem) =>
        problem.UsedBy(Spent).Zip(problem.Limits, ChoiceProblem.IsWithin).All(fits => fits);

    /// <summary>The better of this and another, of those that fit.</summary>
    public Selection? Or(Selection? best, ChoiceProblem problem) =>
        !(best?.Total <= Total) && Fits(problem) ? this : best;
}
