using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

internal static class CorrosionAdvice
{
    public static (LimitStateId, SurveyRanking)[] RankingsOf(ElementFacts facts, JointCorrosion joint) =>
        [
            (LimitStateId.Depassivation, state => Ranked(facts, joint.Starting, state)),
            (LimitStateId.Cracking, state => Ranked(facts, joint.Cracking, state)),
        ];

    /// <summary>
    /// Ranks the estimates by how far a corrosion state moves between the 5% and the 95% of what surveys could still reveal.
    /// </summary>
    private static IReadOnlyList<MeasurementAdvice> Ranked(ElementFacts facts, CorrosionRanges ranges, LimitState state)
    {
        var ageYears = SurveyAdvice.DecidingAgeYears(facts, state);

        // The quick approximation of the integral gives the moves, which are laid on the deadline that the integral gave.
        var startYears = facts.Timeline.FrontsFromYears;
        var scale =
            ranges.DeadlineAgeYears(ranges.Posterior.Levels) is { } quick && ageYears < facts.Timeline.HorizonYears
                ? (ageYears - startYears) / (quick - startYears)
                : 1;
        var logAge = Estimate.LogAge(SurveyAdvice.ExposureYearsAt(facts.Timeline, ageYears));
        Func<double, double?> DeadlineAgeAt(string[] names) =>
            z =>
                startYears
                + scale * (ranges.DeadlineAgeYears(ranges.Posterior.AsIfKnown(names, logAge, z)) - startYears);

        var tests = ranges.Posterior.Own.Testable.GroupBy(level => level.Quantity, level => level.Name);
        return SurveyAdvice.Ranked(facts, tests.Select(test => (test.Key, DeadlineAgeAt([.. test]))));
    }
}
