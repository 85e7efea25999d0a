using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Tells of what was entered and does not count as one might expect.</summary>
internal static class InputWarnings
{
    /// <param name="known">The part of <paramref name="input"/> that was known on <paramref name="asOf"/>.</param>
    public static Assessment Of(ForecastInput input, ForecastInput known, DateOnly? asOf, ForecastSettings settings)
    {
        var notes = new Notes();
        if (input.Family is { IsOutlier: true })
            notes.Warn(
                $"This element is an outlier: its readings are unlike those of its family. Its forecast follows its own readings, and they have little effect on the other elements."
            );
        if (input.FamilyLeftOutCount is { } leftOutCount)
            notes.Warn(
                $"This forecast leaves out the readings of like elements whose own forecasts failed ({leftOutCount}). It may be too optimistic until their inputs are corrected."
            );
        foreach (var restated in RepairEffect.AllOf(known.Repairs, known).Where(repair => repair.IsVoid))
            notes.Warn(
                $"The strengthening of {restated.Date} gives the same values as the register, so it changes nothing."
            );
        foreach (
            var part in known
                .Repairs.Where(repair => RepairEffect.IsPartial(repair, settings.Remedies))
                .OrderBy(repair => (repair.Date, repair.Kind))
        )
            notes.Warn(
                part.Kind.Info.RenewsCover
                    ? (FormattableString)
                        $"The cover replacement of {part.Date} covered only {part.ExtentPct}% of the surface, so it counts as a patch."
                    : $"{Labels.Of(part.Kind)} of {part.Date}: only {part.ExtentPct}% was treated, so the untreated part decides the forecast."
            );
        foreach (var repair in known.Repairs.OrderBy(repair => repair.Date))
        {
            if (StoppedProtection.ShownBy(repair, known, settings) is { } active)
                notes.Warn(
                    $"The cathodic protection of {repair.Date} has stopped: on {active.Date} the steel was corroding under it. The forecast no longer relies on this protection."
                );
        }

        if (known.Repairs.Count < input.Repairs.Count)
            notes.Warn($"Repairs later than {asOf} are left out ({input.Repairs.Count - known.Repairs.Count}).");
        if (known.Readings.Count < input.Readings.Count)
            notes.Warn($"Readings later than {asOf} are left out ({input.Readings.Count - known.Readings.Count}).");
        return notes.ToAssessment();
    }
}
