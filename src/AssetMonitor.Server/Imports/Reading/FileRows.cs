using AssetMonitor.Server.Assets;

namespace AssetMonitor.Server.Imports;

/// <summary>An element, as a file names it.</summary>
public sealed record ElementName(string? Site, string Structure, string Element);

/// <param name="Number">The row's number in the file.</param>
public abstract record FileRow(int Number, ElementName Name)
{
    /// <summary>The row as the <c>read</c> command prints it.</summary>
    public abstract object ToJson();
}

/// <param name="Cells">A value for each column that the file has; null where the cell is empty.</param>
public sealed record RegisterRow(
    int Number, ElementName Name, DateOnly Commissioned, string? MixName,
    IReadOnlyDictionary<RegisterColumn, object?> Cells, IReadOnlyDictionary<string, string> OwnCells) : FileRow(Number, Name)
{
    public override object ToJson()
    {
        Dictionary<string, object?> json = new()
        {
            ["site"] = Name.Site,
            ["structure"] = Name.Structure,
            ["element"] = Name.Element,
            ["commissioned"] = Commissioned,
            ["mix"] = MixName,
        };
        foreach (var (column, value) in Cells.Where(cell => cell.Value is not null).OrderBy(cell => cell.Key.Name, StringComparer.Ordinal))
            json[column.Field.Name] = value;
        return json;
    }
}

public sealed record ReadingRow(int Number, ElementName Name, Reading Reading, string RawValue, string? RawUnit) : FileRow(Number, Name)
{
    public string? Inspector { get; init; }
    public string? Instrument { get; init; }
    public string? Note { get; init; }

    public override object ToJson() => new
    {
        Name.Site,
        Name.Structure,
        Name.Element,
        Reading.Date,
        Reading.Quantity,
        Reading.Value,
        Unit = Quantities.UnitOf(Reading),
        Reading.DepthMm,
        Reading.Location,
        Inspector,
        Instrument,
        Note,
    };
}

/// <summary>A file as it was understood. Rows with errors are left out, and are in <paramref name="Problems"/>.</summary>
public sealed record ReadFile(FileKind Kind, IReadOnlyList<FileRow> Rows, ImportProblems Problems);
