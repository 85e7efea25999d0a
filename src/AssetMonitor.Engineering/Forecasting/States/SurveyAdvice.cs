using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Says what to measure next.</summary>
internal static class SurveyAdvice
{
    /// <summary>What a survey could change of a state's deadline, the most telling first.</summary>
    public static IReadOnlyList<MeasurementAdvice> For(
        ElementFacts facts,
        ElementModel model,
        Assessment assessment,
        LimitState state
    )
    {
        // No estimate moves a deadline that was seen on site, or one that has no curve.
        var restsOnEstimates = state.Curve is not null && state.Seen is null;
        var rankings = assessment.SurveyRankings.Where(ranking => restsOnEstimates && ranking.State == state.Id);
        return [.. Unknowns(facts, model), .. rankings.SelectMany(ranking => ranking.Rank(state))];
    }

    /// <summary>The age at a state's deadline, or else at the horizon.</summary>
    public static double DecidingAgeYears(ElementFacts facts, LimitState state) =>
        state.Deadline is { } deadline ? facts.Input.AgeYearsOn(deadline) : facts.Timeline.HorizonYears;

    public static double ExposureYearsAt(Timeline timeline, double ageYears) =>
        Math.Max(1, timeline.ExposureYearsAt(ageYears));

    /// <param name="variants">For each quantity, the age at the deadline were a survey to find it z sd bad.</param>
    public static IReadOnlyList<MeasurementAdvice> Ranked(
        ElementFacts facts,
        IEnumerable<(Quantity Quantity, Func<double, double?> DeadlineAgeAt)> variants
    )
    {
        var horizon = facts.Timeline.HorizonYears;
        var advice = variants.Select(variant =>
        {
            var ages = new[] { -StandardNormal.Quantile95, StandardNormal.Quantile95 }
                .Select(variant.DeadlineAgeAt)
                .OrderBy(age => age ?? horizon)
                .ToArray();
            return new MeasurementAdvice(
                variant.Quantity,
                facts.DeadlineAt(ages[0]),
                facts.DeadlineAt(ages[1]),
                Math.Round((ages[1] ?? horizon) - (ages[0] ?? horizon), 1)
            );
        });
        return [.. advice.Where(each => each.SpanYears > 0).OrderByDescending(each => each.SpanYears)];
    }

    // The quantities of which nothing is known at all. They could put a deadline anywhere, so they come first.
    private static IEnumerable<MeasurementAdvice> Unknowns(ElementFacts facts, ElementModel model)
    {
        if (model.AttackIsUnknown)
            yield return new(Quantity.AttackDepth, facts.Input.Commissioned, null, facts.Settings.HorizonYears);
        if (model.Cover is null)
            yield return new(Quantity.Cover, facts.Input.Commissioned, null, facts.Settings.HorizonYears);
    }
}
