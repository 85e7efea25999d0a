using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>A finding as the database counts it, before it is put into words.</summary>
internal sealed record FindingTally : IStructureTally
{
    public required int StructureId { get; init; }

    /// <summary>The least of its alerts' <see cref="Places"/>.</summary>
    public required long Place { get; init; }
    public required int Count { get; init; }
    public required int Acknowledged { get; init; }
    public required int Snoozed { get; init; }

    /// <summary>Not acknowledged, snoozed or answered by approved work.</summary>
    public required int Unheeded { get; init; }
    public required int Planned { get; init; }

    public required int Escalated { get; init; }
    public required int Assigned { get; init; }
    public required bool HasOneAssignee { get; init; }

    /// <summary>The findings among these alerts, by the urgency, rank and date of the first alert in each.</summary>
    public static async Task<IReadOnlyList<FindingTally>> AmongAsync(IQueryable<Alert> alerts, CancellationToken cancel)
    {
        // All are fetched, since a page and a count would each group every alert anew.
        var tallies = await alerts
            .GroupBy(alert => new
            {
                alert.Element.StructureId,
                FamilyKey = alert.GaugeId == null ? alert.Element.FamilyKey : null,
                alert.Kind,
                Cause = alert.GaugeId == null ? alert.Element.Cause : null,
                // Dead gauges go by structure, as their loggers do. Any other alert of a gauge stands alone.
                OfGauges = alert.Kind == AlertKind.GaugeDead ? alert.Element.StructureId : alert.GaugeId,
                Alone = alert.GaugeId != null ? 0
                : alert.Kind == AlertKind.Unsafe || alert.Kind == AlertKind.AlarmNote || alert.Element.FamilyKey == null
                    ? alert.ElementId
                : 0,
            })
            .Select(same => new FindingTally
            {
                StructureId = same.Key.StructureId,
                Place = same.Min(alert =>
                    (long)((int)Urgency.Overdue - (int)alert.Urgency) * Places.PerUrgency
                    + alert.Rank * Places.PerRank
                    + (alert.Deadline == null ? Places.NoDay : alert.Deadline.Value.DayNumber) * Places.PerDay
                    + alert.Id
                ),
                Count = same.Count(),
                Acknowledged = same.Count(alert => alert.AcknowledgedBy != null),
                Snoozed = same.Count(alert => alert.SnoozedUntil != null),
                Unheeded = same.Count(alert =>
                    alert.AcknowledgedBy == null && alert.SnoozedUntil == null && alert.PlannedFor == null
                ),
                Planned = same.Count(alert => alert.PlannedFor != null),
                Escalated = same.Count(alert => alert.IsEscalated && alert.AcknowledgedBy == null),
                Assigned = same.Count(alert => alert.AssigneeId != null),
                HasOneAssignee = same.Min(alert => alert.AssigneeId) == same.Max(alert => alert.AssigneeId),
            })
            .ToListAsync(cancel);
        return [.. tallies.OrderBy(tally => tally.Place)];
    }
}
