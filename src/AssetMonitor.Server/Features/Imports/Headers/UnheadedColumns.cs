namespace AssetMonitor.Server.Features.Imports;

/// <summary>Tells what the columns of a table with no heading hold, by their cells alone.</summary>
internal static class UnheadedColumns
{
    public static void Settle(DraftTable table)
    {
        foreach (var column in table.Open(column => HoldsWords(column, table)))
        {
            var isLocation = !table.Has(Roles.Location) && !DateText.IsOne(table.SamplesOf(column.Index)[0]);
            table.Set(column with { Role = isLocation ? Roles.Location : null });
        }

        // The user who has pointed out the values has said that the other columns are none.
        if (table.Columns.Any(column => column is { IsMapped: true, Role: Roles.Value }))
        {
            foreach (var column in table.Open(column => column.HoldsReadings))
                table.Set(column with { Role = null });
        }
        else if (table.Open(column => column.HoldsReadings) is [var first, _, ..])
        {
            SettleFirst(first, table);
        }

        if (table.Open(column => column.HoldsReadings).Length is > 1 and var count)
            table.Problems.QueryOnce(
                "no heading",
                $"The table has no heading, so all {count} of its columns of numbers are read as values. Is that right?"
            );
    }

    private static bool HoldsWords(Column column, DraftTable table) =>
        table.SamplesOf(column.Index) is var texts && 2 * texts.Count(Series.IsReading) < texts.Length;

    private static void SettleFirst(Column first, DraftTable table)
    {
        var texts = table.SamplesOf(first.Index);
        if (table.Subject?.Info.NeedsDepth == true && !table.Has(Roles.Depth) && Series.IsAcross(texts))
        {
            table.Set(first with { Role = Roles.Depth });
            table.Problems.QueryOnce(
                "unheaded depths",
                $"The table has no heading, so its column {first.Heading} is read as the depths of the samples. Is that right?"
            );
        }
        else if (first.Index == 0 && texts is ["1", _, ..] && Series.Counts(texts))
        {
            table.Set(first.Unread($"The column seems to count the readings."));
        }
    }
}
