namespace AssetMonitor.Server.Features.Imports;

/// <summary>Reads the rows of one table, and accounts for each of their cells: what gives nothing is reported.</summary>
internal sealed class RowReader
{
    private readonly RowCells cells;
    private readonly RemarkRows remarks;
    private readonly Column?[] byIndex;
    private readonly bool isUsable;
    private readonly ReadingsReader? readings;
    private readonly RegisterReader? register;
    private readonly DefectsReader? defects;
    private readonly OtherCells? others;

    public RowReader(RowCells cells, RemarkRows remarks, ReadJob job)
    {
        (this.cells, this.remarks) = (cells, remarks);
        var header = cells.Header;
        byIndex = new Column?[header.Columns.Count == 0 ? 0 : header.Columns[^1].Index + 1];
        foreach (var column in header.Columns)
            byIndex[column.Index] = column;
        isUsable = HeaderCheck.Passes(header, job.Problems);
        others = header.Kind is FileKind.Readings or FileKind.Defects ? new(cells) : null;
        readings = others is null ? null : new(cells, others);
        defects = header.Kind == FileKind.Defects ? new(cells, job.Options) : null;
        register = others is null || header.RegistersElements ? new(cells, job) : null;
    }

    private ImportProblems Problems => cells.Problems;

    private TableRow Row => cells.Row;

    /// <returns>What became of each cell. It holds until the next row.</returns>
    public CellUse[] Read(TableRow saved, List<FileRow> into)
    {
        var hasLapses = saved.HasLapses;
        cells.Start(hasLapses ? saved.WithoutLapses() : saved);
        if (!isUsable || (hasLapses && SkipsForLapse(saved)) || SkipsSummary())
            return cells.Uses;

        var before = into.Count;
        register?.Parse(into, saved);
        readings?.Parse(into);
        defects?.Parse(into);
        others?.Parse(into, isNoteKept: into.FindIndex(before, row => row is ReadingRow or DefectRow) >= 0);
        AccountForTheRest();
        if (cells.HasFailed)
            into.RemoveRange(before, into.Count - before);
        cells.Names.Remember(Row);
        return cells.Uses;
    }

    // What a row is about must not be taken from the row above because its own cell has lapsed.
    private bool SkipsForLapse(TableRow saved)
    {
        var lapsed = cells.Header.Columns.FirstOrDefault(column =>
            column.Role
                is Roles.Site
                    or Roles.Structure
                    or Roles.Element
                    or Roles.Date
                    or Roles.Commissioned
                    or Roles.Quantity
                    or Roles.Defect
                    or Roles.Unit
                    or Roles.Depth
                    or Roles.DepthTo
            && saved[column.Index] is Lapse
        );
        if (lapsed is null)
            return false;

        cells.Names.Forget();
        var hasValues = cells.Header.Columns.Any(column =>
            (column.HoldsReadings || cells.Header.Kind != FileKind.Readings) && !CellText.IsEmpty(Row[column.Index])
        );
        if (hasValues && saved[lapsed.Index] is Lapse { Kind: LapseKind.StruckOut })
            Problems.QueryOften(
                "struck name",
                $"Row {Row.Number} is not read, since its {lapsed.Heading} is struck out. Is that right?"
            );
        else if (hasValues)
            cells.Refuse(lapsed, null, Message.Of($"The formula here gives no value, and the row needs one."));
        return true;
    }

    private bool SkipsSummary()
    {
        if (remarks.SummaryIn(Row) is not { } word)
            return false;
        Problems.WarnOften("summary", $"Row {Row.Number} is a summary (\"{word}\"), and is not read.");
        return true;
    }

    private void AccountForTheRest()
    {
        for (var index = 0; index < Row.Cells.Length; index++)
        {
            if (cells.Uses[index] == CellUse.Empty && Row.Cells[index] is { } cell and not Covered)
                cells.Uses[index] = UseOfLeftover(cell, index);
        }
    }

    private CellUse UseOfLeftover(object cell, int index)
    {
        var column = byIndex.ElementAtOrDefault(index);
        if (column is { Role: null } or { Role: Roles.Ignore, IsMapped: true })
            return CellUse.Unread;

        var text = TableRow.ShownOf(cell);
        switch (column)
        {
            case { HoldsReadings: true } when TypedValue.IsNoReading(cell) && text.Any(char.IsLetter):
                Problems.WarnOften(
                    "no reading",
                    $"Row {Row.Number}: \"{text}\" is treated as a missing reading, and not as 0."
                );
                return CellUse.Unread;
            case var _ when CellText.IsEmpty(cell):
                return CellUse.Context;
            case null:
                return WithoutHeading(text, index);
            case { Role: Roles.Note } or { HoldsNumbers: true } when !cells.HasFailed && !IsAwaited(column):
                Problems.WarnOften(
                    "idle " + column.Heading,
                    $"Row {Row.Number}: \"{text}\" under \"{column.Heading}\" belongs to no reading, and is not read."
                );
                return CellUse.Unread;
            default:
                return column.HoldsReadings ? CellUse.Unread : CellUse.Context;
        }
    }

    // A template gives the depths of samples that have no values yet.
    private bool IsAwaited(Column column) =>
        column.Role is Roles.Depth or Roles.DepthTo or Roles.X or Roles.Y
        && !cells.Uses.Any(use => use is CellUse.Value or CellUse.GuessedValue);

    private CellUse WithoutHeading(string text, int index)
    {
        if (NumberText.Parse(text) is null)
        {
            Problems.WarnOnce($"extra {index}", $"Row {Row.Number}: \"{text}\" has no heading, and is not read.");
            return CellUse.Unread;
        }

        if (index < byIndex.Length)
        {
            Problems.QueryOnce(
                $"unheaded {index}",
                $"Row {Row.Number}: the number {text} has no heading, so its column is not read. Is it right to leave that out?"
            );
            return CellUse.Unread;
        }

        if (!cells.HasFailed)
            cells.Refuse(
                null,
                null,
                Message.Of(
                    $"The number {text} has no heading. If a decimal comma split a cell, put that cell in quotation marks."
                )
            );
        return CellUse.Refused;
    }
}
