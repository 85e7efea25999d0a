using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The surface that frost has taken. No law predicts it, so it exists only where it was measured.</summary>
internal static class ScalingAgent
{
    // It only centres a prior that says nothing.
    private const double CentreAt10YearsMm = 2;

    public static CorrosionAgent? Of(ForecastContext context)
    {
        var readings = context.FrontReadingsOf(Quantity.Scaling);
        var isKnownOfFamily = context.Original.Family?.PlaceOf(LevelNames.Scaling) >= 0;
        if (!isKnownOfFamily && readings.All(reading => reading.DepthMm == 0))
            return null;
        var label = Labels.Of(Quantity.Scaling);
        var zones = FrontEstimates.ZonesThatCount(
            context,
            label,
            readings,
            context.Settings.Judgement.LeastFrontMoveMm
        );
        if (!isKnownOfFamily && zones.Count == 0)
            return null;
        var (front, basis) = FrontEstimates.Of(
            context,
            LevelNames.Scaling,
            label,
            CentreAt10YearsMm / Math.Sqrt(Estimate.ReferenceYears),
            context.Settings.Hazards.Scaling,
            zones
        );
        return new(Cause.Frost, front, basis, readings, Rates: []);
    }
}
