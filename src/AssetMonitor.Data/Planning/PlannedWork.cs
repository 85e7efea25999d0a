using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Forecasting;
using Microsoft.EntityFrameworkCore;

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

internal enum WorkSource
{
    [Label("From a plan")]
    Plan,

    [Label("From a defect")]
    Defect,

    [Label("From an alert")]
    Alert,

    [Label("Raised by hand")]
    Hand,
}

/// <summary>A work order: one action on some elements of one structure, whose site is the work's site.</summary>
[Audited(
    nameof(Action),
    nameof(Owner),
    nameof(Date),
    nameof(State),
    nameof(RealCost),
    nameof(Note),
    nameof(Contractor),
    nameof(OrderNumber),
    nameof(Specification)
)]
internal sealed class PlannedWork
{
    public int Id { get; set; }

    /// <summary>Null for a work that no plan made. Those who see the work may be unable to see its plan.</summary>
    public int? PlanId { get; set; }

    [DeleteBehavior(DeleteBehavior.Cascade)]
    public StoredPlan? Plan { get; set; }
    public WorkSource Source { get; set; }

    /// <summary>The work that it was first part of, where only some elements were done. They share attachments.</summary>
    public int? SplitFromId { get; set; }
    public int StructureId { get; set; }
    public Structure Structure { get; set; } = null!;

    public PlanAction Action { get; set; }

    /// <summary>A person or a firm.</summary>
    public required string Owner { get; set; }
    public string? Contractor { get; set; }

    /// <summary>The company's own number for it.</summary>
    public string? OrderNumber { get; set; }
    public string? Specification { get; set; }

    /// <summary>The service life of a coating that its plan counted on.</summary>
    public double? CoatingYears { get; set; }

    /// <summary>The day by which it is to be done or, once it is, on which it was.</summary>
    public DateOnly Date { get; set; }

    /// <summary>While it is done, the day by which it was to be. Reopening brings that back.</summary>
    public DateOnly? DueDate { get; set; }

    public WorkState State { get; set; }

    /// <summary>Whether it was under way when it was closed or cancelled.</summary>
    public bool WasStarted { get; set; }

    /// <summary>When it was last closed, corrected, or reopened after being done.</summary>
    public DateTime? SettledUtc { get; set; }
    public double? RealCost { get; set; }
    public string? Note { get; set; }
    public int Revision { get; set; }

    public List<PlannedElement> Elements { get; } = [];
    public List<WorkDefect> Defects { get; } = [];

    public bool IsOpen => State is WorkState.Approved or WorkState.Started;
}

/// <summary>A defect that a work is to mend.</summary>
[PrimaryKey(nameof(WorkId), nameof(DefectId))]
internal sealed class WorkDefect
{
    public int WorkId { get; set; }
    public PlannedWork Work { get; set; } = null!;
    public int DefectId { get; set; }
    public StoredDefect Defect { get; set; } = null!;
}
