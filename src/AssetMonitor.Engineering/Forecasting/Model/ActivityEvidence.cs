using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What potentials, corrosion rates and resistivity say of an element's levels, and so of its family's.</summary>
internal static class ActivityEvidence
{
    private const int MostObservations = 3;

    // A resistivity that implies faster rust than the class does stands in for the class's own rate.
    private const double WetConcreteSd = 0.2;

    public static IEnumerable<ShareObservation> ShareObservationsOf(ElementFacts facts, ElementModel model)
    {
        var grids = model.Activity.Surveys.Where(survey => survey.Grid is not null).ToArray();

        // A later passive grid of another face must not undo an active one.
        var counted = grids.Where(survey => survey.Active.Length > 0 || survey == grids[^1]).TakeLast(MostObservations);
        var hasOnlyChloride = model
            .Agents.Where(agent => agent.CorrodesSteel)
            .All(agent => agent.Cause == Cause.Chloride);
        foreach (var survey in counted)
        {
            var grid = survey.Grid!;
            var observed = new ShareObservation(
                survey.Date,
                facts.Input.AgeYearsOn(survey.Date),
                grid.Probit,
                grid.Side
            )
            {
                SpotState = SpotState.Active,
                Sd = grid.Sd,
            };
            if (hasOnlyChloride)
            {
                yield return observed;
                continue;
            }

            // Carbonated concrete is often too dry to show its active steel, so a grid caps only chloride's share.
            if (grid.Side >= 0)
                yield return observed with
                {
                    Side = 1,
                };
            if (grid.Side <= 0)
                yield return observed with
                {
                    Side = -1,
                    SpotState = SpotState.ActiveByChloride,
                };
        }
    }

    public static IEnumerable<LinearObservation> RatesOf(ElementFacts facts, ElementModel model, OwnEvidence own)
    {
        var agents = model.Agents.Where(agent => agent.CorrodesSteel).ToArray();
        if (agents.Length == 0)
            return [];
        var measured = model
            .Activity.Surveys.Where(survey => survey.Quantity == Quantity.CorrosionRate)
            .SelectMany(survey => Measured(facts, model, own, agents, survey));
        return [.. Implied(facts, own, agents), .. measured];
    }

    // Passive steel says nothing of how fast it will rust. So a low rate counts only where most fronts were read at the steel.
    private static IEnumerable<LinearObservation> Measured(
        ElementFacts facts,
        ElementModel model,
        OwnEvidence own,
        CorrosionAgent[] agents,
        ActivitySurvey survey
    )
    {
        var settings = facts.Settings.Surveys;
        var ageYears = facts.Input.AgeYearsOn(survey.Date);
        double DepthMm(CorrosionAgent agent) =>
            agent.DepthMm(facts.Timeline.ExposureYearsAt(ageYears, agent.Info), shareOfSpots: 0.5);
        var deepest = agents.MaxBy(DepthMm)!;
        var fronts = deepest.Readings.Where(front =>
            facts.Timeline.IsOfPresentCover(front.Date) && facts.Timeline.CampaignOf(front.Date) <= survey.Date
        );
        var hasArrived =
            Zones.ByCampaign(facts, fronts.Select(SpotValue.Of)).LastOrDefault()?.Select(front => front.Value).Median()
            >= model.Cover?.Median();
        var zone = Zones.WorstOf(facts, survey.Spots.GroupBy(_ => survey.Date).Single(), UnsafeSide.High);
        var rateUm = zone.Values.Select(value => Math.Max(value, settings.ActiveAboveUmPerYear)).GeometricMean();
        foreach (var agent in agents)
        {
            var spotVariance = facts.Settings.Evidence.RateSpotShare * Math.Pow(Fastest(agent).LogSd, 2);
            var observation = Observation(
                facts,
                own,
                agent,
                rateUm,
                Math.Pow(settings.RateBias, 2) + spotVariance / zone.Spots.Count
            );

            // Nobody knows which agent is at work, so a fast rate counts for each of them.
            var isBadNews = observation.Value > 0 && rateUm > settings.ActiveAboveUmPerYear;
            if (isBadNews || (hasArrived && ReferenceEquals(agent, deepest)))
                yield return observation;
        }
    }

    // One dry day must not promise slow rust for decades, so good news has the error of a survey of rates.
    private static IEnumerable<LinearObservation> Implied(ElementFacts facts, OwnEvidence own, CorrosionAgent[] agents)
    {
        var settings = facts.Settings.Surveys;
        if (ResistivityOhmM(facts) is not { } resistivity)
            yield break;
        foreach (var agent in agents.Where(agent => !agent.IsAttack))
        {
            var rateUm =
                settings.RateTimesResistivity
                / resistivity
                * (agent.Cause == Cause.Chloride ? settings.ChlorideRateFactor : 1);
            var observation = Observation(facts, own, agent, rateUm, Math.Pow(settings.RateBias, 2));
            yield return observation.Value > 0
                ? observation with
                {
                    Variance = WetConcreteSd * WetConcreteSd,
                }
                : observation;
        }
    }

    /// <summary>That of the wettest zone of any survey, since the seasons come round. Null with no readings.</summary>
    public static double? ResistivityOhmM(ElementFacts facts) =>
        Zones
            .ByCampaign(facts, facts.Input.ReadingsOf(Quantity.Resistivity).Select(SpotValue.Of))
            .Select(campaign => Zones.WorstOf(facts, campaign, UnsafeSide.Low))
            .Min(zone =>
                (double?)
                    zone.Values.Select(value => Math.Max(value, Quantity.Resistivity.Info.Possible.Min)).GeometricMean()
            );

    private static CorrosionRate Fastest(CorrosionAgent agent) => agent.Rates.MaxBy(rate => rate.MedianMmPerYear)!;

    // Of ln(rate) less that of the class. The rate's level is in sd of the part that holds for the whole element.
    private static LinearObservation Observation(
        ElementFacts facts,
        OwnEvidence own,
        CorrosionAgent agent,
        double rateUmPerYear,
        double variance
    )
    {
        var (rate, weights) = (Fastest(agent), new double[own.Levels.Count]);
        weights[own.IndexOf(Level.RateOf(agent))] = rate.LogSd * Math.Sqrt(1 - facts.Settings.Evidence.RateSpotShare);
        return new(weights, Math.Log(rateUmPerYear / 1000 / rate.MedianMmPerYear), variance);
    }
}
