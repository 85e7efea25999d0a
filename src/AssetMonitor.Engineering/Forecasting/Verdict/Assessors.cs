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
    ];

    // These are given the facts as they were entered, and nothing that the model has estimated.
    private static readonly Func<ElementFacts, Assessment>[] OnFactsAlone = [VerdictState.Of];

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
}
