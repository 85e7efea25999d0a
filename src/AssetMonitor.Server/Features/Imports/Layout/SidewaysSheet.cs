namespace AssetMonitor.Server.Features.Imports;

/// <summary>A sheet whose headings run down its first column, with a column for each record.</summary>
internal static class SidewaysSheet
{
    private const double LeastShareOfKnownHeadings = 0.6;

    /// <returns>The sheet turned the usual way, or null when it lies that way already.</returns>
    public static Sheet? Turned(Sheet sheet, TableRow[] top, ReadOptions options)
    {
        if (BodyOf(top, options) is not [var first, ..])
            return null;

        var rows = sheet.Rows.Where(row => !row.IsBlank).Take(FileLimits.MaxColumns + 1).ToArray();
        if (rows.Length > FileLimits.MaxColumns)
            throw new ImportRefusedException(FileLimits.TooManyCells);

        bool IsLine(TableRow row) =>
            row.Number < first.Number
            || row.Check is not null
            || (
                row.Filled().ToArray() is [var left, .. var rest]
                && !Headings.IsKnown(left.Text, options)
                && (rest.Length == 0 || Titles.IsNote(row))
            );
        var (lines, body) = (rows.Where(IsLine).ToArray(), rows.Where(row => !IsLine(row)).ToArray());
        var records = Enumerable
            .Range(0, body.Max(row => row.Cells.Length))
            .Select(column => body.Select(row => row.Cells.ElementAtOrDefault(column)).ToArray())
            .Select((cells, column) => new TableRow(0, cells) { IsHidden = sheet.HiddenColumns.Contains(column) });
        var turned = lines
            .Where(line => line.Number < first.Number)
            .Concat(records)
            .Concat(lines.Where(line => line.Number > first.Number))
            .Select((row, index) => row with { Number = index + 1, Progress = 0 })
            .ToArray();
        return sheet with
        {
            Rows = turned,
            MostRows = turned.Length,
            HiddenColumns = body.Index().Where(row => row.Item.IsHidden).Select(row => row.Index).ToHashSet(),
        };
    }

    // The rows from the first that has a heading and something beside it; none when the sheet is not on its side.
    private static TableRow[] BodyOf(TableRow[] top, ReadOptions options)
    {
        bool IsRecordRow(TableRow row) =>
            row.Filled().Take(2).ToArray() is [var first, _] && !first.Text.Contains(": ", StringComparison.Ordinal);
        var body = top.Where(IsRecordRow)
            .SkipWhile(row => !Headings.IsKnown(row.Filled().First().Text, options))
            .ToArray();
        if (body.Length == 0)
            return [];

        var left = body[0].Filled().First().Column;
        var down = new TableRow(0, [.. body.Select(row => row[left])]);
        var texts = Headings.Of(down);
        var columns = Headings.ColumnsAs(Headings.KindOf(texts, options), texts, options);
        bool IsKnown(Column column) => column.Role is not null && !char.IsAsciiDigit(column.Heading[0]);

        var isDeep = columns.Any(column => column.Role == Roles.Depth);
        var known = columns.Count(column => IsKnown(column) || (isDeep && column.IsNumberedSpot));
        var hasValues = columns.Any(column =>
            IsKnown(column)
            && (column.HoldsNumbers || column.Role == Roles.Commissioned)
            && IsOfNumbers(body[column.Index])
        );
        var isOfQuantitiesAlone =
            columns.All(column => column.Quantity is not null) && body[^1] == top[^1] && body[0].Filled().Count() > 2;
        var namesSeveral =
            Headings.Score(down, options) >= 2
            || isOfQuantitiesAlone
            || (isDeep && columns.Any(column => column.IsNumberedSpot));
        return
            hasValues
            && namesSeveral
            && known >= LeastShareOfKnownHeadings * body.Length
            && !body.Any(row => IsUprightHeading(row, body, options))
            ? body
            : [];
    }

    private static bool IsOfNumbers(TableRow row) =>
        row.Filled()
            .Skip(1)
            .Select(cell => cell.Text)
            .Where(text => !Units.IsKnown(text) && !TypedValue.IsNoReading(text))
            .ToArray()
            is [_, ..] texts
        && 2 * texts.Count(text => TypedValue.AllIn(text) is not null || DateText.IsOne(text)) > texts.Length;

    // Labels above an ordinary table, or its quantities, run down the first column too.
    private static bool IsUprightHeading(TableRow row, TableRow[] body, ReadOptions options)
    {
        var role = Vocabulary.RoleOf(FileKind.Readings, row.Filled().First().Text);
        if (role == Roles.Quantity)
            return body.FirstOrDefault(below => below.Number > row.Number) is { } next
                && Column.Of(0, next.Filled().First().Text, FileKind.Readings, options).Quantity is not null;
        return row.Filled()
            .Skip(1)
            .Any(cell =>
                Headings.IsKnown(cell.Text, options)
                && !Units.IsKnown(cell.Text)
                && Column.Of(0, cell.Text, FileKind.Readings, options).HoldsNumbers
            );
    }
}
