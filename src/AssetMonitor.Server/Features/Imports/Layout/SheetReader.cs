namespace AssetMonitor.Server.Features.Imports;

/// <summary>Walks down a sheet, and parts it into tables and the lines of text between them.</summary>
/// <param name="notes">What stands under the tables, if an earlier pass has found it.</param>
internal sealed class SheetReader(Sheet sheet, FirstHeading first, ReadJob job, Footnotes notes)
{
    private const int SampledRows = 12;
    private const int MostRowsInHeading = 3;

    private readonly SheetAccount account = job.AccountFor(sheet);
    private readonly HeaderBuilder builder = new(sheet.Name, job.Options, job.Problems);
    private readonly List<TableRow> lines = [];
    private TableContext context = new();
    private OpenTable? table;
    private InstrumentCheck? lastCheck;
    private int lastRow;
    private int lastRowOfTable;

    /// <param name="ofWorkbook">What a cover sheet says of all the others.</param>
    public void Read(TableContext ofWorkbook)
    {
        context = notes.Around(ofWorkbook);
        using var rows = new RowQueue(sheet.Rows);
        Func<TableRow?> next = () => rows.Peek(1).FirstOrDefault();
        while (rows.Next() is { } saved)
        {
            var followsBreak = lines.Count > 0 || saved.Number > lastRow + 1;
            lastRow = saved.Check is null ? saved.Number : lastRow;
            var row = saved.WithoutLapses();
            MarkedCells.Report(saved, job.Problems);
            if (saved.Check is { } check)
                Skip(saved, check);
            else if (table?.Remarks.IsDefect(row) == true)
                ReadRow(saved);
            else if (table is null ? row.Number < first.Row : table.Remarks.IsLine(row, next))
                lines.Add(saved);
            else if (table is null || table.HeadingRows.IsOne(row, followsBreak, next))
                StartTable(saved, rows, isValues: table is null && first.IsValues);
            else if (table.Remarks.IsLineOfSeveralCells(row))
                lines.Add(saved);
            else
                ReadRow(saved);
        }

        ReadFooter();
    }

    private void Skip(TableRow row, InstrumentCheck check)
    {
        account.Add(row, CellUse.Unread);
        if (check != lastCheck)
            InstrumentChecks.Report(lastCheck = check, job.Problems);
    }

    private void StartTable(TableRow row, RowQueue rows, bool isValues)
    {
        var headings = isValues
            ?
            [
                .. Enumerable
                    .Range(1, rows.Peek(SampledRows).Append(row).Max(each => each.Filled().LastOrDefault().Column + 1))
                    .Select(number => $"{number}"),
            ]
            : StackedHeading(row, rows);
        var samples = rows.Peek(SampledRows)
            .TakeWhile(each => LabelLine.Of(each) is null && !HeadingRows.LooksLikeOne(each, job.Options));
        var raw = isValues
            ? new RawTable(row.Number - 1, headings, [row, .. samples]) { HasNoHeading = true }
            : new RawTable(lastRow, headings, [.. samples]);

        var isRepeat = lines.Count == 0 && table?.Raw.Headings.SequenceEqual(headings) == true;
        TakeNotesOfTableAbove(row.Number);
        if (!isRepeat)
            Open(raw);
        lastRowOfTable = lastRow;
        if (isValues)
            ReadRow(row);
    }

    private string[] StackedHeading(TableRow row, RowQueue rows)
    {
        var headings = Headings.Of(row);
        account.Add(row, CellUse.Context);
        if (
            lines is [.., var above]
            && above.Number == row.Number - 1
            && StackedHeadings.WithRowAbove(headings, above, job.Options) is { } grouped
        )
        {
            headings = grouped;
            account.Add(above, CellUse.Context);
            lines.Remove(above);
        }

        for (var count = 1; count < MostRowsInHeading; count++)
        {
            if (
                rows.Peek(1) is not [var below]
                || StackedHeadings.WithRowBelow(headings, below, job.Options) is not { } joined
            )
                break;
            var taken = rows.Next()!;
            MarkedCells.Report(taken, job.Problems);
            account.Add(taken, CellUse.Context);
            (headings, lastRow) = (joined, taken.Number);
        }

        return headings;
    }

    private void ReadRow(TableRow row)
    {
        if (lines.Count > 0)
            Open(table!.Raw);
        job.Count(row);
        table!.Read(row, job.Rows, account);
        lastRowOfTable = row.Number;
    }

    // The lines that have gathered speak for the rows from here on.
    private void Open(RawTable raw)
    {
        var before = context;
        var uses = ReadLines(lines, ref context);
        if (table is not null)
            BlockChanges.Report(
                before,
                context,
                table.Header,
                lines.Zip(uses),
                isNewTable: raw != table.Raw,
                job.Problems
            );
        else
            WarnOfUnread(lines.Zip(uses));
        lines.Clear();

        // What is said between rows is about the rows below it, even where the table has a column for it.
        var fresh = table is null
            ? []
            : context
                .Stated.Where(each => !ReferenceEquals(each.Value, before.Stated.GetValueOrDefault(each.Key)))
                .ToArray();
        var header = builder.Build(
            raw,
            context with
            {
                Units = context.Units.AddRange(notes.Under(raw.Row)),
            },
            table?.Header
        );
        header = header with { Given = header.Given.Concat(fresh).DistinctBy(each => each.Key).ToDictionary() };
        table = new(sheet, raw, header, job, context.OtherMeasure, isFirst: table is null);
    }

    private List<CellUse[]> ReadLines(IReadOnlyList<TableRow> read, ref TableContext into)
    {
        (into, var uses) = job.Titles.Read(into, read);
        foreach (var (line, used) in read.Zip(uses))
            account.Add(line, used);
        return uses;
    }

    // A note between two tables belongs to the nearer one.
    private void TakeNotesOfTableAbove(int headingRow)
    {
        var found = lines.TakeWhile(Titles.IsNote).ToArray();
        if (table is null || found.Length == 0)
            return;
        var below = lines.Count > found.Length ? lines[found.Length].Number : headingRow;
        if (found[0].Number - lastRowOfTable > below - found[^1].Number)
            return;

        notes.AddUnder(table.Raw.Row, Titles.UnitsIn(found));
        var unused = new TableContext();
        WarnOfUnread(found.Zip(ReadLines(found, ref unused)));
        lines.RemoveRange(0, found.Length);
    }

    private void WarnOfUnread(IEnumerable<(TableRow Line, CellUse[] Uses)> read)
    {
        foreach (var (line, uses) in read)
            BlockChanges.WarnOfUnread(line, uses, job.Problems);
    }

    // Under the last table, only units and what the sheet says nowhere else can count.
    private void ReadFooter()
    {
        var (footer, _) = new Titles(new(), new()).Read(new(), lines);
        notes.AddFooter(footer, role => table?.Header.Has(role) == false);
        foreach (var line in lines)
        {
            var units = Titles.UnitsIn([line]);
            job.Titles.QueryUnclear(units, line.Number);
            var labels = LabelLine.Of(line)?.Labels.Where(label => label.Role == Roles.Unit || notes.Gives(label.Role))
                ?? [];
            var isUsed = units.Any(unit => !unit.IsUnclear) || notes.TakesDateFrom(line);
            var withUnits = isUsed ? line.Filled().Where(cell => Titles.Tells(cell.Text)) : [];
            var used = labels.SelectMany(label => label.Columns).Union(withUnits.Select(cell => cell.Column)).ToArray();
            var uses = line
                .Cells.Select((_, column) => used.Contains(column) ? CellUse.Context : CellUse.Unread)
                .ToArray();
            account.Add(line, uses);
            BlockChanges.WarnOfUnread(line, uses, job.Problems);
        }
    }
}
