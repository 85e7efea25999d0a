namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds the bounds in stored readings' raw text. That is the whole cell, which may have held several.</summary>
internal static class RawBounds
{
    public static bool AreIn(string raw) =>
        !raw.All(letter => char.IsAsciiDigit(letter) || letter is '.' or ',' or '-')
        && (PartsOf(raw, isInInches: false).Any(IsBound) || PartsOf(raw, isInInches: true).Any(IsBound));

    /// <param name="rows">In the order in which they were stored.</param>
    public static IEnumerable<(long Id, Bound Bound)> Of(IEnumerable<StoredReading> rows)
    {
        // The equal values of a cell such as "20; >20" take its parts in turn.
        var equalValues = rows.GroupBy(row =>
            (
                row.InspectionId,
                row.Quantity,
                row.Location,
                row.DepthMm,
                row.XM,
                row.YM,
                row.RawValue,
                row.RawUnit,
                row.Value
            )
        );
        foreach (var equal in equalValues)
        {
            var bounds = BoundsThatGive(equal.First());
            foreach (var (index, row) in equal.Index())
            {
                if (bounds.Length > 0 && bounds[index % bounds.Length] is { } bound)
                    yield return (row.Id, bound);
            }
        }
    }

    /// <returns>One for each part of the cell that has the row's value: its bound, or null if it is none.</returns>
    private static Bound?[] BoundsThatGive(StoredReading row)
    {
        var (conversion, possible) = (ConversionOf(row), row.Quantity.Info.Possible);
        var found = new List<Bound?>();
        foreach (var part in PartsOf(row.RawValue, Units.IsInch(row.RawUnit)))
        {
            if (NumberText.Parse(part.Number) is not { } number)
                continue;

            // The file's decimal mark is not stored, but the value shows what 1,250 was read as.
            double[] meanings = number.IsAmbiguous ? [number.Value, Math.Round(number.Value * 1000)] : [number.Value];
            foreach (var meant in meanings)
            {
                var bound = IsBound(part) ? new Bound(meant, number.IsBelowLimit) : null;
                if (!AreEqual(conversion.Apply(bound?.StandIn ?? meant), row.Value))
                    continue;
                var limit = Math.Clamp(conversion.Apply(meant), possible.Min, possible.Max);
                found.Add(bound is null ? null : bound with { Limit = limit });
            }
        }

        return [.. found];
    }

    // A unit that is no longer known must not stop the upgrade. The value then matches no part, unless it needed no factor.
    private static UnitConversion ConversionOf(StoredReading row)
    {
        try
        {
            return Units.Conversion(row.Quantity, row.RawUnit ?? "");
        }
        catch (InputException)
        {
            return new(1);
        }
    }

    private static TypedValue[] PartsOf(string raw, bool isInInches) => TypedValue.AllIn(raw, isInInches) ?? [];

    private static bool IsBound(TypedValue part) =>
        part.Qualifier == Qualifier.Above || NumberText.Parse(part.Number) is { IsBelowLimit: true };

    private static bool AreEqual(double first, double second) => Math.Abs(first - second) <= 1e-9 * Math.Abs(second);
}
