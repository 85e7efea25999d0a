using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Materials;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Carbonation. An element has one such front, however many XC classes it has.</summary>
internal static class CarbonationAgent
{
    public static Noted<CorrosionAgent?> Of(ElementFacts facts, IJointEstimates? joint)
    {
        var notes = new Notes();
        var readings = facts.FrontReadingsOf(Quantity.Carbonation);
        var classes = facts.ClassesWithin(ExposureClass.XC1, ExposureClass.XC4);
        if (classes.Count == 0)
        {
            if (readings.Length == 0)
                return notes.With<CorrosionAgent?>(null);
            notes.Warn($"There are carbonation readings but no XC class, so XC3 is assumed.");
            classes = [ExposureClass.XC3];
        }

        var sheltered = classes.Any(exposure => exposure is ExposureClass.XC1 or ExposureClass.XC3);
        var (rateMm, source) = PriorRate(facts.CoverMix, sheltered, facts.Settings);
        notes.Use(
            "carbonationPriorRateMm",
            $"Carbonation rate before any reading",
            rateMm,
            "mm/√year",
            Origin.Assumed,
            source
        );
        var label = Message.Of($"Carbonation depth");
        var zones = notes.Take(FrontEstimates.ZonesThatCount(facts, label, readings, firstYearMm: rateMm));
        var front = notes.Take(
            FrontEstimates.Of(facts, joint, LevelNames.Carbonation, label, rateMm, facts.Settings.Carbonation, zones)
        );
        var rates = facts.Element.RustsFromCarbonation() ? notes.Take(AssumedRates.Of(classes, facts.Settings)) : [];
        return notes.With<CorrosionAgent?>(
            CorrosionAgent.Of(Cause.Carbonation, front, readings, rates) with
            {
                CallsForProtection = classes is not [ExposureClass.XC1] || facts.Element.IsPrestressed(),
            }
        );
    }

    /// <summary>The rate that the mix alone implies, in mm per √year.</summary>
    public static (double RateMm, FormattableString Source) PriorRate(
        MixSpec mix,
        bool sheltered,
        ForecastSettings settings
    )
    {
        if (mix.ConcreteClass is { } concrete)
        {
            var rateMm = CarbonationEmpirical.HakkinenRateMm(concrete.MeanCubeMPa, sheltered, mix.AirEntrained == true);
            if (AdditionsShare(mix) is > 0 and var share)
                return (
                    rateMm * Math.Exp(share),
                    $"Häkkinen's formula for {concrete.ToString()}, raised for {share:0%} of additions in the binder."
                );

            var weather = sheltered ? Message.Of($"sheltered") : Message.Of($"in rain");
            return (rateMm, $"Häkkinen's formula for {concrete.ToString()}, {weather}.");
        }

        if (
            mix.WaterCementRatio() is { } waterCement
            && CarbonationEmpirical.SitterRateMm(waterCement) is { } sitterRateMm
        )
            return (sitterRateMm, $"Sitter's formula for a water/cement ratio of {waterCement:0.##}.");

        return (settings.UnknownMixCarbonationRateMm, $"The default for a mix of unknown class.");
    }

    // At one class, a blended binder carbonates faster: by e to the power of its share of additions, in 87 natural
    // series.
    private static double AdditionsShare(MixSpec mix) =>
        mix.AdditionKgM3 / (mix.AdditionKgM3 + mix.CementKgM3)
        ?? mix.Binder switch
        {
            Binder.FlyAsh => 0.25,
            Binder.Slag => 0.5,
            Binder.Portland or null => 0,
            _ => throw new UnreachableException(),
        };
}
