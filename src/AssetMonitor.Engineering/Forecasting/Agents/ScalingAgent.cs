using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The surface that frost has taken. No law predicts it, so it exists only where it was measured.</summary>
internal static class ScalingAgent
{
    // It only centres a prior that says nothing.
    private const double CentreAt10YearsMm = 2;

    public static Noted<CorrosionAgent?> Of(ElementFacts facts, IJointEstimates? joint)
    {
        var notes = new Notes();
        var readings = facts.FrontReadingsOf(Quantity.Scaling);
        var isKnownOfFamily = facts.Original.Family?.PlaceOf(LevelNames.Scaling) >= 0;
        if (!isKnownOfFamily && readings.All(reading => reading.DepthMm == 0))
            return notes.With<CorrosionAgent?>(null);
        var label = Labels.Of(Quantity.Scaling);
        var zones = notes.Take(
            FrontEstimates.ZonesThatCount(facts, label, readings, facts.Settings.Judgement.LeastFrontMoveMm)
        );
        if (!isKnownOfFamily && zones.Count == 0)
            return notes.With<CorrosionAgent?>(null);
        var front = notes.Take(
            FrontEstimates.Of(
                facts,
                joint,
                LevelNames.Scaling,
                label,
                CentreAt10YearsMm / Math.Sqrt(Estimate.ReferenceYears),
                facts.Settings.Hazards.Scaling,
                zones
            )
        );
        return notes.With<CorrosionAgent?>(CorrosionAgent.Of(Cause.Frost, front, readings, rates: []));
    }
}
