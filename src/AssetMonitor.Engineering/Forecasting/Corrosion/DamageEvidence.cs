using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What visual inspections say of cracking directly, beside what they add to the model.</summary>
internal static class DamageEvidence
{
    /// <param name="hasOpenDefect">Something else, such as a wasted bar, shows that the cover has cracked.</param>
    public static LimitState AppliedTo(ElementFacts facts, ElementModel model, LimitState cracking, bool hasOpenDefect)
    {
        var shares = model
            .Posterior?.Own.ShareObservations.Where(observed => observed.SpotState == SpotState.Cracked)
            .ToArray()
            ?? [];
        if (shares is not [.., var latest] || cracking.Basis is null)
            return cracking;
        if (latest.IsClean)
            return hasOpenDefect ? cracking : NotBefore(cracking, LastDayOf(facts, latest).AddDays(1));

        var seen = cracking with { Basis = Basis.Measured, MeasuredDeadline = null, MeasuredCause = null };
        return seen.DueBy(Spreading(facts, shares, cracking.TargetBeta!.Value));
    }

    private static DateOnly LastDayOf(ElementFacts facts, ShareObservation observed) =>
        facts
            .Input.Readings.Select(reading => reading.Date)
            .Where(day => facts.Timeline.CampaignOf(day) == observed.Date)
            .Max();

    // It cannot have been due before the last day on which it was seen whole.
    public static LimitState NotBefore(LimitState state, DateOnly first)
    {
        DateOnly? Held(DateOnly? day) => day < first ? first : day;
        return state with
        {
            Deadline = Held(state.Deadline),
            MeasuredDeadline = Held(state.MeasuredDeadline),
            Range = new() { Earliest = Held(state.Range!.Earliest), Latest = Held(state.Range.Latest) },
        };
    }

    // The straight line of the probit against ln(age), carried on to the target.
    private static SiteObservation? Spreading(ElementFacts facts, ShareObservation[] shares, double targetBeta)
    {
        var startYears = facts.Timeline.FrontsFromYears;
        if (shares.Length < 2 || shares[0].AgeYears <= startYears)
            return null;

        var (intercept, slope) = Fit.Line(
            [.. shares.Select(observed => Math.Log(observed.AgeYears - startYears))],
            [.. shares.Select(observed => observed.Probit)]
        );
        var (first, last) = (shares[0], shares[^1]);
        var yearsLeft = startYears + Math.Exp((-targetBeta - intercept) / slope) - last.AgeYears;
        if (slope < 1e-9 || facts.DayAfterRusting(last.Date, yearsLeft) is not { } reached)
            return null;
        var due = new[] { reached, facts.Patches.LatestOn?.AddDays(1) }.Max()!.Value;
        return new(
            due,
            Cause.SeenDamage,
            Message.Of(
                $"Damage spread from {100 * StandardNormal.Cdf(first.Probit):G2}% of the surface on {first.Date} to {100 * StandardNormal.Cdf(last.Probit):G2}% on {last.Date}. The forecast assumes that it keeps spreading at that rate."
            )
        );
    }
}
