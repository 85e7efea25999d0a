namespace AssetMonitor.Server.Features.Imports;

/// <summary>A table's columns while they are being understood, each by its neighbours, its title and its first cells.</summary>
/// <param name="samples">The first rows under the heading.</param>
/// <param name="named">The quantities that the user, the title or the sheet's name gives.</param>
internal sealed class DraftTable(
    IEnumerable<Column> columns,
    IReadOnlyList<TableRow> samples,
    Quantity[] named,
    ImportProblems problems
)
{
    private readonly List<Column> columns = [.. columns];

    public IReadOnlyList<Column> Columns => columns;

    public ImportProblems Problems => problems;

    public required string Title { get; init; }

    /// <summary>The quantity of values that have none of their own: the one that is named, and has no column.</summary>
    public Quantity? Subject =>
        named is [var only] ? only
        : named.Where(each => !columns.Exists(column => column.Quantity == each)).ToArray() is [var left] ? left
        : null;

    public bool HasQuantity => Subject is not null || Has(Roles.Quantity);

    public bool HasReadings => columns.Exists(column => column.HoldsReadings);

    public bool Has(string role) => columns.Exists(column => column.Role == role);

    public bool Has(Quantity quantity) => columns.Exists(column => column.Quantity == quantity);

    /// <summary>The columns that fit, of those that the user has left to us.</summary>
    public Column[] Open(Func<Column, bool> fits) => [.. columns.Where(column => !column.IsMapped && fits(column))];

    public void Set(Column column)
    {
        columns.RemoveAll(each => each.Index == column.Index);
        columns.Insert(columns.Count(each => each.Index < column.Index), column);
    }

    public void Guess(Column column, Quantity quantity)
    {
        Set(column with { Role = FieldText.Format(quantity), Location = null });
        problems.WarnOnce(
            $"guess {column.Heading} {quantity}",
            $"The column \"{column.Heading}\" is read as \"{Labels.Of(quantity)}\". If it is something else, map the column to what it holds."
        );
    }

    /// <summary>A guess at a size of the member, which does harm if it is that of something else.</summary>
    public void Ask(Column column, Quantity quantity)
    {
        Set(column with { Role = FieldText.Format(quantity), Location = null });
        problems.QueryOnce(
            $"guess {column.Heading} {quantity}",
            $"The column \"{column.Heading}\" is read as a size of the member, and not of a specimen. Is that right?"
        );
    }

    public string[] SamplesOf(int index) =>
        [.. samples.Where(row => !CellText.IsEmpty(row[index])).Select(row => row.Text(index))];

    public bool HasNumbers(Column column) =>
        SamplesOf(column.Index) is var texts
        && 2 * texts.Count(text => TypedValue.AllIn(text) is not null) >= texts.Length;
}
