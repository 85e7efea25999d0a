using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A verdict can make an element worse than its forecast, and never better.</summary>
internal static class VerdictState
{
    public static Assessment Of(ElementFacts facts)
    {
        var notes = new Notes();
        var state = LimitState.Of(LimitStateId.Verdict);
        var verdict = Standing(facts);

        // One that a later verdict confirms or worsens keeps its dates.
        var open = Open(facts, (later, earlier) => later.Value < earlier.Value).ToArray();
        foreach (
            var each in open.Where(each => each.Value > 1).DistinctBy(each => (each.Value, Spots.KeyOf(each.Location)))
        )
            notes.Reaches(ConditionOf(each), each.Date, $"an engineer gave that verdict on {each.Date}");

        // A good verdict gives the state no basis, or it would make an element with no forecast OK.
        if (verdict is not { Condition: >= Condition.Limited })
            return notes.ToAssessment(state with { Lacks = [Message.Of($"a verdict of limited use or unsafe")] });
        static Message What(Condition condition, DateOnly date) =>
            Message.Of($"An engineer gave the verdict \"{Labels.Of(condition)}\" on {date}.");
        notes.Add(
            new Defect
            {
                Since = verdict.Date,
                Location = verdict.Location,
                Quantity = Quantity.Condition,
                What = What(verdict.Condition, verdict.Date),
                ClosedBy =
                    verdict.Condition == Condition.Unsafe
                        ? Message.Of(
                            $"Record a later verdict with the engineer's name and reason, or a repair that places new concrete or steel. A patch does not close it."
                        )
                        : Message.Of(
                            $"Record a later verdict, or a repair that mends the damage. A coating does not close it."
                        ),
            }
        );
        return notes.ToAssessment(
            state.DueBy(
                from each in open
                let condition = ConditionOf(each)
                where condition >= Condition.Limited
                let years = condition == Condition.Unsafe ? 0 : facts.Settings.Surveys.LimitedWithinYears
                select new SiteObservation(Years.After(each.Date, years), Cause.Verdict, What(condition, each.Date))
            )
        );
    }

    /// <summary>The worst that nothing has replaced, and of equal ones the latest.</summary>
    public static EngineersVerdict? Standing(ElementFacts facts)
    {
        var standing = Open(facts, (_, _) => true).MaxBy(verdict => (verdict.Value, verdict.Date));
        return standing is null ? null : VerdictOf(standing);
    }

    /// <summary>The latest verdict that would have lifted the one of unsafe, had an engineer signed it.</summary>
    public static EngineersVerdict? Proposed(ElementFacts facts)
    {
        var unsafeOnes = Open(facts, (_, _) => true)
            .Where(verdict => ConditionOf(verdict) == Condition.Unsafe)
            .ToArray();
        var proposed = facts
            .Input.ReadingsOf(Quantity.Condition)
            .LastOrDefault(later =>
                ConditionOf(later) < Condition.Unsafe
                && unsafeOnes.Any(earlier => IsSecondOpinion(facts, later, earlier))
            );
        return proposed is null ? null : VerdictOf(proposed);
    }

    private static EngineersVerdict VerdictOf(Reading verdict) =>
        new()
        {
            Condition = ConditionOf(verdict),
            Date = verdict.Date,
            Location = verdict.Location,
            Author = verdict.Author,
            Reason = verdict.Reason,
        };

    private static IEnumerable<Reading> Open(ElementFacts facts, Func<Reading, Reading, bool> mayReplace)
    {
        var verdicts = facts.Input.ReadingsOf(Quantity.Condition);
        return verdicts.Where(verdict =>
            !IsMended(facts, verdict)
            && !verdicts.Any(later => mayReplace(later, verdict) && Replaces(facts, later, verdict))
        );
    }

    private static Condition ConditionOf(Reading verdict) => (Condition)((int)verdict.Value - 1);

    private static bool Replaces(ElementFacts facts, Reading later, Reading earlier)
    {
        var liftsUnsafe = ConditionOf(earlier) == Condition.Unsafe && later.Value < earlier.Value;
        return IsSecondOpinion(facts, later, earlier) && (later.IsSigned || !liftsUnsafe);
    }

    // Within one survey, a verdict on another part of the element is no second opinion.
    private static bool IsSecondOpinion(ElementFacts facts, Reading later, Reading earlier)
    {
        var days = later.Date.DayNumber - earlier.Date.DayNumber;
        var isOfOtherPart = later.Location is not null && Spots.KeyOf(later.Location) != Spots.KeyOf(earlier.Location);
        return days > (isOfOtherPart ? facts.Settings.Judgement.CampaignDays : 0);
    }

    // Repairs that place concrete or steel have outdated the reading already. No lesser one makes a member safe.
    private static bool IsMended(ElementFacts facts, Reading verdict) =>
        ConditionOf(verdict) < Condition.Unsafe
        && facts.Timeline.Repairs.Any(effect =>
            effect.Info.Details == RepairDetails.Local
            && effect.Date >= verdict.Date
            && (verdict.Location is null || effect.Repair.IsAt(verdict.Location))
        );
}
