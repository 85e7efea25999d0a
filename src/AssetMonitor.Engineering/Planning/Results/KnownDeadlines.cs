using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>The deadlines of a forecast that a later one is compared by.</summary>
internal static class KnownDeadlines
{
    public static IEnumerable<KnownDeadline> Of(int elementId, Outlook? outlook, DateOnly today)
    {
        if (outlook is null)
            yield break;
        if (outlook.IsUnsafeOn(today))
            yield return new(elementId, PlanAction.Secure, outlook.ConditionStepOn(today)!.From);
        foreach (var work in outlook.Works)
            yield return new(elementId, work.Action.Planned, work.Deadline);
        if (outlook is { ProtectBasis: Basis.Measured, ProtectDeadline: { } starts })
            yield return new(elementId, PlanAction.Protect, starts);
    }
}
