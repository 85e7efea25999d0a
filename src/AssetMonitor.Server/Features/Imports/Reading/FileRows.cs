using AssetMonitor.Server.Features.Assets;

namespace AssetMonitor.Server.Features.Imports;

/// <param name="Number">The row's number in the file.</param>
internal abstract record FileRow(int Number, ElementName Name)
{
    /// <summary>Named when the file has several.</summary>
    public string? Sheet { get; init; }

    /// <summary>The row as the <c>read</c> command prints it.</summary>
    public abstract object ToJson();

    private protected object JsonWith(
        IReadOnlyDictionary<RegisterColumn, object?> cells,
        params (string Name, object? Value)[] own
    ) =>
        new (string Name, object? Value)[]
        {
            ("site", Name.Site),
            ("structure", Name.Structure),
            ("element", Name.Element),
        }
            .Concat(own)
            .Concat(
                RegisterColumn
                    .All.Where(column => cells.GetValueOrDefault(column) is not null)
                    .Select(column => (column.Field.Name, cells[column]))
            )
            .ToDictionary();
}

/// <param name="Cells">A value for each column that the file has; null where the cell is empty.</param>
internal sealed record RegisterRow(
    int Number,
    ElementName Name,
    DateOnly Commissioned,
    string? MixName,
    IReadOnlyDictionary<RegisterColumn, object?> Cells,
    IReadOnlyDictionary<string, string> OwnCells
) : FileRow(Number, Name)
{
    /// <summary>It stands beside readings. It then has only the cells that are filled, and so clears nothing.</summary>
    public bool IsOfSurvey { get; init; }

    /// <summary>Null where the file has no such column. An empty one clears the element's.</summary>
    public string? ExternalId { get; init; }

    /// <summary>One row of a structure is enough to give it, so an empty cell clears nothing.</summary>
    public string? StructureExternalId { get; init; }

    public override object ToJson()
    {
        (string Name, object? Value)[] ids = [("externalId", ExternalId), ("structureExternalId", StructureExternalId)];
        return JsonWith(
            Cells,
            [("commissioned", Commissioned), ("mix", MixName), .. ids.Where(id => id.Value is not (null or ""))]
        );
    }
}

/// <param name="Cells">The register columns that the repair changed; null where it changed nothing.</param>
internal sealed record RepairRow(
    int Number,
    ElementName Name,
    DateOnly Date,
    RepairKind Kind,
    double? ServiceYears,
    double? Cost,
    string? Note,
    string? MixName,
    IReadOnlyDictionary<RegisterColumn, object?> Cells
) : FileRow(Number, Name)
{
    public double? RemovedMm { get; init; }

    public double? ExtentPct { get; init; }

    public string? Location { get; init; }

    public override object ToJson() =>
        JsonWith(
            Cells,
            ("date", Date),
            ("repair", Kind),
            ("removedMm", RemovedMm),
            ("extentPct", ExtentPct),
            ("location", Location),
            ("serviceYears", ServiceYears),
            ("cost", Cost),
            ("note", Note),
            ("mix", MixName)
        );
}

/// <summary>What runs of rows have alike. They share one, since a file may have a million.</summary>
internal sealed record ReadingRemarks(string? RawUnit, string? Inspector, string? Instrument, string? Note);

/// <summary>All of a reading but its value and its element. Many rows share one, which halves a large file's memory.</summary>
internal sealed record ReadingSetting(
    DateOnly Date,
    Quantity Quantity,
    string? Location,
    double? DepthMm,
    ChlorideBase? ChlorideOf,
    ReadingRemarks Remarks,
    Point? At = null
)
{
    public Bound? Bound { get; init; }

    public Specimen? Specimen { get; init; }

    public double? LengthToDiameter { get; init; }

    /// <summary>The location that earlier versions gave it, where that was shorter; empty for none.</summary>
    public string? OlderLocation { get; init; }

    /// <summary>Exports once gave a bound as its value alone.</summary>
    public bool IsOfOlderExport { get; init; }
}

/// <summary>A place on an element's face.</summary>
internal sealed record Point(double XM, double YM);

internal sealed record ReadingRow(int Number, ElementName Name, double Value, string RawValue, ReadingSetting Setting)
    : FileRow(Number, Name)
{
    public Reading Reading =>
        new(Setting.Date, Setting.Quantity, Value, Setting.Location, Setting.DepthMm, Setting.ChlorideOf)
        {
            XM = Setting.At?.XM,
            YM = Setting.At?.YM,
            AtLeast = Setting.Bound?.AtLeast,
            AtMost = Setting.Bound?.AtMost,
            Specimen = Setting.Specimen,
            LengthToDiameter = Setting.LengthToDiameter,
            Author = IsVerdict ? Remarks.Inspector : null,
            Reason = IsVerdict ? Remarks.Note : null,
        };

    private bool IsVerdict => Setting.Quantity == Quantity.Condition;

    public ReadingRemarks Remarks => Setting.Remarks;

    public override object ToJson() =>
        new
        {
            Name.Site,
            Name.Structure,
            Name.Element,
            Reading.Date,
            Reading.Quantity,
            Reading.Value,
            Setting.Bound?.AtLeast,
            Setting.Bound?.AtMost,
            Unit = Quantities.UnitOf(Reading.Quantity, Reading.ChlorideOf),
            Setting.Specimen,
            Setting.LengthToDiameter,
            Reading.DepthMm,
            Reading.Location,
            Reading.XM,
            Reading.YM,
            Remarks.Inspector,
            Remarks.Instrument,
            Remarks.Note,
        };
}

/// <summary>
/// A file as it was understood. Rows with errors are left out, and are in <paramref name="Problems"/>.
/// </summary>
/// <param name="Kind">Of a workbook with several kinds of sheet, the first that is imported.</param>
internal sealed record ReadFile(
    FileKind Kind,
    IReadOnlyList<FileRow> Rows,
    ImportProblems Problems,
    Message Format,
    IReadOnlyList<Header> Headers
)
{
    /// <summary>What became of each sheet's cells.</summary>
    public IReadOnlyList<SheetAccount> Accounts { get; init; } = [];

    /// <summary>The zip that the sheet came in, if any.</summary>
    public PhotoZip? Zip { get; init; }
}
