namespace AssetMonitor.Engineering.Monitoring;

/// <summary>
/// One rate through all the years would hide a crack that has lately begun to run, and keep alarming of one that has
/// stopped. This looks for the day on which the pace changed.
/// </summary>
internal static class PaceSearch
{
    private const double LeastErrors = 5;
    private const double LeastYearsBefore = 0.5;
    private const double LeastYearsFaster = 1.0 / 6;

    // Good news must hold through every season.
    private const double LeastYearsSlower = 1;
    private const double LeastStepYears = 1.0 / 24;

    /// <returns>The model itself, unless a change of pace is beyond doubt.</returns>
    public static TrendModel AddChangeTo(TrendModel model, DailySeries series)
    {
        if (!series.HasWholeYear)
            return model;
        var best = DaysToTry(series)
            .Select(index => new TrendModel(series, model.Steps, index))
            .MinBy(tried => tried.SquaredError);
        if (best is null)
            return model;

        var (change, rate) = (best.ChangeOfRate, best.Rate.PerYear);
        var yearsSince = series.YearsFromStart[^1] - series.YearsFromStart[best.PaceChange!.Value];
        var isSlower = Math.Abs(rate) < Math.Abs(rate - change.PerYear);
        var isCertain =
            Math.Abs(change.PerYear) > LeastErrors * change.Error
            && Math.Abs(change.PerYear) * yearsSince >= JumpSearch.LeastJump;
        return isCertain && (!isSlower || yearsSince >= LeastYearsSlower) ? best : model;
    }

    // Closer together towards the present, where the day matters most to the rate.
    private static IEnumerable<int> DaysToTry(DailySeries series)
    {
        const int LeastDaysAfter = 5;
        var (years, yearsAgo) = (series.YearsFromStart, LeastYearsFaster);
        for (var index = series.Count - LeastDaysAfter; index > 0 && years[index] >= LeastYearsBefore; index--)
        {
            if (years[^1] - years[index] < yearsAgo)
                continue;
            yield return index;
            yearsAgo = years[^1] - years[index];
            yearsAgo += Math.Max(LeastStepYears, yearsAgo / 8);
        }
    }
}
