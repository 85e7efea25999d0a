using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Families;

/// <summary>Learns a family afresh from its members' readings, to show it.</summary>
internal sealed class FamilyReader(AppDb db, ReadCache cache, ForecastSettings settings, TimeProvider clock)
{
    /// <param name="elementId">Any member's.</param>
    /// <param name="page">Of its members.</param>
    public async Task<FamilyView> ViewAsync(int elementId, int? page, int? pageSize, CancellationToken cancel)
    {
        var element = await db.Elements.AsNoTracking().ForForecast().OneAsync(each => each.Id == elementId, cancel);
        var today = clock.TodayAt(element.Structure.Site);
        var (inputs, quantities, damage) = await cache.GetAsync(
            db,
            (element.FamilyKey ?? $"{elementId}", today),
            () => LearnAsync(element, today),
            cancel
        );
        var (members, family) = (inputs.Members, inputs.Family);
        var byUrgency = members
            .OrderBy(member => member.Rank)
            .ThenBy(member => member.RepairDeadline ?? DateOnly.MaxValue)
            .ThenBy(member => member.Name, NaturalOrder.Comparer)
            .ToArray();
        return new(
            FamilyTitle.Of(element),
            element.Spec.Family?.ToString(),
            element.StructureId,
            element.Structure.ExternalId,
            FamilyWords.LikenessOf(element),
            family.TestedCount,
            family.Unevenness,
            FamilyWords.SpreadOf(family),
            quantities,
            damage,
            [
                .. byUrgency
                    .Where(member => member.IsOutlier)
                    .Select(member => FamilyMember.Of(member, member.DueOn(today, settings))),
            ],
            byUrgency.Page(page, pageSize).Select(member => FamilyMember.Of(member, member.DueOn(today, settings)))
        );
    }

    private async Task<Learnt> LearnAsync(Element element, DateOnly today)
    {
        // After an upgrade, an element has no key until its forecast is run again.
        var members = element.FamilyKey is { } key
            ? db.Elements.Where(each => each.FamilyKey == key)
            : db.Elements.Where(each => each.Id == element.Id);
        if (await FamilyInputs.LoadAsync(db, members, settings, CancellationToken.None) is not [var inputs])
            throw new NotFoundException(nameof(Family));

        return new(inputs, new TestedQuantities(inputs, today, settings).All(), DamageSeen.Of(inputs.Family, settings));
    }

    private sealed record Learnt(FamilyInputs Inputs, IReadOnlyList<TestedQuantity> Quantities, DamageSeen Damage);
}
