using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Planning;

/// <summary>For how many years a plan counts on a work. None may be more than the what-if gives it.</summary>
internal static class ServiceLives
{
    public const int LongestYears = 50;

    /// <summary>For a repair of damage whose age says nothing of the new concrete.</summary>
    public const int UsualRepairYears = 15;

    public static int Of(DueItem work, PlanSubject subject, ForecastSettings settings)
    {
        if (work.Action == NextAction.Patch)
            return WholeYears(
                subject.HasChloride ? settings.Remedies.ChloridePatchYears : settings.Remedies.PatchYears
            );
        if (work.Action != NextAction.Repair)
            return LongestYears;

        // A new cover is taken to last as long as the old one did.
        var renewedAtYears = subject.RepairState?.Curve?.StartYears ?? 0;
        var lastedYears = Years.Between(subject.Commissioned, work.Date) - renewedAtYears;

        // A cover that was itself a repair may have failed early, from the chloride that was left under it.
        var isWornThrough = work is { State: LimitStateId.Cracking, Cause: Cause.Carbonation or Cause.Chloride };
        var leastYears = isWornThrough ? Math.Clamp((int)renewedAtYears, 2, UsualRepairYears) : UsualRepairYears;
        return Math.Clamp((int)Math.Round(lastedYears), leastYears, LongestYears);
    }

    public static int WholeYears(double years) => Math.Max(1, (int)years);
}
