namespace AssetMonitor.Server.Features.Overview;

/// <summary>What the date of something that falls due rests on.</summary>
internal enum DueBasis
{
    [Label("measured")]
    Measured,

    [Label("inferred")]
    Inferred,

    [Label("assumed")]
    Assumed,

    /// <summary>A routine inspection, or one that is to confirm an assumed or inferred deadline.</summary>
    [Label("inspections")]
    Inspection,
}

/// <summary>The actions of one year and basis.</summary>
/// <param name="Cost">Of those that are costed.</param>
internal readonly record struct DueTally(int Year, DueBasis Basis, int Count, double Cost, int UncostedCount)
{
    public DueTally Plus(DueTally other) =>
        new(Year, Basis, Count + other.Count, Cost + other.Cost, UncostedCount + other.UncostedCount);
}

/// <summary>A structure's first work or, where it has none in the chart's years, its next inspection.</summary>
/// <param name="Date">It is past for what is overdue.</param>
/// <param name="WorkId">Null while no work is ordered for it.</param>
/// <param name="Evidence">What a forecast date rests on. Null for a date that a person or a regime has set.</param>
internal sealed record NextWork(PlanAction Action, DateOnly Date, int ElementId, int? WorkId, Evidence? Evidence);

/// <summary>How fresh and how firm the evidence on a structure's elements is.</summary>
/// <param name="LastInspected">The latest day on which any of them was inspected.</param>
/// <param name="Weakest">What the weakest of their forecasts rests on; null where none has any.</param>
/// <param name="IsUniform">All their forecasts rest on that.</param>
/// <param name="IsPartlyOutOfDate">Some evidence is too old to call its element OK.</param>
internal sealed record StructureEvidence(
    DateOnly? LastInspected,
    Evidence? Weakest,
    bool IsUniform,
    bool IsPartlyOutOfDate
);

/// <summary>What the Overview keeps of one structure, so that a request need not load its elements.</summary>
internal sealed record StructureFigures(StructureVersion Version)
{
    public required Decision[] Decisions { get; init; }
    public required NextWork? NextWork { get; init; }
    public required StructureEvidence Evidence { get; init; }

    /// <summary>Null until it has been priced once.</summary>
    public required DueTally[]? Due { get; init; }

    /// <summary>Its prices need its forecasts to be opened, which no request waits for.</summary>
    public bool AwaitsPrices { get; init; }
}
