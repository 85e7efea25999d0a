using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>A gauge's whole history as charts for print: its values, and its temperature if it has one.</summary>
internal sealed class GaugeCharts(Text t, GaugeView gauge, GaugeSeries series)
{
    private const double MsPerDay = 86_400_000;
    private const int LeastDaysForYears = 730;
    private const int MostEvents = 12;

    private readonly bool isInYears = series.UntilUnixMs - series.FromUnixMs >= LeastDaysForYears * MsPerDay;

    public IEnumerable<Chart> All()
    {
        if (series.Values.Count == 0)
            yield break;

        var firstDay = DateOnly.FromDateTime(SampleBlock.TimeOf(series.FromUnixMs));
        var time = new Axis(isInYears ? t[$"Year"] : t[$"Days since {firstDay}"], IsYear: isInYears);
        yield return new(
            t[gauge.Quantity],
            "",
            time,
            new(t.Unit(gauge.Unit)),
            [.. Lines(series.Values, t[$"Samples"], Tone.Blue), .. Trend(), .. Levels()]
        )
        {
            Marks = [.. series.Events.TakeLast(MostEvents).Select(MarkOf)],
        };
        if (series.TemperaturesC.Count > 0)
            yield return new(t[$"Temperature"], "", time, new("°C"), [.. Lines(series.TemperaturesC, "", Tone.Grey)]);
    }

    private double XOf(long unixMs)
    {
        var time = SampleBlock.TimeOf(unixMs);
        return isInYears
            ? Chart.YearOf(DateOnly.FromDateTime(time)) + time.TimeOfDay.TotalDays / 366
            : (unixMs - series.FromUnixMs) / MsPerDay;
    }

    private IEnumerable<Series> Lines(IReadOnlyList<SampleRun> runs, string label, Tone tone) =>
        runs.Select(
            (run, index) =>
                new Series(
                    index == 0 ? label : "",
                    run.Values.Count > 1 ? SeriesStyle.Line : SeriesStyle.Points,
                    tone,
                    [.. run.UnixMs.Select(XOf)],
                    run.Values
                )
                {
                    IsThin = true,
                }
        );

    private IEnumerable<Series> Trend()
    {
        TrendCorner[] fitted = [.. series.Trend.Where(corner => !corner.IsAhead)];
        if (fitted.Length == 0)
            yield break;

        double[] xs = [.. fitted.Select(corner => XOf(corner.UnixMs))];
        yield return new(
            t[$"90% range of the rate"],
            SeriesStyle.Band,
            Tone.Purple,
            xs,
            [.. fitted.Select(corner => corner.Low)],
            [.. fitted.Select(corner => corner.High)]
        );
        yield return new(
            t[$"Trend, without the seasons"],
            SeriesStyle.Line,
            Tone.Purple,
            xs,
            [.. fitted.Select(corner => corner.Value)]
        );
    }

    // A movement's levels are drawn on the side of zero where it has gone farthest.
    private IEnumerable<Series> Levels()
    {
        var farthest = series.Values.SelectMany(run => run.Values).MaxBy(Math.Abs);
        var side = series.IsTwoSided && farthest < 0 ? -1 : 1;
        double[] xs = [XOf(series.FromUnixMs), XOf(series.UntilUnixMs)];
        if (series.WarningLevel * side is { } warning)
            yield return new(t[$"Warning level"], SeriesStyle.Dashed, Tone.Orange, xs, [warning, warning]);
        if (series.ActionLevel * side is { } action)
            yield return new(t[$"Action level"], SeriesStyle.Dashed, Tone.Red, xs, [action, action]);
    }

    private Mark MarkOf(GaugeEvent happened) =>
        happened switch
        {
            { UntilUnixMs: { } untilMs } => new(t[$"Excluded period"], Tone.Grey, XOf(happened.UnixMs), XOf(untilMs)),
            { Size: { } size } => new($"{t[$"Jump"]}, {t.Figure(size, gauge.Unit, 2)}", Tone.Red, XOf(happened.UnixMs)),
            _ => new(t[$"New zero"], Tone.Green, XOf(happened.UnixMs)),
        };
}
