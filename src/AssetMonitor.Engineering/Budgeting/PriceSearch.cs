namespace AssetMonitor.Engineering.Budgeting;

/// <summary>
/// The search for a problem of many items, by the method of multipliers (Hestenes 1969). Each set-up in turn takes the
/// years that suit its items at the going prices of money, and the prices then follow what is spent.
/// </summary>
/// <param name="moneyScale">The cost of a typical work.</param>
internal sealed class PriceSearch(ChoiceProblem problem, double moneyScale, CancellationToken cancel)
{
    // Of a year's mean spending. Under harder limits, work that ought to change places stays put.
    private const double FirstSoftness = 4;
    private const double LastSoftness = 1.5;

    private const int MostSettlingCount = 12;

    private readonly Campaign[] campaigns = Campaign.AllOf(problem);
    private readonly CampaignYears campaignYears = new(problem);
    private readonly double[] moneyPrices = new double[problem.YearCount];

    /// <summary>The prices of the limits at which the last search balanced them.</summary>
    public double[] LimitPrices { get; private set; } = new double[problem.YearCount];

    /// <returns>Null when no plan within the limits was found.</returns>
    public Selection? Run(int sweepCount)
    {
        var draft = new Draft(
            problem,
            new double[problem.YearCount],
            [.. problem.Items.Select(item => item.Options[0])]
        );
        var yearlySum = Math.Max(moneyScale, draft.RunningTotals.Spent.Average());
        var priceSums = new double[problem.YearCount];
        var averagedCount = Math.Max(1, sweepCount / 3);
        for (var sweep = 0; sweep < sweepCount; sweep++)
        {
            draft.Softness = yearlySum * Falling(FirstSoftness, LastSoftness, sweep, sweepCount);
            Sweep(draft);
            draft.AdoptMarginalPrices();
            for (var year = 0; sweep >= sweepCount - averagedCount && year < priceSums.Length; year++)
                priceSums[year] += draft.LimitPrices[year] / averagedCount;
        }
        LimitPrices = priceSums;

        var (softest, hardeningCount) = (draft.Softness, Math.Max(3, sweepCount / 4));
        for (var stage = 1; stage <= hardeningCount; stage++)
        {
            draft.Softness = Falling(softest, moneyScale, stage, hardeningCount + 1);
            Sweep(draft);
        }
        return Settle(draft);
    }

    private static double Falling(double from, double to, int stage, int stageCount) =>
        from * Math.Pow(Math.Min(1, to / from), stage / Math.Max(1, stageCount - 1.0));

    // Under sharp limits and ever higher charges, until the plan fits.
    private Selection? Settle(Draft draft)
    {
        draft.Softness = 0;
        var lastOverrun = double.PositiveInfinity;
        for (var pass = 0; pass < MostSettlingCount; pass++)
        {
            cancel.ThrowIfCancellationRequested();
            for (var item = 0; item < problem.Items.Length; item++)
                draft.ChooseBest(item, ulong.MaxValue);
            draft.Keep();
            draft.Recount();
            if (!draft.RaiseRatesOfOverruns(4))
                return Selection.Of(problem, draft.Choices).Or(null, problem);

            // A large overrun that charges four times as high hardly shrink will not go.
            var overrun = draft
                .RunningTotals.Used.Zip(problem.Limits, (used, limit) => Math.Max(0, used - limit))
                .Sum();
            if (overrun > 0.8 * lastOverrun && overrun > 10 * moneyScale)
                return null;
            lastOverrun = overrun;
            Sweep(draft);
        }
        return null;
    }

    private void Sweep(Draft draft)
    {
        cancel.ThrowIfCancellationRequested();
        draft.Recount();
        foreach (var campaign in campaigns)
        {
            draft.PriceMoney(moneyPrices);
            var years = campaignYears.Best(campaign, moneyPrices, draft.RunningTotals.OpenYears(campaign.Setup));
            Reschedule(draft, campaign, years);
        }
    }

    // The prices hold only for small changes, so the draft's own charges decide what is kept.
    private void Reschedule(Draft draft, Campaign campaign, ulong years)
    {
        var score = draft.Score();
        draft.RunningTotals.CountUsers(campaign.Setup, years, +1);
        foreach (var (place, item) in campaign.Items.Index())
        {
            if (campaignYears.CheapestIndexOf(place, years) != draft.Choices[item].Index)
                draft.ChooseBest(item, years);
        }
        draft.RunningTotals.CountUsers(campaign.Setup, years, -1);
        if (draft.Score() <= score)
            draft.Keep();
        else
            draft.Undo();
    }
}
