using System.Diagnostics;
using AssetMonitor.Server.Features.Overview;

namespace AssetMonitor.Server.Pages;

/// <summary>It is shown to the site's managers.</summary>
internal sealed record DecisionButton(Message Label, string Address)
{
    public bool IsForEngineersToo { get; init; }

    public bool IsShownTo(AccessScope access, int siteId) =>
        IsForEngineersToo ? access.IsManagerOrEngineerAt(siteId) : access.Allows(Role.Manager, siteId);
}

/// <summary>Where a decision is dealt with.</summary>
/// <param name="Details">A page that every reader may open.</param>
/// <param name="Button">Null for what is in hand.</param>
internal sealed record DecisionLinks(string Details, DecisionButton? Button = null)
{
    public static DecisionLinks Of(DecisionView decision)
    {
        var (element, structure) = ($"~/elements/{decision.ElementId}", $"~/structures/{decision.StructureId}");
        var (safety, alert) = ($"{element}/safety", $"~/alerts/{decision.AlertId}");
        var remarks =
            decision.ElementCount == 1
                ? $"~/remarks?elementId={decision.ElementId}"
                : $"~/remarks?siteId={decision.SiteId}";
        var newWork = decision is { AlertId: { } alertId, ElementCount: > 1 }
            ? $"{structure}/works/new?alertId={alertId}&isWholeFinding=true"
            : $"{structure}/works/new?elementId={decision.ElementId}";

        return decision.Kind switch
        {
            DecisionKind.Unsafe => ForEngineers(safety, Message.Of($"Make safe")),
            DecisionKind.MeasureReview => ForEngineers(safety, Message.Of($"Review")),
            DecisionKind.GaugeAction or DecisionKind.GaugeAlarm or DecisionKind.DeadGauge => On(
                alert,
                Message.Of($"Respond")
            ),
            DecisionKind.AlarmNote or DecisionKind.Review => ForEngineers(remarks, Message.Of($"Review")),
            DecisionKind.UnsafeUnplanned or DecisionKind.Overdue or DecisionKind.DueSoon => new(
                element,
                new(Message.Of($"Raise a work"), newWork)
            ),
            DecisionKind.LateWork => On($"~/works/{decision.WorkId}", Message.Of($"Update the work")),
            DecisionKind.PlannedLate => On($"~/works/{decision.WorkId}", Message.Of($"Reschedule")),
            DecisionKind.Failed => On(element, Message.Of($"Find the cause")),
            DecisionKind.LateInspection => On(
                $"~/assigned-inspections/{decision.AssignmentId}",
                Message.Of($"Reschedule")
            ),
            DecisionKind.Inspection => new(
                $"~/programme?structureId={decision.StructureId}",
                new(Message.Of($"Assign"), $"{structure}/assign?elements=OnOverview")
            ),
            DecisionKind.Incomplete => new(
                element,
                new(Message.Of($"Fill in"), $"~/edit/element/{decision.ElementId}")
            ),
            DecisionKind.MadeSafe => new(safety),
            DecisionKind.GaugeWatched => new(alert),
            DecisionKind.OverduePlanned => new(element),
            _ => throw new UnreachableException(),
        };
    }

    /// <summary>The style of the status that a kind stands for.</summary>
    public static string ToneOf(DecisionKind kind) =>
        kind switch
        {
            DecisionKind.Unsafe
            or DecisionKind.GaugeAction
            or DecisionKind.MeasureReview
            or DecisionKind.UnsafeUnplanned
            or DecisionKind.MadeSafe => "is-unsafe",
            DecisionKind.LateWork or DecisionKind.Overdue or DecisionKind.PlannedLate or DecisionKind.OverduePlanned =>
                "is-overdue",
            DecisionKind.AlarmNote
            or DecisionKind.DueSoon
            or DecisionKind.GaugeAlarm
            or DecisionKind.GaugeWatched
            or DecisionKind.Review => "is-due",
            DecisionKind.Failed or DecisionKind.DeadGauge => "is-failed",
            DecisionKind.LateInspection or DecisionKind.Inspection => "is-inspect",
            DecisionKind.Incomplete => "is-incomplete",
            _ => throw new UnreachableException(),
        };

    private static DecisionLinks On(string page, Message label) => new(page, new(label, page));

    private static DecisionLinks ForEngineers(string page, Message label) =>
        new(page, new(label, page) { IsForEngineersToo = true });
}
