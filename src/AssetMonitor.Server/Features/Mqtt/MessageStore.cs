using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Features.Mqtt;

internal sealed record ListeningGauge(int Id, MqttSource Source, int? UtcOffsetMinutes, string? SiteZone);

/// <summary>Stores the samples of a broker's messages. Storing the same messages again adds nothing.</summary>
internal sealed class MessageStore(IServiceScopeFactory scopes, SampleLimits limits)
{
    private sealed record Reading(ListeningGauge Gauge, BrokerMessage Message, MessageSamples Samples)
    {
        // A retained message is of unknown age.
        public bool NeedsTime => Samples.Timeless is not null && !Message.IsRetained;
    }

    public async Task<ILookup<string, ListeningGauge>> GaugesByTopicAsync(CancellationToken cancel)
    {
        await using var scope = scopes.CreateAsyncScope();
        var gauges = await scope
            .ServiceProvider.GetRequiredService<AppDb>()
            .Gauges.Where(gauge => gauge.Mqtt != null)
            .Select(gauge => new ListeningGauge(
                gauge.Id,
                gauge.Mqtt!,
                gauge.UtcOffsetMinutes,
                gauge.Element.Structure.Site.TimeZone
            ))
            .ToListAsync(cancel);
        return gauges.ToLookup(gauge => gauge.Source.Topic);
    }

    public async Task StoreAsync(
        List<BrokerMessage> messages,
        ILookup<string, ListeningGauge> gauges,
        CancellationToken cancel
    )
    {
        // An empty message only clears the one that the broker retains.
        Reading[] readings =
        [
            .. from message in messages
            where message.Payload.Length > 0
            from gauge in gauges[message.Topic]
            select new Reading(
                gauge,
                message,
                MessageSamples.Read(message.Payload, gauge.Source, message.ReceivedUtc, limits)
            ),
        ];
        if (readings.Length == 0)
            return;

        await using var scope = scopes.CreateAsyncScope();
        var times = await MessageArrivals.TimesOfAsync(
            scope.ServiceProvider.GetRequiredService<AppDb>(),
            [.. readings.Where(reading => reading.NeedsTime).Select(reading => reading.Message).Distinct()],
            cancel
        );
        foreach (var ofGauge in readings.GroupBy(reading => reading.Gauge))
            await ReceiveAsync(BatchOf(ofGauge.Key, [.. ofGauge], times), cancel);
    }

    private static SampleBatch BatchOf(
        ListeningGauge gauge,
        Reading[] readings,
        Dictionary<BrokerMessage, DateTime> times
    )
    {
        LoggedSample[] samples =
        [
            .. readings.SelectMany(reading =>
                reading.NeedsTime
                    ? [reading.Samples.Timeless!.Value with { Time = times[reading.Message] }]
                    : reading.Samples.Timed
            ),
        ];
        DateTime[] late =
        [
            .. readings.Where(each => each.NeedsTime && each.Message.MayHaveWaited).Select(each => times[each.Message]),
        ];
        var batch = LoggerClock
            .Of(gauge.UtcOffsetMinutes, gauge.SiteZone)
            .BatchOf(gauge.Id, samples, readings[^1].Message.ReceivedUtc);
        return batch with
        {
            Warnings = [.. readings.SelectMany(each => each.Samples.Warnings), .. batch.Warnings, .. WarningsOf(late)],
        };
    }

    private static IEnumerable<SampleWarning> WarningsOf(DateTime[] late)
    {
        if (late.Length > 0)
            yield return new(
                SampleFault.BadTime,
                Message.Of(
                    $"Messages that have no time of their own, and may have waited at the broker: {SampleTimes.Tally(late)}. They were stored with the time of their arrival, and may be older. Have the logger send its time."
                ),
                late.Length
            );
    }

    private async Task ReceiveAsync(SampleBatch batch, CancellationToken cancel)
    {
        if (batch is { Samples: [], Warnings: [] })
            return;

        await using var scope = scopes.CreateAsyncScope();
        try
        {
            await scope.ServiceProvider.GetRequiredService<SampleIntake>().ReceiveAsync(batch, cancel);
        }
        catch (Exception gone) when (gone is InputException or NotFoundException)
        {
            // It went in the moment since the gauges were read, and must not hold up the others.
        }
    }
}
