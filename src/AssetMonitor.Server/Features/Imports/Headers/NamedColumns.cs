namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds values under the names of cores, points or elements, once something else names their quantity.</summary>
internal static class NamedColumns
{
    private const int LongestBlowName = 4;

    /// <param name="lacksElement">Nothing else names the element.</param>
    public static void Find(DraftTable table, bool lacksElement)
    {
        if (!table.HasQuantity)
            return;

        // A heading may be nothing but the unit, as HV is.
        foreach (
            var column in table.HasReadings
                ? []
                : table.Open(column =>
                    column.Role is null && table.Subject is { } quantity && Units.Fits(quantity, column.Heading)
                )
        )
            table.Set(
                column with
                {
                    Role = Roles.Value,
                    Unit = column.Heading.Trim('(', ')', '[', ']'),
                    Location = null,
                }
            );

        var named = table.HasReadings ? [] : table.Open(column => MayNameValues(column, table));
        if (lacksElement && !named.Any(column => column.IsNumberedSpot))
            TakeAsElements(named, table);
        else
            TakeAsSpots(named, table);

        // R1, R2 … are readings of anything.
        foreach (
            var column in table.Open(column =>
                column is { Quantity: Quantity.Rebound, IsNumbered: true, Words.Length: <= LongestBlowName }
            )
        )
            table.Set(column with { Role = Roles.Value });
    }

    private static bool MayNameValues(Column column, DraftTable table)
    {
        var hasOtherUnit =
            column.Unit is { } unit and not "%" && table.Subject is { } quantity && !Units.Fits(quantity, unit);
        return column is { Role: null, Location: not null, WhyUnread: null }
            && !hasOtherUnit
            && Vocabulary.MayBeName(column.Words)
            && table.HasNumbers(column);
    }

    private static void TakeAsElements(Column[] named, DraftTable table)
    {
        foreach (var column in named)
        {
            table.Set(column with { Role = Roles.Value, Element = column.Words, Location = null });
            table.Problems.WarnOnce(
                "spots",
                $"Headings such as \"{column.Heading}\" are read as the elements to which the values under them belong."
            );
        }
    }

    // Beside a depth, a core may have any name. Elsewhere a point has a number.
    private static void TakeAsSpots(Column[] named, DraftTable table)
    {
        var isProfile = table.Has(Roles.Depth) && table.Subject?.Info.NeedsDepth != false;
        foreach (
            var column in named.Where(column => isProfile || char.IsDigit(column.Words[^1]) || column.IsNumberedSpot)
        )
        {
            table.Set(column with { Role = Roles.Value });
            table.Problems.WarnOnce(
                "spots",
                $"Headings such as \"{column.Heading}\" are read as the locations of the values under them."
            );
        }
    }
}
