using AssetMonitor.Engineering.Declarations;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The rule that an element which was not seen is in doubt when many like it were found damaged.</summary>
internal static class DamagedFamily
{
    /// <summary>For each member, what was seen on the others since it was last inspected; null where that is too little.</summary>
    public static FamilyDamage?[] CountAmong(IReadOnlyList<ForecastInput> members, ForecastSettings settings)
    {
        Inspection[] inspections = [.. members.SelectMany(InspectionsOf).OrderBy(inspection => inspection.Date)];
        if (inspections.Count(inspection => inspection.DamagePct > 0) < settings.Check.LeastDamagedCount)
            return new FamilyDamage?[members.Count];

        var starts = members.Select(member => UnseenSince(member, settings)).ToArray();
        var byStart = starts
            .OfType<DateOnly>()
            .Distinct()
            .ToDictionary(
                start => start,
                start => Count([.. inspections.Where(inspection => inspection.Date > start)], settings)
            );
        return Array.ConvertAll(starts, start => start is { } day ? byStart[day] : null);
    }

    public static RuleBreach? BreachOf(ElementFacts facts) =>
        DamageOf(facts) is not { } damage
            ? null
            : new(
                Hazard.DamagedFamily,
                Message.Of(
                    $"Damage was seen on {damage.DamagedCount} of {damage.SeenCount} like elements, last on {damage.LastSeenOn}, and this one has not been inspected since."
                ),
                Message.Of($"Inspect the element, and record the damaged share of its surface, even if that is 0.")
            );

    public static LimitState? CrackingOf(ElementFacts facts) =>
        DamageOf(facts) is not { WidespreadOn: { } day } || !facts.Element.HasBars()
            ? null
            : LimitState.Of(LimitStateId.Cracking) with
            {
                Basis = Basis.Assumed,
                Evidence = Evidence.Inferred,
                Cause = Cause.DamagedFamily,
                Deadline = day,
            };

    // A new cover that is only being considered must lift the rule too, though the family was counted without it.
    private static FamilyDamage? DamageOf(ElementFacts facts) =>
        facts.Timeline.FrontsFromYears > 0 ? null : facts.Input.FamilyDamage;

    // An inspection within the same campaign counts as one since. Null for an element whose cover is no longer theirs.
    private static DateOnly? UnseenSince(ForecastInput member, ForecastSettings settings)
    {
        if (RepairEffect.ThatCount(member, settings.Remedies).Any(repair => repair.RestartsFronts))
            return null;

        var lastSeen = member
            .Readings.Where(reading => reading.Quantity == Quantity.Damage)
            .Max(reading => (DateOnly?)reading.Date);
        return lastSeen?.AddDays(settings.Judgement.CampaignDays) ?? member.Commissioned;
    }

    // Damage that was repaired still counts: mending one element makes its neighbours no better. Damage that a later
    // reading found absent, with no repair in between, was a mistake.
    private static IEnumerable<Inspection> InspectionsOf(ForecastInput member, int index)
    {
        var readings = member.ReadingsOf(Quantity.Damage);
        var byLocation = readings.ToLookup(reading => Spots.KeyOf(reading.Place));
        bool IsWithdrawn(Reading seen) =>
            byLocation[Spots.KeyOf(seen.Place)]
                .Any(later =>
                    later.Value == 0
                    && later.Date > seen.Date
                    && !member.Repairs.Any(repair => seen.Date <= repair.Date && repair.Date < later.Date)
                );

        return readings
            .GroupBy(reading => reading.Date)
            .Select(day => new Inspection(
                index,
                day.Key,
                day.Average(reading => reading.Value > 0 && !IsWithdrawn(reading) ? reading.Value : 0)
            ));
    }

    private static FamilyDamage? Count(Inspection[] inspections, ForecastSettings settings)
    {
        var worstPct = new Dictionary<int, double>();
        var (sumPct, damagedCount, widespreadOn) = (0.0, 0, (DateOnly?)null);
        foreach (var (position, inspection) in inspections.Index())
        {
            var wasPct = worstPct.GetValueOrDefault(inspection.Member);
            var nowPct = worstPct[inspection.Member] = Math.Max(wasPct, inspection.DamagePct);
            sumPct += nowPct - wasPct;
            damagedCount += wasPct == 0 && nowPct > 0 ? 1 : 0;

            // A walk-round may take days and begin with the worst, so the mean is taken when it is over.
            var endsRound =
                position == inspections.Length - 1
                || inspections[position + 1].Date > inspection.Date.AddDays(settings.Judgement.CampaignDays);
            if (
                endsRound
                && damagedCount >= settings.Check.LeastDamagedCount
                && sumPct >= settings.Judgement.WidespreadDamagePct * worstPct.Count - 1e-6
            )
                widespreadOn ??= inspection.Date;
        }

        if (
            damagedCount
            < Math.Max(settings.Check.LeastDamagedCount, settings.Check.LeastDamagedShare * worstPct.Count - 1e-9)
        )
            return null;

        return new()
        {
            DamagedCount = damagedCount,
            SeenCount = worstPct.Count,
            LastSeenOn = inspections.Last(inspection => inspection.DamagePct > 0).Date,
            WidespreadOn = widespreadOn,
        };
    }

    private readonly record struct Inspection(int Member, DateOnly Date, double DamagePct);
}
