using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Reached when frost has taken its share of the cover at one spot in ten.</summary>
internal static class ScalingState
{
    private const int AgeCount = 40;

    // Plain concrete has no cover, so its scaling is held against a skin as thick as a generous one.
    private const double PlainSkinMm = 50;

    public static Assessment Of(ElementFacts facts, ElementModel model)
    {
        var notes = new Notes();
        var state = LimitState.Of(LimitStateId.Scaling);
        if (model.Scaling is not { } scaling)
            return notes.ToAssessment(
                facts.Input.ReadingsOf(Quantity.Scaling).Count > 0
                    ? state with
                    {
                        Basis = Basis.Measured,
                    }
                    : state with
                    {
                        Lacks = [Message.Of($"a reading of frost scaling")],
                    }
            );
        if (CoverOf(facts, model) is not { } cover)
        {
            notes.Unassessed(
                Hazard.Frost,
                $"The cover is not known, so the scaling cannot be judged. Measure the cover, or enter it in the register."
            );
            return notes.ToAssessment(state with { Lacks = [Message.Of($"the cover")] });
        }

        var target = facts.Settings.DurabilityBeta;
        var curve = CurveOf(facts, scaling.Front, cover, knownZ: null);
        DateOnly? DayIfKnown(double z) => facts.DeadlineAt(CurveOf(facts, scaling.Front, cover, z).AgeBelow(target));
        state = state with
        {
            Basis = scaling.Basis,
            Evidence = scaling.Evidence,
            Cause = Cause.Frost,
            TargetBeta = target,
            Deadline = facts.DeadlineAt(curve.AgeBelow(target)),
            Curve = curve.Rounded(),
            Range = new()
            {
                Earliest = DayIfKnown(StandardNormal.Quantile95),
                Latest = DayIfKnown(-StandardNormal.Quantile95),
            },
        };
        var deepZone = Zones
            .ByCampaign(facts, OnPresentCover(facts))
            .Select(campaign => Zones.WorstOf(facts, campaign, UnsafeSide.High))
            .FirstOrDefault(zone => zone.Mean >= LimitMm(facts, cover));
        return notes.ToAssessment(
            state.DueBy(deepZone is null ? null : ObservationOf(facts, deepZone.Spots[0], cover))
        );
    }

    /// <summary>The first spot that is scaled past the limit and has not been patched. It is local damage.</summary>
    public static Noted<SiteObservation?> FirstDeepSpot(ElementFacts facts, ElementModel model)
    {
        var notes = new Notes();
        if (CoverOf(facts, model) is not { } cover)
            return notes.With<SiteObservation?>(null);
        var deep = Spots
            .Standing(facts.Timeline, OnPresentCover(facts))
            .Where(spot => spot.Value >= LimitMm(facts, cover) && !facts.Patches.Covers(spot))
            .ToArray();
        foreach (var spot in deep)
            notes.Add(
                new Defect
                {
                    Since = spot.Date,
                    Location = spot.Location,
                    Quantity = Quantity.Scaling,
                    What = ObservationOf(facts, spot, cover).What,
                    ClosedBy = Message.Of($"Record a patch or a cover replacement."),
                }
            );
        return notes.With<SiteObservation?>(
            deep.Select(spot => ObservationOf(facts, spot, cover)).MinBy(observation => observation.Date)
        );
    }

    private static Estimate? CoverOf(ElementFacts facts, ElementModel model)
    {
        if (model.Cover is not null)
            return model.Posterior?.TestedEstimateOf(LevelNames.Cover) ?? model.Cover;
        return facts.Element.HasBars()
            ? null
            : Estimator.Run(PlainSkinMm, facts.Settings.Cover, UnsafeSide.Low, [], facts.Settings.Estimator).Estimate;
    }

    private static IEnumerable<SpotValue> OnPresentCover(ElementFacts facts) =>
        facts
            .Input.ReadingsOf(Quantity.Scaling)
            .Where(reading => facts.Timeline.IsOfPresentCover(reading.Date))
            .Select(SpotValue.Of);

    private static double LimitMm(ElementFacts facts, Estimate cover) =>
        Math.Round(facts.Settings.Hazards.ScaledCoverShare * cover.Median(), 6);

    private static SiteObservation ObservationOf(ElementFacts facts, SpotValue spot, Estimate cover) =>
        new(
            facts.Timeline.CampaignOf(spot.Date),
            Cause.Frost,
            Message.Of(
                $"Frost had removed {spot.Value:0.#} mm of a cover of {cover.Median():0} mm {Spots.Place(spot.Location)} on {spot.Date}."
            )
        );

    /// <param name="knownZ">Were surveys to settle the scaling and the cover, and find them this many sd bad.</param>
    private static BetaCurve CurveOf(ElementFacts facts, Estimate front, Estimate cover, double? knownZ)
    {
        var timeline = facts.Timeline;
        var logLimit = Math.Log(LimitMm(facts, cover));
        var (ages, spotVariance) = (
            timeline.Grid(timeline.FrontsFromYears, AgeCount),
            front.SpotVariance + cover.SpotVariance
        );
        double BetaAt(double ageYears)
        {
            var logAge = Estimate.LogAge(timeline.ExposureYearsAt(ageYears));
            var lead = logLimit - front.Level - Math.Max(front.Exponent, facts.Settings.LeastFrontExponent) * logAge;
            var unknown = front.MedianVariance(logAge) + cover.LevelVariance;
            return knownZ is { } z
                ? (lead - z * Math.Sqrt(unknown)) / Math.Sqrt(spotVariance)
                : lead / Math.Sqrt(spotVariance + unknown);
        }

        // Far back in time the uncertain exponent widens the spread, but what frost has taken only grows.
        var betas = Array.ConvertAll(ages, age => Math.Clamp(BetaAt(age), -BetaCurve.Limit, BetaCurve.Limit));
        for (var index = betas.Length - 2; index >= 0; index--)
            betas[index] = Math.Max(betas[index], betas[index + 1]);
        return new(timeline.FrontsFromYears, ages, betas);
    }
}
