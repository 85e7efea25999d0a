using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Something that a forecast calls for, by a day.</summary>
/// <param name="LifeYears">How long it is settled for, once done.</param>
internal sealed record Need(PlanAction Action, DateOnly Deadline, Evidence Evidence, int LifeYears)
{
    public DateRange? Range { get; init; }

    public LimitStateId? State { get; init; }

    public Cause? Cause { get; init; }

    /// <summary>Only repairs that readings call for can be overdue.</summary>
    public bool CanBeOverdue => Action is PlanAction.Strengthen or PlanAction.Repair or PlanAction.Patch;

    public DateOnly Earliest => Range?.Earliest < Deadline ? Range.Earliest.Value : Deadline;
}

/// <summary>A way to put a repair off, which is open only until a deadline.</summary>
/// <param name="NotBefore">When the like remedy that is in place wears out.</param>
internal sealed record Prevention(Need Need, DateOnly? NotBefore);

/// <summary>The needs of one element that a single choice settles.</summary>
internal sealed record WorkItem(PlanSubject Subject, Need Main)
{
    /// <summary>Damage that the main work would mend too, and that a patch can hold until then.</summary>
    public Need? Patch { get; init; }

    /// <summary>What the same cause goes on to call for, unless the main repair comes by then.</summary>
    public Need? Strengthening { get; init; }

    public IReadOnlyList<Prevention> Preventions { get; init; } = [];

    /// <summary>It is unsafe, so its work is not the optimiser's to defer.</summary>
    public bool IsUrgent { get; init; }

    /// <summary>For an inspection: the repair that it is likely to confirm.</summary>
    public Need? Reserve { get; init; }

    public IEnumerable<PlanAction> Actions =>
        new[] { Main, Patch, Strengthening }
            .OfType<Need>()
            .Concat(Preventions.Select(each => each.Need))
            .Select(need => need.Action);
}
