using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>One element's part in a work.</summary>
internal sealed class PlannedElement
{
    public long Id { get; set; }
    public int WorkId { get; set; }
    public PlannedWork Work { get; set; } = null!;
    public int ElementId { get; set; }
    public Element Element { get; set; } = null!;

    /// <summary>As planned, without the set-up; null when it could not be costed.</summary>
    public double? Cost { get; set; }

    /// <summary>Its share of the work's real cost, once that is done.</summary>
    public double? RealCost { get; set; }

    /// <summary>From 1. Null for a work that is done in one go.</summary>
    public int? Phase { get; set; }
    public int? PhaseCount { get; set; }

    /// <summary>The share of the element's whole work that this phase does, from 0 to 1.</summary>
    public double? Share { get; set; }

    /// <summary>The repair waits for an inspection, which may show that it is not needed.</summary>
    public bool IsProvisional { get; set; }

    /// <summary>
    /// The repair that it ended in. An earlier phase gets it when the last one is closed, so a phase that is done and
    /// has none belongs to a repair that is still unfinished.
    /// </summary>
    public int? RepairId { get; set; }

    [DeleteBehavior(DeleteBehavior.SetNull)]
    public StoredRepair? Repair { get; set; }

    /// <summary>The injection that went with its patch, since a patch closes no crack. The patch bears the cost.</summary>
    public int? InjectionId { get; set; }

    [DeleteBehavior(DeleteBehavior.SetNull)]
    public StoredRepair? Injection { get; set; }

    /// <summary>What a work of making safe ended in.</summary>
    public int? SafetyMeasureId { get; set; }

    [DeleteBehavior(DeleteBehavior.SetNull)]
    public StoredSafetyMeasure? SafetyMeasure { get; set; }

    /// <summary>Its repair or safety measure was on record before the work was closed.</summary>
    public bool WasRecordedApart { get; set; }

    /// <summary>The cost that such a repair had, which it gets back if it is parted from the work.</summary>
    public double? CostRecordedApart { get; set; }

    /// <summary>Whether more phases follow, so that closing this one records no repair.</summary>
    public bool IsEarlyPhase => Phase < PhaseCount;
}
