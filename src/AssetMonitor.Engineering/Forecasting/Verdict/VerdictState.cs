using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The condition that an engineer found, which stands until a repair or a later verdict.</summary>
public sealed record EngineersVerdict
{
    public required Condition Condition { get; init; }

    public required DateOnly Date { get; init; }

    public string? Location { get; init; }

    public string? Author { get; init; }

    public string? Reason { get; init; }
}

/// <summary>A verdict can make an element worse than its forecast, and never better.</summary>
internal static class VerdictState
{
    public static LimitState Of(ForecastContext context)
    {
        var state = LimitState.Of(LimitStateId.Verdict);
        var verdict = Standing(context);
        if (verdict is { Condition: > Condition.Sound })
            context.Findings.Reaches(verdict.Condition, verdict.Date, $"an engineer found it so on {verdict.Date}");

        // A good verdict gives the state no basis, or it would make an element with no forecast OK.
        if (verdict is not { Condition: >= Condition.Limited })
            return state with { Lacks = [Message.Of($"a verdict of limited use or unsafe")] };
        var what = Message.Of($"An engineer gave the verdict \"{Labels.Of(verdict.Condition)}\" on {verdict.Date}.");
        context.Findings.Add(
            new Defect
            {
                Since = verdict.Date,
                Location = verdict.Location,
                What = what,
                ClosedBy =
                    verdict.Condition == Condition.Unsafe
                        ? Message.Of(
                            $"A later verdict, or a repair that places new concrete or steel. A patch does not close it."
                        )
                        : Message.Of(
                            $"A later verdict, or a repair that mends something. A coating does not close it."
                        ),
            }
        );
        var years = verdict.Condition == Condition.Unsafe ? 0 : context.Settings.Surveys.LimitedWithinYears;
        return state.DueBy(new Sighting(Years.After(verdict.Date, years), Cause.Verdict, what));
    }

    /// <summary>The worst that nothing has replaced, and of equal ones the latest.</summary>
    public static EngineersVerdict? Standing(ForecastContext context)
    {
        var verdicts = context.Input.ReadingsOf(Quantity.Condition);
        var standing = verdicts
            .Where(verdict => !IsMended(context, verdict) && !verdicts.Any(later => Replaces(context, later, verdict)))
            .MaxBy(verdict => (verdict.Value, verdict.Date));
        return standing is null
            ? null
            : new()
            {
                Condition = ConditionOf(standing),
                Date = standing.Date,
                Location = standing.Location,
                Author = standing.Author,
                Reason = standing.Reason,
            };
    }

    private static Condition ConditionOf(Reading verdict) => (Condition)((int)verdict.Value - 1);

    // Within one survey, a verdict on another part of the element is no second opinion.
    private static bool Replaces(ForecastContext context, Reading later, Reading earlier)
    {
        var days = later.Date.DayNumber - earlier.Date.DayNumber;
        var isOfOtherPart = later.Location is not null && Spots.KeyOf(later.Location) != Spots.KeyOf(earlier.Location);
        return days > (isOfOtherPart ? context.Settings.Judgement.CampaignDays : 0);
    }

    // Repairs that place concrete or steel have outdated the reading already. No lesser one makes a member safe.
    private static bool IsMended(ForecastContext context, Reading verdict) =>
        ConditionOf(verdict) < Condition.Unsafe
        && context.Timeline.Repairs.Any(effect =>
            effect.Info.Details == RepairDetails.Local
            && effect.Date >= verdict.Date
            && (verdict.Location is null || effect.Repair.IsAt(verdict.Location))
        );
}
