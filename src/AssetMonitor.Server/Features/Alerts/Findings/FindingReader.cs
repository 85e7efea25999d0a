using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>
/// Groups open alerts by family, kind and cause. An unsafe element stands alone, as does one with no family yet.
/// Dead gauges are grouped by structure.
/// </summary>
internal sealed class FindingReader(AppDb db, FindingMembers members, KeptCounts<FindingTally> kept, ReadCache cache)
{
    /// <summary>The open findings, or those of them that are wanted. All lists share one count of the alerts.</summary>
    public async Task<Paged<FindingView>> OpenAsync(
        int? page,
        int? pageSize,
        CancellationToken cancel,
        Func<FindingTally, bool>? isWanted = null
    )
    {
        var all = await cache.GetAsync<FindingTally[]>(
            db,
            nameof(OpenAsync),
            async () => [.. (await kept.GetAsync(db, CountAsync)).OrderBy(tally => tally.Place)],
            cancel
        );
        return await DescribeAsync((isWanted is null ? all : [.. all.Where(isWanted)]).Page(page, pageSize), cancel);
    }

    /// <summary>The findings that these alerts make by themselves.</summary>
    public async Task<Paged<FindingView>> AmongAsync(
        IQueryable<Alert> alerts,
        int? page,
        int? pageSize,
        CancellationToken cancel
    )
    {
        var all = await FindingTally.AmongAsync(alerts.WithoutTwins(), cancel);
        return await DescribeAsync(all.Page(page, pageSize), cancel);
    }

    /// <param name="alertId">Any of its alerts, even one that has been resolved since a mail linked to it.</param>
    public async Task<FindingDetails> OneAsync(long alertId, int? page, int? pageSize, CancellationToken cancel)
    {
        var alerts = await members.OfOrAfterAsync(alertId, cancel);
        var found = await AmongAsync(alerts, 1, 1, cancel);
        return found.Items is [var finding]
            ? new(finding, await AlertView.Query(alerts).PageAsync(page, pageSize, cancel))
            : throw new NotFoundException(nameof(Alert));
    }

    // No finding spans structures, since no family does.
    private async Task<IReadOnlyList<FindingTally>> CountAsync(int[] structureIds)
    {
        // In two steps, since both databases would answer one query by going through every open alert.
        var alerts = db.Alerts.OfCheckedOwner();
        var rows = await alerts
            .Where(alert => EF.Parameter(structureIds).Contains(alert.Element.StructureId))
            .Select(alert => new { alert.Id, alert.ResolvedUtc })
            .ToListAsync();
        long[] openIds = [.. rows.Where(row => row.ResolvedUtc is null).Select(row => row.Id)];
        var open = alerts.Where(alert => EF.Parameter(openIds).Contains(alert.Id));
        return await FindingTally.AmongAsync(open.WithoutTwins(), CancellationToken.None);
    }

    private async Task<Paged<FindingView>> DescribeAsync(Paged<FindingTally> tallies, CancellationToken cancel)
    {
        var ids = tallies.Items.Select(tally => Places.IdAt(tally.Place)).ToArray();
        var firsts = await AlertView
            .Query(db.Alerts.Where(alert => ids.Contains(alert.Id)))
            .ToDictionaryAsync(alert => alert.Id, cancel);
        var elementIds = firsts.Values.Select(alert => alert.ElementId).ToArray();
        var elements = await db
            .Elements.AsNoTracking()
            .Include(element => element.Mix)
            .Where(element => elementIds.Contains(element.Id))
            .ToDictionaryAsync(element => element.Id, cancel);
        var familyKeys = elements.Values.Select(element => element.FamilyKey).OfType<string>().Distinct();
        var families = await FamilyCount.OfAsync(db, [.. familyKeys], cancel);

        // An element may have been archived since its alert was counted.
        var views =
            from tally in tallies.Items
            let first = firsts.GetValueOrDefault(Places.IdAt(tally.Place))
            where first is not null && elements.ContainsKey(first.ElementId)
            let element = elements[first.ElementId]
            let family = families.GetValueOrDefault(element.FamilyKey ?? "") ?? new(tally.Count, element.Spec.Kind)
            select ViewOf(tally, first, element, family);
        return new([.. views], tallies.Total, tallies.Page, tallies.PageSize);
    }

    private static FindingView ViewOf(FindingTally tally, AlertView first, Element element, FamilyCount family) =>
        new()
        {
            Title =
                tally.Count == 1 ? Message.Of($"{first.Structure}, {first.Element}")
                : first.Kind == AlertKind.GaugeDead ? Message.Of($"Dead gauges in {first.Structure}: {tally.Count:N0}")
                : family.Share(tally.Count, first.Structure),
            Family =
                first.Kind == AlertKind.GaugeDead
                    ? Message.Of($"Gauges that are silent or stuck")
                    : FamilyTitle.Of(element),
            Cause = first.GaugeId is null ? element.Cause : null,
            Count = tally.Count,
            FamilySize = first.Kind == AlertKind.GaugeDead ? tally.Count : family.Size,
            AcknowledgedCount = tally.Acknowledged,
            SnoozedCount = tally.Snoozed,
            PlannedCount = tally.Planned,
            EscalatedCount = tally.Escalated,
            AssignedCount = tally.Assigned,
            Assignee = tally.HasOneAssignee && tally.Assigned == tally.Count ? first.Assignee : null,
            MostUrgent = first,
        };
}
