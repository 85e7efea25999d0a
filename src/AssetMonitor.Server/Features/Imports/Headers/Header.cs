namespace AssetMonitor.Server.Features.Imports;

/// <summary>One table of a sheet: what kind it is, and what each column holds.</summary>
/// <param name="Row">The last row of the heading; 0 when there is none.</param>
/// <param name="Given">What the user or the lines round the table say of all its rows, by role.</param>
internal sealed record Header(
    string? Sheet,
    int Row,
    FileKind Kind,
    IReadOnlyList<Column> Columns,
    IReadOnlyDictionary<string, string> Given
)
{
    /// <summary>What titles and notes say of units, the nearest last.</summary>
    public IReadOnlyList<UnitStatement> StatedUnits { get; init; } = [];

    /// <summary>It is one of our exports, whose cells mean just what they say.</summary>
    public bool IsExport { get; init; }

    public Specimen? SpecimenInTitle { get; init; }

    /// <summary>From a line above the table. Each reading's location starts with it.</summary>
    public string? Area { get; init; }

    /// <summary>Tells files of one layout from others, so that a mapping can be remembered for it.</summary>
    public string Signature =>
        Secrets.Hash(
            string.Join(
                '|',
                Columns.Where(column => column.Heading != "").Select(column => FieldText.Key(column.Heading))
            )
        );

    /// <summary>A survey that says when its elements were built registers them too.</summary>
    public bool RegistersElements => Kind == FileKind.Readings && Find(Roles.Commissioned) is not null;

    public DateOrder? StatedDateOrder =>
        Find(Roles.Date)?.Unit?.ToUpperInvariant() switch
        {
            ['D' or 'Д', ..] => DateOrder.DayFirst,
            ['M', 'M', ..] => DateOrder.MonthFirst,
            _ => null,
        };

    public Column? Find(string role) => Columns.FirstOrDefault(column => column.Role == role);

    /// <summary>Whether a column, the headings or the lines round the table give the role.</summary>
    public bool Has(string role) =>
        Find(role) is not null
        || Given.ContainsKey(role)
        || Columns.Where(column => column.HoldsReadings).ToArray() is [_, ..] values
            && role switch
            {
                Roles.Date => values.All(column => column.Date is not null),
                Roles.Element => values.All(column => column.Element is not null),
                _ => false,
            };
}
