using System.Diagnostics;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Mqtt;

/// <summary>Stays connected to the broker while this node holds the lease, and notes how that fares.</summary>
internal sealed partial class BrokerListener(
    MqttSettings settings,
    Database database,
    MessageStore store,
    PartLog parts,
    TimeProvider clock,
    ILogger<BrokerListener> log
) : BackgroundService
{
    private static readonly TimeSpan ShortestPause = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan ReadGaugesEvery = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan RenewNoteEvery = TimeSpan.FromSeconds(30);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (var pause = ShortestPause; ; pause = pause * 2 < LongestPause ? pause * 2 : LongestPause)
        {
            var listening = Stopwatch.StartNew();
            try
            {
                await ListenAsync(stoppingToken);
            }
            catch (Exception failure) when (!stoppingToken.IsCancellationRequested)
            {
                var cause = CauseOf(failure);
                LogFailure(cause, failure is BrokerException ? null : failure);
                await parts.NoteAsync(Part.Mqtt, cause, stoppingToken);
            }
            catch (Exception)
            {
                // The server stops, and the broker keeps what was not acknowledged.
                return;
            }

            if (listening.Elapsed > LongestPause)
                pause = ShortestPause;
            await Task.Delay(pause, stoppingToken);
        }
    }

    private static Message CauseOf(Exception failure) =>
        failure switch
        {
            BrokerException known => known.Cause,
            InputException settings => Message.Of($"{settings.Message}"),
            _ => Message.Of(
                $"Samples from the broker could not be stored, so it keeps them and will send them again. The server's log has the cause."
            ),
        };

    // Whatever fails ends the connection, since only a new one makes the broker send again what was not acknowledged.
    private async Task ListenAsync(CancellationToken cancel)
    {
        await using var lease = new BrokerLease(database);
        await lease.TakeAsync(cancel);
        await using var broker = new BrokerConnection(settings, clock);
        await broker.OpenAsync(cancel);

        var (sinceNoted, noted) = (default(Stopwatch), default(Message));
        while (true)
        {
            await lease.RenewAsync(cancel);
            var gauges = await store.GaugesByTopicAsync(cancel);
            var isNoteDue = sinceNoted is null || sinceNoted.Elapsed > RenewNoteEvery;
            var refusal = await broker.SubscribeAsync([.. gauges.Select(each => each.Key)], isNoteDue, cancel);
            await StoreForASpellAsync(broker, gauges, cancel);

            // Only now, so that a message which can never be stored does not make it look well in between.
            if ((isNoteDue || !Equals(refusal, noted)) && await parts.NoteAsync(Part.Mqtt, refusal, cancel))
                (sinceNoted, noted) = (Stopwatch.StartNew(), refusal);
        }
    }

    private async Task StoreForASpellAsync(
        BrokerConnection broker,
        ILookup<string, ListeningGauge> gauges,
        CancellationToken cancel
    )
    {
        for (var spell = Stopwatch.StartNew(); spell.Elapsed < ReadGaugesEvery; )
        {
            var messages = await broker.ReceiveAsync(cancel);
            await store.StoreAsync(messages, gauges, cancel);
            await broker.AcknowledgeAsync(messages, cancel);
        }
    }

    [LoggerMessage(LogLevel.Warning, "MQTT: {Cause}")]
    private partial void LogFailure(Message cause, Exception? failure);
}
