using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>
/// Chloride. An element has one such front, under the surface content of its harshest XD or XS class.
/// </summary>
internal static class ChlorideAgent
{
    // Under the table's end, 174 migration tests go on falling with this power of the water/cement ratio.
    private const double LeastTabledWaterCement = 0.4;
    private const double DenseMixExponent = 2.35;

    // In 642 marine readings, the surface content grows with this power of age for some ten years.
    private const double SurfaceGrowthExponent = 0.24;

    private static Message ScaleLabel => Message.Of($"Chloride penetration scale");

    public static Noted<CorrosionAgent?> Of(
        ElementFacts facts,
        IJointEstimates? joint,
        IReadOnlyList<ChlorideFinding> profiles,
        EarlierCover? earlier
    )
    {
        var notes = new Notes();
        var harmlessPct = facts.Settings.Judgement.HarmlessChloridePct;
        var (initialPct, initialBasis) = OwnChloride(facts, notes, profiles);
        var left = ChlorideLeft.Of(facts, profiles, earlier);
        var classes = DeclaredClasses(facts);
        var comesFromOutside =
            classes.Count > 0 || profiles.Any(profile => !profile.IsFlat && ShowsIngress(profile, harmlessPct));
        if (!comesFromOutside && initialPct <= harmlessPct && left is null)
            return notes.With<CorrosionAgent?>(null);

        if (classes.Count == 0)
        {
            if (comesFromOutside)
                notes.Warn($"There are chloride readings but no XD or XS class, so XD1 is assumed.");
            classes = [ExposureClass.XD1];
        }

        if (initialPct > harmlessPct)
            notes.Warn(
                $"The mix itself contains {initialPct:0.##}% of chloride by mass of cement, which has acted on the steel from the start."
            );

        var defaults = facts.Settings.Chloride;
        var campaigns = CurvesThatCount(facts, notes, comesFromOutside ? profiles : [], initialPct);
        var scale = EstimateScale(facts, joint, notes, campaigns);
        var surface = EstimateSurface(
            facts,
            joint,
            notes,
            campaigns,
            comesFromOutside ? SurfacePriorPct(facts) : defaults.LeastSurfacePct
        );
        var criticalPct = notes.Use(
            "criticalChloridePct",
            $"Chloride that starts corrosion",
            defaults.TypicalCriticalPct,
            "% of cement",
            Origin.Assumed,
            defaults.CriticalIsFromCores
                ? (FormattableString)$"Lognormal, as found in cores from structures."
                : $"Beta-distributed from {defaults.CriticalMinPct} to {defaults.CriticalMaxPct}, with a standard deviation of {defaults.CriticalSdPct}."
        );
        var criticalDepth = new CriticalDepthFactor(surface.Estimate, initialPct, left?.Share ?? 0, defaults);

        // Chloride that lies at enough of the steel from the start decides, however fast more comes in.
        var startsAtOnce = criticalDepth.FromTheStart > StandardNormal.FastCdf.At(-facts.Settings.DurabilityBeta);
        var basis = startsAtOnce && scale.Basis == Basis.Assumed ? left?.Basis ?? initialBasis : scale.Basis;
        FrontReading[] fronts = [.. profiles.Select(profile => profile.FrontOf(criticalPct))];
        var rates = facts.Element.HasBars() ? notes.Take(AssumedRates.Of(classes, facts.Settings)) : [];
        return notes.With<CorrosionAgent?>(
            new(Cause.Chloride, scale.Estimate, basis, fronts, rates)
            {
                CriticalDepth = criticalDepth,
                Left = left,
                Levels = [scale, surface],
            }
        );
    }

    public static IReadOnlyList<ExposureClass> DeclaredClasses(ElementFacts facts) =>
        facts.ClassesWithin(ExposureClass.XD1, ExposureClass.XS3);

    /// <summary>The profile that the mix and the exposure class alone imply.</summary>
    public static ChlorideCurve ExpectedCurve(ElementFacts facts, double initialPct, double exposureYears)
    {
        // An element with harmless samples does not rest on the prior, so its values are not listed.
        var (scaleAt10YearsMm, ageing) = Prior(facts).Value;
        var scaleMm = scaleAt10YearsMm * Math.Pow(exposureYears / Estimate.ReferenceYears, ExponentOf(ageing));
        return new(initialPct, SurfacePriorPct(facts), scaleMm);
    }

    /// <summary>What the mix alone implies.</summary>
    public static Noted<(double ScaleAt10YearsMm, double Ageing)> Prior(ElementFacts facts)
    {
        var notes = new Notes();
        var mix = facts.CoverMix;
        var defaults = facts.Settings.Chloride;
        var binder = mix.Binder ?? Binder.Portland;
        var waterCement = mix.WaterCementRatio() ?? defaults.UnknownWaterCement;
        var binderName = Message.Of(
            binder switch
            {
                Binder.FlyAsh => (FormattableString)$"fly ash",
                Binder.Slag => $"slag",
                Binder.Portland => $"Portland",
                _ => throw new UnreachableException(),
            }
        );
        var migrationM2S = notes.Given(
            "migrationM2S",
            $"Chloride migration coefficient",
            mix.MigrationM2S,
            ChlorideIngress.MigrationM2SOf(binder, waterCement)
                * Math.Pow(Math.Min(1, waterCement / LeastTabledWaterCement), DenseMixExponent),
            "m²/s",
            $"From the table of fib Bulletin 34. Binder: {binderName}. Water/cement ratio: {waterCement:0.##}."
        );
        var ageing = notes.Given("ageing", $"Ageing exponent", mix.Ageing, ChlorideIngress.AgeingOf(binder), "");
        var temperatureC = notes.Given(
            "temperatureC",
            $"Mean temperature",
            facts.Element.TemperatureC,
            defaults.TemperatureC,
            "°C"
        );
        var scaleMm = ChlorideIngress.ScaleMm(Estimate.ReferenceYears, migrationM2S, ageing, temperatureC);
        return notes.With((scaleMm, ageing));
    }

    // The scale is 2·√(D·t), and D falls as t^−ageing (fib Bulletin 34).
    private static double ExponentOf(double ageing) => (1 - ageing) / 2;

    /// <summary>The factor by which the surface content of young concrete has still to grow.</summary>
    public static double GrowthToCome(ElementFacts facts, DateOnly readOn) =>
        Math.Pow(
            Math.Max(1, Estimate.ReferenceYears / Math.Max(1, facts.Timeline.ExposureYearsOn(readOn))),
            SurfaceGrowthExponent
        );

    private static double SurfacePriorPct(ElementFacts facts) =>
        DeclaredClasses(facts)
            .DefaultIfEmpty(ExposureClass.XD1)
            .Max(exposure => facts.Settings.Chloride.SurfacePct[exposure]);

    private static bool ShowsIngress(ChlorideFinding profile, double harmlessPct) =>
        profile.Points.Any(point => point.ChloridePct >= harmlessPct && point.ChloridePct > profile.InitialPct);

    private static (double Pct, Basis Basis) OwnChloride(
        ElementFacts facts,
        Notes notes,
        IReadOnlyList<ChlorideFinding> profiles
    )
    {
        var flat = profiles.FirstOrDefault(profile =>
            profile.IsFlat && facts.Timeline.IsOfPresentCover(profile.Spot.Date)
        );
        if (flat is null)
            return (facts.CoverMix.InitialPct ?? 0, Basis.Assumed);

        notes.Use(
            "initialPct",
            $"Chloride in the fresh mix",
            flat.InitialPct,
            "% of cement",
            Origin.Measured,
            $"From a chloride profile that does not change with depth."
        );
        return (flat.InitialPct, Basis.Measured);
    }

    // For each campaign, the profiles of its worst zone. They are ranked by how deep harmful chloride has gone.
    private static ILookup<DateOnly, ChlorideFinding> CurvesThatCount(
        ElementFacts facts,
        Notes notes,
        IReadOnlyList<ChlorideFinding> profiles,
        double initialPct
    )
    {
        var harmlessPct = facts.Settings.Judgement.HarmlessChloridePct;
        var telling = profiles
            .Where(profile => profile.Curve is { ShowsScale: true } or { ShowsSurface: true })
            .ToDictionary(profile => (profile.Spot.Date, profile.Spot.Location));
        var fronts = telling.Values.Select(profile => new FrontReading(
            profile.Spot.Date,
            profile.Curve!.DepthOfMm(harmlessPct),
            profile.Spot.Location
        ));
        var firstYearMm = ExpectedCurve(facts, initialPct, exposureYears: 1).DepthOfMm(harmlessPct);
        return notes
            .Take(FrontEstimates.ZonesThatCount(facts, Labels.Of(Quantity.Chloride), fronts, firstYearMm))
            .SelectMany(zone => zone.Spots, (zone, spot) => (zone.Date, Profile: telling[(spot.Date, spot.Location)]))
            .ToLookup(each => each.Date, each => each.Profile);
    }

    private static LevelEstimate EstimateScale(
        ElementFacts facts,
        IJointEstimates? joint,
        Notes notes,
        IEnumerable<IGrouping<DateOnly, ChlorideFinding>> campaigns
    )
    {
        var (scaleAt10YearsMm, ageing) = notes.Take(Prior(facts));
        Zone[] zones =
        [
            .. from campaign in campaigns
            let scales = campaign
                .Where(profile => profile.Curve!.ShowsScale)
                .Select(profile => new SpotValue(campaign.Key, profile.Spot.Location, profile.Curve!.ScaleMm))
                .ToArray()
            where scales.Length > 0
            select new Zone(campaign.Key, scales),
        ];
        var uncertainty = facts.Settings.Chloride.Scale with { Exponent = ExponentOf(ageing) };
        var priorRateMm = scaleAt10YearsMm / Math.Sqrt(Estimate.ReferenceYears);
        return notes.Take(
            FrontEstimates.Of(facts, joint, LevelNames.ChlorideScale, ScaleLabel, priorRateMm, uncertainty, zones)
        );
    }

    private static LevelEstimate EstimateSurface(
        ElementFacts facts,
        IJointEstimates? joint,
        Notes notes,
        IEnumerable<IGrouping<DateOnly, ChlorideFinding>> campaigns,
        double priorPct
    )
    {
        var defaults = facts.Settings.Chloride;
        Survey[] surveys =
        [
            .. from campaign in campaigns
            let contents = campaign
                .Where(profile => profile.Curve!.ShowsSurface)
                .Select(profile =>
                    Math.Max(defaults.LeastSurfacePct, profile.Curve!.SurfacePct * GrowthToCome(facts, campaign.Key))
                )
                .ToArray()
            where contents.Length > 0
            select new Survey(facts.Input.AgeYearsOn(campaign.Key), contents),
        ];
        var profileCount = surveys.Sum(survey => survey.Values.Count);
        var surface = notes.Take(
            LevelEstimate.Of(
                facts,
                joint,
                LevelNames.SurfaceChloride,
                Message.Of($"Chloride at the surface"),
                priorPct,
                defaults.Surface,
                UnsafeSide.High,
                surveys
            )
        );
        notes.Add(
            surface.Listed(
                "surfaceChloridePct",
                $"Chloride at the surface: median",
                "% of cement",
                $"Chloride profiles used: {profileCount}. The exposure class alone suggests {priorPct}."
            )
        );
        return surface;
    }
}
