using AssetMonitor.Engineering.Declarations;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Monitoring;

/// <summary>From a gauge's days to its trend.</summary>
internal static class TrendAnalysis
{
    private const int LeastDays = 12;
    private const int LeastSpanDays = 30;
    private const double MovingErrors = 3;
    private const double LeastMovement = 0.02;

    // The usual peak is passed on about a week's days in a year.
    private const double PeakQuantile = 0.98;

    /// <param name="resets">The days on which the gauge got a new zero. A step there is no jump.</param>
    public static TrendResult Of(IReadOnlyList<GaugeDay> logged, IReadOnlyList<DateOnly> resets)
    {
        GaugeDay[] days = [.. logged.Where(day => !resets.Contains(day.Date))];
        if (days.Length < LeastDays)
            return new()
            {
                Warnings =
                [
                    Message.Of(
                        $"It is too early to find a trend or a jump. That needs samples on at least {LeastDays} days."
                    ),
                ],
            };

        var series = new DailySeries(days);
        int[] resetSteps =
        [
            .. resets
                .Select(reset => Array.FindIndex(days, day => day.Date > reset))
                .Where(index => index > 0)
                .Distinct(),
        ];
        var model = PaceSearch.AddChangeTo(JumpSearch.AddJumpsTo(new(series, resetSteps), series), series);
        Jump[] jumps =
        [
            .. model
                .Steps.Except(resetSteps)
                .Order()
                .Select(index => new Jump { Date = days[index].Date, Size = model.SizeOfStep(index) }),
        ];
        if (WhyNoRate(series) is { } why)
            return new() { Jumps = jumps, Warnings = [why] };

        var rate = model.Rate;
        var halfRange = StudentT.InvCDF(0, 1, rate.Freedom, 0.95) * rate.Error;
        var yearsAtRate = series.YearsFromStart[^1] - series.YearsFromStart[model.PaceChange ?? 0];
        return new()
        {
            RatePerYear = rate.PerYear,
            LowRatePerYear = rate.PerYear - halfRange,
            HighRatePerYear = rate.PerYear + halfRange,
            IsMoving =
                Math.Abs(rate.PerYear) > MovingErrors * rate.Error
                && Math.Abs(rate.PerYear) * yearsAtRate >= LeastMovement,
            Jumps = jumps,
            SeasonalPeak = Math.Max(
                0,
                days.Select((day, index) => day.Greatest - model.TrendAt(index)).Quantile(PeakQuantile)
            ),
            SeasonalLow = Math.Max(
                0,
                days.Select((day, index) => model.TrendAt(index) - day.Least).Quantile(PeakQuantile)
            ),
            Line = [.. CornersOf(model, days)],
            Warnings = [.. WarningsOf(series, model, jumps)],
        };
    }

    private static Message? WhyNoRate(DailySeries series)
    {
        if (!series.HasThermometer && !series.HasWholeYear)
            return Message.Of(
                $"A trend cannot yet be separated from seasonal movement. Without temperatures, that needs samples through a whole year."
            );
        return series.SpanDays < LeastSpanDays
            ? Message.Of(
                $"A trend cannot yet be separated from the effect of the weather. That needs {LeastSpanDays} days of samples."
            )
            : null;
    }

    private static IEnumerable<TrendPoint> CornersOf(TrendModel model, GaugeDay[] days)
    {
        int[] corners = [0, .. model.Steps, model.PaceChange ?? 0, days.Length - 1];
        foreach (var index in corners.Distinct().Order())
        {
            var after = new TrendPoint { Date = days[index].Date, Value = model.TrendAt(index) };
            if (model.Steps.Contains(index))
                yield return after with
                {
                    Value = after.Value - model.SizeOfStep(index),
                };
            yield return after;
        }
    }

    private static IEnumerable<Message> WarningsOf(DailySeries series, TrendModel model, Jump[] jumps)
    {
        if (!series.HasWholeYear)
            yield return Message.Of(
                $"The samples do not cover a whole year yet, so the range is wide, and the seasonal peak may be higher than any seen so far."
            );
        if (!series.HasThermometer && series.Days.Any(day => day.TemperatureC is not null))
            yield return Message.Of($"The temperatures are not used, since most days lack one or they hardly change.");
        if (model.PaceChange is { } index)
            yield return Message.Of(
                $"The rate of movement changed around {series.Days[index].Date}. The rate that is shown applies since then."
            );
        if (jumps.Length > 1)
            yield return Message.Of(
                $"The gauge has jumped {jumps.Length} times, by {jumps.Sum(jump => jump.Size):0.0##} in all. The rate leaves out the jumps, so a limit may be reached sooner."
            );
    }
}
