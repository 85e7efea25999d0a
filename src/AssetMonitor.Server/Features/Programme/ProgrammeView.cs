using AssetMonitor.Server.Features.Families;

namespace AssetMonitor.Server.Features.Programme;

/// <summary>One visit to a structure, for all of its elements that need one kind of inspection in that year.</summary>
/// <param name="Year">What is due already stands in this year.</param>
/// <param name="DueOn">When the first of its elements falls due.</param>
/// <param name="DueNowCount">The elements that are due already, overdue ones included.</param>
/// <param name="OverdueCount">Those that are past the day that their regime required.</param>
/// <param name="BroughtForwardCount">Those whose forecast calls for it sooner than their regime does.</param>
/// <param name="GeneralOnlyCount">Those of a principal visit that are due for no more than a general inspection.</param>
/// <param name="Cost">Null when none of its elements is costed.</param>
/// <param name="UncostedCount">The elements for which no regime gives a cost.</param>
internal sealed record VisitView(
    int Year,
    int StructureId,
    string Structure,
    string? StructureExternalId,
    InspectionKind Kind,
    DateOnly DueOn,
    int ElementCount,
    int DueNowCount,
    int OverdueCount,
    DateOnly? OverdueSince,
    int BroughtForwardCount,
    int GeneralOnlyCount,
    double? Cost,
    int UncostedCount
)
{
    /// <summary>The open inspections that were assigned for it.</summary>
    public IReadOnlyList<AssignmentView> Assigned { get; init; } = [];

    /// <summary>The elements that none of those covers.</summary>
    public int UnassignedCount { get; init; }

    /// <summary>
    /// From "What to survey next", for a structure's first visit with tests if that is this year or the next. Else null.
    /// </summary>
    public IReadOnlyList<SuggestedTest>? Tests { get; init; }

    /// <summary>It is the structure's first visit of its kind, and so the one that can be assigned.</summary>
    internal bool IsFirst { get; init; }

    /// <summary>The elements on which tests are to be chosen, if any are.</summary>
    internal IReadOnlySet<int>? IdsToTest { get; init; }
}

/// <param name="Cost">Of the visits that are costed; null when none is.</param>
internal sealed record ProgrammeYear(int Year, int VisitCount, double? Cost, int UncostedVisitCount);

/// <param name="Years">Those that have visits.</param>
/// <param name="Visits">By year, and then by structure.</param>
internal sealed record ProgrammeView(
    int SiteId,
    string Site,
    DateOnly AsOf,
    int LastYear,
    string Currency,
    int DueNowVisitCount,
    int OverdueVisitCount,
    IReadOnlyList<ProgrammeYear> Years,
    Paged<VisitView> Visits
)
{
    /// <summary>All that are open, whether or not the programme has a visit for them.</summary>
    internal IReadOnlyList<AssignmentView> Assigned { get; init; } = [];
}

/// <param name="Years">How many calendar years it covers, this one first.</param>
/// <param name="Year">Lists the visits of that year alone.</param>
internal sealed record ProgrammeQuery(int SiteId, int? StructureId = null, int? Years = null, int? Year = null)
{
    public const int DefaultYears = 6;
    public const int MostYears = 50;
}
