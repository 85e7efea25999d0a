namespace AssetMonitor.Server.Features.Accounts;

/// <summary>An alert must not look seen to while it is assigned to someone who can no longer open it.</summary>
internal sealed class LapsedAssignments(AppDb db, TimeProvider clock)
{
    /// <summary>Call in a transaction for all sites, once a change of access is saved.</summary>
    public async Task ReleaseAsync(CancellationToken cancel)
    {
        foreach (var alert in await Lapsed().Include(alert => alert.Assignee).ToListAsync(cancel))
        {
            var note = Message.Of($"No longer assigned to {alert.Assignee!.Email}, who has lost access to this site.");
            alert.Events.Add(new() { AtUtc = clock.UtcNow(), Text = note });
            alert.Assignee = null;
        }
    }

    /// <summary>Releases before 0.3 left such assignments standing.</summary>
    public async Task ReleaseOldAsync(CancellationToken cancel)
    {
        if (!await Lapsed().AnyAsync(cancel))
            return;

        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        await ReleaseAsync(cancel);
        await write.CommitAsync(cancel);
    }

    private IQueryable<Alert> Lapsed() =>
        db
            .Alerts.Where(alert => alert.AssigneeId != null && alert.ResolvedUtc == null)
            .Where(alert =>
                alert.Assignee!.IsDisabled
                || (
                    alert.Assignee.Role == null
                    && alert.Assignee.Grants.All(grant => grant.SiteId != alert.Element.Structure.SiteId)
                )
            );
}
