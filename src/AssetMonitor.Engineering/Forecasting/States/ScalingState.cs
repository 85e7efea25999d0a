using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Reached when frost has taken its share of the cover at one spot in ten.</summary>
internal static class ScalingState
{
    private const int AgeCount = 40;

    public static LimitState Of(ForecastContext context, ElementModel model)
    {
        var state = LimitState.Of(LimitStateId.Scaling);
        if (model.Scaling is not { } scaling)
            return context.Input.ReadingsOf(Quantity.Scaling).Count > 0
                ? state with
                {
                    Basis = Basis.Measured,
                }
                : state with
                {
                    Lacks = [Message.Of($"a reading of frost scaling")],
                };
        if (CoverOf(context, model) is not { } cover)
        {
            context.Unassessed(
                Hazard.Frost,
                $"The cover is not known, so the scaling cannot be judged. Measure it, or enter cover_mm."
            );
            return state with { Lacks = [Message.Of($"the cover")] };
        }

        var target = context.Settings.DurabilityBeta;
        var curve = CurveOf(context, scaling.Front, cover, knownZ: null);
        DateOnly? DayIfKnown(double z) =>
            context.DeadlineAt(CurveOf(context, scaling.Front, cover, z).AgeBelow(target));
        state = state with
        {
            Basis = scaling.Basis,
            Evidence = scaling.Evidence,
            Cause = Cause.Frost,
            TargetBeta = target,
            Deadline = context.DeadlineAt(curve.AgeBelow(target)),
            Curve = curve.Rounded(),
            Range = new()
            {
                Earliest = DayIfKnown(StandardNormal.Quantile95),
                Latest = DayIfKnown(-StandardNormal.Quantile95),
            },
        };
        var deepZone = Zones
            .ByCampaign(context, OnPresentCover(context))
            .Select(campaign => Zones.WorstOf(context, campaign, UnsafeSide.High))
            .FirstOrDefault(zone => zone.Mean >= LimitMm(context, cover));
        return state.DueBy(deepZone is null ? null : SightingOf(context, deepZone.Spots[0], cover));
    }

    /// <summary>The first spot that is scaled past the limit and has not been patched. It is local damage.</summary>
    public static Sighting? FirstDeepSpot(ForecastContext context, ElementModel model)
    {
        if (CoverOf(context, model) is not { } cover)
            return null;
        var deep = Spots
            .Standing(context.Timeline, OnPresentCover(context))
            .Where(spot => spot.Value >= LimitMm(context, cover) && !context.Patches.Covers(spot))
            .ToArray();
        foreach (var spot in deep)
            context.Findings.Add(
                new Defect
                {
                    Since = spot.Date,
                    Location = spot.Location,
                    What = SightingOf(context, spot, cover).What,
                    ClosedBy = Message.Of($"A patch, or a cover replacement."),
                }
            );
        return deep.Select(spot => SightingOf(context, spot, cover)).MinBy(sighting => sighting.Date);
    }

    private static Estimate? CoverOf(ForecastContext context, ElementModel model) =>
        model.Cover is null ? null : context.Belief?.TestedEstimateOf(LevelNames.Cover) ?? model.Cover;

    private static IEnumerable<SpotValue> OnPresentCover(ForecastContext context) =>
        context
            .Input.ReadingsOf(Quantity.Scaling)
            .Where(reading => context.Timeline.IsOfPresentCover(reading.Date))
            .Select(SpotValue.Of);

    private static double LimitMm(ForecastContext context, Estimate cover) =>
        Math.Round(context.Settings.Hazards.ScaledCoverShare * cover.Median(), 6);

    private static Sighting SightingOf(ForecastContext context, SpotValue spot, Estimate cover) =>
        new(
            context.Timeline.CampaignOf(spot.Date),
            Cause.Frost,
            Message.Of(
                $"Frost had taken {spot.Value:0.#} mm of a cover of {cover.Median():0} mm {Spots.Place(spot.Location)} on {spot.Date}."
            )
        );

    /// <param name="knownZ">Were surveys to settle the scaling and the cover, and find them this many sd bad.</param>
    private static BetaCurve CurveOf(ForecastContext context, Estimate front, Estimate cover, double? knownZ)
    {
        var timeline = context.Timeline;
        var logLimit = Math.Log(LimitMm(context, cover));
        var (ages, spotVariance) = (
            timeline.Grid(timeline.FrontsFromYears, AgeCount),
            front.SpotVariance + cover.SpotVariance
        );
        double BetaAt(double ageYears)
        {
            var logAge = Estimate.LogAge(timeline.ExposureYearsAt(ageYears));
            var lead = logLimit - front.Level - Math.Max(front.Exponent, context.Settings.LeastFrontExponent) * logAge;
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
