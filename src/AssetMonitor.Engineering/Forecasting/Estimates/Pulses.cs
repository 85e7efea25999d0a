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
    public static Noted<(double Factor, double Bias)?> Calibration(
        ElementFacts facts,
        IEnumerable<CalibrationPair> pairs
    )
    {
        var notes = new Notes();
        var cores = CoresOf(pairs);
        if (cores.Length < SonReb.LeastCores)
        {
            notes.Warn(
                $"Pulse velocities give a strength only with rebound areas and cores at {SonReb.LeastCores} or more of the same locations."
            );
            return notes.With<(double, double)?>(null);
        }

        var (factor, scatter) = SonReb.Calibrate(cores);
        if (scatter > GreatestScatter)
        {
            notes.Warn($"The cores scatter by {scatter:0%} about the SonReb law, which is too much to calibrate it.");
            return notes.With<(double, double)?>(null);
        }

        notes.Use("sonRebFactor", $"SonReb factor a", factor, "", Origin.Measured, $"From cores: {cores.Length}.");
        return notes.With<(double, double)?>(
            (
                factor,
                double.Hypot(
                    facts.Settings.CalibratedReboundBias,
                    Math.Max(scatter, LeastScatter) / Math.Sqrt(cores.Length)
                )
            )
        );
    }

    /// <summary>A slow pulse means weak, cracked or hollow concrete, until a core from there says how strong it is.</summary>
    public static Assessment OfSlowest(ElementFacts facts)
    {
        var notes = new Notes();
        var timeline = facts.Timeline;
        var cores = facts.Input.ReadingsOf(Quantity.Strength);
        bool IsCored(SpotValue pulse) =>
            cores.Any(core =>
                core.Date >= timeline.CampaignOf(pulse.Date)
                && Spots.KeyOf(core.Location) == Spots.KeyOf(pulse.Location)
            );
        var slowest = Spots
            .Standing(timeline, facts.Input.ReadingsOf(Quantity.PulseVelocity).Select(SpotValue.Of))
            .Where(pulse =>
                pulse.Value < facts.Settings.Surveys.DoubtfulVelocityMS
                && !IsCored(pulse)
                && !facts.Patches.Names(pulse)
            )
            .MinBy(pulse => pulse.Value);
        if (slowest is not null)
            notes.Unassessed(
                Hazard.WeakConcrete,
                $"The pulse velocity {Spots.Place(slowest.Location)} on {slowest.Date} was only {slowest.Value:0} m/s, which means weak, cracked or hollow concrete. Take a core there."
            );
        return notes.ToAssessment();
    }
}
