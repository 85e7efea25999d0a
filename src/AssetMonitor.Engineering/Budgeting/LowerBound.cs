namespace AssetMonitor.Engineering.Budgeting;

/// <summary>A total that no plan can beat, and the prices that prove it.</summary>
internal sealed record LowerBound(double Value, Prices Prices)
{
    private const double AveragingWeight = 0.05;
    private const int FailuresBeforeShorterStep = 10;

    /// <summary>Raises the bound along an average of its slopes: the volume algorithm (Barahona and Anbil 2000).</summary>
    /// <param name="moneyScale">The cost of a typical work, which puts the two kinds of price on one footing.</param>
    /// <param name="ceiling">A bound above this needs no more raising.</param>
    public static LowerBound Find(
        ChoiceProblem problem,
        double moneyScale,
        double ceiling,
        int stepCount,
        CancellationToken cancel
    )
    {
        var (best, trial, slopes, direction) = (
            new Prices(problem),
            new Prices(problem),
            new Prices(problem),
            new Prices(problem)
        );
        var bound = best.Bound(direction);
        var moneyWeight = 1 / (moneyScale * moneyScale * Math.Max(1, problem.Items.Length / (double)problem.YearCount));
        var (hopedGain, failureCount) = (0.01 * moneyScale * problem.Items.Length, 0);
        for (var step = 0; step < stepCount && bound < ceiling && hopedGain > 1e-9 * moneyScale; step++)
        {
            cancel.ThrowIfCancellationRequested();
            var squaredLength =
                moneyWeight * SquaredLength(best.OfLimits, direction.OfLimits)
                + SquaredLength(best.Shares, direction.Shares);
            if (squaredLength < 1e-12)
                break;
            Advance(best.OfLimits, direction.OfLimits, moneyWeight * hopedGain / squaredLength, trial.OfLimits);
            Advance(best.Shares, direction.Shares, hopedGain / squaredLength, trial.Shares);
            var found = trial.Bound(slopes);
            Average(direction.OfLimits, slopes.OfLimits);
            Average(direction.Shares, slopes.Shares);
            if (found > bound)
            {
                (best, trial, bound) = (trial, best, found);
                (hopedGain, failureCount) = (1.1 * hopedGain, 0);
            }
            else if (++failureCount % FailuresBeforeShorterStep == 0)
                hopedGain *= 0.66;
        }
        return new(bound, best);
    }

    // A price at zero cannot fall, so its slope takes no part.
    private static double SquaredLength(double[] prices, double[] direction)
    {
        var sum = 0.0;
        for (var index = 0; index < prices.Length; index++)
            sum += prices[index] > 0 || direction[index] > 0 ? direction[index] * direction[index] : 0;
        return sum;
    }

    private static void Advance(double[] prices, double[] direction, double length, double[] result)
    {
        for (var index = 0; index < prices.Length; index++)
            result[index] = Math.Max(0, prices[index] + length * direction[index]);
    }

    private static void Average(double[] direction, double[] slopes)
    {
        for (var index = 0; index < direction.Length; index++)
            direction[index] += AveragingWeight * (slopes[index] - direction[index]);
    }
}
