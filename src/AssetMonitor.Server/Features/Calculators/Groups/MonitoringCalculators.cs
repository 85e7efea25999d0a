using System.Text.Json;
using AssetMonitor.Engineering.Monitoring;
using AssetMonitor.Server.Features.Charts;

namespace AssetMonitor.Server.Features.Calculators;

internal static class MonitoringCalculators
{
    public static CalculatorGroup Group { get; } = new(Message.Of($"Gauges"), [TrendCalculator]);

    private static Calculator<TrendInput, TrendResult> TrendCalculator =>
        new("trend", $"Is a logged crack moving?", $"Willm and Beaujoint 1967; Penot, Daumas and Fabre 2005")
        {
            Method = (input, _) => Trend.Calculate(input),
            Example = InventedCrack(),
            Charts = plot => [TrendChart(plot)],
        };

    // Two years of fortnightly samples. It opens by 0.05 mm a year, and closes by 0.005 mm for each degree.
    private static string InventedCrack()
    {
        var start = new DateTime(2024, 1, 1, 12, 0, 0, DateTimeKind.Utc);
        var samples = Enumerable
            .Range(0, 53)
            .Select(number => (Number: number, Years: number * 14 / 365.25))
            .Select(each =>
                (
                    each.Number,
                    each.Years,
                    AirC: Math.Round(10 - 10 * Math.Cos(Math.Tau * each.Years) + 3 * Math.Sin(2.4 * each.Number), 1)
                )
            )
            .ToArray();
        return JsonSerializer.Serialize(
            new
            {
                times = samples.Select(each => start.AddDays(14 * each.Number)),
                values = samples.Select(each => Math.Round(0.2 + 0.05 * each.Years - 0.005 * (each.AirC - 10), 3)),
                temperaturesC = samples.Select(each => each.AirC),
                limit = 0.5,
            }
        );
    }

    private static Chart TrendChart(Plotter<TrendInput, TrendResult> plot)
    {
        var (t, days, line) = (plot.T, Trend.DaysOf(plot.Input).Days, plot.Result.Line);
        double[] years = [.. days.Select(day => Chart.YearOf(day.Date))];
        List<Series> series =
        [
            new(
                t[$"Daily means, without spikes"],
                SeriesStyle.Line,
                Tone.Blue,
                years,
                [.. days.Select(day => day.Mean)]
            ),
        ];
        if (line.Count > 0)
            series.Add(
                new(
                    t[$"Trend"],
                    SeriesStyle.Dashed,
                    Tone.Orange,
                    [.. line.Select(point => Chart.YearOf(point.Date))],
                    [.. line.Select(point => point.Value)]
                )
            );
        if (plot.Input.Limit is { } limit && years.Length > 0)
            series.Add(new(t[$"Limit"], SeriesStyle.Dashed, Tone.Red, [years[0], years[^1]], [limit, limit]));
        return new(
            t[$"Trend"],
            "",
            new(t[$"Year"], IsYear: true),
            new(plot.InputHeading(input => input.Values)),
            series
        )
        {
            Marks = [.. plot.Result.Jumps.Select(jump => new Mark(t[$"Jump"], Tone.Purple, Chart.YearOf(jump.Date)))],
        };
    }
}
