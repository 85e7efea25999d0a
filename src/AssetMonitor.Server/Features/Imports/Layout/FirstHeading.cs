namespace AssetMonitor.Server.Features.Imports;

/// <summary>Where a sheet's first table starts.</summary>
/// <param name="IsValues">That row holds values already: the table has no heading.</param>
internal sealed record FirstHeading(int Row, bool IsValues = false)
{
    public const int SearchedRows = FileLimits.MaxLinesAboveTable - 5;

    // Past these, rows of data are not worth scoring.
    private const int RowsWithNumbersSearched = 25;

    /// <returns>Null when every row is a label.</returns>
    public static FirstHeading? In(TableRow[] top, ReadOptions options)
    {
        var withNumbers = 0;
        var rows = top.TakeWhile(row => (withNumbers += HasNumber(row) ? 1 : 0) <= RowsWithNumbersSearched)
            .Where(row => !row.IsBlank && LabelLine.Of(row) is null)
            .ToArray();
        if (rows.Length == 0)
            return null;

        var scores = Array.ConvertAll(rows, row => Headings.Score(row, options));
        var best = BestOf(rows, scores);

        // A later table may have the fuller heading.
        var first = Enumerable
            .Range(0, best)
            .FirstOrDefault(index => HeadsNumbers(rows[index], scores[index], rows[index + 1], options), best);
        if (scores[first] == 1 && IsTitleOfGrid(rows.AsSpan(first)))
            return new(rows[first + 1].Number);

        if (scores[first] == 0 && first > 0 && NamesColumnsOf(rows[first - 1], rows[first]))
            first--;

        if (scores[first] > 0 || !IsOfValues(rows[first], rows.ElementAtOrDefault(first + 1)))
            return new(rows[first].Number);

        while (first > 0 && NumbersIn(rows[first - 1]).Length == rows[first - 1].Filled().Count())
            first--;
        var above = top.LastOrDefault(line => line.Number < rows[first].Number);
        return above is not null && HeadsNames(above, rows[first])
            ? new(above.Number)
            : new(rows[first].Number, IsValues: true);
    }

    public static bool IsGridHeading(TableRow row, TableRow? next)
    {
        if (row.Filled().ToArray() is not [var first, _, ..] cells)
            return false;

        var hasCorner = Series.IsCorner(first.Text);
        var across = cells.Skip(hasCorner ? 1 : 0).Select(cell => cell.Text).ToArray();
        var hasEmptyCorner = first.Column > 0 && next?[first.Column - 1] is not null;

        // Potentials may happen to rise along a row.
        var areReadings = !hasCorner && Series.StartOf(across[0]) < 0 && !Series.AreEvenlySpaced(across);
        return (hasCorner || hasEmptyCorner)
            && (
                (Series.IsAcross(across) && !areReadings)
                || Series.AreLettered([.. across.TakeWhile(Series.IsAxisLetter)])
            );
    }

    // A title that was parted at its commas looks like a heading.
    private static bool IsTitleOfGrid(ReadOnlySpan<TableRow> rows) =>
        rows is [var title, var heading, var next, ..]
        && Vocabulary.QuantitiesIn(title.Text(0)).Length > 0
        && IsGridHeading(heading, next);

    // Whatever the words over a grid's columns are, the row below them is no heading.
    private static bool NamesColumnsOf(TableRow row, TableRow next) =>
        !HasNumber(row)
        && next.Filled().Skip(1).ToArray() is [_, _, ..] values
        && values.All(cell => TypedValue.AllIn(cell.Text) is not null)
        && row.Filled().Select(cell => cell.Column).SequenceEqual(values.Select(cell => cell.Column));

    private static string[] NumbersIn(TableRow row) =>
        [.. row.Filled().Select(cell => cell.Text).Where(Series.IsReading)];

    private static bool HeadsNumbers(TableRow row, int score, TableRow next, ReadOptions options)
    {
        var namesEnough = score >= (HasNumber(row) ? 1 : 2) && HeadingRows.LooksLikeOne(row, options);
        return HasNumber(next) && next.Filled().Count() > 1 && (namesEnough || IsGridHeading(row, next));
    }

    // Numbers make a heading only where they count the columns, or are dates, depths or a grid's coordinates.
    private static bool IsOfValues(TableRow row, TableRow? next)
    {
        var numbers = NumbersIn(row);
        var countsColumns = numbers.Length >= 3 && Series.CountsFromOne(numbers);
        var runsAcross =
            numbers.All(text => DateText.IsOne(text) || text.Any(char.IsLetter)) && Series.IsAcross(numbers);
        return numbers.Length > 0 && !countsColumns && !runsAcross && !IsGridHeading(row, next);
    }

    // "Element | Otulina" passes for a label, but heads the names and numbers under it.
    private static bool HeadsNames(TableRow line, TableRow next) =>
        line.Filled().ToArray() is [var label, _]
        && !label.Text.Contains(':')
        && Vocabulary.RoleOf(FileKind.Readings, label.Text) is Roles.Element or Roles.Location
        && next.Filled().ToArray() is [var name, _]
        && TypedValue.AllIn(name.Text) is null;

    // Of rows with as many known words, it is the widest that stands just above the numbers.
    private static int BestOf(TableRow[] rows, int[] scores)
    {
        var filled = Array.ConvertAll(rows, row => row.Filled().Count());
        var (width, firstData) = (filled.Max(), Array.FindIndex(rows, HasNumber));
        var withTitle = Enumerable
            .Range(0, rows.Length)
            .Where(index => 2 * filled[index] >= width || scores[index] >= 3);

        // A title in the first cell names a quantity as well as any heading does.
        int Weight(int index) => filled[index] == 1 && width > 1 ? 0 : scores[index];
        return withTitle.MaxBy(index =>
            (Weight(index), index == firstData - 1 && filled[index] == width, filled[index] == width)
        );
    }

    public static bool HasNumber(TableRow row) =>
        row.Cells.Any(cell => cell is double or Formatted || (cell is string text && Series.IsReading(text)));
}
