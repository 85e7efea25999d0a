using MathNet.Numerics.Random;

namespace AssetMonitor.Engineering.Budgeting;

/// <summary>
/// Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) in two phases: first the years of the set-ups under soft
/// budgets, then single items under budgets that harden.
/// </summary>
/// <param name="moneyScale">The cost of a typical work.</param>
internal sealed class Annealer(ChoiceProblem problem, Prices prices, double moneyScale, CancellationToken cancel)
{
    private const int StageCount = 100;

    private readonly Random random = new Xoshiro256StarStar(seed: 1, threadSafe: false);

    /// <summary>The best plan within the budgets so far.</summary>
    public Selection? Best { get; set; }

    /// <param name="heat">From 0 to 1: how far from its start the search may stray.</param>
    public void Run(Option[] start, double heat, long stepCount)
    {
        var (draft, moves) = (new Draft(problem, prices.OfLimits, start), new Moves(problem, random));
        if (moves.SetupCount > 0)
            ArrangeSetups(draft, moves, heat, stepCount / 2);
        FitItems(draft, moves, heat, stepCount - draft.StepCount);
        Settle(draft);
    }

    private void ArrangeSetups(Draft draft, Moves moves, double heat, long stepCount)
    {
        var setupCost = problem.SetupCosts.Where(cost => cost > 0).Average() * (1 + prices.OfMoney.Average());
        var campaignCost = moneyScale * Math.Max(1, problem.Items.Length / (3.0 * moves.SetupCount));
        for (var stage = 0; stage < StageCount; stage++)
        {
            var temperature = setupCost * Falling(0.3 * heat, 0.02, stage);
            draft.Softness = Falling(10 * heat * campaignCost, 2 * moneyScale, stage);
            RunStage(draft, temperature, stepCount / StageCount, () => moves.TryOne(draft, reschedulingShare: 0.3));
        }
    }

    private void FitItems(Draft draft, Moves moves, double heat, long stepCount)
    {
        var workCost = moneyScale * (1 + prices.OfMoney.Average());
        var reschedulingShare = 0.2 * moves.SetupCount / problem.Items.Length;
        for (var stage = 0; stage < StageCount; stage++)
        {
            var temperature = workCost * Falling(0.03 * heat, 0.001, stage);
            draft.Softness = moneyScale * Falling(2, 0.003, stage);
            RunStage(draft, temperature, stepCount / StageCount, () => moves.TryOne(draft, reschedulingShare));
            if (stage >= StageCount / 2)
                draft.RaiseRatesOfOverruns(1.1);
        }
    }

    // Under sharp budgets and ever higher charges, each item takes its best option, until the plan fits.
    private void Settle(Draft draft)
    {
        draft.Softness = 0;
        for (var pass = 0; pass < 20; pass++)
        {
            cancel.ThrowIfCancellationRequested();
            for (var item = 0; item < problem.Items.Length; item++)
                draft.ChooseBest(item, ulong.MaxValue);
            draft.Keep();
            draft.Recount();
            Offer(draft);
            if (!draft.RaiseRatesOfOverruns(4))
                return;
        }
    }

    private void RunStage(Draft draft, double temperature, long stepCount, Action move)
    {
        cancel.ThrowIfCancellationRequested();
        draft.Recount();
        var (score, end) = (draft.Score(), draft.StepCount + stepCount);
        var nextOffer = draft.StepCount;
        while (draft.StepCount < end)
        {
            move();
            var moved = draft.Score();

            // Copying a plan takes a step for each item, so a large one is offered less often.
            if (draft.StepCount >= nextOffer && Offer(draft))
                nextOffer = draft.StepCount + 20L * problem.Items.Length;
            if (moved <= score || random.NextDouble() < Math.Exp((score - moved) / temperature))
            {
                draft.Keep();
                score = moved;
            }
            else
                draft.Undo();
        }
    }

    /// <returns>Whether it looked better than the best.</returns>
    private bool Offer(Draft draft)
    {
        var rounding = 1e-9 * moneyScale;
        if (draft.RunningTotals.Total > Best?.Total - rounding)
            return false;
        for (var year = 0; year < problem.YearCount; year++)
        {
            if (draft.RunningTotals.Used[year] > problem.Limits[year] + rounding)
                return false;
        }
        Best = Selection.Of(problem, draft.Choices).Or(Best, problem);
        return true;
    }

    private static double Falling(double from, double to, int stage) =>
        Math.Max(from, to) * Math.Pow(to / Math.Max(from, to), stage / (StageCount - 1.0));
}
