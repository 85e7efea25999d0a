using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Data;

internal enum WorkState
{
    [Label("Approved")]
    Approved,

    [Label("Under way")]
    Started,

    [Label("Done")]
    Done,

    [Label("Cancelled")]
    Cancelled,

    /// <summary>It had not been started when a later plan was approved.</summary>
    [Label("Superseded")]
    Superseded,
}

/// <summary>One line of an approved plan, as it is carried out: one action on some elements of one structure.</summary>
[Audited(nameof(Action), nameof(Owner), nameof(Date), nameof(State), nameof(RealCost), nameof(Note))]
internal sealed class PlannedWork
{
    public int Id { get; set; }
    public int PlanId { get; set; }
    public StoredPlan Plan { get; set; } = null!;
    public int StructureId { get; set; }
    public Structure Structure { get; set; } = null!;

    public PlanAction Action { get; set; }

    /// <summary>A person or a firm.</summary>
    public required string Owner { get; set; }

    /// <summary>The day by which it is to be done or, once it is, on which it was.</summary>
    public DateOnly Date { get; set; }

    public WorkState State { get; set; }
    public double? RealCost { get; set; }
    public string? Note { get; set; }
    public int Revision { get; set; }

    public List<PlannedElement> Elements { get; } = [];

    public bool IsOpen => State is WorkState.Approved or WorkState.Started;
}

internal sealed class PlannedElement
{
    public long Id { get; set; }
    public int WorkId { get; set; }
    public PlannedWork Work { get; set; } = null!;
    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;

    /// <summary>As planned, without the set-up; null when it could not be costed.</summary>
    public double? Cost { get; set; }
}
