namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Everything that judges an element. None sees what another has found, so they can run in any order.</summary>
internal static class Assessors
{
    // These depend on how damage, potentials and chloride are explained, so each explanation is put to them.
    private static readonly Func<ElementFacts, ElementModel, Assessment>[] OnEachExplanation =
    [
        CorrosionStates.Of,
        CapacityStates.Of,
        ScalingState.Of,
    ];

    private static readonly Func<ElementFacts, ElementModel, Assessment>[] OnModel =
    [
        .. OnEachExplanation,
        LeachingState.Of,
        (_, model) => new() { States = [model.Fracture] },
        CrackWidthState.Of,
        DeclaredHazards.Of,
    ];

    // These are given the facts as they were entered, and nothing that the model has estimated.
    private static readonly Func<ElementFacts, Assessment>[] OnFactsAlone =
    [
        VerdictState.Of,
        ReadingsCheck.Of,
        GraveCracks.Of,
        DefectsCheck.Of,
        MovementCheck.Of,
        GaugeCheck.Of,
        GaugeTrends.Of,
        RemarksCheck.Of,
        UnsafeFindings.OfUncheckedRepairs,
    ];

    /// <param name="facts">Those that the model was built from, in which a failed coating has ended.</param>
    public static Assessment[] RunAll(ElementFacts entered, ElementFacts facts, ElementModel model)
    {
        Assessment[] all =
        [
            .. OnModel.Select(assess => assess(facts, model)),
            .. OnFactsAlone.Select(assess => assess(entered)),
            .. OtherExplanations
                .Of(entered, facts, model)
                .SelectMany(other => OnEachExplanation.Select(assess => DatesOf(assess(other.Facts, other.Model)))),
        ];

        // A state that nobody spoke for would read as one that is never reached.
        var assessed = all.SelectMany(assessment => assessment.States).Select(state => state.Id);
        if (Enum.GetValues<LimitStateId>().Except(assessed).ToArray() is [var missing, ..])
            throw new InvalidOperationException($"The limit state {missing} has no assessor.");
        return all;
    }

    // The inputs, warnings and defects that are shown are those of the main model.
    private static Assessment DatesOf(Assessment other) =>
        new()
        {
            States = [.. other.States.Where(state => state.Action != Remedy.None)],
            ConditionSteps = other.ConditionSteps,
        };
}
