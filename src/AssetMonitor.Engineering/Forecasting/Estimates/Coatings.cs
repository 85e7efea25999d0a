using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <param name="HeldUntil">The last day on which it can have held.</param>
/// <param name="SeenOn">When it was found to have moved.</param>
internal sealed record CoatingFailure(DateOnly HeldUntil, DateOnly SeenOn);

/// <summary>A front that moved under a coating shows that the coating failed.</summary>
internal static class Coatings
{
    /// <summary>The facts of an element whose failed coatings end when they must have failed.</summary>
    public static Noted<ElementFacts> WithFailuresEnded(ElementFacts facts, IReadOnlyList<CoatingFailure> failures)
    {
        var notes = new Notes();
        if (failures.Count == 0)
            return notes.With(facts);

        var input = facts.Original;
        var failureOf = input
            .Repairs.Where(repair => repair.Kind.Info.HoldsFronts)
            .Distinct()
            .ToDictionary(
                coating => coating,
                coating =>
                    failures.Where(failure => Covers(coating, failure.SeenOn)).MinBy(failure => failure.HeldUntil)
            );

        Repair AsFound(Repair repair) =>
            failureOf.GetValueOrDefault(repair) is { } failure
                ? repair with
                {
                    ServiceYears = Math.Max(0, Years.Between(repair.Date, failure.HeldUntil)),
                }
                : repair;

        var repairs = input
            .Repairs.Select(AsFound)
            .Where(repair => !repair.Kind.Info.HoldsFronts || repair.ServiceYears > 0);

        foreach (
            var (coating, failure) in failureOf.Where(each => each.Value is not null).OrderBy(each => each.Key.Date)
        )
            notes.Warn(
                $"The coating of {coating.Date} has failed: by {failure!.SeenOn} the front had advanced under it. The forecast no longer relies on this coating."
            );
        return notes.With<ElementFacts>(new(input with { Repairs = [.. repairs] }, facts.Settings));
    }

    /// <summary>Each coating under which a survey lies deeper than the exposure before it can explain.</summary>
    public static IEnumerable<CoatingFailure> FailuresOf(
        ElementFacts facts,
        double priorMm,
        Uncertainty uncertainty,
        Survey[] surveys,
        SlowedClock clock
    )
    {
        var input = facts.Input;
        foreach (var (fromYears, toYears) in facts.Timeline.PresentCoatings())
        {
            var (coatedOn, wornOn) = (input.DateAt(fromYears), input.DateAt(toYears));
            var earlier = surveys.Where(survey => survey.Date <= coatedOn);
            // A prior that says nothing would excuse any depth, so with no earlier survey it is held to the usual
            // width.
            var prior = earlier.Any()
                ? uncertainty
                : uncertainty with
                {
                    PriorSd = Math.Min(uncertainty.PriorSd, facts.Settings.Attack.PriorSd),
                };
            var held = Estimator.Run(priorMm, prior, UnsafeSide.High, earlier, facts.Settings.Estimator).Estimate;
            var heldUntil = coatedOn;
            foreach (var survey in surveys.Where(survey => survey.Date > coatedOn && survey.Date <= wornOn))
            {
                var exposureYears = facts.Timeline.ExposureYearsAt(input.AgeYearsOn(survey.Date!.Value), clock);
                bool IsUnexplained(double failedYears) =>
                    HasMoved(facts, held, survey, uncertainty, exposureYears + failedYears);
                if (IsUnexplained(0))
                {
                    // The later it failed, the faster the front has gone since. So the latest day that explains it
                    // counts.
                    var failedYears = Search.Edge(
                        IsUnexplained,
                        0,
                        Years.Between(heldUntil, survey.Date.Value),
                        halvings: 16
                    );
                    yield return new(Years.After(survey.Date.Value, -failedYears), survey.Date.Value);
                    break;
                }

                heldUntil = survey.Date.Value;
            }
        }
    }

    // Past the 95% point of what a survey of the standing front would give, and by more than can be misread.
    private static bool HasMoved(
        ElementFacts facts,
        Estimate held,
        Survey survey,
        Uncertainty uncertainty,
        double exposureYears
    )
    {
        var surveyVariance = Math.Pow(uncertainty.Bias, 2) + Math.Pow(uncertainty.Scatter, 2) / survey.Values.Count;
        var sd = Math.Sqrt(held.MedianVariance(Estimate.LogAge(exposureYears)) + surveyVariance);
        var (expectedMm, foundMm) = (held.Median(exposureYears), survey.Values.GeometricMean());
        return foundMm > expectedMm * Math.Exp(StandardNormal.Quantile95 * sd)
            && foundMm > expectedMm + facts.Settings.Judgement.LeastFrontMoveMm;
    }

    private static bool Covers(Repair coating, DateOnly day) =>
        coating.Date < day && day <= Years.After(coating.Date, coating.ServiceYears.GetValueOrDefault());
}
