namespace AssetMonitor.Server.Features.Imports;

/// <summary>The specimen of a row's strengths: from a cell, a heading, a title or the unit, in that order.</summary>
internal sealed class RowSpecimens(RowCells cells)
{
    private readonly Specimen? ofLocations = cells
        .Header.Columns.Where(column => column.Role == Roles.Location)
        .Select(column => SpecimenWords.In(column.Heading))
        .FirstOrDefault(specimen => specimen is not null);

    private int Row => cells.Row.Number;

    /// <param name="raw">The strength's own cell.</param>
    /// <param name="ofQuantity">What the row's name of its quantity says.</param>
    public (Specimen? Specimen, double? LengthToDiameter) Of(
        Column values,
        string raw,
        Specimen? ofQuantity,
        string unit
    )
    {
        var ofHeading = ofQuantity ?? (values.Element is null ? SpecimenWords.In(values.Heading) : null);
        var ofRow = InColumn() ?? SpecimenWords.In(raw);

        // A laboratory that reports the cube strength of a core has converted it already.
        if (ofHeading == Specimen.Cube && ofRow is not (null or Specimen.Cube))
            cells.Problems.WarnOnce(
                "converted",
                $"Row {Row}: the strength is named as a cube strength, so it is not converted for the shape of its specimen. The same holds for other rows like it."
            );
        var stated = ofHeading == Specimen.Cube ? ofHeading : ofRow ?? ofHeading ?? InTitle() ?? ofLocations;
        var ratio = stated == Specimen.Cube ? null : StatedRatio() ?? RatioOfSizes();
        var taken = Specimens.Completed(stated, ratio, unit);
        if (stated is null && taken.Specimen == Specimen.Cylinder)
            cells.Problems.WarnOnce(
                "cylinder by unit",
                $"A strength in {unit} that names no specimen is taken as a cylinder strength. If it is not, add a specimen column."
            );
        else if (taken.LengthToDiameter != ratio)
            cells.Problems.WarnOnce(
                "ratio by unit",
                $"A core's strength in {unit} is taken as corrected to a length of two diameters. If it is not, add a column L/D."
            );
        return taken;
    }

    private Specimen? InColumn()
    {
        if (cells.Text(Roles.Specimen) is not { } text)
            return null;

        var specimen = cells.Attempt(cells.ColumnOf(Roles.Specimen), () =>
            (Specimen?)(SpecimenWords.In(text) ?? (Specimen)FieldText.ParseChoice(typeof(Specimen), text))
        );
        if (specimen is { } known && text.Any(char.IsAsciiDigit))
            cells.Problems.WarnOnce("word " + text, $"Row {Row}: \"{text}\" is read as \"{Labels.Of(known)}\".");
        return specimen;
    }

    private Specimen? InTitle()
    {
        if (cells.Header.SpecimenInTitle is Specimen.Cylinder)
            cells.Problems.WarnOnce(
                "cylinder by title",
                $"Strengths are taken as those of cylinders, as a title says."
            );
        return cells.Header.SpecimenInTitle;
    }

    private double? StatedRatio()
    {
        if (cells.Cell(Roles.LengthToDiameter) is not { } cell)
            return null;

        var number = cell is string text && text.Replace(" ", "") is [.. var length, ':', '1'] ? length : cell;
        return cells.Attempt(cells.ColumnOf(Roles.LengthToDiameter), () =>
            (double?)Specimens.CheckRatio(cells.Measure(number, null, ""))
        );
    }

    // The length may be that of the core as it was drilled, and not as it was crushed.
    private double? RatioOfSizes()
    {
        if (
            (cells.ColumnOf(Roles.SpecimenLength), cells.ColumnOf(Roles.SpecimenDiameter))
                is not
                ({ } length, { } diameter)
            || CellText.IsEmpty(cells.Row[length.Index])
            || CellText.IsEmpty(cells.Row[diameter.Index])
        )
            return null;

        static string? UnitOf(Column column) => column.ChosenUnit ?? column.Unit;
        double Size(Column own, Column other) =>
            cells.Attempt(own, () => cells.Measure(cells.OwnCell(own)!, UnitOf(own) ?? UnitOf(other), "mm"));
        var ratio = Math.Round(Size(length, diameter) / Size(diameter, length), 3);
        if (Specimens.IsPossibleRatio(ratio))
            return ratio;

        if (!cells.HasFailed)
            cells.Problems.QueryOften(
                "odd ratio",
                $"Row {Row}: \"{length.Heading}\" and \"{diameter.Heading}\" do not give a possible shape for a test specimen, so they are not used. Is that right?"
            );
        return null;
    }
}
