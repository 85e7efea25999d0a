using AssetMonitor.Server.Features.Defects;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>What a work's page and its pack both say.</summary>
internal static class WorkOrderWords
{
    public static Message What(DefectView defect) =>
        defect.Derived?.What
        ?? (
            defect.Location is null
                ? Labels.Of(defect.Kind)
                : Message.Of($"{Labels.Of(defect.Kind)}, {defect.Location}")
        );

    /// <summary>What a reader must know before acting on it.</summary>
    public static IEnumerable<Message> Notes(WorkDetails details)
    {
        var (work, waitingCount) = (details.Work, details.Elements.Count(element => element.AwaitsInspection));
        if (work is { IsOpen: true, IsProvisional: true, AwaitsLook: false })
            yield return Message.Of(
                $"This repair was provisional, and its inspection has now been done. Check whether the forecast still advises the repair before you order it."
            );
        if (work.AwaitsLook)
            yield return Message.Of(
                $"The inspection comes first. This repair is provisional: it is due by calculation alone, and the readings may show that it is not needed."
            );
        if (details.Elements.Any(element => element.IsEarlyPhase) && work.State != WorkState.Superseded)
            yield return Message.Of(
                $"More phases follow. An element counts as repaired only when its last phase is closed."
            );
        if (work.State == WorkState.Superseded)
            yield return Message.Of($"A later plan has replaced this work, so it is not to be done.");
        if (work.Check == WorkCheck.Unverified)
            yield return Message.Of(
                $"No inspection has verified this work yet. Elements with no reading or observation after {work.Date}: {waitingCount:N0}."
            );
        if (work.Check == WorkCheck.DefectOpen)
            yield return Message.Of(
                $"The elements of this work have been inspected since it was closed, but one of its defects is still open or has not been checked yet."
            );
        if (work.Check == WorkCheck.AwaitsReadings)
            yield return Message.Of(
                $"The inspection is closed, but the forecasts do not change until its readings are entered. Elements that have no readings yet: {waitingCount:N0}."
            );
    }

    /// <summary>What closing it would do.</summary>
    public static Message Closing(WorkDetails details) =>
        details.Work.Action switch
        {
            PlanAction.Secure => Message.Of(
                $"Closing this work records the safety measure. The element stays unsafe until it is repaired."
            ),
            PlanAction.Inspect => Message.Of(
                $"Closing this work changes no forecast. The work then waits for the inspection's readings."
            ),
            _ when details.Elements.All(element => element.IsEarlyPhase) => Message.Of(
                $"Closing this phase records no repair yet. Its cost is added to the repair that the last phase records."
            ),
            _ when details.Work.Phase > 1 => Message.Of(
                $"The last phase records the repair. Give the cost of this phase alone, since the cost of the earlier phases is added to it."
            ),
            PlanAction.Strengthen
            or PlanAction.Repair
            or PlanAction.Patch
            or PlanAction.Cathodic
            or PlanAction.Protect
            or _ => Message.Of($"Closing this work records the repair on each ticked element."),
        };

    /// <summary>An element's phase, and what the work ended in there.</summary>
    public static IEnumerable<Message> Outcome(WorkElement element)
    {
        if (element.Phase is { } phase)
            yield return element.Share is { } share
                ? Message.Of($"Phase {phase} of {element.PhaseCount}, which is {100 * share:0}% of the work")
                : Message.Of($"Phase {phase} of {element.PhaseCount}");
        if (element is { IsProvisional: true, RealCost: null })
            yield return Message.Of($"Provisional");
        foreach (var (_, repair, _, _) in element.Repairs)
            yield return Message.Of($"{Labels.Of(repair.Kind)} on {repair.Date}");
        if (element.SafetyMeasure is { } measure)
            yield return Message.Of($"Made safe on {measure.Date} ({Labels.Of(measure.Kind)}): {measure.Restriction}");
    }
}
