namespace AssetMonitor.Server.Features.Mqtt;

/// <summary>Gives each message that has no time of its own one time, whichever node gets it and however often.</summary>
internal static class MessageArrivals
{
    // Only those that were stored and not yet acknowledged can come again.
    private const int MostKept = 5 * BrokerOptions.MostUnacknowledged;
    private static readonly TimeSpan ClockSlack = TimeSpan.FromSeconds(5);

    /// <summary>The times are committed before the samples, so a failure in between doubles nothing.</summary>
    public static async Task<Dictionary<BrokerMessage, DateTime>> TimesOfAsync(
        AppDb db,
        IReadOnlyList<BrokerMessage> messages,
        CancellationToken cancel
    )
    {
        if (messages.Count == 0)
            return [];

        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Notes, cancel);
        var latestFirst = db.MqttArrivals.Select(each => (DateTime?)each.ArrivedUtc).OrderDescending();
        if (await latestFirst.Skip(MostKept).FirstOrDefaultAsync(cancel) is { } oldUtc)
            await db.MqttArrivals.Where(each => each.ArrivedUtc <= oldUtc).ExecuteDeleteAsync(cancel);
        string[] hashes = [.. messages.Select(message => message.Hash)];
        var known = await db
            .MqttArrivals.Where(each => hashes.Contains(each.Hash))
            .ToDictionaryAsync(each => each.Hash, cancel);
        var plausibleUntilUtc = messages[0].ReceivedUtc + ClockSlack;
        var lastUtc = await latestFirst.FirstOrDefaultAsync(time => time < plausibleUntilUtc, cancel) ?? default;

        var times = new Dictionary<BrokerMessage, DateTime>();
        foreach (var message in messages)
        {
            if (!known.TryGetValue(message.Hash, out var arrival) || !IsSameMessage(message, arrival))
            {
                arrival ??= known[message.Hash] = db.MqttArrivals.Add(new() { Hash = message.Hash }).Entity;

                // Two that come within a millisecond are still two samples.
                var unixMs = Math.Max(SampleBlock.UnixMsOf(message.ReceivedUtc), SampleBlock.UnixMsOf(lastUtc) + 1);
                lastUtc = arrival.ArrivedUtc = SampleBlock.TimeOf(unixMs);
            }
            times[message] = arrival.ArrivedUtc;
        }

        await write.CommitAsync(cancel);
        return times;
    }

    // Brokers reuse packets' numbers. A later arrival is that at the node which took over while this one hung.
    private static bool IsSameMessage(BrokerMessage message, MqttArrival arrival) =>
        message.IsRedelivered || arrival.ArrivedUtc > message.ReceivedUtc + ClockSlack;
}
