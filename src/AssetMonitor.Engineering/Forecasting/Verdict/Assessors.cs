namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Everything that judges an element. None sees what another has found, so they can run in any order.</summary>
internal static class Assessors
{
    private static readonly Func<ElementFacts, ElementModel, Assessment>[] OnModel =
    [
        CorrosionStates.Of,
        CapacityStates.Of,
        LeachingState.Of,
        (_, model) => new() { States = [model.Fracture] },
        CrackWidthState.Of,
        ScalingState.Of,
        DeclaredHazards.Of,
        ByOtherExplanations,
    ];

    // These are given the facts as they were entered, and nothing that the model has estimated.
    private static readonly Func<ElementFacts, Assessment>[] OnFactsAlone =
    [
        VerdictState.Of,
        ReadingsCheck.Of,
        GraveCracks.Of,
    ];

    /// <param name="facts">Those that the model was built from, in which a failed coating has ended.</param>
    public static Assessment[] RunAll(ElementFacts entered, ElementFacts facts, ElementModel model)
    {
        Assessment[] all =
        [
            .. OnModel.Select(assess => assess(facts, model)),
            .. OnFactsAlone.Select(assess => assess(entered)),
        ];

        // A state that nobody spoke for would read as one that is never reached.
        var assessed = all.SelectMany(assessment => assessment.States).Select(state => state.Id);
        if (Enum.GetValues<LimitStateId>().Except(assessed).ToArray() is [var missing, ..])
            throw new InvalidOperationException($"The limit state {missing} has no assessor.");
        return all;
    }

    /// <summary>
    /// The states as they would be had no damage been found on like elements. A model can take a little damage for good
    /// news, or explain it by something that flatters the others, and bad news must never postpone a deadline.
    /// </summary>
    public static Assessment BeforeFamilyDamage(ElementFacts entered)
    {
        if (entered.Original.Family?.WithoutDamage is not { } prior)
            return new();

        var (facts, model) = ElementModels
            .Of(new(entered.Original with { Family = prior.OrNone }, entered.Settings))
            .Value;
        Assessment[] all =
        [
            CorrosionStates.Of(facts, model),
            CapacityStates.Of(facts, model),
            ScalingState.Of(facts, model),
            ByOtherExplanations(facts, model),
        ];
        return new() { States = [.. all.SelectMany(assessment => assessment.States)] };
    }

    private static Assessment ByOtherExplanations(ElementFacts facts, ElementModel model) =>
        new()
        {
            States =
            [
                .. ElementModels
                    .OtherExplanations(facts, model)
                    .SelectMany(other =>
                        CorrosionStates.Of(facts, other).States.Concat(CapacityStates.Of(facts, other).States)
                    )
                    .Where(state => state.Action != Remedy.None),
            ],
        };
}
