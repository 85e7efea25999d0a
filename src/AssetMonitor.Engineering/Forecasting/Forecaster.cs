using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Readings → estimates → fronts → steel loss → β(t) → deadlines. Equal inputs give equal forecasts.</summary>
public static class Forecaster
{
    /// <summary>
    /// Raise this with any change that can move a result: stored forecasts of another version are run again.
    /// </summary>
    public const int EngineVersion = 11;

    // A grid of readings can hold thousands of bad spots, which nobody would read one by one.
    internal const int MostDefectsListed = 50;

    /// <param name="asOf">What was seen or done later than this is left out. It changes nothing else.</param>
    /// <exception cref="InputException">When a value is out of its range.</exception>
    public static Forecast Run(ForecastInput input, ForecastSettings settings, DateOnly? asOf = null)
    {
        InputChecks.Check(input);
        var known = input.KnownOn(asOf);
        var entered = new ElementFacts(DefectReadings.AddedTo(known, settings), settings);
        var ((facts, model), ofEstimates) = ElementModels.Of(entered);
        var assessment = Assessment.Merge([
            InputWarnings.Of(input, known, asOf, settings),
            ofEstimates,
            .. Assessors.RunAll(entered, facts, model),
        ]);
        var outlook = Outlooks.Of(facts, model, assessment);

        // With nothing due within the horizon, cracking is the state that a survey could bring into it.
        var advised = assessment.States.Single(state => state.Id == (outlook.Governing ?? LimitStateId.Cracking));
        return new(input.Commissioned, outlook, assessment.States, assessment.Inputs, WarningsOf(assessment))
        {
            MeasureNext = SurveyAdvice.For(facts, model, assessment, advised),
            Defects =
            [
                .. assessment
                    .Defects.Where(defect => !defect.IsRecorded)
                    .Take(MostDefectsListed)
                    .Select(defect => BetterReadings.Explain(facts, defect)),
            ],
            Gaps = assessment.Gaps,
            DepthToRemoveMm = RemovalDepth.OfChlorideMm(facts, model),
            Verdict = VerdictState.Standing(entered),
            ProposedVerdict = VerdictState.Proposed(entered),
            Remedies = RemedyLives.InPlace(facts, model),
            Advice = Recommendations.For(facts, model, outlook),
            Disagreements = Disagreements.Of(entered, assessment),
        };
    }

    private static IReadOnlyList<Message> WarningsOf(Assessment assessment)
    {
        var count = assessment.Defects.Count(defect => !defect.IsRecorded);
        if (count <= MostDefectsListed)
            return assessment.Warnings;

        var cutOff = Message.Of(
            $"The oldest {MostDefectsListed} of {count} open defects are listed. The forecast allows for all of them."
        );
        return [.. assessment.Warnings, cutOff];
    }
}
