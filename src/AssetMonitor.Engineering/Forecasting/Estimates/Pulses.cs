using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>An element's pulse velocities, and what they add to its rebound areas.</summary>
internal sealed class Pulses
{
    // Three cores can agree by chance.
    private const double LeastScatter = 0.15;
    private const double GreatestScatter = 0.3;

    private readonly ILookup<string, Reading> byLocation;
    private readonly int withinDays;

    public Pulses(IEnumerable<Reading> readings, InspectionRules rules)
    {
        byLocation = ForecastInput
            .InFixedOrder(readings.Where(reading => reading is { Quantity: Quantity.PulseVelocity, Place: not null }))
            .ToLookup(reading => Spots.KeyOf(reading.Place));
        withinDays = rules.PairWithinDays;
    }

    /// <summary>The mean of those taken at an area, and near its day; null when there are none.</summary>
    public double? VelocityMSAt(AreaReading area) =>
        byLocation[Spots.KeyOf(area.Location)]
            .Where(pulse => Math.Abs(pulse.Date.DayNumber - area.Date.DayNumber) <= withinDays)
            .Average(pulse => (double?)pulse.Value);

    public static SonRebCore[] CoresOf(IEnumerable<CalibrationPair> pairs) =>
        [
            .. from pair in pairs
            where pair.VelocityMS > 0 && pair.StrengthMPa > 0 && pair.Rebound > 0
            select new SonRebCore
            {
                Rebound = pair.Rebound,
                VelocityMS = pair.VelocityMS!.Value,
                StrengthMPa = pair.StrengthMPa,
            },
        ];

    /// <summary>The factor that cores give SonReb, and the error that all its strengths share. Null without enough.</summary>
    public static (double Factor, double Bias)? Calibration(ForecastContext context, IEnumerable<CalibrationPair> pairs)
    {
        var cores = CoresOf(pairs);
        if (cores.Length < SonReb.LeastCores)
        {
            context.Warn(
                $"Pulse velocities give a strength only with rebound areas and cores at {SonReb.LeastCores} or more of the same locations."
            );
            return null;
        }

        var (factor, scatter) = SonReb.Calibrate(cores);
        if (scatter > GreatestScatter)
        {
            context.Warn($"The cores scatter by {scatter:0%} about the SonReb law, which is too much to calibrate it.");
            return null;
        }

        context.Use("sonRebFactor", $"SonReb factor a", factor, "", Origin.Measured, $"From cores: {cores.Length}.");
        return (
            factor,
            double.Hypot(
                context.Settings.CalibratedReboundBias,
                Math.Max(scatter, LeastScatter) / Math.Sqrt(cores.Length)
            )
        );
    }

    /// <summary>A slow pulse means weak, cracked or hollow concrete, until a core from there says how strong it is.</summary>
    public static void NoteSlow(ForecastContext context)
    {
        var timeline = context.Timeline;
        var cores = context.Input.ReadingsOf(Quantity.Strength);
        bool IsCored(SpotValue pulse) =>
            cores.Any(core =>
                core.Date >= timeline.CampaignOf(pulse.Date)
                && Spots.KeyOf(core.Location) == Spots.KeyOf(pulse.Location)
            );
        var slowest = Spots
            .Standing(timeline, context.Input.ReadingsOf(Quantity.PulseVelocity).Select(SpotValue.Of))
            .Where(pulse =>
                pulse.Value < context.Settings.Surveys.DoubtfulVelocityMS
                && !IsCored(pulse)
                && !context.Patches.Names(pulse)
            )
            .MinBy(pulse => pulse.Value);
        if (slowest is not null)
            context.Unassessed(
                Hazard.WeakConcrete,
                $"The pulse {Spots.Place(slowest.Location)} on {slowest.Date} ran at only {slowest.Value:0} m/s, which means weak, cracked or hollow concrete. Take a core there."
            );
    }
}
