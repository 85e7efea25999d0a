using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Inspections;

public sealed record FrontSurvey
{
    [Field("Age", "years", 0.001, 1000)]
    public required double Years { get; init; }

    [Field("Depths", "mm", 0, 2000, MinCount = 1)]
    public required IReadOnlyList<double> DepthsMm { get; init; }
}

public sealed record FrontEstimateInput
{
    [Field("Surveys", MaxCount = 1000)]
    public IReadOnlyList<FrontSurvey> Surveys { get; init; } = [];

    [Field("Age to forecast", "years", 0.001, 1000)]
    public required double Years { get; init; }

    [Field("Rate expected before any reading", "mm/√year", 0.001, 1000)]
    public required double PriorRateMm { get; init; }

    [Field("Uncertainty of the prior", "", 0.001, 10)]
    public double PriorSd { get; init; } = Uncertainty.OfFront.PriorSd;

    [Field("Scatter from spot to spot", "", 0.001, 3)]
    public double Scatter { get; init; } = Uncertainty.OfFront.Scatter;
}

public sealed record FrontEstimateResult(
    [property: Field("Median depth", "mm")] double MedianMm,
    [property: Field("5% of spots are shallower than", "mm")] double P05Mm,
    [property: Field("5% of spots are deeper than", "mm")] double P95Mm,
    [property: Field("Exponent of age")] double Exponent
) : CalculationResult;

/// <summary>The depth of a front at a spot chosen at random, from a prior rate and any surveys.</summary>
public static class FrontEstimate
{
    public static FrontEstimateResult Calculate(FrontEstimateInput input, EstimatorRules? rules = null)
    {
        InputGuard.Check(input);
        rules ??= new();
        var surveys = input
            .Surveys.GroupBy(survey => survey.Years)
            .Select(sameDay => rules.FrontSurvey(sameDay.Key, [.. sameDay.SelectMany(survey => survey.DepthsMm)]));
        var (estimate, surprises) = Estimator.Run(
            input.PriorRateMm * Math.Sqrt(Estimate.ReferenceYears),
            Uncertainty.OfFront with
            {
                PriorSd = input.PriorSd,
                Scatter = input.Scatter,
            },
            UnsafeSide.High,
            surveys,
            rules
        );

        var warnings = surprises.Select(survey =>
            Message.Of(
                $"The survey at {survey.Years:G4} years is far deeper than expected, so the estimate starts again from that survey."
            )
        );
        return new(
            estimate.Median(input.Years),
            estimate.P05(input.Years),
            estimate.P95(input.Years),
            estimate.Exponent
        )
        {
            Warnings =
                input.Surveys.Count == 0
                    ?
                    [
                        Message.Of(
                            $"There are no readings, so this result is only what was expected before any reading."
                        ),
                    ]
                    : [.. warnings],
        };
    }
}
