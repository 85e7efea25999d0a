using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Reads a row's readings: from a column of values, or one for each quantity, blow, core, date or depth.</summary>
internal sealed class ReadingsReader(RowCells cells, OtherCells others)
{
    private const int MaxShared = 50_000;

    private readonly (Column Column, Quantity? Quantity)[] valueColumns =
    [
        .. cells.Header.Columns.Where(column => column.HoldsReadings).Select(column => (column, column.Quantity)),
    ];
    private readonly Column[] locations = [.. cells.Header.Columns.Where(column => column.Role == Roles.Location)];
    private readonly ReadingUnits units = new(cells.Header, cells.Problems);
    private readonly CellReadings typed = new(cells.Values, cells.Problems);
    private readonly RowQuantities quantities = new(cells.Problems);
    private readonly RowPoints points = new(cells);
    private readonly RowSpecimens specimens = new(cells);
    private readonly bool hasBoundColumns = cells.Header.Has(Roles.AtLeast) || cells.Header.Has(Roles.AtMost);
    private readonly List<CellNumber> numbers = [];
    private readonly Dictionary<string, bool> inchUnits = [];
    private readonly Dictionary<int, string> lastSpots = [];
    private readonly HashSet<ReadingSetting> settings = [];
    private readonly Dictionary<object, string> rawTexts = [];
    private ReadingRemarks? lastRemarks;

    private TableRow Row => cells.Row;

    public void Parse(List<FileRow> into)
    {
        RowFacts? facts = null;
        foreach (var (column, own) in valueColumns)
        {
            // A merged value is one reading, however many rows it covers.
            if (
                Row.Cells.ElementAtOrDefault(column.Index) is not { } cell
                || cell is Covered
                || TypedValue.IsNoReading(cell)
            )
                continue;

            if (column.Repeat != cells.Repeat)
                (cells.Repeat, facts) = (column.Repeat, null);

            var stated = own is null
                ? cells.Required(Roles.Quantity, named =>
                    quantities.Of(named, Row.Number, () => UnitBeside(cell, column))
                )
                : default;
            if ((own ?? stated.Quantity) is { } quantity)
                Add(column, cell, quantity, stated, facts ??= FactsOfRow(column), into);
            else if (stated.Other is { } other)
                others.AddValue(column, other, cells.Text(Roles.Unit) ?? stated.Unit ?? column.Unit, into);
            else
                MarkRowUnread(column);
        }
    }

    private static string? Joined(string? first, string? second) =>
        first is null || second is null ? first ?? second : $"{first} {second}";

    private string? UnitBeside(object cell, Column column) =>
        NumberText.Parse(TableRow.TextOf(cell))?.Unit ?? column.ChosenUnit ?? cells.Text(Roles.Unit) ?? column.Unit;

    private RowFacts FactsOfRow(Column first)
    {
        var location = cells.Header.Area;
        foreach (var column in locations)
        {
            if (FormRepeats.IsWithin(cells.Repeat, column.Repeat) && cells.OwnCell(column) is { } cell)
                location = Joined(location, column.Location + SpotIn(column, cell));
        }

        var needsDate = Array.Exists(valueColumns, each =>
            each.Column.Date is null && !TypedValue.IsNoReading(Row[each.Column.Index])
        );
        return new(
            first.Element is null ? cells.Name() : null,
            needsDate ? cells.Date(Roles.Date) : default,
            location is null ? null : cells.Checked(location, Roles.Location),
            // In a schedule, that column is the unit of the extent.
            cells.Header.Kind == FileKind.Defects
                ? null
                : cells.Text(Roles.Unit),
            new(null, cells.Text(Roles.Inspector), cells.Text(Roles.Instrument), cells.Text(Roles.Note))
        );
    }

    private void Add(
        Column column,
        object cell,
        Quantity quantity,
        NamedQuantity named,
        RowFacts facts,
        List<FileRow> into
    )
    {
        var name = column.Element is null && facts.Name is { } ofRow ? ofRow : cells.Name(column.Element);
        var date = column.Date is null ? facts.Date : DateAcross(column);
        var depthMm = DepthOf(column, quantity);
        var stated = units.Stated(column, quantity, facts.Unit, named.Unit, facts.Remarks.Note, Row.Number);
        var spot = Joined(facts.Location, column.Location);
        var point = points.Of(column);
        if (quantity == Quantity.Condition && facts.Remarks is { Inspector: null } or { Note: null })
            cells.Problems.WarnOften(
                "bare verdict",
                $"Row {Row.Number}: a verdict should name its engineer in the inspector column, and its reason in the note column. The verdict counts even without them."
            );
        cells.Attempt(column, () =>
        {
            numbers.Clear();
            var raw = RawOf(cell);
            var isPlain = typed.Read(cell, Row.Number, quantity, IsInch(stated), numbers);
            cells.Mark(column, isPlain ? CellUse.Value : CellUse.GuessedValue);
            foreach (var number in numbers)
            {
                var bounded = number with { Bound = number.Bound ?? BoundBeside(column) };
                var (value, bound, unit, mass) = units.Convert(cell, bounded, quantity, stated, Row.Number);
                var (specimen, ratio) =
                    quantity == Quantity.Strength ? specimens.Of(column, raw, named.Specimen, unit) : default;
                QueryIfImplausible(column, quantity, value);
                var setting = Shared(
                    new(date, quantity, spot, depthMm, mass, RemarksOf(facts, unit), point)
                    {
                        Bound = bound,
                        Specimen = specimen,
                        LengthToDiameter = ratio,
                        OlderLocation = OlderLocationOf(spot, column, facts),
                        IsOfOlderExport = cells.Header.IsExport && !hasBoundColumns,
                    }
                );
                into.Add(new ReadingRow(Row.Number, name, value, raw, setting) { Sheet = cells.SheetName });
            }

            return true;
        });
    }

    // Neither an area above the table nor a grid's numbered columns were once part of a location.
    private string? OlderLocationOf(string? spot, Column column, RowFacts facts)
    {
        var isNumberedAxis = column.Location is [>= '1' and <= '9'] or [>= '1' and <= '9', >= '0' and <= '9'];
        if (cells.Header.Area is not { } area)
            return isNumberedAxis ? facts.Location : null;

        return (isNumberedAxis ? facts.Location : spot)?[area.Length..].TrimStart();
    }

    // An export keeps its values as numbers, and gives their bounds in columns of their own.
    private Bound? BoundBeside(Column values)
    {
        if (!hasBoundColumns || values.Role != Roles.Value)
            return null;

        double? Limit(string role) => cells.Cell(role) is { } cell ? cells.Measure(cell, null, "") : null;
        return Bound.Of(Limit(Roles.AtLeast), Limit(Roles.AtMost));
    }

    private string SpotIn(Column column, object cell) =>
        Vocabulary.IsDitto(cell) && !cells.Header.IsExport && lastSpots.TryGetValue(column.Index, out var above)
            ? above
            : lastSpots[column.Index] = TableRow.ShownOf(cell);

    private DateOnly DateAcross(Column column) =>
        cells.Attempt(column, () => cells.Values.Date(column.Date!, cells.Header.Row));

    private bool IsInch(string? unit) =>
        unit is not null && (inchUnits.TryGetValue(unit, out var known) ? known : inchUnits[unit] = Units.IsInch(unit));

    private ReadingSetting Shared(ReadingSetting setting)
    {
        if (settings.TryGetValue(setting, out var known))
            return known;
        if (settings.Count == MaxShared)
            settings.Clear();
        settings.Add(setting);
        return setting;
    }

    // A text file's equal cells are one string already.
    private string RawOf(object cell) =>
        cell as string
        ?? rawTexts.GetValueOrDefault(cell)
        ?? (rawTexts.Count < MaxShared ? rawTexts[cell] = TableRow.TextOf(cell) : TableRow.TextOf(cell));

    private ReadingRemarks RemarksOf(RowFacts facts, string unit)
    {
        var remarks = unit == "" ? facts.Remarks : facts.Remarks with { RawUnit = unit };
        return lastRemarks = remarks == lastRemarks ? lastRemarks : remarks;
    }

    // The row's quantity has been reported, and so has all that goes with it.
    private void MarkRowUnread(Column values)
    {
        foreach (
            var column in cells.Header.Columns.Where(column =>
                column == values || column.Role is Roles.Quantity or Roles.Note or Roles.Depth or Roles.X or Roles.Y
            )
        )
            cells.Mark(column, CellUse.Unread);
    }

    private void QueryIfImplausible(Column column, Quantity quantity, double value)
    {
        if (!quantity.Info.IsImplausible(value))
            return;
        cells.Mark(column, CellUse.GuessedValue);
        cells.Problems.Query(
            $"Row {Row.Number}: is {value} {new Message(quantity.Info.Unit)} right for \"{Labels.Of(quantity)}\"? Check its unit and its decimal mark."
        );
    }

    // In a wide sheet the depth belongs to the profiles alone.
    private double? DepthOf(Column column, Quantity quantity) =>
        column.Depth is not null
        || quantity.Info.NeedsDepth
        || (column.Role == Roles.Value && cells.Cell(Roles.Depth) is not null)
            ? SampleDepth.Of(column, cells, units)
            : null;

    /// <param name="Name">Null when the headings name the elements.</param>
    private sealed record RowFacts(
        ElementName? Name,
        DateOnly Date,
        string? Location,
        string? Unit,
        ReadingRemarks Remarks
    );
}
