using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>Something that a forecast calls for, by a day.</summary>
/// <param name="LifeYears">How long it is settled for, once done.</param>
internal sealed record Need(PlanAction Action, DateOnly Deadline, Evidence Evidence, int LifeYears)
{
    public DateRange? Range { get; init; }

    public LimitStateId? State { get; init; }

    public Cause? Cause { get; init; }

    /// <summary>It is overdue by calculation alone, and nobody has looked at the element since.</summary>
    public bool IsProvisional { get; init; }

    /// <summary>It comes of a work of this plan wearing out.</summary>
    public bool IsRenewal { get; init; }

    public bool IsShortLived => Action == PlanAction.Repair && LifeYears < ServiceLives.UsualRepairYears;

    /// <summary>Only repairs that readings call for can be overdue.</summary>
    public bool CanBeOverdue => Action is PlanAction.Strengthen or PlanAction.Repair or PlanAction.Patch;

    public DateOnly Earliest => Range?.Earliest < Deadline ? Range.Earliest.Value : Deadline;

    public static Need Of(DueItem item, NextAction action, int lifeYears) =>
        new(action.Planned, item.ReachedOn!.Value, item.Evidence!.Value, lifeYears)
        {
            Range = item.Range,
            State = item.State,
            Cause = item.Cause,
        };

    /// <summary>By how many of a plan's years its date may come early.</summary>
    public int YearsEarlyIn(PlanCalendar calendar) => calendar.DueIndexOf(Deadline) - calendar.DueIndexOf(Earliest);
}

/// <summary>A way to put a repair off, which is open only until a deadline.</summary>
/// <param name="NotBefore">When the like remedy that is in place wears out.</param>
internal sealed record Prevention(Need Need, DateOnly? NotBefore);

/// <summary>The needs of one element that a single choice settles.</summary>
internal sealed record WorkItem(PlanSubject Subject, WorkPrices Prices, Need Main)
{
    /// <summary>Damage that the main work would mend too, and that a patch can hold until then.</summary>
    public Need? Patch { get; init; }

    /// <summary>What the same cause goes on to call for, unless the main repair comes by then.</summary>
    public Need? Strengthening { get; init; }

    public IReadOnlyList<Prevention> Preventions { get; init; } = [];

    /// <summary>It is unsafe, so its work is not the optimiser's to defer.</summary>
    public bool IsUrgent { get; init; }

    /// <summary>The inspection that must come before any of its work, since that is provisional.</summary>
    public Need? Look { get; init; }

    /// <summary>It is an inspection that has been made, and whose readings are awaited.</summary>
    public bool IsAwaited { get; init; }

    /// <summary>For an inspection or a look: the repair that it is likely to confirm.</summary>
    public Need? Reserve { get; init; }

    public Need? FirstProvisional =>
        Main.IsProvisional ? Main
        : Patch?.IsProvisional == true ? Patch
        : null;

    /// <summary>Its leads are the works that a strategy can rest on: the main one, and then each prevention.</summary>
    public int LeadCount => 1 + Preventions.Count;

    public IEnumerable<PlanAction> Actions =>
        new[] { Main, Patch, Strengthening, Look }
            .OfType<Need>()
            .Concat(Preventions.Select(each => each.Need))
            .Select(need => need.Action);

    public Need LeadAt(int place) => place == 0 ? Main : Preventions[place - 1].Need;
}
