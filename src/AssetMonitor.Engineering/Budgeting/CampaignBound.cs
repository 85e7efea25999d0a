namespace AssetMonitor.Engineering.Budgeting;

/// <summary>
/// The lower bound of a large problem. With the price of money given, it falls apart into one small problem for each
/// set-up, and each of those is bounded by itself.
/// </summary>
internal static class CampaignBound
{
    private const int MostStepCount = 500;

    /// <summary>A campaign's bound is raised no further once it is within this share of its best choice.</summary>
    private const double CloseEnough = 1e-3;

    public static double At(ChoiceProblem problem, double[] limitPrices, double moneyScale, CancellationToken cancel)
    {
        var moneyPrices = new double[problem.YearCount];
        problem.PriceMoney(limitPrices, moneyPrices);
        double[] weights = [.. problem.Discounts.Zip(moneyPrices, (discount, price) => discount + price)];
        var campaignYears = new CampaignYears(problem);
        var bound = -limitPrices.Zip(problem.Limits, (price, limit) => price * limit).Sum();
        foreach (var campaign in Campaign.AllOf(problem))
        {
            var setupCost = campaign.Setup is { } setup ? problem.SetupCosts[setup] : 0;
            var items = Array.ConvertAll(campaign.Items, item => Priced(problem.Items[item], moneyPrices));
            if (campaign.Setup is null)
            {
                bound += items.Sum(item => item.Options[0].Value);
                continue;
            }

            double[] noLimits = [.. weights.Select(_ => double.MaxValue / 1e6)];
            var alone = new ChoiceProblem(noLimits, weights, [setupCost], items);
            var years = campaignYears.Best(campaign, moneyPrices, open: 0);
            var best = Selection.Of(alone, items.Select(item => CheapestIn(item, years))).Total;
            var ceiling = best - CloseEnough * Math.Abs(best) / (1 + moneyPrices.Average());
            bound += LowerBound.Find(alone, moneyScale, ceiling, MostStepCount, cancel).Value;
        }
        return bound;
    }

    private static Option CheapestIn(Item item, ulong years) =>
        item.Options.FirstOrDefault(option => (option.Years & ~years) == 0, item.Options[0]);

    // An option that is dearer than one which needs no set-up is never chosen.
    private static Item Priced(Item item, double[] moneyPrices)
    {
        var options = item
            .Options.Select(option =>
            {
                var value = option.Value;
                foreach (var (year, cost) in option.Outlays)
                    value += moneyPrices[year] * cost;
                return option with { Value = value };
            })
            .ToArray();
        var ceiling = options.Where(option => option.Years == 0).Min(option => (double?)option.Value);
        return new(setup: 0, options.Where(option => !(option.Value > ceiling)));
    }
}
