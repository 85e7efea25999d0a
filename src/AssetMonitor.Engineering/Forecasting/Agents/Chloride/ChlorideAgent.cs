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

    public static CorrosionAgent? Of(ForecastContext context, IReadOnlyList<ChlorideFinding> profiles)
    {
        var harmlessPct = context.Settings.Judgement.HarmlessChloridePct;
        var (initialPct, initialBasis) = OwnChloride(context, profiles);
        var left = ChlorideLeft.Of(context, profiles);
        var classes = DeclaredClasses(context);
        var comesFromOutside =
            classes.Count > 0 || profiles.Any(profile => !profile.IsFlat && ShowsIngress(profile, harmlessPct));
        if (!comesFromOutside && initialPct <= harmlessPct && left is null)
            return null;

        if (classes.Count == 0)
        {
            if (comesFromOutside)
                context.Warn($"There are chloride readings but no XD or XS class, so XD1 is assumed.");
            classes = [ExposureClass.XD1];
        }

        if (initialPct > harmlessPct)
            context.Warn(
                $"The mix itself holds {initialPct:0.##}% of chloride by cement, which has acted on the steel from the start."
            );

        var defaults = context.Settings.Chloride;
        var campaigns = CurvesThatCount(context, comesFromOutside ? profiles : [], initialPct);
        var (scale, scaleBasis) = EstimateScale(context, campaigns);
        var surface = EstimateSurface(
            context,
            campaigns,
            comesFromOutside ? SurfacePriorPct(context) : defaults.LeastSurfacePct
        );
        var criticalPct = context.Use(
            "criticalChloridePct",
            $"Chloride that starts corrosion",
            defaults.TypicalCriticalPct,
            "% of cement",
            Origin.Assumed,
            defaults.CriticalIsFromCores
                ? (FormattableString)$"Lognormal, as found in cores from structures."
                : $"Beta-distributed from {defaults.CriticalMinPct} to {defaults.CriticalMaxPct}, with a standard deviation of {defaults.CriticalSdPct}."
        );
        var reach = new ChlorideReach(surface, initialPct, left?.Share ?? 0, defaults);

        // Chloride that lies at enough of the steel from the start decides, however fast more comes in.
        var startsAtOnce = reach.FromTheStart > StandardNormal.FastCdf.At(-context.Settings.DurabilityBeta);
        var basis = startsAtOnce && scaleBasis == Basis.Assumed ? left?.Basis ?? initialBasis : scaleBasis;
        FrontReading[] fronts = [.. profiles.Select(profile => profile.FrontOf(criticalPct))];
        return new(Cause.Chloride, scale, basis, fronts, context.RatesOf(classes)) { Reach = reach, Left = left };
    }

    public static IReadOnlyList<ExposureClass> DeclaredClasses(ForecastContext context) =>
        context.ClassesWithin(ExposureClass.XD1, ExposureClass.XS3);

    /// <summary>The profile that the mix and the exposure class alone imply.</summary>
    public static ChlorideCurve ExpectedCurve(ForecastContext context, double initialPct, double exposureYears)
    {
        // In a context of its own, since an element with harmless samples must not list these among its inputs.
        var unlisted = new ForecastContext(
            context.Input with
            {
                Mix = context.CoverMix,
                Readings = [],
            },
            context.Settings
        );
        var (scaleAt10YearsMm, ageing) = Prior(unlisted);
        var scaleMm = scaleAt10YearsMm * Math.Pow(exposureYears / Estimate.ReferenceYears, ExponentOf(ageing));
        return new(initialPct, SurfacePriorPct(context), scaleMm);
    }

    /// <summary>What the mix alone implies.</summary>
    public static (double ScaleAt10YearsMm, double Ageing) Prior(ForecastContext context)
    {
        var mix = context.CoverMix;
        var defaults = context.Settings.Chloride;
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
        var migrationM2S = context.Given(
            "migrationM2S",
            $"Chloride migration coefficient",
            mix.MigrationM2S,
            ChlorideIngress.MigrationM2SOf(binder, waterCement)
                * Math.Pow(Math.Min(1, waterCement / LeastTabledWaterCement), DenseMixExponent),
            "m²/s",
            $"From the table of fib Bulletin 34. Binder: {binderName}. Water/cement ratio: {waterCement:0.##}."
        );
        var ageing = context.Given("ageing", $"Ageing exponent", mix.Ageing, ChlorideIngress.AgeingOf(binder), "");
        var temperatureC = context.Given(
            "temperatureC",
            $"Mean temperature",
            context.Element.TemperatureC,
            defaults.TemperatureC,
            "°C"
        );
        return (ChlorideIngress.ScaleMm(Estimate.ReferenceYears, migrationM2S, ageing, temperatureC), ageing);
    }

    // The scale is 2·√(D·t), and D falls as t^−ageing (fib Bulletin 34).
    private static double ExponentOf(double ageing) => (1 - ageing) / 2;

    private static double GrowthToCome(ForecastContext context, DateOnly readOn) =>
        Math.Pow(
            Math.Max(1, Estimate.ReferenceYears / Math.Max(1, context.Timeline.ExposureYearsOn(readOn))),
            SurfaceGrowthExponent
        );

    private static double SurfacePriorPct(ForecastContext context) =>
        DeclaredClasses(context)
            .DefaultIfEmpty(ExposureClass.XD1)
            .Max(exposure => context.Settings.Chloride.SurfacePct[exposure]);

    private static bool ShowsIngress(ChlorideFinding profile, double harmlessPct) =>
        profile.Points.Any(point => point.ChloridePct >= harmlessPct && point.ChloridePct > profile.InitialPct);

    private static (double Pct, Basis Basis) OwnChloride(
        ForecastContext context,
        IReadOnlyList<ChlorideFinding> profiles
    )
    {
        var flat = profiles.FirstOrDefault(profile =>
            profile.IsFlat && context.Timeline.IsOfPresentCover(profile.Spot.Date)
        );
        if (flat is null)
            return (context.CoverMix.InitialPct ?? 0, Basis.Assumed);

        context.Use(
            "initialPct",
            $"Chloride in the fresh mix",
            flat.InitialPct,
            "% of cement",
            Origin.Measured,
            $"From a profile that is level with depth."
        );
        return (flat.InitialPct, Basis.Measured);
    }

    // For each campaign, the profiles of its worst zone. They are ranked by how deep harmful chloride has gone.
    private static ILookup<DateOnly, ChlorideFinding> CurvesThatCount(
        ForecastContext context,
        IReadOnlyList<ChlorideFinding> profiles,
        double initialPct
    )
    {
        var harmlessPct = context.Settings.Judgement.HarmlessChloridePct;
        var telling = profiles
            .Where(profile => profile.Curve is { ShowsScale: true } or { ShowsSurface: true })
            .ToDictionary(profile => (profile.Spot.Date, profile.Spot.Location));
        var fronts = telling.Values.Select(profile => new FrontReading(
            profile.Spot.Date,
            profile.Curve!.DepthOfMm(harmlessPct),
            profile.Spot.Location
        ));
        var firstYearMm = ExpectedCurve(context, initialPct, exposureYears: 1).DepthOfMm(harmlessPct);
        return FrontEstimates
            .ZonesThatCount(context, Labels.Of(Quantity.Chloride), fronts, firstYearMm)
            .SelectMany(zone => zone.Spots, (zone, spot) => (zone.Date, Profile: telling[(spot.Date, spot.Location)]))
            .ToLookup(each => each.Date, each => each.Profile);
    }

    private static (Estimate Scale, Basis Basis) EstimateScale(
        ForecastContext context,
        IEnumerable<IGrouping<DateOnly, ChlorideFinding>> campaigns
    )
    {
        var (scaleAt10YearsMm, ageing) = Prior(context);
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
        var uncertainty = context.Settings.Chloride.Scale with { Exponent = ExponentOf(ageing) };
        var priorRateMm = scaleAt10YearsMm / Math.Sqrt(Estimate.ReferenceYears);
        return FrontEstimates.Of(context, LevelNames.ChlorideScale, ScaleLabel, priorRateMm, uncertainty, zones);
    }

    private static Estimate EstimateSurface(
        ForecastContext context,
        IEnumerable<IGrouping<DateOnly, ChlorideFinding>> campaigns,
        double priorPct
    )
    {
        var defaults = context.Settings.Chloride;
        Survey[] surveys =
        [
            .. from campaign in campaigns
            let contents = campaign
                .Where(profile => profile.Curve!.ShowsSurface)
                .Select(profile =>
                    Math.Max(defaults.LeastSurfacePct, profile.Curve!.SurfacePct * GrowthToCome(context, campaign.Key))
                )
                .ToArray()
            where contents.Length > 0
            select new Survey(context.Input.AgeYearsOn(campaign.Key), contents),
        ];
        var profileCount = surveys.Sum(survey => survey.Values.Count);
        var surface = context.Estimate(
            LevelNames.SurfaceChloride,
            Message.Of($"Chloride at the surface"),
            priorPct,
            defaults.Surface,
            UnsafeSide.High,
            surveys
        );
        context.Use(
            "surfaceChloridePct",
            $"Chloride at the surface: median",
            surface.Median(),
            "% of cement",
            context.OriginOf(LevelNames.SurfaceChloride, profileCount > 0),
            $"Profiles: {profileCount}. The exposure class suggests {priorPct}."
        );
        return surface;
    }
}
