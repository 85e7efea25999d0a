using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The work that one recorded defect calls for, and by when.</summary>
internal sealed record DefectWork(NextAction Action, DateOnly DueOn)
{
    /// <summary>Null for one that is closed or accepted, or that is only to be looked at again.</summary>
    public static DefectWork? Of(DefectStanding defect, ElementFacts facts)
    {
        var (byGrade, byWidth) = (ByGrade(defect, facts.Settings.Defects), ByWidth(defect, facts));
        return byWidth is null
            ? byGrade
            : byWidth with
            {
                DueOn = new[] { byGrade?.DueOn, byWidth.DueOn }.Min()!.Value,
            };
    }

    public static DefectWork? ByGrade(DefectStanding defect, DefectSettings rules)
    {
        if (!defect.IsOpen || defect.AcceptedUntil is not null)
            return null;
        DateOnly? After(DefectSeverity grade, double years) =>
            defect.GradedSince.TryGetValue(grade, out var since) ? Years.After(since, years) : null;

        // The earliest counts, so that a worse grade never puts the work off.
        DateOnly?[] days = defect.Kind.IsStructural
            ?
            [
                After(DefectSeverity.Moderate, rules.ModerateWithinYears),
                After(DefectSeverity.Severe, rules.SevereWithinYears),
                After(DefectSeverity.Critical, 0),
            ]
            : [After(DefectSeverity.Severe, rules.NotStructuralWithinYears), After(DefectSeverity.Critical, 0)];
        var needsRepair =
            defect.Kind.IsDeepSeated || (defect.Kind.IsStructural && defect.Severity >= DefectSeverity.Severe);
        return days.Min() is { } dueOn ? new(needsRepair ? NextAction.Repair : NextAction.Patch, dueOn) : null;
    }

    // The forecast finds the same from the crack's readings. This tells it of the defect.
    private static DefectWork? ByWidth(DefectStanding defect, ElementFacts facts)
    {
        if (defect is not { IsOpen: true, Kind: DefectKind.Crack, AcceptedUntil: null })
            return null;
        return CrackGravity.PastLimit(facts, defect.Widths) is [var first, ..]
            ? new(NextAction.Repair, first.Date)
            : null;
    }
}
