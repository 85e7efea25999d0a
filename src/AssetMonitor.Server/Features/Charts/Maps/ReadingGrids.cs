using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>The readings on a grid of one quantity on one part of an element, by day.</summary>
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

    /// <summary>Set when the grid's axes have names, and no distances.</summary>
    public GridLabels? Labels { get; private init; }

    public DateOnly Latest => Days.Keys.Max();

    public MapScale ScaleFor(ElementSpec element, ForecastSettings settings) =>
        MapScale.Of(Quantity, element, [.. Days.Values.SelectMany(points => points.Values)], settings);

    public static ReadingGrids[] AllOf(IEnumerable<Reading> readings)
    {
        var isPlaced = readings.ToLookup(reading => reading.XM is not null);
        return [.. WithCoordinates(isPlaced[true]), .. WithLabels(isPlaced[false])];
    }

    private static IEnumerable<ReadingGrids> WithLabels(IEnumerable<Reading> readings) =>
        from reading in readings
        let cell = GridLabels.CellOf(reading.Location)
        where cell is not null
        group reading by (reading.Quantity, reading.ChlorideOf, cell!.Value.Area) into same
        let labels = GridLabels.Of(same)
        where labels is not null
        let days = DaysOf(same, labels.PointOf)
        where days.Count > 0
        orderby same.Key.Quantity, Spots.KeyOf(same.Key.Area)
        select new ReadingGrids(
            same.Key.Quantity,
            same.Key.Area,
            Quantities.UnitOf(same.Key.Quantity, same.Key.ChlorideOf),
            days
        )
        {
            Labels = labels,
        };

    private static ReadingGrids[] WithCoordinates(IEnumerable<Reading> readings) =>
        [
            .. from reading in readings
            group reading by (reading.Quantity, reading.ChlorideOf) into ofQuantity
            let hasAreas = ofQuantity.CountBy(AreaKeyOf).Average(area => area.Value) >= LeastPoints
            from same in ofQuantity.GroupBy(reading => hasAreas ? AreaKeyOf(reading) : "")
            let days = DaysOf(same, CoordinatesOf)
            where days.Count > 0
            orderby ofQuantity.Key.Quantity, same.Key
            select new ReadingGrids(
                ofQuantity.Key.Quantity,
                hasAreas ? AreaOf(same.First()) : null,
                Quantities.UnitOf(ofQuantity.Key.Quantity, ofQuantity.Key.ChlorideOf),
                days
            ),
        ];

    private static Dictionary<DateOnly, Dictionary<Point, double>> DaysOf(
        IEnumerable<Reading> readings,
        Func<Reading, Point> pointOf
    ) =>
        readings
            .GroupBy(reading => reading.Date)
            .Select(day => KeyValuePair.Create(day.Key, PointsOf(day, pointOf)))
            .Where(day => day.Value.Count >= LeastPoints)
            .ToDictionary();

    private static Point CoordinatesOf(Reading reading) =>
        new(Math.Round(reading.XM!.Value, 3), Math.Round(reading.YM!.Value, 3));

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
    private static Dictionary<Point, double> PointsOf(IEnumerable<Reading> day, Func<Reading, Point> pointOf)
    {
        var quantity = day.First().Quantity;
        double Reduced(IEnumerable<double> values) =>
            quantity == Quantity.Rebound ? values.Average()
            : quantity.Info.HigherIsWorse ? values.Max()
            : values.Min();
        return day.GroupBy(pointOf, reading => reading.Value).ToDictionary(point => point.Key, Reduced);
    }
}
