using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What cores and rebound areas say of an element's cube strength.</summary>
/// <param name="Cube">In MPa; null with no class and no readings.</param>
/// <param name="Basis">Measured by cores or calibrated rebound. Uncalibrated rebound is too rough to count.</param>
/// <param name="StrengthsMPa">The cores and the converted areas.</param>
public sealed record StrengthEstimate(
    Estimate? Cube,
    Basis Basis,
    IReadOnlyList<double> StrengthsMPa,
    IReadOnlyList<AreaReading> Areas,
    IReadOnlyList<ReboundPair> Pairs,
    ReboundCalibrationResult? Calibration
)
{
    private const double LeastMPa = 0.5;
    private const double GreatestMPa = 250;
    private const double LeastInferredLogFall = 0.1;

    private static Message Label => Message.Of($"Cube strength");

    /// <summary>The cores and the calibrated areas, in MPa.</summary>
    internal IReadOnlyList<SpotValue> Trusted { get; init; } = [];

    /// <summary>The zone of each of their campaigns that counts.</summary>
    internal IReadOnlyList<Zone> TrustedZones { get; init; } = [];

    /// <summary>Void areas, and those of a hammer with no calibration, roughly converted to MPa.</summary>
    internal IReadOnlyList<SpotValue> Rough { get; init; } = [];

    /// <summary>It was moved by a hammer with no calibration, and by nothing better.</summary>
    internal bool IsRough => Basis == Basis.Assumed && StrengthsMPa.Count > 0;

    /// <summary>How <see cref="Cube"/> was estimated.</summary>
    internal LevelEstimate? Level { get; init; }

    /// <summary>It was not tested, and its family's strength is well under what the register implies.</summary>
    internal bool IsWeakByInference =>
        Level is { IsInferred: true, Own: { Observed.Count: 0, Prior: var prior } }
        && Level.Estimate.Level < prior.Level - LeastInferredLogFall;

    internal static Noted<StrengthEstimate> Of(ElementFacts facts, IJointEstimates? joint, Estimate? carbonation)
    {
        var notes = new Notes();
        var (input, settings) = (facts.Input, facts.Settings);
        var areas = ReboundAreas.Of(input.Readings, settings.Inspections);
        var valid = areas.Where(area => area.Rebound is not null).ToArray();
        WarnOfAreas(facts, notes, areas, carbonation);

        var cored =
            valid.Length == 0
                ? []
                : input.CalibrationPairs ?? [.. ReboundAreas.Pairs(input.Readings, settings.Inspections)];
        var pulses = new Pulses(input.Readings, settings.Inspections);
        var sonReb = input.Readings.Any(reading => reading.Quantity == Quantity.PulseVelocity)
            ? notes.Take(Pulses.Calibration(facts, cored))
            : null;
        var hasPulse = valid.ToLookup(area => sonReb is not null && pulses.VelocityMSAt(area) is not null);
        SpotValue[] combined =
        [
            .. hasPulse[true]
                .Select(area =>
                    Held(
                        new(
                            area.Date,
                            area.Location,
                            SonReb.StrengthMPa(
                                sonReb!.Value.Factor,
                                area.Rebound!.Value,
                                pulses.VelocityMSAt(area)!.Value
                            )
                        )
                    )
                ),
        ];
        valid = [.. hasPulse[false]];
        var pairs = valid.Length == 0 ? [] : PairsOf(cored);
        var calibration =
            pairs.Length >= 3 ? ReboundCalibration.Calculate(new() { Pairs = pairs }, settings.Inspections) : null;
        var line = valid.Length == 0 ? null : LineOf(facts, notes, calibration, valid);
        var toMPa = line ?? ReboundCalibration.UncalibratedCubeMPa;

        SpotValue[] cores = [.. notes.Take(CubeStrengths.Of(input)).Select(Held)];
        SpotValue[] converted =
        [
            .. valid.Select(area =>
                Held(new(area.Date, area.Location, line?.Invoke(area.Rebound!.Value) ?? RoughMPa(area, pulses)))
            ),
        ];
        var (calibrated, uncalibrated) = line is null ? ([], converted) : (converted, Array.Empty<SpotValue>());

        var coreZones = notes.Take(Zones.Of(facts, Label, cores, UnsafeSide.Low));
        var reboundZones = notes.Take(Zones.Of(facts, Labels.Of(Quantity.Rebound), calibrated, UnsafeSide.Low));
        var combinedZones = notes.Take(Zones.Of(facts, Labels.Of(Quantity.PulseVelocity), combined, UnsafeSide.Low));
        // With no calibration, all the areas share one error, so they are one survey.
        var roughZones = uncalibrated
            .GroupBy(_ => facts.Timeline.CampaignOf(uncalibrated[^1].Date))
            .Select(all => Zones.WorstOf(facts, all, UnsafeSide.Low));
        Survey SurveyOf(Zone zone, double? bias) =>
            new(input.AgeYearsOn(zone.Date), zone.Values, bias) { Bounds = zone.Bounds };
        List<Survey> surveys =
        [
            .. coreZones.Select(zone => SurveyOf(zone, null)),
            .. reboundZones.Select(zone => SurveyOf(zone, settings.CalibratedReboundBias)),
            .. combinedZones.Select(zone => SurveyOf(zone, sonReb!.Value.Bias)),
            .. roughZones.Select(zone => SurveyOf(zone, settings.UncalibratedReboundBias)),
        ];

        double[] trusted = [.. cores.Concat(calibrated).Concat(combined).Select(spot => spot.Value)];
        var basis = trusted.Length > 0 ? Basis.Measured : Basis.Assumed;
        var cube = Estimated(facts, joint, notes, surveys, basis);
        if (trusted.Length >= 3)
        {
            var insitu = notes.Noting(InsituStrength.Calculate(new() { StrengthsMPa = trusted }, settings.Inspections));
            notes.Use(
                "characteristicStrengthMPa",
                $"Characteristic in-situ strength",
                insitu.CharacteristicMPa,
                "MPa",
                Origin.Measured,
                $"By EN 13791, from {trusted.Length} values."
            );
        }

        return notes.With<StrengthEstimate>(
            new(
                cube?.Estimate,
                basis,
                [.. cores.Concat(converted).Concat(combined).Select(spot => spot.Value)],
                areas,
                pairs,
                calibration
            )
            {
                Level = cube,
                Trusted = [.. cores, .. calibrated, .. combined],
                TrustedZones = [.. coreZones, .. reboundZones, .. combinedZones],
                Rough = [.. uncalibrated, .. VoidAreas(facts, areas, toMPa)],
            }
        );
    }

    // The estimator works in logarithms, and a line can give less than nothing.
    private static SpotValue Held(SpotValue spot) =>
        spot with
        {
            Value = Math.Clamp(spot.Value, LeastMPa, GreatestMPa),
        };

    private static IEnumerable<SpotValue> VoidAreas(
        ElementFacts facts,
        IReadOnlyList<AreaReading> areas,
        Func<double, double> toMPa
    ) =>
        from pair in Spots
            .Of(facts.Input.Readings, Quantity.Rebound)
            .Zip(areas, (spot, area) => (Spot: spot, Area: area))
        where pair.Area.Rebound is null
        select new SpotValue(
            pair.Spot.Date,
            pair.Spot.Location,
            toMPa(pair.Spot.Readings.Select(blow => blow.Value).Median())
        );

    private static void WarnOfAreas(
        ElementFacts facts,
        Notes notes,
        IReadOnlyList<AreaReading> areas,
        Estimate? carbonation
    )
    {
        foreach (var area in areas.Where(area => area.Rebound is null))
            notes.Warn($"The rebound area {Spots.Place(area.Location)} on {area.Date} is void. {area.Reason}");

        bool IsCarbonated(AreaReading area) =>
            carbonation?.Median(facts.Timeline.ExposureYearsOn(area.Date))
            > facts.Settings.Inspections.CarbonatedFromMm;
        if (areas.Any(area => area.Rebound is not null && IsCarbonated(area)))
            notes.Warn($"The surface is carbonated, which makes a rebound hammer read high.");
    }

    // With no cores, a pulse can only lower what the hammer suggests.
    private static double RoughMPa(AreaReading area, Pulses pulses)
    {
        var byHammerMPa = ReboundCalibration.UncalibratedCubeMPa(area.Rebound!.Value);
        return pulses.VelocityMSAt(area) is { } velocityMS
            ? Math.Min(byHammerMPa, SonReb.StrengthMPa(SonReb.RoughFactor, area.Rebound.Value, velocityMS))
            : byHammerMPa;
    }

    private static ReboundPair[] PairsOf(IEnumerable<CalibrationPair> pairs) =>
        [
            .. pairs.Select(pair => new ReboundPair
            {
                Rebound = pair.Rebound,
                StrengthMPa = Math.Clamp(pair.StrengthMPa, LeastMPa, GreatestMPa),
            }),
        ];

    private static LevelEstimate? Estimated(
        ElementFacts facts,
        IJointEstimates? joint,
        Notes notes,
        List<Survey> surveys,
        Basis basis
    )
    {
        var (settings, classMPa) = (facts.Settings, facts.Mix.ConcreteClass?.MeanCubeMPa);
        if (classMPa is null && surveys.Count == 0)
            return null;

        var uncertainty = classMPa is null
            ? settings.Strength with
            {
                PriorSd = settings.Estimator.VaguePriorSd,
            }
            : settings.Strength;
        var cube = notes.Take(
            LevelEstimate.Of(
                facts,
                joint,
                LevelNames.Strength,
                Label,
                classMPa ?? surveys[0].Values.Average(),
                uncertainty,
                UnsafeSide.Low,
                surveys
            )
        );
        var note =
            surveys.Count == 0 && !cube.IsInferred
                ? (FormattableString)$"The mean strength of the concrete class."
                : $"Readings: {surveys.Sum(survey => survey.Values.Count)}. Surveys: {surveys.Count}.";
        var listed = cube.Listed("strengthMPa", $"Cube strength: median", "MPa", note);

        // An uncalibrated hammer is too rough to count as a measurement.
        notes.Add(
            basis == Basis.Measured
                ? listed
                : listed with
                {
                    Origin = cube.IsInferred ? Origin.Inferred : Origin.Assumed,
                    StatedValue = null,
                    StatedOrigin = null,
                }
        );
        return cube;
    }

    // An entered line outranks a fitted one: an engineer has vouched for it.
    private static Func<double, double>? LineOf(
        ElementFacts facts,
        Notes notes,
        ReboundCalibrationResult? calibration,
        AreaReading[] areas
    )
    {
        var mix = facts.Mix;
        if (mix.ReboundSlope is null != mix.ReboundIntercept is null)
            notes.Warn($"A calibration line needs both its slope and its intercept, so the one given is not used.");

        var (slope, intercept, least, greatest, origin) = (mix, calibration) switch
        {
            ({ ReboundSlope: { } entered, ReboundIntercept: { } at }, _) => (
                entered,
                at,
                mix.ReboundMin,
                mix.ReboundMax,
                Origin.Entered
            ),
            (_, { Accepted: true }) => (
                calibration.Slope,
                calibration.Intercept,
                calibration.LeastRebound,
                calibration.GreatestRebound,
                Origin.Measured
            ),
            _ => (0.0, 0.0, (double?)null, (double?)null, Origin.Assumed),
        };
        if (origin == Origin.Assumed)
        {
            if (calibration is not null)
                notes.Warn($"The calibration against cores is rejected: {Message.List(calibration.Reasons)}.");
            notes.Warn(
                $"The rebound hammer is not calibrated, so the strengths from it may be wrong by a factor of two. Take cores at {facts.Settings.Inspections.LeastPairs} or more rebound areas."
            );
            return null;
        }

        notes.Use("reboundSlope", $"Rebound calibration: slope", slope, "MPa", origin);
        notes.Use("reboundIntercept", $"Rebound calibration: intercept", intercept, "MPa", origin);
        if (
            areas.Count(area =>
                area.Rebound < least || area.Rebound > greatest || intercept + slope * area.Rebound < LeastMPa
            )
            is > 0
                and var outside
        )
            notes.Warn($"Rebound areas outside the calibrated range are converted by extending the line ({outside}).");
        return rebound => intercept + slope * rebound;
    }
}
