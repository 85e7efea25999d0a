using System.Globalization;
using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Drawings;

/// <summary>One axis of each kind for a point, and two for a span.</summary>
internal sealed record AxisPlace(Element Element, string[] Rows, int[] Columns);

/// <summary>Reads axes such as B/3, 3-B, B3 or A-B/3-4, from the register's own columns or else from names.</summary>
internal static partial class AxisNames
{
    private const string Rows = @"(?<row>\p{Lu})(\s*[-–]\s*(?<row>\p{Lu}))?";
    private const string Columns = @"(?<column>[0-9]{1,3})(\s*[-–]\s*(?<column>[0-9]{1,3}))?";

    // Cyrillic capitals, and the Latin ones that are typed for them.
    private const string Cyrillic = "АВЕКМНОРСТХ";
    private const string Latin = "ABEKMHOPCTX";

    public static IReadOnlyList<AxisPlace> PlacesOf(IReadOnlyCollection<Element> elements)
    {
        AxisPlace[] registered = [.. elements.Select(Registered).OfType<AxisPlace>()];
        AxisPlace[] places = [.. registered, .. Named(elements.Except(registered.Select(place => place.Element)))];
        if (!places.SelectMany(place => place.Rows).Any(row => !char.IsAscii(row[0])))
            return places;

        string InCyrillic(string row) => Latin.IndexOf(row[0]) is >= 0 and var index ? $"{Cyrillic[index]}" : row;
        return [.. places.Select(place => place with { Rows = Array.ConvertAll(place.Rows, InCyrillic) })];
    }

    private static AxisPlace? Registered(Element element)
    {
        var cells = element.OwnColumns.Where(cell => AxisHeading().IsMatch(cell.Key)).Select(cell => cell.Value);
        return PlaceOf(element, Axes().Match(string.Join('/', cells).ToUpperInvariant()));
    }

    // "Beam B1" and "Column C1" are marks. Letters are axes only where like elements have several.
    private static IEnumerable<AxisPlace> Named(IEnumerable<Element> elements) =>
        elements
            .Select(element => (Element: element, Axes: Axes().Match(element.Name)))
            .Where(each => each.Axes.Success)
            .GroupBy(each => (each.Element.Spec.Kind, Before: each.Element.Name[..each.Axes.Index]))
            .Where(alike =>
                alike.Any(each => each.Axes.Value.Contains('/'))
                || alike.DistinctBy(each => each.Axes.Groups["row"].Value).Count() > 1
            )
            .SelectMany(alike => alike.Select(each => PlaceOf(each.Element, each.Axes)!));

    private static AxisPlace? PlaceOf(Element element, Match axes) =>
        axes.Success
            ? new(
                element,
                [.. axes.Groups["row"].Captures.Select(row => row.Value)],
                [
                    .. axes.Groups["column"]
                        .Captures.Select(column => int.Parse(column.Value, CultureInfo.InvariantCulture)),
                ]
            )
            : null;

    [GeneratedRegex(
        @"^\s*(ax[ie]s|grid|row\b|ос[ьи]\b|ряд\b|в осях)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AxisHeading();

    // From the right, since a mark comes before the axes: "K1 B/3".
    [GeneratedRegex(
        @"(?<![\p{L}0-9])("
            + Rows
            + @"(\s*/\s*|-?)"
            + Columns
            + "|"
            + Columns
            + @"(\s*/\s*|-)"
            + Rows
            + @")(?![\p{L}0-9])",
        RegexOptions.RightToLeft | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Axes();
}
