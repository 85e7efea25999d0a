using System.Diagnostics;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Deterioration;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Materials;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Chemical attack: by sulfate, acid, sewer gas or any other liquor.</summary>
internal static class AttackAgent
{
    // Hydrochloric acid at pH 2: 0.01 mol/l of 36.5 g/mol.
    private const double UnknownAcidKgM3 = 0.365;

    private static Message Label => Message.Of($"Attack depth");

    public static CorrosionAgent? Of(AgentSources sources)
    {
        var context = sources.Context;
        var element = context.Element;
        var readings = ReadingsOf(sources);
        var assumedMm = AssumedRateMm(context);
        var isDeclared = element.Attack is not null || assumedMm is not null;
        if (!isDeclared && element.AttackRateMm is null && readings.Length == 0)
            return null;
        if (!isDeclared)
            context.Warn(
                $"The register names no attack, but there is an attack rate or there are readings of one, so sulfate attack is assumed."
            );

        // The laboratory laws are too harsh to stand alone: they only centre a vague prior for the readings.
        var firstYearMm = element.AttackRateMm ?? context.Settings.Judgement.LeastFrontMoveMm;
        var zones = FrontEstimates.ZonesThatCount(context, Label, readings, firstYearMm);
        var isKnownOfFamily = IsKnownOfFamily(context, hasOwnPrior: assumedMm is not null);
        var restsOnAssumption = assumedMm is not null && zones.Count == 0 && !isKnownOfFamily;
        sources.AttackIsUnknown =
            element.AttackRateMm is null
            && !isKnownOfFamily
            && !restsOnAssumption
            && zones.All(zone => FrontEstimates.IsOfFirstYear(context, zone.Date));
        if (restsOnAssumption && element is { Attack: AttackKind.Other, AttackRateMm: null })
            context.Unassessed(
                Hazard.Attack,
                $"The liquor has no rate of its own, and its XA class is only a guess at it. Measure the attack depth."
            );
        if (sources.AttackIsUnknown && zones.Count == 0)
        {
            context.Unassessed(
                Hazard.Attack,
                $"The attack has neither a rate nor readings, so no deadline allows for it. Measure the attack depth, or enter attack_rate_mm."
            );
            return null;
        }

        if (sources.AttackIsUnknown)
            context.Unassessed(
                Hazard.Attack,
                $"The attack was read only in its first year of exposure, which says little of its pace. Measure its depth again."
            );

        var (front, basis) = EstimateFront(context, zones, assumedMm, restsOnAssumption);
        CorrosionRate[] rates = element.AttackReachesSteel()
            ? [context.Using("Attack", Message.Of($"chemical attack"), context.Settings.AttackCorrosionRate)]
            : [];
        return new(CauseOf(element.Attack, isDeclared), front, basis, readings, rates);
    }

    /// <summary>In mm per √year. An acid of unknown kind and strength is taken as hydrochloric at pH 2.</summary>
    public static double LaboratoryRateMm(ElementSpec element, MixSpec mix, ForecastSettings settings) =>
        element.Attack switch
        {
            AttackKind.Acid => AcidRateMm(element, mix, settings),
            AttackKind.Sulfate or AttackKind.Sewer or AttackKind.Other or null => SulfateRateMm(element, mix),
            _ => throw new UnreachableException(),
        };

    // The depth after one year that the kind of attack or the XA class suggests; null when neither does.
    private static double? AssumedRateMm(ForecastContext context) =>
        context.Element.Attack == AttackKind.Sewer
            ? context.Settings.Hazards.SewerMmPerYear
            : context
                .ClassesWithin(ExposureClass.XA1, ExposureClass.XA3)
                .Max(exposure => (double?)context.Settings.Hazards.AttackRatesMm[exposure]);

    // A family shares an assumed rate too, though none of its elements has said anything of it.
    private static bool IsKnownOfFamily(ForecastContext context, bool hasOwnPrior)
    {
        var assumedVariance = context.Settings.Evidence.FrontFamilyShare * Math.Pow(UncertaintyOf(context).PriorSd, 2);
        return context.Original.Family?.Knows(LevelNames.Attack, hasOwnPrior ? assumedVariance : double.MaxValue)
            == true;
    }

    private static Uncertainty UncertaintyOf(ForecastContext context) =>
        context.Element.Attack == AttackKind.Sewer ? context.Settings.Hazards.Sewer : context.Settings.Attack;

    private static Cause CauseOf(AttackKind? attack, bool isDeclared) =>
        attack switch
        {
            AttackKind.Acid => Cause.Acid,
            AttackKind.Sulfate => Cause.Sulfate,
            AttackKind.Sewer => Cause.Sewer,
            AttackKind.Other => Cause.Chemical,
            null => isDeclared ? Cause.Chemical : Cause.Sulfate,
            _ => throw new UnreachableException(),
        };

    private static FrontReading[] ReadingsOf(AgentSources sources) =>
        [
            .. sources.Context.FrontReadingsOf(Quantity.AttackDepth),
            .. sources.Isochrones.Select(each => new FrontReading(
                each.Spot.Date,
                each.Zones.FrontMm,
                each.Spot.Location
            )
            {
                IsLowerBound = each.MissesCore,
            }),
        ];

    private static (Estimate Front, Basis Basis) EstimateFront(
        ForecastContext context,
        IReadOnlyList<Zone> zones,
        double? assumedMm,
        bool restsOnAssumption
    )
    {
        var (enteredMm, uncertainty) = (context.Element.AttackRateMm, UncertaintyOf(context));
        var isLinear = context.Element.Attack == AttackKind.Sewer;
        FormattableString source = assumedMm is null
            ? (FormattableString)$"From laboratory tests, with so wide an uncertainty that the readings decide."
            : $"Our judgement for this class or kind of attack. Any reading outranks it.";
        var rateMm = context.Given(
            "attackRateMm",
            $"Attack rate before any reading",
            enteredMm,
            assumedMm ?? LaboratoryRateMm(context.Element, context.CoverMix, context.Settings),
            isLinear ? "mm/year" : "mm/√year",
            source
        );

        // A straight line is given as the root law that has its depth at the reference age.
        var rootRateMm = isLinear ? rateMm * Math.Sqrt(Estimate.ReferenceYears) : rateMm;
        return FrontEstimates.Of(
            context,
            LevelNames.Attack,
            Label,
            rootRateMm,
            enteredMm is null && !restsOnAssumption ? context.Vague(uncertainty) : uncertainty,
            zones
        );
    }

    private static double AcidRateMm(ElementSpec element, MixSpec mix, ForecastSettings settings) =>
        AcidFront
            .Calculate(
                new()
                {
                    Years = 1,
                    Acid = element.Acid ?? Acid.Hydrochloric,
                    AcidKgM3 = element.AcidKgM3 ?? UnknownAcidKgM3,
                    CementKgM3 = mix.CementKgM3 ?? settings.Chloride.UnknownCementKgM3,
                    CaoFraction = mix.CaoFraction ?? Tamman.CaoFraction,
                }
            )
            .DepthMm;

    private static double SulfateRateMm(ElementSpec element, MixSpec mix) =>
        SulfateFront
            .Calculate(
                new()
                {
                    Days = Years.Days,
                    Filler = mix.Filler ?? Filler.None,
                    StressLevel = element.StressLevel ?? 0,
                }
            )
            .DepthMm;
}
