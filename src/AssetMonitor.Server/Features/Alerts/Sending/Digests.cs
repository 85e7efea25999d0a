namespace AssetMonitor.Server.Features.Alerts;

internal sealed class Digests(AppDb db, Outbox outbox, Nights nights)
{
    /// <summary>One for each week, with the night of its Monday or the first night after.</summary>
    public async Task WriteDueAsync(CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Outbox, cancel);
        var digests = db
            .Subscriptions.Include(each => each.Site)
            .Where(each => each.Channel == Channel.Digest && each.IsOn);
        foreach (var digest in await digests.ToListAsync(cancel))
        {
            var night = nights.LatestAt(digest.Site);
            if (digest.LastOn >= MondayOf(night))
                continue;
            digest.LastOn = night;
            outbox.Post(digest, DeliveryKind.Digest);
        }

        await write.CommitAsync(cancel);
    }

    private static DateOnly MondayOf(DateOnly day) => day.AddDays(-((day.DayOfWeek - DayOfWeek.Monday + 7) % 7));
}
