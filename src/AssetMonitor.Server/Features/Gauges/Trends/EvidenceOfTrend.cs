using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>What the forecast is told of a trend. Each day's fit differs a little, which must not cost a forecast.</summary>
internal static class EvidenceOfTrend
{
    private const int SameDateDays = 30;
    private const double SameRateShare = 0.05;
    private const int SameJumpDays = 3;

    /// <returns>What it was told before, unless the verdict or a date has changed. A failed fit changes neither.</returns>
    public static GaugeTrend? Of(Gauge gauge)
    {
        var (told, fitted) = (gauge.Evidence?.Trend, Fitted(gauge));
        if (gauge.Trend is { HasFailed: true })
            return told;
        return told is not null && fitted is not null && SayTheSame(told, fitted) ? told : fitted;
    }

    public static DateOnly? LatestJumpOf(Gauge gauge)
    {
        var (told, fitted) = (gauge.Evidence?.JumpedOn, gauge.Trend?.Result.Jumps.Max(jump => (DateOnly?)jump.Date));
        return gauge.Trend is { HasFailed: true } || AreNear(told, fitted, SameJumpDays) ? told : fitted;
    }

    private static GaugeTrend? Fitted(Gauge gauge)
    {
        if (gauge.Trend is not { Result: { Line: [var first, .., var last] } result } trend)
            return null;

        var rate = result.IsMoving ? result.RatePerYear : null;
        var pastLimitSince = trend.ElementLimitReached <= last.Date ? trend.ElementLimitReached : null;
        var isDownward =
            gauge.Quantity != Quantity.CrackWidth && (pastLimitSince is null ? rate ?? last.Value : last.Value) < 0;
        return new()
        {
            From = first.Date,
            Until = last.Date,
            Peak = last.Value + ((isDownward ? -result.SeasonalLow : result.SeasonalPeak) ?? 0),
            RatePerYear = rate,
            RateMarginPerYear = result.HighRatePerYear - rate,
            PastLimitSince = pastLimitSince,
        };
    }

    private static bool SayTheSame(GaugeTrend told, GaugeTrend fitted)
    {
        if (told.From != fitted.From || !AreNear(told.PastLimitSince, fitted.PastLimitSince, SameDateDays))
            return false;
        if (told.RatePerYear is not { } toldRate || fitted.RatePerYear is not { } rate)
            return told.RatePerYear == fitted.RatePerYear
                && (
                    fitted.PastLimitSince is null
                    || Math.Abs(fitted.Peak - told.Peak) <= SameRateShare * Math.Abs(told.Peak)
                );

        var expectedPeak = told.Peak + toldRate * Years.Between(told.Until, fitted.Until);
        return Math.Abs(rate - toldRate) <= SameRateShare * Math.Abs(toldRate)
            && Math.Abs((fitted.Peak - expectedPeak) / rate) <= SameDateDays / Years.Days;
    }

    private static bool AreNear(DateOnly? told, DateOnly? fitted, int days) =>
        told == fitted || Math.Abs(told?.DayNumber - fitted?.DayNumber ?? int.MaxValue) <= days;
}
