using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>
/// Reads a register, the register columns of a survey, or a list of repairs, which may carry the columns that each changed.
/// </summary>
internal sealed partial class RegisterReader(RowCells cells, ReadJob job)
{
    private const int LongestLikelyServiceYears = 30;

    private readonly (Column Column, RegisterColumn Known)[] columns =
    [
        .. from column in cells.Header.Columns
        let known = RegisterColumn.Find(column.Role ?? "")
        where known is not null
        select (column, known),
    ];
    private readonly Column[] ownColumns =
    [
        .. cells.Header.Columns.Where(column => column.Role is null && cells.Header.Kind == FileKind.Register),
    ];
    private readonly RegisterWords words = new(
        cells.Problems,
        cells.Header.IsExport ? GradeUnit.Kgf : job.Options.GradeUnit,
        cells.Values.HasGradeAbove100
    );

    private TableRow Row => cells.Row;

    /// <param name="saved">The row with its lapsed cells, which say nothing, and so clear nothing.</param>
    public void Parse(List<FileRow> into, TableRow saved)
    {
        var values = columns
            .Where(each => saved[each.Column.Index] is not Lapse)
            .ToDictionary(each => each.Known, each => ValueIn(each.Column, each.Known.Field));
        foreach (var (name, grade) in words.TakeGrades().Where(each => each.Grade is not null))
        {
            var column = RegisterColumn.Find(name)!;
            values[column] = values.GetValueOrDefault(column) ?? grade;
        }

        var hasIdCell = cells.ColumnOf(Roles.ExternalId) is { } ofIds && saved[ofIds.Index] is not Lapse;
        if (cells.Header.Kind == FileKind.Readings)
            AddSurveyed(values, into);
        else
            into.Add(cells.Header.Kind == FileKind.Register ? ElementWith(values, hasIdCell) : RepairWith(values));
    }

    private static RepairKind RepairKindOf(object cell)
    {
        var choice = Vocabulary.ChoiceOf(typeof(RepairKind), TableRow.TextOf(cell));
        return (RepairKind)FieldText.ParseChoice(typeof(RepairKind), choice);
    }

    private RegisterRow ElementWith(Dictionary<RegisterColumn, object?> values, bool hasIdCell = false)
    {
        Array.ForEach(ownColumns, column => cells.Mark(column, CellUse.Context));
        var own = ownColumns
            .GroupBy(column => column.Heading)
            .ToDictionary(
                same => same.Key,
                same => string.Join("; ", same.Select(column => Row.Text(column.Index)).Where(text => text != ""))
            );
        var row = new RegisterRow(
            Row.Number,
            cells.Name(),
            cells.Date(Roles.Commissioned),
            cells.Text(Roles.Mix),
            values,
            own
        )
        {
            Sheet = cells.SheetName,
            ExternalId = IdIn(Roles.ExternalId) ?? (hasIdCell ? "" : null),
            StructureExternalId = IdIn(Roles.StructureExternalId),
        };
        cells.Mark(cells.ColumnOf(Roles.Commissioned), CellUse.Value);
        return row;
    }

    private string? IdIn(string role)
    {
        if (cells.ColumnOf(role) is not { } column || cells.OwnCell(column) is not { } cell)
            return null;
        cells.Mark(column, CellUse.Value);
        return cells.Attempt(column, () => ExternalIds.Checked(TableRow.ShownOf(cell), role));
    }

    // A survey repeats an element in many rows, and may give its facts in only one of them.
    private void AddSurveyed(Dictionary<RegisterColumn, object?> values, List<FileRow> into)
    {
        var stated = values.Where(each => each.Value is not null).ToDictionary();
        var hasYear = cells.Cell(Roles.Commissioned) is not null;
        if (!hasYear && stated.Count == 0)
            return;

        if (!job.Registered.TryGetValue(cells.Name(), out var first))
        {
            var row = ElementWith(stated) with { IsOfSurvey = true };
            if (!cells.HasFailed)
                into.Add(job.Registered[row.Name] = row);
            return;
        }

        var differs = Message.Of(
            $"Row {first.Number} gives different values for this element. Make the two rows agree."
        );
        if (hasYear && cells.Date(Roles.Commissioned) != first.Commissioned)
            cells.Refuse(Roles.Commissioned, differs);
        if (cells.Text(Roles.Mix) is { } mix && mix != first.MixName)
            cells.Refuse(Roles.Mix, differs);
        foreach (var (column, value) in stated)
        {
            if (
                !((Dictionary<RegisterColumn, object?>)first.Cells).TryAdd(column, value)
                && !Equals(first.Cells[column], value)
            )
                cells.Refuse(column.Name, differs);
        }
    }

    private RepairRow RepairWith(Dictionary<RegisterColumn, object?> values)
    {
        var kind = cells.Required(Roles.Repair, RepairKindOf);
        var cost = Optional(Roles.Cost, PriceOf);
        var (name, date) = (cells.Name(), cells.Date(Roles.Date));
        var serviceYears = Optional(Roles.ServiceYears, (cell, column) =>
            cells.Measure(cell, UnitOf(column, "years"), "years")
        );
        if (
            serviceYears > LongestLikelyServiceYears
            && cells.ColumnOf(Roles.ServiceYears) is { Unit: null, ChosenUnit: null, Heading: not Roles.ServiceYears }
        )
            cells.Problems.QueryOften(
                "service",
                $"Row {Row.Number}: the service life {serviceYears} is read in years. Is it in months?"
            );
        cells.Mark(cells.ColumnOf(Roles.Repair), CellUse.Value);
        return new(
            Row.Number,
            name,
            date,
            kind,
            serviceYears,
            cost,
            cells.Text(Roles.Note),
            cells.Text(Roles.Mix),
            values
        )
        {
            RemovedMm = Optional(Roles.Removed, (cell, column) => cells.Measure(cell, UnitOf(column, "mm"), "mm")),
            ExtentPct = Optional(Roles.Extent, (cell, column) => cells.Measure(cell, column.Unit, "%")),
            Location = cells.Text(Roles.Location),
            Sheet = cells.SheetName,
        };
    }

    private double? Optional(string role, Func<object, Column, double> parse)
    {
        if (cells.ColumnOf(role) is not { } column || cells.OwnCell(column) is not { } cell)
            return null;
        cells.Mark(column, CellUse.Value);
        return cells.Attempt(column, () => (double?)parse(cell, column));
    }

    private double PriceOf(object cell, Column column)
    {
        var withoutCurrency = cell is string text ? text.TrimStart('$', '€', '£', '₽', ' ') : cell;
        var (value, unit) = cells.Values.Number(withoutCurrency, Row.Number);
        var multiple = Multiple().Match($"{unit} {column.Unit}");
        var factor =
            multiple.Groups["million"].Success ? 1e6
            : multiple.Success ? 1e3
            : 1;
        if (multiple.Success)
            cells.Problems.WarnOnce(
                "multiple " + multiple.Value,
                $"Row {Row.Number}: the cost {value} is read as {value * factor}, since it is given in \"{multiple.Value}\"."
            );
        return RowCells.Converted(value, factor);
    }

    private string? UnitOf(Column column, string ourUnit)
    {
        if ((column.ChosenUnit ?? column.Unit) is { } own)
            return own;

        bool Fits(UnitStatement stated) =>
            stated.IsOfEverything
                ? Units.FactorTo(ourUnit, stated.Unit) is not null
                : column.Role == "cover_mm" && stated.IsOf(Quantity.Cover);
        var unit =
            ourUnit is "mm" or "MPa" && !column.Heading.EndsWith("_mpa", StringComparison.Ordinal)
                ? cells.Header.StatedUnits.LastOrDefault(Fits)?.Unit
                : null;
        if (unit is not null)
            cells.Problems.WarnOnce(
                $"{column.Heading} in {unit}",
                $"\"{column.Heading}\" is read in {unit}, as a title or a note says."
            );
        return unit;
    }

    private object? ValueIn(Column column, Field field)
    {
        if (cells.OwnCell(column) is not { } cell)
            return null;
        cells.Mark(column, CellUse.Value);
        return cells.Attempt(column, () => ValueOf(cell, column, field));
    }

    private object ValueOf(object cell, Column column, Field field)
    {
        if (field.Type != typeof(double))
        {
            var (word, isGuess) = words.Read(
                field,
                TableRow.ShownOf(cell),
                column.ChosenUnit ?? column.Unit,
                Row.Number
            );
            cells.Mark(column, isGuess ? CellUse.GuessedValue : CellUse.Value);
            return word;
        }

        if (field.Declared.Unit == Quantity.Tilt.Info.Unit && RatioText.MmPerM(cell) is { } mmPerM)
            return FieldText.InRange(field, mmPerM);

        var value = FieldText.InRange(
            field,
            cells.Measure(cell, UnitOf(column, field.Declared.Unit), field.Declared.Unit)
        );
        if (field.Name == "coverMm" && Quantity.Cover.Info.IsImplausible(value))
            cells.Problems.Query(
                $"Row {Row.Number}: is {value} {new Message("mm")} right for \"{field.Label}\"? Check its unit and its decimal mark."
            );
        return value;
    }

    [GeneratedRegex(
        @"(?<million>млн|\bmillions?\b|\bmio\b)|тыс|\bthousands?\b|\btsd\b|\bk(?=\b|eur|usd|gbp)|'?\b000s?\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Multiple();
}
