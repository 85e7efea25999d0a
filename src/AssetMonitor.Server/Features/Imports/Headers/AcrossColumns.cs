namespace AssetMonitor.Server.Features.Imports;

/// <summary>Finds values under headings that hold their dates or their depths.</summary>
internal static class AcrossColumns
{
    private const int MostWordsInName = 8;

    // A bare number below this beside years is a count, and not a coordinate.
    private const int LargestCount = 100;

    public static void FindDates(DraftTable table)
    {
        static bool MayBeDate(Column column) =>
            DateText.IsOne(column.Words) || Series.StartOf(column.Words) < LargestCount;

        var takesBare = !table.Has(Roles.Date) && table.Open(column => column.IsBareNumber).All(MayBeDate);
        foreach (
            var (column, role, date) in PartsOf(table, DateText.IsOne)
                .Where(part => takesBare || part.Role != Roles.Value)
        )
        {
            table.Set(column with { Role = role, Date = date, Location = null, IsNumbered = true });
            if (table.Has(Roles.Date))
                table.Problems.QueryOnce(
                    "dates across",
                    $"The values under \"{column.Heading}\" take their date from that heading, and not from their row. Is that right?"
                );
            else
                table.Problems.WarnOnce(
                    "dates across",
                    $"Headings such as \"{column.Heading}\" are read as the dates of the values under them."
                );
        }
    }

    public static void FindDepths(DraftTable table)
    {
        var found = PartsOf(table, text => Series.StartOf(text) is not null)
            .Where(part => MayBeDepth(part, table))
            .ToArray();
        var countsCores =
            !found.Any(part => Units.IsLength(part.Column.Unit))
            && Series.CountsFromOne(found.Select(part => part.Text));
        if (table.Has(Roles.Depth) || countsCores)
            return;

        foreach (var (column, role, text) in found)
        {
            var (depth, unit) = Units.IsLength(column.Unit) ? ($"{text} {column.Unit}", null) : (text, column.Unit);
            table.Set(column with { Role = role, Depth = depth, Unit = unit, Location = null, IsNumbered = true });
            table.Problems.WarnOnce(
                "depths across",
                $"Headings such as \"{column.Heading}\" are read as the depths of the values under them."
            );
        }
    }

    // Where each row names its own quantity, only a unit or a range shows that a number is a depth.
    private static bool MayBeDepth(Part part, DraftTable table) =>
        (Vocabulary.QuantityOfRole(part.Role) ?? table.Subject) is { } quantity
            ? quantity.Info.NeedsDepth
            : table.Has(Roles.Quantity)
                && (Units.IsLength(part.Column.Unit) || TypedValue.One(part.Text)?.OtherEnd is not null);

    private static Part[] PartsOf(DraftTable table, Func<string, bool> fits) =>
        [
            .. table
                .Open(column => column.Date is null && (column.Role is null || column.HoldsReadings))
                .Select(column => PartOf(column, fits))
                .OfType<Part>(),
        ];

    private static Part? PartOf(Column column, Func<string, bool> fits)
    {
        if (column is { HoldsReadings: true, Unit: { } bracket } && !Units.IsKnown(bracket) && fits(bracket))
            return new(column with { Unit = null }, column.Role!, bracket);
        if (fits(column.Words))
            return new(column, Roles.Value, column.Words);

        var words = column
            .Words.Split([' ', '_'], StringSplitOptions.RemoveEmptyEntries)
            .Where(word => word is not ("at" or "@" or "in"))
            .ToArray();
        for (var count = 1; count < Math.Min(words.Length, MostWordsInName); count++)
        {
            var (head, tail) = (string.Join(' ', words[..count]), string.Join(' ', words[count..]));
            foreach (var (name, text) in new[] { (head, tail.Trim('(', ')')), (tail, head) })
            {
                if (ValueRoleOf(name) is { } role && fits(text))
                    return new(column, role, text);
            }
        }

        return null;
    }

    private static string? ValueRoleOf(string name) =>
        Vocabulary.RoleOf(FileKind.Readings, name) switch
        {
            Roles.Value or Roles.Depth => Roles.Value,
            var role => Vocabulary.QuantityOfRole(role) is null ? null : role,
        };

    /// <summary>"Carbonation 2012", "Cl (0-10 mm)" or "2012", parted into a role and a date or a depth.</summary>
    private sealed record Part(Column Column, string Role, string Text);
}
