using System.Diagnostics;

namespace AssetMonitor.Server.Features.Defects;

internal static class DefectWords
{
    /// <summary>Such as "0.4 m²" or "2 m, 0.3 mm wide". Null with neither an extent nor a width.</summary>
    public static Message? Size(double? extent, ExtentUnit? unit, double? widthMm)
    {
        Message?[] parts =
        [
            extent is null || unit is null ? null
            : unit == ExtentUnit.Count ? Message.Of($"{extent:0.###} in number")
            : Message.Of($"{extent:0.###} {Labels.Of(unit)}"),
            widthMm is null ? null : Message.Of($"{widthMm:0.###} mm wide"),
        ];
        return parts is [null, null] ? null : Message.List(parts.OfType<Message>());
    }

    /// <summary>What a defect calls for as of a day, or how it ended.</summary>
    public static Message Next(DefectView defect, DateOnly today) =>
        defect.State switch
        {
            DefectState.Open => OfOpen(defect, today),
            DefectState.Accepted when defect.AcceptedUntil <= today => Message.Of(
                $"Review it now: it was accepted until {defect.AcceptedUntil}."
            ),
            DefectState.Accepted => Message.Of($"Accepted until {defect.AcceptedUntil}."),
            DefectState.AwaitsCheck => Message.Of($"Repaired on {defect.ClosedOn}. Check the work."),
            DefectState.Repaired => Message.Of($"Repaired on {defect.ClosedOn}."),
            DefectState.Gone => Message.Of($"Gone since {defect.ClosedOn}."),
            DefectState.Withdrawn => Message.Of($"All its entries were withdrawn."),
            DefectState.NoLongerDerived => Message.Of($"The readings no longer show it."),
            _ => throw new UnreachableException(),
        };

    private static Message OfOpen(DefectView defect, DateOnly today)
    {
        if (defect.Derived is not null)
            return Message.Of($"The element's forecast allows for this defect.");
        if (defect.MakesUnsafe)
            return Message.Of($"It makes the element unsafe.");
        var needsEngineer = defect.Kind.Group == DefectGroup.UnmodelledHazard;
        var assess = Message.Of($"Have an engineer assess it.");
        if (defect.DueOn is not { } dueOn)
            return needsEngineer ? assess : Message.Of($"Inspect it again at the next inspection.");
        var work = (defect.Work == NextAction.Repair, dueOn <= today) switch
        {
            (true, true) => Message.Of($"Repair overdue since {dueOn}."),
            (true, false) => Message.Of($"Repair by {dueOn}."),
            (false, true) => Message.Of($"Patching overdue since {dueOn}."),
            (false, false) => Message.Of($"Patch by {dueOn}."),
        };
        if (defect is { Kind: DefectKind.Crack, Work: NextAction.Repair, Severity: < DefectSeverity.Severe })
            return Message.Of($"{work} The crack is wider than its limit.");
        return needsEngineer ? Message.Of($"{work} {assess}") : work;
    }
}
