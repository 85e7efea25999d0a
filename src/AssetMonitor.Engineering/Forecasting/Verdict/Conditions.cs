using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>When an element enters each condition. Only readings and recorded defects can put it in one.</summary>
internal static class Conditions
{
    /// <returns>The earliest step into each condition, the best first; none when nothing was read.</returns>
    public static ConditionStep[] Of(ElementFacts facts, Assessment assessment)
    {
        var timeline = facts.Timeline;
        var wasRead = timeline.ReadingsSince(timeline.BuiltAtYears).Any();
        if (!wasRead && facts.Input.Family is null)
            return facts.Defects.Count == 0 ? [] : Assessment.EarliestOfEach(assessment.ConditionSteps);

        var sound = new ConditionStep
        {
            Condition = Condition.Sound,
            From = facts.Input.DateAt(timeline.BuiltAtYears),
            Why = wasRead
                ? Message.Of($"its readings show no damage, no wide crack and no corrosion")
                : Message.Of(
                    $"it was not inspected itself, and its like elements do not show that corrosion has begun"
                ),
        };
        // In a damaged family only the element's own readings can give it a condition.
        var isUnseen = assessment.Gaps.Any(gap => gap.Hazard == Hazard.DamagedFamily);
        var ofStates = assessment
            .States.Where(state => !(isUnseen && state.IsDueByInference))
            .Select(StepOf)
            .OfType<ConditionStep>();
        return Assessment.EarliestOfEach([.. assessment.ConditionSteps, .. ofStates, sound]);
    }

    private static ConditionStep? StepOf(LimitState state) =>
        state.DueOnReadings is not { } from || state.Action == Remedy.None
            ? null
            : new()
            {
                Condition = state.Id.Info.Leaves,
                From = from,
                Why = state.Why ?? state.Id.Why(state.CauseOnReadings),
            };
}
