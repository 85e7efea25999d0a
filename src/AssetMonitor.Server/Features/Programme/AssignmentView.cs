namespace AssetMonitor.Server.Features.Programme;

internal enum AssignmentState
{
    [Label("Assigned")]
    Assigned,

    [Label("Overdue")]
    Overdue,

    [Label("Partly done")]
    Partial,

    [Label("Done on time")]
    Done,

    [Label("Done late")]
    Late,

    [Label("Called off")]
    CalledOff,
}

/// <param name="DoneOn">Null while no reading that counts has come in.</param>
/// <param name="HasReadings">It has some of its own, whether or not they count.</param>
/// <param name="Tests">What to measure on it.</param>
internal sealed record AssignedElement(
    int Id,
    string Name,
    string? ExternalId,
    DateOnly? DoneOn,
    bool HasReadings,
    IReadOnlyList<Quantity> Tests
);

/// <summary>An assigned inspection, as its readings stand today.</summary>
internal sealed record AssignmentView
{
    public required int Id { get; init; }
    public required int Revision { get; init; }
    public required int SiteId { get; init; }
    public required int StructureId { get; init; }
    public required string Structure { get; init; }
    public required string? StructureExternalId { get; init; }
    public required InspectionKind Kind { get; init; }

    /// <summary>The day by which it is to be done.</summary>
    public required DateOnly Date { get; init; }

    public required string Inspector { get; init; }
    public required IReadOnlyList<FormerAssignee> FormerInspectors { get; init; }

    /// <summary>It is open, and its inspector has been disabled or can no longer inspect at this site.</summary>
    public required bool NeedsInspector { get; init; }

    public required DateOnly AssignedOn { get; init; }
    public required string AssignedBy { get; init; }
    public required string? Note { get; init; }

    /// <summary>Readings of an earlier day belong to an earlier inspection.</summary>
    public required DateOnly CountsFrom { get; init; }

    public required AssignmentState State { get; init; }

    /// <summary>More readings can still count for it, and it is in its inspector's field app.</summary>
    public required bool IsOpen { get; init; }

    /// <summary>The last day of the readings that count.</summary>
    public required DateOnly? DoneOn { get; init; }

    public required DateOnly? CalledOffOn { get; init; }

    public int ElementCount => Elements.Count;

    public int DoneCount => Elements.Count(element => element.DoneOn is not null);

    /// <summary>The elements that a partly done inspection has left out.</summary>
    public int MissedCount => State == AssignmentState.Partial ? ElementCount - DoneCount : 0;

    /// <summary>Those that count as done only because like elements were surveyed.</summary>
    public int BySampleCount => Elements.Count(element => element is { DoneOn: not null, HasReadings: false });

    /// <summary>An element that was archived before anyone saw it is left out.</summary>
    internal IReadOnlyList<AssignedElement> Elements { get; init; } = [];

    internal bool IsStructureArchived { get; init; }

    internal IEnumerable<int> RemainingIds =>
        Elements.Where(element => element.DoneOn is null).Select(element => element.Id);
}

internal sealed record AssignmentDetails(AssignmentView Inspection, IReadOnlyList<AssignedElement> Elements);
