namespace AssetMonitor.Server.Features.Imports;

/// <summary>The columns that say what a row is about, and the names that later rows may take from them.</summary>
internal sealed class NameColumns(Header header)
{
    private readonly Column[] columns =
    [
        .. header.Columns.Where(column =>
            column
                is {
                    Repeat: null,
                    Role: Roles.Site or Roles.Structure or Roles.Element or Roles.Date or Roles.Quantity
                }
        ),
    ];
    private readonly Column? structure = header.Find(Roles.Structure);
    private readonly Column? date = header.Find(Roles.Date);
    private readonly Dictionary<string, object> lastByRole = [];

    // The last date among the unbroken run of rows that name one element.
    private object? dateOfElement;

    public int Count => columns.Length;

    /// <summary>The site alone may be missing.</summary>
    public bool AreFilledIn(TableRow row)
    {
        foreach (var column in columns)
        {
            if (column.Role != Roles.Site && row[column.Index] is null)
                return false;
        }

        return columns.Length > 0;
    }

    public void Remember(TableRow row)
    {
        if (date is not null)
            dateOfElement = row[date.Index] is { } own && !Vocabulary.IsDitto(own) ? own : Inherited(row, date);

        foreach (var column in columns)
        {
            if (row[column.Index] is { } cell && !Vocabulary.IsDitto(cell))
                lastByRole[column.Role!] = cell;
        }
    }

    public bool Holds(Column column) => Array.Exists(columns, each => each.Index == column.Index);

    public void Forget()
    {
        lastByRole.Clear();
        dateOfElement = null;
    }

    /// <summary>The name from a row above that an empty cell stands for; null when it stands for none.</summary>
    public object? Inherited(TableRow row, Column column)
    {
        if (Vocabulary.IsDitto(row[column.Index]))
            return lastByRole.GetValueOrDefault(column.Role!);
        if (!MayBeShared(column))
            return null;

        if (!LooksMerged(row, column))
            return column.Role == Roles.Date && row[column.Index] is null && NamesSameElement(row)
                ? dateOfElement
                : null;

        // A row that names its own structure does not go on with the site above.
        var startsStructure = structure is not null && row.Text(structure.Index) != "";
        return column.Role == Roles.Site && startsStructure ? null : lastByRole.GetValueOrDefault(column.Role!);
    }

    private bool NamesSameElement(TableRow row) =>
        Array.TrueForAll(columns, column =>
            column.Role is Roles.Date or Roles.Quantity
            || row[column.Index] is not { } name
            || Vocabulary.IsDitto(name)
            || name.Equals(lastByRole.GetValueOrDefault(column.Role!))
        );

    // In a register or a list of repairs, each row is an element of its own.
    private bool MayBeShared(Column column) =>
        columns.Contains(column)
        && (header.Kind is FileKind.Readings or FileKind.Defects || column.Role is Roles.Site or Roles.Structure);

    // Merged cells are saved as text with only the first filled, and so are the names to their left.
    private bool LooksMerged(TableRow row, Column column) =>
        row[column.Index] is null
        && columns
            .TakeWhile(each => each != column)
            .All(left => row[left.Index] is null || Vocabulary.IsDitto(row[left.Index]));
}
