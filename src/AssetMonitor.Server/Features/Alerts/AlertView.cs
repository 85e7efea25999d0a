namespace AssetMonitor.Server.Features.Alerts;

/// <param name="Action">Like the fields after it, it is the element's as it stands now.</param>
/// <param name="PlannedFor">The date of the approved work that answers it in time.</param>
/// <param name="GaugeId">The gauge that it is about, if it is about one.</param>
internal sealed record AlertView(
    long Id,
    int ElementId,
    string Site,
    string Structure,
    string Element,
    string? StructureExternalId,
    string? ElementExternalId,
    AlertKind Kind,
    Urgency Urgency,
    Message Message,
    DateOnly? Deadline,
    DateTime RaisedUtc,
    DateTime? ResolvedUtc,
    string? AcknowledgedBy,
    string? Assignee,
    DateOnly? SnoozedUntil,
    bool IsEscalated,
    NextAction? Action,
    Condition? Condition,
    IReadOnlyList<Hazard> Unassessed,
    Evidence? Evidence,
    DateRange? Range,
    DateOnly? PlannedFor,
    int? GaugeId
)
{
    /// <summary>The open ones first, by urgency, gravity and deadline; or else the latest resolved.</summary>
    public static IQueryable<AlertView> Query(IQueryable<Alert> alerts, bool resolved = false) =>
        (
            resolved
                ? alerts.OrderByDescending(alert => alert.ResolvedUtc)
                : alerts
                    .OrderByDescending(alert => alert.Urgency)
                    .ThenBy(alert => alert.Rank)
                    .ThenBy(alert => alert.Deadline)
        )
            .ThenBy(alert => alert.Id)
            .Select(alert => new AlertView(
                alert.Id,
                alert.ElementId,
                alert.Element.Structure.Site.Name,
                alert.Element.Structure.Name,
                alert.Element.Name,
                alert.Element.Structure.ExternalId,
                alert.Element.ExternalId,
                alert.Kind,
                alert.Urgency,
                alert.Text,
                alert.Deadline,
                alert.RaisedUtc,
                alert.ResolvedUtc,
                alert.AcknowledgedBy,
                alert.Assignee!.Email,
                alert.SnoozedUntil,
                alert.IsEscalated,
                alert.Element.Action,
                alert.Element.Condition,
                alert.Element.Unassessed,
                alert.Element.Evidence,
                alert.Element.Range,
                alert.PlannedFor,
                alert.GaugeId
            ));
}

internal sealed record AlertEventView(DateTime AtUtc, string? By, Message Text);

internal sealed record AlertDetails(AlertView Alert, IReadOnlyList<AlertEventView> History);
