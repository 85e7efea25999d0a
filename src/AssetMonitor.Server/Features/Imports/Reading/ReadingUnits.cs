namespace AssetMonitor.Server.Features.Imports;

/// <summary>Settles the unit of each reading of a table, from its cell, its row, its heading or the lines round the table.</summary>
internal sealed class ReadingUnits(Header header, ImportProblems problems)
{
    private const int LongestNoteOfUnit = 40;

    private readonly Dictionary<(Quantity, string), UnitConversion> conversions = [];
    private readonly Dictionary<Quantity, string?> fromLines = [];
    private readonly Dictionary<Quantity, string> lastRowUnits = [];
    private (string? Text, UnitStatement? Unit) lastNote;

    /// <summary>The unit of a value that names none; null when nothing does.</summary>
    /// <param name="rowUnit">From the row's own cell, or from the user for all rows.</param>
    /// <param name="besideQuantity">From a cell such as "Cover, cm" in the column of quantities.</param>
    public string? Stated(
        Column column,
        Quantity quantity,
        string? rowUnit,
        string? besideQuantity,
        string? note,
        int row
    )
    {
        var (first, second, third) =
            column.Role == Roles.Value ? (rowUnit, besideQuantity, column.Unit) : (column.Unit, rowUnit, null);
        string? Telling(string? unit) => Units.IsBare(quantity, unit) ? null : unit;
        if ((column.ChosenUnit ?? Telling(first) ?? Telling(second) ?? Telling(third)) is not { } stated)
            return FromNote(note, quantity, row) ?? FromLines(column, quantity) ?? QueryGap(quantity, row);
        if (rowUnit is not null)
            lastRowUnits[quantity] = rowUnit;

        if (
            column.ChosenUnit is null
            && !header.IsExport
            && NoteUnit(note, quantity) is { } noted
            && Units.FactorTo(stated, noted) is not (null or 1)
        )
            problems.QueryOften(
                "noted unit",
                $"Row {row}: the note says \"{note}\", but the value is read in {stated}. Is that right?"
            );
        return stated;
    }

    public string? OfDepth(Column? column)
    {
        if (
            (
                column?.ChosenUnit ?? column?.Unit ?? header.Find(Roles.DepthTo)?.Unit ?? header.Find(Roles.Depth)?.Unit
            ) is
            { } own
        )
            return own;

        var stated = header.StatedUnits.LastOrDefault(unit => unit.IsOfSampleDepth)?.Unit;
        if (stated is not null)
            problems.WarnOnce("depths in " + stated, $"Depths are read in {stated}, as a title or a note says.");
        return stated;
    }

    /// <summary>A cell's own unit counts first. A bare % on chloride leaves it to the others to say of what.</summary>
    /// <exception cref="InputException">When the unit is none of the quantity's, or no real reading has the value.</exception>
    public (double Value, Bound? Bound, string Unit, ChlorideBase? Mass) Convert(
        object cell,
        CellNumber number,
        Quantity quantity,
        string? stated,
        int row
    )
    {
        var own = Units.IsBare(quantity, number.Unit) ? null : number.Unit;
        var unit = own ?? stated ?? "";
        if (!conversions.TryGetValue((quantity, unit), out var conversion))
            conversions[(quantity, unit)] = conversion = FirstConversion(cell, quantity, unit, isOwn: own is not null);

        if (own is null && number.Unit is not null && conversion.Factor != 1)
            throw FieldText.Refused($"\"{TableRow.ShownOf(cell)}\" is in {number.Unit}, but its column is in {unit}.");
        if (
            cell is Formatted
            && own is not null
            && own != "%"
            && Units.FactorTo(stated ?? quantity.Info.Unit, own) != 1
        )
            problems.WarnOnce(
                "format " + own,
                $"Row {row}: \"{TableRow.ShownOf(cell)}\" is read in the unit that the cell's format shows, and so are other cells like it."
            );
        var (value, bound) = Quantities.Converted(quantity, conversion, number.Value, number.Bound);
        return (value, bound, unit, conversion.Mass);
    }

    private UnitConversion FirstConversion(object cell, Quantity quantity, string unit, bool isOwn)
    {
        try
        {
            var conversion = Units.Conversion(quantity, unit);
            if (conversion.Mass is not null && Units.IsPerVolume(unit))
                problems.WarnOnce(
                    "per volume",
                    $"Chloride in {unit} is turned into % of concrete, at an assumed {Units.ConcreteKgM3} kg/m³."
                );
            if (unit == "" && quantity is Quantity.CorrosionRate or Quantity.Resistivity)
                problems.QueryOnce(
                    $"{quantity} with no unit",
                    $"\"{Labels.Of(quantity)}\" has no unit, and is read in {new Message(quantity.Info.Unit)}. Instruments often use a unit that is about ten times as large. Is that right?"
                );
            if (unit == "" && quantity == Quantity.Tilt)
                problems.QueryOnce(
                    "tilt with no unit",
                    $"A tilt has no unit, and is read in mm/m. One degree would be 17 mm/m. Is that right?"
                );

            return conversion;
        }
        catch (InputException refused) when (isOwn)
        {
            throw FieldText.Refused($"\"{TableRow.TextOf(cell)}\" cannot be read. {refused.Problems[0].Message}");
        }
    }

    // An empty unit under "cm" could as well mean the same again.
    private string? QueryGap(Quantity quantity, int row)
    {
        if (
            lastRowUnits.Remove(quantity, out var above) && Units.FactorTo(quantity.Info.Unit, above) is not (null or 1)
        )
            problems.QueryOften(
                "no unit",
                $"Row {row} has no unit, and is read in {new Message(quantity.Info.Unit)}, though a row above is in {above}. Is that right?"
            );
        return null;
    }

    private string? NoteUnit(string? note, Quantity quantity)
    {
        if (note is null || note.Length > LongestNoteOfUnit)
            return null;
        if (note != lastNote.Text)
            lastNote = (note, UnitStatement.AllIn(note).FirstOrDefault());
        return lastNote.Unit?.IsOf(quantity) == true ? lastNote.Unit.Unit : null;
    }

    private string? FromNote(string? note, Quantity quantity, int row)
    {
        var unit = NoteUnit(note, quantity);
        if (unit is not null)
            problems.WarnOften("note's unit", $"Row {row}: the value is read in {unit}, as its note says.");
        return unit;
    }

    private string? FromLines(Column column, Quantity quantity)
    {
        if (fromLines.TryGetValue(quantity, out var known))
            return known;

        var unit = header.StatedUnits.LastOrDefault(stated => stated.IsOf(quantity))?.Unit;
        if (unit is not null)
            problems.WarnOnce(
                $"{quantity} in {unit}",
                $"\"{Labels.Of(quantity)}\" is read in {unit}, as a title or a note says."
            );
        else if (
            header.StatedUnits.LastOrDefault(stated =>
                Units.Fits(quantity, stated.Unit) && Units.FactorTo(quantity.Info.Unit, stated.Unit) != 1
            )
                is { } other
            && !quantity.Info.NeedsChlorideBase
            && quantity != Quantity.Potential
        )
            problems.QueryOnce(
                $"{quantity} not in {other.Unit}",
                $"\"{column.Heading}\" has no unit, and is read in {new Message(quantity.Info.Unit)}, though a title gives {other.Unit} for something else. Is that right?"
            );
        else if (quantity == Quantity.CrackLength && !header.IsExport && column.Heading != FieldText.Format(quantity))
            problems.WarnOnce("length", $"\"{column.Heading}\" has no unit, so lengths of cracks are read in mm.");
        return fromLines[quantity] = unit;
    }
}
