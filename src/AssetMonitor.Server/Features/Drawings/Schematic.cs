namespace AssetMonitor.Server.Features.Drawings;

/// <param name="At">A share of the width for an upright line, and else of the height.</param>
internal sealed record AxisLine(string Label, bool IsUpright, double At);

/// <summary>The elements on a grid of evenly spaced axes: numbers from the left, and letters from the bottom.</summary>
/// <param name="Pins">Each with its element.</param>
internal sealed record Schematic(int WidthPx, int HeightPx, IReadOnlyList<AxisLine> Axes, IReadOnlyList<Pin> Pins)
{
    private const int BayPx = 100;
    private const int LeastElements = 4;

    /// <returns>Null where too few elements name their axes.</returns>
    public static Schematic? Of(IReadOnlyCollection<Element> elements)
    {
        var placed = AxisNames.PlacesOf(elements);
        if (placed.Count < LeastElements)
            return null;

        string[] rows =
        [
            .. placed
                .SelectMany(place => place.Rows)
                .Distinct()
                .OrderBy(row => row.Length)
                .ThenBy(row => row, StringComparer.Ordinal),
        ];
        int[] columns = [.. placed.SelectMany(place => place.Columns).Distinct().Order()];
        double XOf(int column) => (Array.IndexOf(columns, column) + 1.0) / (columns.Length + 0.7);
        double YOf(string row) => 1 - (Array.IndexOf(rows, row) + 1.0) / (rows.Length + 0.7);

        var (widthPx, heightPx) = ((int)(BayPx * (columns.Length + 0.7)), (int)(BayPx * (rows.Length + 0.7)));
        var pins = placed
            .GroupBy(place => (X: place.Columns.Average(XOf), Y: place.Rows.Average(YOf)), place => place.Element)
            .SelectMany(spot => Spread([.. spot], spot.Key.X, spot.Key.Y, widthPx, heightPx));
        return new(
            widthPx,
            heightPx,
            [
                .. columns.Select(column => new AxisLine(FieldText.Format(column), true, XOf(column))),
                .. rows.Select(row => new AxisLine(row, false, YOf(row))),
            ],
            [.. pins]
        );
    }

    // A column, its footing and the columns above it share their axes, and none may hide another.
    private static IEnumerable<Pin> Spread(Element[] elements, double x, double y, int widthPx, int heightPx)
    {
        var side = (int)Math.Ceiling(Math.Sqrt(elements.Length));
        double OffsetPx(int step) => (step - (side - 1) / 2.0) * BayPx / 2 / side;
        return elements.Select(
            (element, index) =>
                new Pin
                {
                    Element = element,
                    X = x + OffsetPx(index % side) / widthPx,
                    Y = y + OffsetPx(index / side) / heightPx,
                }
        );
    }
}
