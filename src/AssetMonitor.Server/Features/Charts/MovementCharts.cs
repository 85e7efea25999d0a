namespace AssetMonitor.Server.Features.Charts;

/// <summary>Charts of deflection, settlement and tilt: each location's readings, and its trend up to the limit.</summary>
internal sealed class MovementCharts(Text t, ElementFacts facts, DateOnly today)
{
    // Each has a colour of its own, and red is the limit's.
    private static readonly Tone[] Tones = [Tone.Blue, Tone.Orange, Tone.Green, Tone.Purple, Tone.Grey];
    private const double LeastYearsAhead = 5;
    private const double MostYearsAhead = 30;
    private const double Headroom = 1.15;

    /// <returns>One for each quantity that was read, the gravest first.</returns>
    public Chart[] All() =>
        [
            .. MovementWords
                .GravestFirst(Movement.AllOf(facts))
                .GroupBy(movement => movement.Quantity)
                .Select(same => Of([.. same])),
        ];

    private static double? YearOfLimit(Movement movement) =>
        movement.IsPastLimit ? null : Chart.YearOf(movement.Latest.Date) + movement.YearsToLimit;

    private Chart Of(Movement[] all)
    {
        var (gravest, shown, thisYear) = (all[0], all.Take(Tones.Length).ToArray(), Chart.YearOf(today));
        var firstYear = Math.Floor(shown.Min(movement => Chart.YearOf(movement.Readings[0].Date)));
        var lastYear = shown
            .Select(movement => YearOfLimit(movement) + 1)
            .Where(year => year <= thisYear + MostYearsAhead)
            .Append(thisYear + LeastYearsAhead)
            .Max()!
            .Value;

        List<Series> series = [.. shown.Zip(Tones).SelectMany(each => SeriesOf(each.First, each.Second, lastYear))];
        var limitWords = t[MovementWords.Limit(gravest, facts.Element)];
        if (gravest.Limit is { } limit)
        {
            // The limit holds on both sides of zero, and is drawn on each side that a movement is on.
            var sides = series.SelectMany(each => each.Y).Select(value => value < 0 ? -1 : 1).Distinct().ToArray();
            series.AddRange(
                sides.Select(
                    (side, index) =>
                        new Series(
                            index == 0 ? limitWords : "",
                            SeriesStyle.Line,
                            Tone.Red,
                            [firstYear, lastYear],
                            [side * limit, side * limit]
                        )
                )
            );
        }

        var values = series.SelectMany(each => each.Y).Append(0).ToArray();
        var (quantity, place) = (Labels.Of(gravest.Quantity), Spots.Place(gravest.Latest.Location));
        var trend = MovementWords.Trend(gravest);
        return new(
            all.Length > shown.Length
                ? t[$"{quantity}: the worst {shown.Length} of {all.Length} locations"]
                : t[$"{quantity} over time"],
            $"{limitWords}. {t[quantity]} {t[place]}. {t[trend]}",
            new(t[$"Year"], firstYear, lastYear, IsYear: true),
            new(
                $"{t[quantity]}, {t.Unit(gravest.Quantity.Info.Unit)}",
                Headroom * values.Min(),
                values.Any(value => value != 0) ? Headroom * values.Max() : 1
            ),
            series
        )
        {
            Marks = [new(t[$"Today"], Tone.Grey, thisYear)],
        };
    }

    private IEnumerable<Series> SeriesOf(Movement movement, Tone tone, double lastYear)
    {
        var name = movement.Latest.Location ?? t[$"Readings"];
        var points = new Series(
            name,
            SeriesStyle.Points,
            tone,
            [.. movement.Readings.Select(reading => Chart.YearOf(reading.Date))],
            [.. movement.Readings.Select(reading => reading.Value)]
        );
        yield return points;
        if (movement.Readings.Count > 1)
            yield return points with
            {
                Label = "",
                Style = SeriesStyle.Line,
            };
        if (movement.IsPastLimit || movement.RatePerYear is not { } rate)
            yield break;

        var (from, until) = (points.X[^1], Math.Min(lastYear, YearOfLimit(movement) ?? lastYear));
        yield return new(
            t[$"{name}: trend"],
            SeriesStyle.Dashed,
            tone,
            [from, until],
            [points.Y[^1], points.Y[^1] + rate * (until - from)]
        );
    }
}
