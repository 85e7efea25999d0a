using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>A work for some elements, some defects or an alert of one structure. What is left out follows from those.</summary>
internal sealed record NewWork
{
    public IReadOnlyList<int>? ElementIds { get; init; }

    /// <summary>Their elements belong to the work too.</summary>
    public IReadOnlyList<int>? DefectIds { get; init; }
    public long? AlertId { get; init; }

    /// <summary>Takes the elements of the alert's whole finding.</summary>
    public bool IsWholeFinding { get; init; }
    public PlanAction? Action { get; init; }

    /// <summary>By default whoever raises it.</summary>
    public string? Owner { get; init; }
    public DateOnly? Date { get; init; }
    public string? Contractor { get; init; }
    public string? OrderNumber { get; init; }
    public string? Specification { get; init; }

    /// <summary>By default from the site's unit costs.</summary>
    public double? PlannedCost { get; init; }
}

/// <summary>A change of a work's order. A text that is left out stays, and an empty one is cleared.</summary>
internal abstract record OrderEdit : Edit
{
    public string? Contractor { get; init; }
    public string? OrderNumber { get; init; }
    public string? Specification { get; init; }

    internal void ApplyOrderTo(PlannedWork work)
    {
        if (Contractor is not null)
            work.Contractor = InspectionEditor.Optional(Contractor, "contractor");
        if (OrderNumber is not null)
            work.OrderNumber = InspectionEditor.Optional(OrderNumber, "orderNumber");
        if (Specification is not null)
            work.Specification = DefectChecks.Note(Specification, "specification");
    }
}

/// <param name="State">Approved, started or cancelled. A work is done only by closing it.</param>
internal sealed record WorkEdit(string Owner, DateOnly Date, WorkState State, string? Note = null) : OrderEdit
{
    /// <summary>Null keeps it. That of a plan's work cannot be changed.</summary>
    public double? PlannedCost { get; init; }
}

/// <summary>How the elements were made safe.</summary>
internal sealed record WorkMeasure(SafetyMeasureKind Kind, string Restriction, DateOnly ReviewOn);

/// <param name="RealCost">Of all that was done. The repairs share it as they shared the planned cost.</param>
internal sealed record WorkClosing(DateOnly Date, double RealCost) : Edit
{
    /// <summary>Those that were done; null is all. The rest stay open, as a work of their own.</summary>
    public IReadOnlyList<int>? ElementIds { get; init; }

    /// <summary>Those of its defects that were mended; null is all.</summary>
    public IReadOnlyList<int>? DefectIds { get; init; }

    /// <summary>The repairs on record that are this work. Null takes those that fit it, and an empty list none.</summary>
    public IReadOnlyList<int>? RepairIds { get; init; }

    /// <summary>By default the repair that the work's action and defects stand for.</summary>
    public RepairKind? Kind { get; init; }

    /// <summary>A coating's is by default the plan's.</summary>
    public double? ServiceYears { get; init; }

    public double? RemovedMm { get; init; }

    /// <summary>The register's values that the repair changed. A strengthening needs some.</summary>
    public ElementSpec? Changes { get; init; }

    /// <summary>Those of the mix, where the repair brought a new one.</summary>
    public MixSpec? Mix { get; init; }

    /// <summary>For a work of making safe. Without it, a measure that stands is taken, or else props are assumed.</summary>
    public WorkMeasure? Measure { get; init; }

    public string? Note { get; init; }
}

/// <summary>A correction of a closed work. What is left out stays as it is.</summary>
internal sealed record WorkCorrection : OrderEdit
{
    public DateOnly? Date { get; init; }
    public double? RealCost { get; init; }
    public double? ServiceYears { get; init; }
    public double? RemovedMm { get; init; }
    public ElementSpec? Changes { get; init; }
    public string? Note { get; init; }
}

internal sealed record WorkReopening : Edit
{
    /// <summary>Repairs that were on record before it was closed stay on record, with the cost that they had.</summary>
    public bool KeepsRecordedRepairs { get; init; }
}

internal static class WorkGuard
{
    public static double Cost(double cost, string field)
    {
        InputGuard.Require(cost is >= 0 and <= 1e15, field, $"A cost must be 0 or more.");
        return cost;
    }

    public static DateOnly DueDate(DateOnly date)
    {
        InputGuard.Require(date.Year is >= 1900 and <= 3000, "date", $"Give a year from {1900:0} to {3000:0}.");
        return date;
    }

    public static DateOnly DoneDate(DateOnly date, TimeProvider clock)
    {
        InputGuard.Require(
            date <= clock.LatestToday(),
            "date",
            $"{date} is in the future. Close a work only after it is done."
        );
        InputGuard.Require(date.Year >= 1900, "date", $"Give the date.");
        return date;
    }

    public static void IsOpen(PlannedWork work) =>
        InputGuard.Require(work.IsOpen, "state", $"This work is closed, and can no longer be changed.");
}
