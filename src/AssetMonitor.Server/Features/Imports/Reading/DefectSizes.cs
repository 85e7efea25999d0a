using AssetMonitor.Server.Features.Defects;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>Reads the extent and the width in a schedule's row. A size that is no number of a known unit is kept as text.</summary>
internal sealed class DefectSizes(RowCells cells)
{
    private readonly Column[] extents = [.. cells.Header.Columns.Where(column => column.Role == Roles.DefectExtent)];
    private readonly Column? width = cells.Header.Find(Roles.DefectWidth);
    private readonly Column? unitColumn = cells.Header.Find(Roles.Unit);
    private readonly CellReadings typed = new(cells.Values, cells.Problems);

    public bool AreGiven =>
        extents.Append(width).Any(column => column is not null && !CellText.IsEmpty(cells.Row[column.Index]));

    /// <summary>A cell with its heading, for a note.</summary>
    public string Quoted(Column column) => $"{column.Heading}: {cells.Row.Text(column.Index)}";

    /// <summary>Of several columns, an area or a share is taken before a length, since only those tell how much is damaged.</summary>
    public (double? Extent, ExtentUnit? Unit) Extent(List<string> others)
    {
        var rowUnit = unitColumn is not null && cells.OwnCell(unitColumn) is { } cell ? TableRow.ShownOf(cell) : null;
        var sizes = extents
            .Where(column => cells.OwnCell(column) is not null)
            .Select(column => (Column: column, Size: cells.Attempt(column, () => SizeIn(column, rowUnit))))
            .OrderBy(each => (each.Size is null, each.Size?.Unit is not (ExtentUnit.M2 or ExtentUnit.Pct)))
            .ToArray();
        foreach (var (index, (column, size)) in sizes.Index())
        {
            if (index == 0 && size is not null)
                cells.Mark(column, CellUse.Value);
            else
                KeepAsText(column, column.Unit is null ? rowUnit : null, isUnknown: size is null, others);
        }

        return sizes is [{ Size: { } first }, ..] ? first : (null, null);
    }

    public double? WidthMm(bool isOfCrack, List<string> others)
    {
        if (width is null || cells.OwnCell(width) is not { } cell)
            return null;

        var unit = width.ChosenUnit
            ?? width.Unit
            ?? cells.Header.StatedUnits.LastOrDefault(stated => stated.IsOf(Quantity.CrackWidth))?.Unit;
        var widthMm = cells.Attempt(width, () => WidestIn(cell, unit, isOfCrack));
        if (widthMm is null)
        {
            KeepAsText(width, null, isUnknown: true, others);
            return null;
        }

        cells.Mark(width, CellUse.Value);
        if (isOfCrack && Quantity.CrackWidth.Info.IsImplausible(widthMm.Value))
            cells.Problems.Query(
                $"Row {cells.Row.Number}: is {widthMm} {new Message("mm")} right for \"{Labels.Of(Quantity.CrackWidth)}\"? Check its unit and its decimal mark."
            );

        return widthMm;
    }

    private double? WidestIn(object cell, string? unit, bool isOfCrack)
    {
        // Words such as "hairline" are kept, but a crack's width that has digits must be read or refused.
        if (
            cell is string text
            && TypedValue.AllIn(text, Units.IsInch(unit)) is null
            && !(isOfCrack && text.Any(char.IsAsciiDigit))
        )
            return null;

        var numbers = new List<CellNumber>();
        typed.Read(cell, cells.Row.Number, Quantity.CrackWidth, Units.IsInch(unit), numbers);
        var widthMm = numbers.Max(number =>
            Units.Conversion(Quantity.CrackWidth, number.Unit ?? unit ?? "").Apply(number.Value)
        );
        if (!isOfCrack && widthMm > Quantity.CrackWidth.Info.Possible.Max)
            return null;

        DefectChecks.CheckSize(null, null, widthMm);
        return widthMm;
    }

    private (double Extent, ExtentUnit Unit)? SizeIn(Column column, string? rowUnit)
    {
        var cell = cells.Row[column.Index]!;
        if (cell is string text && NumberText.Parse(text) is null)
        {
            if (TypedValue.One(text) is not { } rough)
                return null;

            cell = rough.OtherEnd ?? rough.Number;
            cells.Problems.WarnOften(
                "rough size",
                $"Row {cells.Row.Number}: \"{text}\" is approximate, and is read as {cell}."
            );
        }

        var (value, ownUnit) = cells.Values.Number(cell, cells.Row.Number);
        var stated = extents.Length > 1 ? column.Unit ?? rowUnit : rowUnit ?? column.Unit;
        if (ExtentUnits.Of(ownUnit ?? column.ChosenUnit ?? stated ?? "") is not var (unit, factor))
            return null;

        var extent = RowCells.Converted(value, factor);
        DefectChecks.CheckSize(extent, unit, null);
        return (extent, unit);
    }

    private void KeepAsText(Column column, string? unit, bool isUnknown, List<string> others)
    {
        others.Add($"{Quoted(column)} {unit}".TrimEnd());
        cells.Mark(column, CellUse.GuessedValue);
        if (isUnknown && !cells.HasFailed)
            cells.Problems.QueryOften(
                "size as text",
                $"Row {cells.Row.Number}: \"{others[^1]}\" is not a size in a known unit, so it is only added to the note. Is that right?"
            );
    }
}
