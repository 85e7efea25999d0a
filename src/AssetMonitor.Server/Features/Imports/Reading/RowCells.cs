using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <summary>The cells of the row that is being read, by role. It notes each that is used, and each error names its cell.</summary>
internal sealed class RowCells(Sheet sheet, Header header, NameColumns names, ReadJob job)
{
    private const int MaxNoteLength = 4000;

    private readonly Dictionary<string, Dictionary<string, Column>> byRepeat = header
        .Columns.Select(column => column.Repeat)
        .OfType<string>()
        .Distinct()
        .ToDictionary(repeat => repeat, repeat => RolesIn(header, repeat));

    private readonly Dictionary<string, Column> outsideRepeats = RolesIn(header, null);

    /// <summary>The repeat of a form whose cells are being read.</summary>
    public string? Repeat { get; set; }

    public Header Header => header;

    public NameColumns Names => names;

    public ImportProblems Problems => job.Problems;

    public CellValues Values { get; } = new(sheet, header, job);

    public string? SheetName { get; } = job.Problems.Sheet;

    public TableRow Row { get; private set; } = new(0, []);

    /// <summary>Holds until the next row.</summary>
    public CellUse[] Uses { get; private set; } = [];

    public bool HasFailed { get; private set; }

    public static double Converted(double value, double factor) => new UnitConversion(factor).Apply(value);

    public void Start(TableRow row)
    {
        (Row, HasFailed, Repeat) = (row, false, null);
        if (Uses.Length < row.Cells.Length)
            Uses = new CellUse[row.Cells.Length];
        Array.Clear(Uses);
    }

    public void Mark(Column? column, CellUse use)
    {
        if (column?.Index < Row.Cells.Length && Uses[column.Index] != CellUse.Refused)
            Uses[column.Index] = use;
    }

    public Column? ColumnOf(string role) =>
        (Repeat is null ? outsideRepeats : byRepeat[Repeat]).GetValueOrDefault(role);

    /// <summary>The row's cell, or what is given for all rows; null when there is neither.</summary>
    public object? Cell(string role)
    {
        if (ColumnOf(role) is not { } column)
            return header.Given.GetValueOrDefault(role);

        var own = OwnCell(column);
        var isDitto = Vocabulary.IsDitto(own) && !header.IsExport && names.Holds(column);
        return (isDitto ? null : own) ?? InheritedCell(column) ?? header.Given.GetValueOrDefault(role);
    }

    public object? OwnCell(Column column)
    {
        if (CellText.IsEmpty(Row[column.Index]))
            return null;
        Mark(column, CellUse.Context);
        return Row[column.Index];
    }

    public string? Text(string role) => Cell(role) is { } cell ? Checked(TableRow.ShownOf(cell), role) : null;

    public string Checked(string text, string role)
    {
        var limit = role == Roles.Note ? MaxNoteLength : NamedAsset.MaxNameLength;
        if (text.Length > limit)
            Refuse(role, Message.Of($"The text is longer than {limit} characters."));
        return text;
    }

    /// <param name="element">The one that a heading names, in place of the row's.</param>
    public ElementName Name(string? element = null)
    {
        var name = new ElementName(
            Renamed(Text(Roles.Site)),
            Needed(Roles.Structure),
            Renamed(element) ?? Needed(Roles.Element)
        );
        name = Renaming.Mended(name, job.Options.Renames);
        return job.Names.TryGetValue(name, out var shared) ? shared : job.Names[name] = name;
    }

    public DateOnly Date(string role) =>
        Required(role, cell => Values.Date(cell, Row.Number, expectsYear: role == Roles.Commissioned));

    public T? Required<T>(string role, Func<object, T> parse) =>
        Attempt(ColumnOf(role), () => parse(Cell(role) ?? throw FieldText.Refused($"A value is needed.")), role);

    /// <param name="role">Names the error when there is no column.</param>
    public T? Attempt<T>(Column? column, Func<T> parse, string? role = null)
    {
        // A refusal is an exception, and a million of those would take minutes.
        if (Problems.IsHopeless)
            throw Problems.Refusal();
        try
        {
            return parse();
        }
        catch (InputException refused)
        {
            Refuse(column, role, refused.Problems[0].Message);
            return default;
        }
    }

    /// <summary>A number in our unit. Its own unit counts first, then its column's.</summary>
    public double Measure(object cell, string? columnUnit, string ourUnit)
    {
        var typed = cell is string text && Units.IsInch(columnUnit) ? TypedValue.Plain(text, isInInches: true) : null;
        var (value, ownUnit) = Values.Number(typed ?? cell, Row.Number);
        return (ownUnit ?? columnUnit) is not { } unit
            ? value
            : Converted(value, Units.FactorTo(ourUnit, unit) ?? throw UnknownUnit(unit, ourUnit));
    }

    public void Refuse(string role, Message why) => Refuse(ColumnOf(role), role, why);

    public void Refuse(Column? column, string? role, Message why)
    {
        HasFailed = true;
        Mark(column, CellUse.Refused);
        Problems.Refuse(Row.Number, column?.Heading ?? role, why);
    }

    // The innermost repeat that has a role gives it.
    private static Dictionary<string, Column> RolesIn(Header header, string? repeat) =>
        header
            .Columns.Where(column => column.Role is not null && FormRepeats.IsWithin(repeat, column.Repeat))
            .OrderByDescending(column => column.Repeat?.Length ?? 0)
            .DistinctBy(column => column.Role)
            .ToDictionary(column => column.Role!);

    private static InputException UnknownUnit(string unit, string ourUnit) =>
        ourUnit == ""
            ? FieldText.Refused($"This value takes no unit, but has \"{unit}\".")
            : FieldText.Refused($"\"{unit}\" cannot be converted to {new Message(ourUnit)}.");

    private string? Renamed(string? text) => text is null ? null : job.Options.Renames.GetValueOrDefault(text, text);

    private string Needed(string role) => Renamed(Text(role)) ?? Required<string>(role, _ => "") ?? "";

    private object? InheritedCell(Column column)
    {
        var inherited = names.Inherited(Row, column);
        if (inherited is not null)
            Problems.WarnOnce(
                "above " + column.Role,
                $"Row {Row.Number}: the empty {column.Heading} is taken from the row above, and so are other empty cells like it."
            );
        return inherited;
    }
}
