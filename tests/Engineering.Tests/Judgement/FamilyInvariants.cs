using CsCheck;

namespace AssetMonitor.Engineering.Tests.Judgement;

/// <summary>Neither bad news of an element nor its repair makes a like one look better.</summary>
internal static class FamilyInvariants
{
    private static readonly DateOnly Later = new(2026, 10, 1);

    public static IEnumerable<Invariant> All()
    {
        yield return Invariant.Of(
            "Finding damage on like elements postpones nothing",
            25,
            Gen.Select(Elements.AnyFamily, Gen.OneOf(1.0, 5, 30, 80), Gen.Int[1, 4]),
            each => WithDamageFound(each.Item1, each.Item2, each.Item3)
        );
        yield return Invariant.Of(
            "Repairing a like element changes nothing",
            15,
            Gen.Select(Elements.AnyFamily, Elements.AnyRepair),
            each => WithNeighbourRepaired(each.Item1, each.Item2 with { Date = Later })
        );
    }

    // Slight damage, after grave damage on others, rightly softens what those suggested. So the family starts with none.
    private static string? WithDamageFound(ForecastInput[] members, double damagePct, int damagedCount)
    {
        var undamaged = members.Select((member, index) => index == 0 ? member : WithoutDamage(member)).ToArray();
        var damaged = undamaged.Select(
            (member, index) =>
                index > 0 && index <= damagedCount
                    ? member.Adding([new(Later, Quantity.Damage, damagePct, "New")])
                    : member
        );
        return Comparisons.Improvement(FirstOf(undamaged), FirstOf(damaged));
    }

    private static string? WithNeighbourRepaired(ForecastInput[] members, Repair repair)
    {
        var repaired = members.Select((member, index) => index == 1 ? member.Repaired(repair) : member);
        var (before, after) = (FirstOf(members), FirstOf(repaired));
        return before.Run().Outlook == after.Run().Outlook
            ? null
            : $"After a {repair.Kind} of {Elements.Describe(members[1])}";
    }

    private static ForecastInput WithoutDamage(ForecastInput member) =>
        member with
        {
            Readings = [.. member.Readings.Where(reading => reading is not { Quantity: Quantity.Damage, Value: > 0 })],
        };

    private static ForecastInput FirstOf(IEnumerable<ForecastInput> members) =>
        Family.Learn([.. members], Defaults).Inputs[0];
}
