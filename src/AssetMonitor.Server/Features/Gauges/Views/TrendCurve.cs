using AssetMonitor.Engineering.Monitoring;

namespace AssetMonitor.Server.Features.Gauges;

/// <param name="Low">The line at one end of the rate's 90% range, and <paramref name="High"/> at the other.</param>
/// <param name="IsAhead">It lies beyond the fitted samples.</param>
internal sealed record TrendCorner(long UnixMs, double Value, double Low, double High, bool IsAhead);

/// <summary>A stored trend as a line to draw. A moving one goes on until it reaches its limit.</summary>
internal static class TrendCurve
{
    private const double DaysPerYear = 365.25;
    private const int LeastDaysAhead = 365;

    public static long NoonOf(DateOnly day) => SampleBlock.UnixMsOf(day.ToDateTime(new(12, 0)));

    public static List<TrendCorner> Of(TrendResult? trend)
    {
        if (trend is not { RatePerYear: { } rate, Line: [_, .., var last] })
            return [];

        // The range is that of the rate, so its two lines cross in the middle of the period that has this rate.
        var start = StartOfPace(trend.Line, rate);
        var middle = (trend.Line[start].Date.DayNumber + last.Date.DayNumber) / 2.0;
        TrendCorner CornerAt(DateOnly day, double value, bool hasRange = true)
        {
            var years = hasRange ? (day.DayNumber - middle) / DaysPerYear : 0;
            var (low, high) = (trend.LowRatePerYear - rate ?? 0, trend.HighRatePerYear - rate ?? 0);
            return new(NoonOf(day), value, value + low * years, value + high * years, day > last.Date);
        }

        List<TrendCorner> corners = [.. trend.Line.Select((at, index) => CornerAt(at.Date, at.Value, index >= start))];
        if (start > 0)
            corners.Insert(start, CornerAt(trend.Line[start].Date, trend.Line[start].Value, hasRange: false));
        if (trend.IsMoving)
        {
            var days = Math.Max(LeastDaysAhead, 1.1 * (trend.LimitReached?.DayNumber - last.Date.DayNumber) ?? 0);
            corners.Add(CornerAt(last.Date.AddDays((int)days), last.Value + rate * (int)days / DaysPerYear));
        }
        return corners;
    }

    private static int StartOfPace(IReadOnlyList<TrendPoint> line, double rate)
    {
        for (var index = line.Count - 1; index > 0; index--)
        {
            var years = (line[index].Date.DayNumber - line[index - 1].Date.DayNumber) / DaysPerYear;
            var hasOtherRate =
                years > 0
                && Math.Abs((line[index].Value - line[index - 1].Value) / years - rate) > 0.02 * Math.Abs(rate);
            if (hasOtherRate && index < line.Count - 1)
                return index;
        }
        return 0;
    }
}
