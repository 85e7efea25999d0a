namespace AssetMonitor.Server.Features.Programme;

internal enum InspectionOutcome
{
    [Label("Done on time")]
    Done,

    [Label("Done late")]
    Late,

    [Label("Partly done")]
    Partial,

    /// <summary>Its day has passed, and it can still be done late.</summary>
    [Label("Overdue")]
    Overdue,

    /// <summary>The following one fell due, or it stopped being required, before it was done.</summary>
    [Label("Missed")]
    Missed,

    [Label("Not yet due")]
    Ahead,
}

/// <summary>One inspection of a structure. The counts are of elements, each judged by its own date.</summary>
/// <param name="DueOn">When the first of its elements fell due.</param>
/// <param name="DoneOn">When the last of those that were inspected was.</param>
/// <param name="DaysLate">Of the element that was latest, until today if it still waits.</param>
/// <param name="IsDueInPeriod">False for one that is listed only because it was done in the period, or is still overdue from before it.</param>
internal sealed record ComplianceLine(
    int StructureId,
    string Structure,
    string? StructureExternalId,
    bool IsArchived,
    InspectionKind Kind,
    DateOnly DueOn,
    DateOnly? DoneOn,
    int DaysLate,
    bool IsDueInPeriod,
    int OnTimeCount,
    int LateCount,
    int OverdueCount,
    int MissedCount,
    int AheadCount
)
{
    public int ElementCount => DoneCount + OverdueCount + MissedCount + AheadCount;

    public InspectionOutcome Outcome =>
        this switch
        {
            { DoneCount: 0, OverdueCount: > 0 } => InspectionOutcome.Overdue,
            { DoneCount: 0, MissedCount: > 0 } => InspectionOutcome.Missed,
            { DoneCount: 0 } => InspectionOutcome.Ahead,
            _ when DoneCount < ElementCount => InspectionOutcome.Partial,
            { LateCount: > 0 } => InspectionOutcome.Late,
            _ => InspectionOutcome.Done,
        };

    internal int DoneCount => OnTimeCount + LateCount;
}

/// <summary>The inspections that were due in the period, by what became of them. The others add up to the first.</summary>
internal sealed record ComplianceTotals(int Due, int Done, int Late, int Partial, int Overdue, int Missed, int Ahead)
{
    public static ComplianceTotals Of(IEnumerable<ComplianceLine> lines)
    {
        var due = lines.Where(line => line.IsDueInPeriod).ToLookup(line => line.Outcome);
        return new(
            due.Sum(same => same.Count()),
            due[InspectionOutcome.Done].Count(),
            due[InspectionOutcome.Late].Count(),
            due[InspectionOutcome.Partial].Count(),
            due[InspectionOutcome.Overdue].Count(),
            due[InspectionOutcome.Missed].Count(),
            due[InspectionOutcome.Ahead].Count()
        );
    }
}

/// <param name="KeptSince">The first day for which the site has a record. Nothing counts as missed before it.</param>
/// <param name="Assigned">The assigned inspections that were to be done in the period, or were.</param>
internal sealed record ComplianceReport(
    int SiteId,
    string Site,
    DateOnly From,
    DateOnly To,
    DateOnly AsOf,
    DateOnly? KeptSince,
    ComplianceTotals Totals,
    IReadOnlyList<ComplianceLine> Lines,
    IReadOnlyList<AssignmentView> Assigned
)
{
    /// <summary>The inspections that were due before the period, and of which some elements still wait.</summary>
    public int EarlierOverdueCount => Lines.Count(line => line is { IsDueInPeriod: false, OverdueCount: > 0 });
}

/// <summary>With no dates, the period runs from the start of last year to the end of this one.</summary>
internal sealed record ComplianceQuery(int SiteId, int? StructureId = null, DateOnly? From = null, DateOnly? To = null);
