namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Whoever saw to an alert keeps it at its next threshold, and when its cause comes back.</summary>
internal sealed class KeptAssignees(AppDb db)
{
    // An alert that comes after a longer rest is a new matter, unless it has the same deadline.
    private static readonly TimeSpan KeptFor = TimeSpan.FromDays(365);

    /// <param name="earlier">The other alerts of its element, or of its gauge.</param>
    public async Task<string?> OfAsync(Alert raised, IEnumerable<Alert> earlier, int siteId, CancellationToken cancel)
    {
        if (
            earlier.Where(alert => CauseOf(alert) == CauseOf(raised)).MaxBy(alert => alert.Id)
            is not { AssigneeId: not null } last
        )
            return null;

        var hasSameDeadline = last.Deadline is not null && last.Deadline == raised.Deadline;
        if (!hasSameDeadline && last.ResolvedUtc < raised.RaisedUtc - KeptFor)
            return null;

        var assignee = await db.Users.FindAsync([last.AssigneeId], cancel);
        return assignee?.AccessScope.Allows(Role.Viewer, siteId) == true ? assignee.Id : null;
    }

    private static AlertKind CauseOf(Alert alert) =>
        alert.Kind == AlertKind.Due ? AlertKind.Overdue
        : alert.Kind == AlertKind.GaugeWarning ? AlertKind.GaugeAction
        : alert.Kind;
}
