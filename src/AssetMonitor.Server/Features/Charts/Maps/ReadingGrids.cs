using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>The readings with coordinates of one quantity on one part of an element, by day.</summary>
/// <param name="Area">Null when they name no location besides their coordinates.</param>
internal sealed record ReadingGrids(
    Quantity Quantity,
    string? Area,
    string Unit,
    IReadOnlyDictionary<DateOnly, Dictionary<Point, double>> Days
)
{
    // Fewer points are spots, and make no picture.
    private const int LeastPoints = 4;

    public DateOnly Latest => Days.Keys.Max();

    public MapScale ScaleFor(ElementSpec element, ForecastSettings settings) =>
        MapScale.Of(Quantity, element, [.. Days.Values.SelectMany(points => points.Values)], settings);

    public static ReadingGrids[] AllOf(IEnumerable<Reading> readings) =>
        [
            .. from reading in readings
            where reading.XM is not null
            group reading by (reading.Quantity, reading.ChlorideOf) into ofQuantity
            let hasAreas = ofQuantity.CountBy(AreaKeyOf).Average(area => area.Value) >= LeastPoints
            from same in ofQuantity.GroupBy(reading => hasAreas ? AreaKeyOf(reading) : "")
            let days = same.GroupBy(reading => reading.Date)
                .Select(day => KeyValuePair.Create(day.Key, PointsOf(day)))
                .Where(day => day.Value.Count >= LeastPoints)
                .ToDictionary()
            where days.Count > 0
            orderby ofQuantity.Key.Quantity, same.Key
            select new ReadingGrids(
                ofQuantity.Key.Quantity,
                hasAreas ? AreaOf(same.First()) : null,
                Quantities.UnitOf(ofQuantity.Key.Quantity, ofQuantity.Key.ChlorideOf),
                days
            ),
        ];

    private static string AreaKeyOf(Reading reading) => Spots.KeyOf(AreaOf(reading));

    // A grid's own "y=50 x=0" is no area. Nor are names such as P17, of which each point has its own.
    private static string? AreaOf(Reading reading)
    {
        var words = reading.Location?.Split(' ').Where(word => word is not (['x' or 'y', '=', ..])).ToArray() ?? [];
        return words.Length == 0 || (reading.Location!.Contains('=') && words.All(Units.IsLength))
            ? null
            : string.Join(' ', words);
    }

    // The blows at a point make one rebound number. Of anything else, such as a profile, the worst counts.
    private static Dictionary<Point, double> PointsOf(IEnumerable<Reading> day)
    {
        var quantity = day.First().Quantity;
        double Reduced(IEnumerable<double> values) =>
            quantity == Quantity.Rebound ? values.Average()
            : quantity.Info.HigherIsWorse ? values.Max()
            : values.Min();
        return day.GroupBy(
                reading => new Point(Math.Round(reading.XM!.Value, 3), Math.Round(reading.YM!.Value, 3)),
                reading => reading.Value
            )
            .ToDictionary(point => point.Key, Reduced);
    }
}
