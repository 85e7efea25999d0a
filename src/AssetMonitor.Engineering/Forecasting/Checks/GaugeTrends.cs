using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Engineering.Numerics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>Takes each gauge's trend as that of its crack or movement.</summary>
internal static class GaugeTrends
{
    private sealed record Reach(DateOnly Date, double Limit);

    public static Assessment Of(ElementFacts facts)
    {
        var (notes, states, reviews) = (new Notes(), new List<LimitState>(), new List<Review>());
        foreach (var gauge in facts.Original.Gauges)
        {
            var renewedOn = facts.Timeline.RenewedOn(gauge.Quantity, gauge.Location);
            if (gauge.Trend is not { } trend || trend.From <= renewedOn)
                continue;

            // The limit may have been changed since the fit.
            var isPastLimit =
                (gauge.Quantity == Quantity.CrackWidth ? trend.Peak : Math.Abs(trend.Peak))
                >= LimitOf(gauge.Quantity, facts);
            trend = trend with { PastLimitSince = isPastLimit ? trend.PastLimitSince ?? trend.Until : null };
            if (gauge.Quantity != Quantity.CrackWidth)
                reviews.AddRange(OfMovement(facts, notes, gauge, trend));
            else if (OfCrack(facts, notes, gauge, SinceRepair(notes, gauge, trend, renewedOn)) is { } state)
                states.Add(state);
        }

        return notes.ToAssessment(states) with
        {
            Reviews = reviews,
        };
    }

    /// <summary>The element's own limit for what a gauge measures. A deflection may have none.</summary>
    public static double? LimitOf(Quantity quantity, ElementFacts facts) =>
        quantity == Quantity.CrackWidth
            ? facts.Element.CrackLimitMm ?? facts.Settings.CrackLimitMm
            : Movement.LimitOf(quantity, facts);

    // A gauge that stayed on a filled crack still shows the old width. Only what has opened since then counts.
    private static GaugeTrend SinceRepair(Notes notes, GaugeEvidence gauge, GaugeTrend trend, DateOnly? renewedOn)
    {
        if (renewedOn is not { } repaired || gauge.ZeroMeasuredOn >= repaired)
            return trend;

        notes.Warn(
            $"The gauge {gauge.Name} has not been reset since the repair of {repaired}, so only the opening of the crack since that repair counts. Record a reset with the crack's present width."
        );
        return trend with
        {
            Peak = (trend.RatePerYear ?? 0) * Years.Between(repaired, trend.Until),
            PastLimitSince = null,
        };
    }

    private static LimitState? OfCrack(ElementFacts facts, Notes notes, GaugeEvidence gauge, GaugeTrend trend)
    {
        var limitMm = LimitOf(gauge.Quantity, facts)!.Value;
        LimitState Due(DateOnly day, Message? why) =>
            LimitState.Of(LimitStateId.CrackWidth) with
            {
                Basis = Basis.Measured,
                Cause = Cause.Crack,
                Deadline = day,
                Seen = why,
            };

        if (trend.RatePerYear is > 0 and var rate)
        {
            if (FirstReach(facts, gauge, trend, limitMm) is not { } reach)
                return null;

            DateOnly? ReachedAt(double mmPerYear) =>
                mmPerYear > 0 ? FirstReach(facts, gauge, trend with { RatePerYear = mmPerYear }, limitMm)?.Date : null;
            var opens = Message.Of(
                $"The gauge {gauge.Name} shows that its crack is opening by {rate:0.0##} mm a year. At that rate the crack will reach {reach.Limit:0.0##} mm in the season when it is widest."
            );
            if (trend.RateMarginPerYear is not { } margin || reach.Date <= trend.Until)
                return Due(reach.Date, opens);

            // A day that is still to come was not seen, and has the range that the rate's gives it.
            notes.Warn(opens);
            return Due(reach.Date, why: null) with
            {
                Range = new() { Earliest = ReachedAt(rate + margin), Latest = ReachedAt(rate - margin) },
            };
        }

        if (trend.PastLimitSince is not { } since)
            return null;

        var seen = Message.Of(
            $"The gauge {gauge.Name} shows {trend.Peak:0.0#} mm in the season when the crack is widest, and the limit of the crack is {limitMm} mm."
        );
        if (gauge.ZeroMeasuredOn is not null)
            return Due(since, seen);

        // With no zero its number may be no width at all. An action level says how far it may go, and so settles that.
        var settle = Message.Of($"Measure the crack's width, and enter it as the gauge's zero.");
        if (gauge.ActionLevel is null)
            notes.Unassessed(Hazard.Crack, $"{seen} {settle}");
        else
            notes.Warn($"{seen} {settle}");
        return null;
    }

    private static IEnumerable<Review> OfMovement(
        ElementFacts facts,
        Notes notes,
        GaugeEvidence gauge,
        GaugeTrend trend
    )
    {
        var (limit, unit) = (LimitOf(gauge.Quantity, facts), new Message(gauge.Quantity.Info.Unit));
        if (trend.PastLimitSince is not null && limit is not null)
        {
            notes.Unassessed(
                Hazard.Movement,
                $"The gauge {gauge.Name} shows up to {trend.Peak:0.##} {unit}, and the element's limit is {limit:0.##} {unit}. Have an engineer assess the element. The engineer may enter another limit."
            );
            yield break;
        }

        if (trend.RatePerYear is not { } rate)
            yield break;
        var moves = Message.Of($"The gauge {gauge.Name} moves by {Math.Abs(rate):0.0##} {unit} a year.");
        if (limit is null && gauge.ActionLevel is null)
            notes.Unassessed(
                Hazard.Movement,
                $"{moves} This movement cannot be judged until you enter the element's length or its limit of deflection."
            );
        if (FirstReach(facts, gauge, trend, limit) is not { } reach)
            yield break;

        var noticeFrom = Years.After(reach.Date, -facts.Settings.Defects.MovementNoticeYears);
        if (noticeFrom <= trend.Until)
            notes.Unassessed(
                Hazard.Movement,
                $"{moves} It will reach {reach.Limit:0.##} {unit} in about {reach.Date.Year:0}. Have an engineer assess the element."
            );
        else
            yield return new()
            {
                Date = noticeFrom,
                Why = Message.Of($"the gauge {gauge.Name} reaches its limit in about {reach.Date.Year:0}"),
            };
    }

    // The gauge may count from its fitting, so its rate is also added to the last reading by hand at its location.
    private static Reach? FirstReach(ElementFacts facts, GaugeEvidence gauge, GaugeTrend trend, double? elementLimit)
    {
        var rate = trend.RatePerYear!.Value;
        Reach? From(DateOnly day, double value, double? limit)
        {
            var years = (Math.Sign(rate) * limit - value) / rate;
            var ageYears = Math.Max(
                facts.Original.AgeYearsOn(day) + years ?? double.MaxValue,
                facts.Original.AgeYearsOn(trend.From)
            );
            return facts.DeadlineAt(Math.Max(0, ageYears)) is { } date ? new(date, limit!.Value) : null;
        }

        var byHand = facts
            .Input.ReadingsOf(gauge.Quantity)
            .Where(reading => Spots.KeyOf(reading.Location) == Spots.KeyOf(gauge.Location))
            .GroupBy(reading => reading.Date, (_, day) => day.MaxBy(reading => Math.Abs(reading.Value)))
            .LastOrDefault();
        Reach?[] reaches =
        [
            trend.PastLimitSince is { } since && elementLimit is { } passed
                ? new(since, passed)
                : From(trend.Until, trend.Peak, elementLimit),
            From(trend.Until, trend.Peak, gauge.ActionLevel),
            byHand is null ? null : From(byHand.Date, byHand.Value, elementLimit),
        ];
        return reaches.OfType<Reach>().MinBy(reach => reach.Date);
    }
}
