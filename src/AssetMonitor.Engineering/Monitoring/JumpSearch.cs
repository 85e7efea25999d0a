using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Monitoring;

/// <summary>Finds the changes in a model's residual that are sudden, far larger than is usual, and last.</summary>
internal static class JumpSearch
{
    public const double LeastJump = 0.04;
    public const int MostJumps = 12;

    private const double UsualChanges = 5;
    private const int SuddenDays = 3;
    private const int LastingDays = 30;

    // Concrete remembers the weather of the days that went unlogged for about this long.
    private const int BlindDays = 5;

    /// <returns>The model with a step for each jump, after those that it had.</returns>
    public static TrendModel AddJumpsTo(TrendModel model, DailySeries series)
    {
        var blindChange = BlindChange(model, series);
        for (var count = 0; count < MostJumps && Likeliest(model, series, blindChange) is { } index; count++)
        {
            // A jump disturbs the fit around it, so it is judged against the fit that allows for it.
            var tried = new TrendModel(series, [.. model.Steps, index]);
            var changes = ChangesOf(tried.Residuals);
            var size = changes[index] + tried.SizeOfStep(index);
            if (Math.Abs(size) < Math.Max(LeastJump, UsualChanges * UsualOf(changes)))
                break;
            model = tried;
        }
        return model;
    }

    private static int? Likeliest(TrendModel model, DailySeries series, double blindChange)
    {
        var (residuals, changes) = (model.Residuals, ChangesOf(model.Residuals));
        bool IsPossible(int index)
        {
            var (size, direction) = (Math.Abs(changes[index]), Math.Sign(changes[index]));
            return model.Steps.All(step => Math.Abs(step - index) >= SuddenDays)
                && direction * MedianChange(residuals, index, SuddenDays) >= Math.Max(size, LeastJump) / 2
                && direction * MedianChange(residuals, index, LastingDays) >= size / 2
                && (size >= UsualChanges * blindChange || !IsBlind(series, index));
        }

        return Enumerable
            .Range(SuddenDays, Math.Max(0, series.Count - 2 * SuddenDays + 1))
            .Where(index => Math.Abs(changes[index]) >= LeastJump / 2)
            .OrderByDescending(index => Math.Abs(changes[index]))
            .Where(IsPossible)
            .Select(index => (int?)index)
            .FirstOrDefault();
    }

    /// <summary>
    /// The size of a step before each day, by generalised least squares for residuals that follow the day before. The
    /// more closely they do, the more the nearest days weigh against the month on either side.
    /// </summary>
    private static double[] ChangesOf(double[] residuals)
    {
        var following = Math.Clamp(
            LinearFit.Dot(residuals[1..], residuals[..^1]) / (LinearFit.Dot(residuals, residuals) + 1e-18),
            0,
            0.9
        );
        var farWeight = (1 - following) * (1 - following) / 2;
        var sums = new double[residuals.Length + 1];
        for (var index = 0; index < residuals.Length; index++)
            sums[index + 1] = sums[index] + residuals[index];

        double LevelOf(int nearest, int from, int to) =>
            (following * residuals[nearest] + farWeight * (sums[to] - sums[from]))
            / (following + farWeight * (to - from));

        // The day of a jump has samples from both sides of it, so it counts for neither.
        var changes = new double[residuals.Length];
        for (var index = 1; index < residuals.Length - 1; index++)
            changes[index] =
                LevelOf(index + 1, index + 1, Math.Min(residuals.Length, index + 1 + LastingDays))
                - LevelOf(index - 1, Math.Max(0, index - LastingDays), index);
        return changes;
    }

    // As a standard deviation. A gauge that is restless in one season is held to its restless days.
    private static double UsualOf(double[] changes)
    {
        const double MedianOfNormal = 0.6745;
        const double Quantile98OfNormal = 2.326;
        var sizes = Array.ConvertAll(changes, Math.Abs);
        return Math.Max(sizes.Median() / MedianOfNormal, sizes.Quantile(0.98) / Quantile98OfNormal);
    }

    private static double MedianChange(double[] residuals, int index, int dayCount) =>
        residuals[index..Math.Min(residuals.Length, index + dayCount)].Median()
        - residuals[Math.Max(0, index - dayCount)..index].Median();

    // Around a gap, or days with no temperature, the weather is not known and so not taken out.
    private static bool IsBlind(DailySeries series, int index) =>
        Enumerable
            .Range(index - BlindDays, BlindDays + SuddenDays)
            .Where(near => near > 0 && near < series.Count)
            .Any(near =>
                series.GapDaysBefore(near) > SuddenDays * series.UsualGapDays
                || (series.HasThermometer && series.Days[near].TemperatureC is null)
            );

    // What the weather usually does within a week, as a standard deviation.
    private static double BlindChange(TrendModel model, DailySeries series)
    {
        const double MedianOfNormal = 0.6745;
        var apart = Math.Min(series.Count - 1, (int)Math.Ceiling(7 / series.UsualGapDays));
        var breathing = series.Means.Select((mean, index) => mean - model.TrendAt(index)).ToArray();
        return breathing.Zip(breathing.Skip(apart), (before, after) => Math.Abs(after - before)).Median()
            / MedianOfNormal;
    }
}
