using System.Globalization;
using AssetMonitor.Server.Features.Imports;

namespace AssetMonitor.Server.Features.Charts;

/// <summary>
/// The axes of a grid whose readings have no coordinates, but locations such as "3 C". Its points count its columns and
/// rows, since nothing says how far apart they are.
/// </summary>
internal sealed record GridLabels(string[] Columns, string[] Rows)
{
    private const int LongestNumber = 6;

    /// <summary>Parts "North face 3 C" or "y=A x=50"; null for a location that does not end in two axes.</summary>
    public static (string? Area, string Row, string Column)? CellOf(string? location)
    {
        if (location?.Split(' ') is not [.. var area, var first, var second])
            return null;

        var (row, column) = first.StartsWith("x=", StringComparison.Ordinal) ? (second, first) : (first, second);
        (row, column) = (row.Split('=')[^1], column.Split('=')[^1]);
        return IsAxis(row) && IsAxis(column) ? (area.Length == 0 ? null : string.Join(' ', area), row, column) : null;
    }

    /// <returns>Null when the readings lie on one line, as spots named "P 1" and "P 2" do.</returns>
    public static GridLabels? Of(IEnumerable<Reading> readings)
    {
        var cells = readings.Select(reading => CellOf(reading.Location)!.Value).ToArray();
        var labels = new GridLabels(
            Ordered(cells.Select(cell => cell.Column)),
            Ordered(cells.Select(cell => cell.Row))
        );
        return labels is { Columns.Length: > 1, Rows.Length: > 1 } ? labels : null;
    }

    public Point PointOf(Reading reading)
    {
        var (_, row, column) = CellOf(reading.Location)!.Value;
        return new(Array.IndexOf(Columns, column), Array.IndexOf(Rows, row));
    }

    public string NameOf(Point point) => $"{Rows[(int)point.YM]} {Columns[(int)point.XM]}";

    private static bool IsAxis(string text) => Imports.Series.IsAxisLetter(text) || NumberOf(text) is not null;

    private static double? NumberOf(string text) =>
        text.Length <= LongestNumber
        && double.TryParse(text.Replace(',', '.'), CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    private static string[] Ordered(IEnumerable<string> labels) =>
        [
            .. labels
                .Distinct()
                .OrderBy(NumberOf)
                .ThenBy(label => label.Count(char.IsLetter))
                .ThenBy(label => label, StringComparer.Ordinal),
        ];
}
