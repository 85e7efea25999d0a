namespace AssetMonitor.Server.Features.Imports;

/// <summary>What a sheet's first rows show: which way it lies, where its table starts, and whether it is one of ours.</summary>
/// <param name="FirstColumns">Those of its first heading, each understood by itself.</param>
internal sealed record SheetPlan(
    Sheet Sheet,
    TableRow[] Top,
    FirstHeading First,
    Column[] FirstColumns,
    bool IsData,
    bool IsTurned
)
{
    public Footnotes Notes { get; } = new();

    /// <returns>Null for a sheet with no rows.</returns>
    public static SheetPlan? Of(Sheet saved, ReadOptions options)
    {
        saved = saved with { Rows = InstrumentChecks.Marked(saved.Rows) };
        var top = TopOf(saved);
        if (top.Length == 0)
            return null;

        var turned = SidewaysSheet.Turned(saved, top, options);
        top = turned is null ? top : TopOf(turned);
        var found = FirstHeading.In(top, options);
        var first = found ?? new(top[0].Number);
        var index = Array.FindIndex(top, row => row.Number == first.Row);
        var headings = Headings.Of(top[index]);
        var columns = Headings.ColumnsAs(Headings.KindOf(headings, options), headings, options);
        var isOfCheck =
            InstrumentChecks.IsTitle(saved.Name ?? "") && !columns.Any(column => column.Role == Roles.Element);
        var isData =
            found is not null
            && !isOfCheck
            && top[0].Check is null
            && HoldsData(saved.Name, top, index, first, columns, options);
        return new(turned ?? saved, top, first, columns, isData, turned is not null);
    }

    /// <summary>Refuses a file that is too large before its cells are understood, which takes several times as long.</summary>
    public static void CheckLimits(SheetPlan[] sheets)
    {
        var mostRows = sheets.Sum(each => (long)each.Sheet.MostRows - each.First.Row);
        var mostReadings = sheets.Sum(each =>
            (long)each.Sheet.MostRows * each.FirstColumns.Count(column => column.HoldsReadings)
        );
        if (mostRows <= FileLimits.MaxRows + 1 && mostReadings <= FileLimits.MaxReadings)
            return;

        var (rowCount, readingCount) = (0, 0);
        foreach (var sheet in sheets)
        {
            var columns = sheet
                .FirstColumns.Where(column => column.HoldsReadings)
                .Select(column => column.Index)
                .ToArray();
            foreach (var row in sheet.Sheet.Rows.Where(row => row.Number > sheet.First.Row && !row.IsBlank))
            {
                foreach (var column in columns)
                    readingCount += CellText.IsEmpty(row[column]) ? 0 : 1;
                if (++rowCount > FileLimits.MaxRows || readingCount > FileLimits.MaxReadings + FileLimits.MaxColumns)
                    throw new ImportRefusedException(FileLimits.TooManyCells);
            }
        }
    }

    /// <param name="index">Of the heading among the top rows.</param>
    private static bool HoldsData(
        string? name,
        TableRow[] top,
        int index,
        FirstHeading first,
        Column[] columns,
        ReadOptions options
    )
    {
        var known = columns
            .Where(column => column.Role is not (null or Roles.Ignore) && !column.IsBareNumber)
            .ToArray();
        if (known.Length >= 2)
            return true;
        if (!top.Skip(first.IsValues ? index : index + 1).Any(FirstHeading.HasNumber))
            return false;
        if (known is [{ Quantity: not null }])
            return true;

        var titles = top[..index]
            .Select(row => string.Join(' ', row.Filled().Select(cell => cell.Text)))
            .Append(name ?? "");
        var namesQuantity =
            options.Quantity is not null || titles.Any(title => Vocabulary.QuantitiesIn(title).Length > 0);
        var isGrid = FirstHeading.IsGridHeading(top[index], top.ElementAtOrDefault(index + 1));
        return namesQuantity && (known.Length > 0 || first.IsValues || isGrid);
    }

    // The checks of the instrument are left out, unless there is nothing else.
    private static TableRow[] TopOf(Sheet sheet)
    {
        TableRow[] top =
        [
            .. sheet.Rows.Where(row => !row.IsBlank).Take(FirstHeading.SearchedRows).Select(row => row.WithoutLapses()),
        ];
        return Array.FindAll(top, row => row.Check is null) is [_, ..] others ? others : top;
    }
}
