namespace AssetMonitor.Engineering.Budgeting;

/// <summary>The items that share one set-up, or a few of those that pay for none.</summary>
/// <param name="Setup">Null where there is nothing to pay, so that every year is open.</param>
internal sealed record Campaign(int? Setup, int[] Items)
{
    /// <summary>So few that their choices hardly move the price of money.</summary>
    private const int MostItemsWithoutSetup = 32;

    public static Campaign[] AllOf(ChoiceProblem problem)
    {
        var bySetup = Enumerable
            .Range(0, problem.Items.Length)
            .GroupBy(index => problem.SetupCostOf(problem.Items[index]) > 0 ? problem.Items[index].Setup : null);
        return
        [
            .. from same in bySetup
            from items in same.Key is null
                ? same.Chunk(MostItemsWithoutSetup)
                :
                [
                    [.. same],
                ]
            select new Campaign(same.Key, items),
        ];
    }
}
