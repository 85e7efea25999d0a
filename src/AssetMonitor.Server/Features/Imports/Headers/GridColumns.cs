using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <param name="ToMetres">The factor from the unit of the coordinates.</param>
internal sealed record GridAxis(bool IsX, double ToMetres);

/// <summary>Finds a grid: coordinates or letters across the heading, and a column that labels the rows.</summary>
internal static partial class GridColumns
{
    /// <summary>The column of the rows' labels. Its heading is often empty.</summary>
    public static Column? CornerOf(DraftTable table)
    {
        if (
            (
                LettersOf(table, hasCorner: true).FirstOrDefault()
                ?? table.Columns.FirstOrDefault(column => column.IsBareNumber)
            )
            is not { Index: > 0 } first
        )
            return null;
        if (table.Columns.FirstOrDefault(column => column.Index == first.Index - 1) is { } left)
        {
            var labelsLetteredRows = left.Role is null && LettersOf(table, hasCorner: false).Length > 0;
            return !left.IsMapped && (Series.IsCorner(left.Heading) || labelsLetteredRows) ? left : null;
        }

        var hasLabels = table.SamplesOf(first.Index - 1).Length > 0;
        return hasLabels && !DateText.IsOne(first.Words) ? new(first.Index - 1, "", null) : null;
    }

    public static void Find(DraftTable table, Column? corner)
    {
        var numbers = table.Open(column => column is { IsBareNumber: true, Date: null, Depth: null });
        if (!table.HasQuantity || (corner is null && numbers.Any(column => DateText.IsOne(column.Words))))
            return;

        // Repeats at one place, such as the blows of a hammer, are numbered too.
        var areRepeats = numbers is [{ Words: "1" }, ..] || (corner is null && table.Subject == Quantity.Rebound);
        var hasAxes = corner is not null && (NamesX().IsMatch(corner.Heading) || (numbers.Length > 0 && !areRepeats));
        var areNumberedAxes =
            corner is not null
            && table.Subject is not (null or Quantity.Rebound)
            && table.SamplesOf(corner.Index).All(label => Series.IsAxisLetter(label) || label.All(char.IsAsciiDigit));
        var (rowAxis, columnAxis) =
            !hasAxes ? (null, null)
            : corner!.Heading is ['x' or 'X', ..] ? ("x=", "y=")
            : ("y=", "x=");
        var across =
            LettersOf(table, hasCorner: corner is not null) is [_, ..] letters ? letters
            : areRepeats && !hasAxes && !areNumberedAxes ? []
            : numbers;
        var unit =
            hasAxes && across.All(column => column.IsBareNumber) && across.Length > 0
                ? UnitOf(table, corner!, across)
                : null;
        if (unit is not null && corner!.Heading == "" && !Series.AreEvenlySpaced(across.Select(column => column.Words)))
            table.Problems.QueryOnce(
                "uneven grid",
                $"The numbers from {across[0].Heading} to {across[^1].Heading} over the table are read as coordinates, and not as values. Is that right?"
            );

        GridAxis? AxisOf(string? prefix) =>
            unit is null ? null : new(IsX: prefix == "x=", Units.FactorTo("m", unit)!.Value);
        foreach (var column in across)
        {
            // A unit in such a heading is that of the coordinate.
            table.Set(
                column with
                {
                    Role = Roles.Value,
                    Location = columnAxis + column.Heading,
                    Axis = AxisOf(columnAxis),
                    Unit = null,
                    IsNumbered = true,
                }
            );
            table.Problems.WarnOnce(
                "grid",
                $"Headings such as \"{column.Heading}\" are read as the locations of the values under them."
            );
        }

        if (corner is not null)
            table.Set(corner with { Role = Roles.Location, Location = rowAxis, Axis = AxisOf(rowAxis) });
    }

    /// <summary>A list of points has a column for each coordinate. One alone is no place.</summary>
    public static void FindCoordinates(DraftTable table)
    {
        Column? Of(string role, string letters) =>
            table.Columns.FirstOrDefault(column => column.Role == role)
            ?? table
                .Open(column =>
                    column.Role is null
                    && Coordinate().Match(column.Words) is { Success: true } name
                    && letters.Contains(name.Groups["axis"].Value, StringComparison.OrdinalIgnoreCase)
                    && (column.Unit is null || Units.IsLength(column.Unit))
                    && table.HasNumbers(column)
                )
                .FirstOrDefault();
        if ((Of(Roles.X, "xх"), Of(Roles.Y, "yу")) is not ({ } x, { } y))
        {
            foreach (var alone in table.Columns.Where(column => column.Role is Roles.X or Roles.Y).ToArray())
                table.Set(alone.Unread($"Give both coordinates, x and y."));
            return;
        }

        table.Set(x with { Role = Roles.X, Location = null });
        table.Set(y with { Role = Roles.Y, Location = null });
        if (x is { Role: null, Unit: null, ChosenUnit: null })
            table.Problems.WarnOnce(
                "coordinates",
                $"The coordinates have no unit, and are read in {new Message("m")}. This affects only the map's scale."
            );
    }

    // Surveys are made at steps of 5 cm to some metres.
    private static string UnitOf(DraftTable table, Column corner, Column[] across)
    {
        var words =
            $"{corner.Heading} {string.Join(' ', table.Title.Split('\n').Where(line => UnitStatement.IsOfPlaces(line)))}";
        if (
            (
                across.Select(column => column.Unit).FirstOrDefault(Units.IsLength)
                ?? Word().Matches(words).Select(word => word.Value).LastOrDefault(Units.IsLength)
            ) is
            { } stated
        )
            return stated;
        var step = across is [var first, var second, ..]
            ? Math.Abs(Series.StartOf(second.Words)!.Value - Series.StartOf(first.Words)!.Value)
            : 1;
        var unit = step switch
        {
            < 5 => "m",
            <= 100 => "cm",
            _ => "mm",
        };
        table.Problems.WarnOnce(
            "coordinates",
            $"The coordinates have no unit, and are read in {new Message(unit)}. This affects only the map's scale."
        );
        return unit;
    }

    [GeneratedRegex(
        @"^((coord\w*|pos\w*|координата)\W*)?(?<axis>[xyху])([\W_]*(coord\w*|pos\w*))?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Coordinate();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"\b[xX]\b")]
    private static partial Regex NamesX();

    /// <param name="hasCorner">The rows have labels, so the letters need not be in the order of the alphabet.</param>
    private static Column[] LettersOf(DraftTable table, bool hasCorner)
    {
        var letters = table
            .Open(column => Series.IsAxisLetter(column.Heading))
            .SkipWhile(column => Series.IsCorner(column.Heading))
            .ToArray();
        string[] texts = [.. letters.Select(column => column.Heading)];
        return Series.AreLettered(texts) && (hasCorner || Series.FollowAlphabet(texts)) ? letters : [];
    }
}
