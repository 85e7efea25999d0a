namespace AssetMonitor.Engineering.Forecasting;

/// <summary>An element is not OK while one of its gauges is past a level, has jumped, is dead, or cannot be fitted.</summary>
internal static class GaugeCheck
{
    public static Assessment Of(ElementFacts facts)
    {
        var notes = new Notes();
        foreach (var gauge in facts.Original.Gauges)
        {
            if (gauge.PastActionSince is { } action)
                notes.Unassessed(
                    Hazard.GaugeLevel,
                    $"The gauge {gauge.Name} has been past its action level since {action}. Have an engineer assess the element at once."
                );
            else if (gauge.PastWarningSince is { } warning)
                notes.Unassessed(
                    Hazard.GaugeLevel,
                    $"The gauge {gauge.Name} has been past its warning level since {warning}. Inspect the element. An engineer may then set another level."
                );

            if (gauge.JumpedOn is { } jump && !WasSeenAfter(facts, jump))
                notes.Unassessed(
                    Hazard.GaugeJump,
                    $"The gauge {gauge.Name} jumped on {jump}. Inspect the element and the gauge's fixings, and record what you find."
                );

            if (gauge.HasFailedFit)
                notes.Unassessed(
                    Hazard.GaugeTrend,
                    $"The trend of the gauge {gauge.Name} could not be fitted, so any earlier trend still counts. Look at its samples, and exclude those that are wrong."
                );

            if (gauge.DeadSince is { } dead)
                notes.Unassessed(
                    Hazard.DeadGauge,
                    $"The gauge {gauge.Name} has given no new value since {dead}, so any later movement is unknown. Repair the gauge, or archive it if it is no longer needed."
                );
        }

        return notes.ToAssessment();
    }

    private static bool WasSeenAfter(ElementFacts facts, DateOnly day) =>
        facts.Original.Readings.Any(reading => reading.Date > day);
}
