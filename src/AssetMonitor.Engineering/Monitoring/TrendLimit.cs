using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Monitoring;

/// <summary>When a trend and its usual seasonal peak together reach a limit.</summary>
internal static class TrendLimit
{
    private const double MostYearsAhead = 200;

    /// <param name="limit">A negative one is reached from above.</param>
    /// <returns>If it stands past the limit, the day since which it has. Null if it does not move towards it.</returns>
    public static DateOnly? ReachedOn(TrendResult trend, double limit)
    {
        if (trend.Line is not [.., var last])
            return null;

        var side = limit < 0 ? -1 : 1;
        var peak = (side > 0 ? trend.SeasonalPeak : trend.SeasonalLow) ?? 0;
        double RoomAt(TrendPoint point) => side * (limit - point.Value) - peak;

        if (RoomAt(last) > 0)
        {
            var years = RoomAt(last) / (side * trend.RatePerYear ?? 0);
            return trend.IsMoving && years is > 0 and <= MostYearsAhead ? Years.After(last.Date, years) : null;
        }

        var (within, past) = trend.Line.Zip(trend.Line.Skip(1)).LastOrDefault(corners => RoomAt(corners.First) > 0);
        if (within is null)
            return trend.Line[0].Date;
        var share = RoomAt(within) / (RoomAt(within) - RoomAt(past));
        return within.Date.AddDays((int)(share * (past.Date.DayNumber - within.Date.DayNumber)));
    }
}
