using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Reads a column such as "Mean rebound" where the table has no readings that it could be the mean of.</summary>
internal static partial class MeanColumns
{
    public static void Find(DraftTable table)
    {
        // With its extremes beside it, a mean alone would hide the worst reading.
        var summaries = table.Open(column => column is { Role: null, WhyUnread: null } && IsSummary(column));
        foreach (var column in summaries.Where(column => Mean().IsMatch(column.Words) && table.HasNumbers(column)))
        {
            if (QuantityOf(column, table) is not { } quantity || table.Has(quantity) || table.Has(Roles.Value))
                continue;

            if (quantity != Quantity.Rebound && summaries.Any(other => Extreme().IsMatch(other.Words)))
                continue;

            table.Guess(column, quantity);
        }
    }

    private static bool IsSummary(Column column) => Mean().IsMatch(column.Words) || Extreme().IsMatch(column.Words);

    private static Quantity? QuantityOf(Column column, DraftTable table)
    {
        var rest = Mean().Replace(column.Words, "").Trim(' ', ',', '.', '_', '(', ')');
        if (Column.Of(0, rest, FileKind.Readings, new()) is { Quantity: { } named, IsNumbered: false })
            return named;

        var words = rest.Split(' ', StringSplitOptions.RemoveEmptyEntries).Where(word => !Vocabulary.IsFiller(word));
        return words.ToArray() switch
        {
            [] => table.HasReadings ? null : table.Subject,
            [var only] when Vocabulary.QuantitiesIn(only) is [var inflected] => inflected,
            _ => null,
        };
    }

    [GeneratedRegex(
        @"(?<!\p{L})(mean|average|avg|median|средн\w+|сред|ср|медиан\w*|mittlerer?|mittelwert)(?!\p{L})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Mean();

    [GeneratedRegex(
        @"(?<!\p{L})(min|max|lowest|highest|мин|макс|наим|наиб)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Extreme();
}
