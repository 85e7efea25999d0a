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

    /// <returns>No agent where nothing attacks the element, or where nothing says how fast.</returns>
    public static Noted<(CorrosionAgent? Agent, bool IsRateUnknown)> Of(
        ElementFacts facts,
        IJointEstimates? joint,
        IReadOnlyList<Isochrone> isochrones
    )
    {
        var notes = new Notes();
        var element = facts.Element;
        var readings = ReadingsOf(facts, isochrones);
        var assumedMm = AssumedRateMm(facts);
        var isDeclared = element.Attack is not null || assumedMm is not null;
        if (!isDeclared && element.AttackRateMm is null && readings.Length == 0)
            return notes.With<(CorrosionAgent?, bool)>((null, false));
        if (!isDeclared)
            notes.Warn(
                $"The register names no chemical attack, but the element has an attack rate or readings of attack depth. Sulfate attack is therefore assumed."
            );

        // The laboratory laws are too harsh to stand alone: they only centre a vague prior for the readings.
        var firstYearMm = element.AttackRateMm ?? facts.Settings.Judgement.LeastFrontMoveMm;
        var zones = notes.Take(FrontEstimates.ZonesThatCount(facts, Label, readings, firstYearMm));
        var isKnownOfFamily = IsKnownOfFamily(facts, hasOwnPrior: assumedMm is not null);
        var restsOnAssumption = assumedMm is not null && zones.Count == 0 && !isKnownOfFamily;
        var isRateUnknown =
            element.AttackRateMm is null
            && !isKnownOfFamily
            && !restsOnAssumption
            && zones.All(zone => FrontEstimates.IsOfFirstYear(facts, zone.Date));
        if (restsOnAssumption && element is { Attack: AttackKind.Other, AttackRateMm: null })
            notes.Unassessed(
                Hazard.Attack,
                $"No attack rate is entered for this liquor, and its XA class gives only a rough guess of the rate. Measure the attack depth."
            );
        if (isRateUnknown && zones.Count == 0)
        {
            notes.Unassessed(
                Hazard.Attack,
                $"The chemical attack has no rate and no readings, so the deadlines do not allow for it. Measure the attack depth, or enter the attack rate."
            );
            return notes.With<(CorrosionAgent?, bool)>((null, true));
        }

        if (isRateUnknown)
            notes.Unassessed(
                Hazard.Attack,
                $"The attack depth was measured only in the first year of exposure, which says little about its rate. Measure the attack depth again."
            );

        var front = EstimateFront(facts, joint, notes, zones, assumedMm, restsOnAssumption);
        var rates = element.AttackReachesSteel() ? notes.Take(AssumedRates.UnderAttack(facts.Settings)) : [];
        return notes.With<(CorrosionAgent?, bool)>(
            (CorrosionAgent.Of(facts.AttackCause, front, readings, rates), isRateUnknown)
        );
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
    private static double? AssumedRateMm(ElementFacts facts) =>
        facts.Element.Attack == AttackKind.Sewer
            ? facts.Settings.Hazards.SewerMmPerYear
            : facts
                .ClassesWithin(ExposureClass.XA1, ExposureClass.XA3)
                .Max(exposure => (double?)facts.Settings.Hazards.AttackRatesMm[exposure]);

    // A family shares an assumed rate too, though none of its elements has said anything of it.
    private static bool IsKnownOfFamily(ElementFacts facts, bool hasOwnPrior)
    {
        var assumedVariance = facts.Settings.Evidence.FrontFamilyShare * Math.Pow(UncertaintyOf(facts).PriorSd, 2);
        return facts.Original.Family?.Knows(LevelNames.Attack, hasOwnPrior ? assumedVariance : double.MaxValue) == true;
    }

    private static Uncertainty UncertaintyOf(ElementFacts facts) =>
        facts.Element.Attack == AttackKind.Sewer ? facts.Settings.Hazards.Sewer : facts.Settings.Attack;

    private static FrontReading[] ReadingsOf(ElementFacts facts, IReadOnlyList<Isochrone> isochrones) =>
        [
            .. facts.FrontReadingsOf(Quantity.AttackDepth),
            .. isochrones.Select(each => new FrontReading(each.Spot.Date, each.Zones.FrontMm, each.Spot.Location)
            {
                IsLowerBound = each.MissesCore,
            }),
        ];

    private static LevelEstimate EstimateFront(
        ElementFacts facts,
        IJointEstimates? joint,
        Notes notes,
        IReadOnlyList<Zone> zones,
        double? assumedMm,
        bool restsOnAssumption
    )
    {
        var (enteredMm, uncertainty) = (facts.Element.AttackRateMm, UncertaintyOf(facts));
        var isLinear = facts.Element.Attack == AttackKind.Sewer;
        FormattableString source = assumedMm is null
            ? (FormattableString)
                $"From laboratory tests. This value is so uncertain that any readings will decide the rate."
            : $"A typical value, chosen by judgement for this class or kind of attack. Any reading takes priority over it.";
        var rateMm = notes.Given(
            "attackRateMm",
            $"Attack rate before any reading",
            enteredMm,
            assumedMm ?? LaboratoryRateMm(facts.Element, facts.CoverMix, facts.Settings),
            isLinear ? "mm/year" : "mm/√year",
            source
        );

        // A straight line is given as the root law that has its depth at the reference age.
        var rootRateMm = isLinear ? rateMm * Math.Sqrt(Estimate.ReferenceYears) : rateMm;
        return notes.Take(
            FrontEstimates.Of(
                facts,
                joint,
                LevelNames.Attack,
                Label,
                rootRateMm,
                enteredMm is null && !restsOnAssumption
                    ? LevelEstimate.Vague(uncertainty, facts.Settings)
                    : uncertainty,
                zones
            )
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
