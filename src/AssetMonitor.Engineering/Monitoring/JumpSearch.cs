using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Monitoring;

/// <summary>Finds the changes in a model's residual that are sudden, far larger than is usual, and last.</summary>
internal static class JumpSearch
{
    public const double LeastJump = 0.04;
    public const int MostJumps = 12;

    private const double UsualChanges = 5;
    private const double MedianOfNormal = 0.6745;
    private const int MostCandidates = 6;
    private const int SuddenDays = 3;
    private const int LastingDays = 30;

    // Concrete remembers the weather of the days that went unlogged for about this long.
    private const int BlindDays = 5;

    /// <returns>The model with a step for each jump, after those that it had.</returns>
    public static TrendModel AddJumpsTo(TrendModel model, DailySeries series)
    {
        var blindChange = BlindChange(model, series);
        for (var count = 0; count < MostJumps; count++)
        {
            var withJump = Candidates(model, series, blindChange)
                .Select(index => WithStepNear(model, series, index))
                .FirstOrDefault(LastStepIsJump);
            if (withJump is null)
                break;
            model = withJump;
        }
        return model;
    }

    // The days of the largest sudden changes, the largest first.
    private static IEnumerable<int> Candidates(TrendModel model, DailySeries series, double blindChange)
    {
        var changes = ChangesOf(model.Residuals);
        var least = Math.Max(LeastJump, UsualChanges * UsualOf(changes)) / 2;
        bool IsPossible(int index)
        {
            var size = Math.Abs(changes[index]);
            return size >= least
                && size >= Math.Max(Math.Abs(changes[index - 1]), Math.Abs(changes[index + 1]))
                && model.Steps.All(step => Math.Abs(step - index) >= SuddenDays)
                && Math.Sign(changes[index]) * MedianChange(model.Residuals, index, SuddenDays) >= size / 2
                && (size >= UsualChanges * blindChange || !IsBlind(series, index));
        }

        return Enumerable
            .Range(SuddenDays, Math.Max(0, series.Count - 2 * SuddenDays + 1))
            .Where(IsPossible)
            .OrderByDescending(index => Math.Abs(changes[index]))
            .Take(MostCandidates);
    }

    // The day of a jump goes with the side that it is nearer to.
    private static TrendModel WithStepNear(TrendModel model, DailySeries series, int index)
    {
        var residuals = model.Residuals;
        var isStillBefore =
            Math.Abs(residuals[index] - residuals[index - 1]) < Math.Abs(residuals[index + 1] - residuals[index]);
        return new(series, [.. model.Steps, isStillBefore ? index + 1 : index]);
    }

    // A jump disturbs the fit around it, so it is judged against the fit that allows for it.
    private static bool LastStepIsJump(TrendModel model)
    {
        var (index, changes) = (model.Steps[^1], ChangesOf(model.Residuals));
        var step = model.SizeOfStep(index);
        var sudden = step + (changes[index - 1] + changes[index]) / 2;
        var lasting = step + MedianChange(model.Residuals, index, LastingDays);
        var usual = UsualOf(changes.Where((_, day) => Math.Abs(day - index) > SuddenDays));
        return Math.Abs(sudden) >= Math.Max(LeastJump, UsualChanges * usual)
            && Math.Min(lasting / sudden, step / sudden) >= 0.5;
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

    // As a standard deviation. A gauge that is restless in one season is held to its restless days, but only so far
    // that several jumps cannot hide each other.
    private static double UsualOf(IEnumerable<double> changes)
    {
        const double MostRestlessFactor = 2;
        const double Quantile98OfNormal = 2.326;
        double[] sizes = [.. changes.Select(Math.Abs)];
        var calm = sizes.Median() / MedianOfNormal;
        return Math.Clamp(sizes.Quantile(0.98) / Quantile98OfNormal, calm, MostRestlessFactor * calm);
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
        var apart = Math.Min(series.Count - 1, (int)Math.Ceiling(7 / series.UsualGapDays));
        var breathing = series.Means.Select((mean, index) => mean - model.TrendAt(index)).ToArray();
        return breathing.Zip(breathing.Skip(apart), (before, after) => Math.Abs(after - before)).Median()
            / MedianOfNormal;
    }
}
