using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>When an element enters each condition. Only readings can put it in one.</summary>
internal static class Conditions
{
    /// <returns>The earliest step into each condition, the best first; none when nothing was read.</returns>
    public static ConditionStep[] Of(ElementFacts facts, Assessment assessment)
    {
        var timeline = facts.Timeline;
        var wasRead = timeline.ReadingsSince(timeline.BuiltAtYears).Any();
        if (!wasRead && facts.Input.Family is null)
            return [];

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
        var ofStates = assessment.States.Select(StepOf).OfType<ConditionStep>();
        return Assessment.EarliestOfEach([.. assessment.ConditionSteps, .. ofStates, sound]);
    }

    private static ConditionStep? StepOf(LimitState state)
    {
        // Loads that are too great for the section are entered, and no assumption of ours.
        var isOverloaded = state.Cause == Cause.Overload;
        var from = isOverloaded ? state.Deadline : state.DueOnReadings;
        if (from is null || state.Action == Remedy.None)
            return null;

        var cause = isOverloaded ? state.Cause : state.CauseOnReadings;
        return new()
        {
            Condition = state.Id.Info.Leaves,
            From = from.Value,
            Why = state.Id.Why(cause),
        };
    }
}
