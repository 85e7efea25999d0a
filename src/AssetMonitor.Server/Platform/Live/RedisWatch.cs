using AssetMonitor.Server.Platform.Jobs;
using StackExchange.Redis;

namespace AssetMonitor.Server.Platform.Live;

/// <summary>Owns this node's connection to Redis, notes its loss, and has open screens catch up when it returns.</summary>
internal sealed class RedisWatch(string address, PartLog parts, TimeProvider clock) : BackgroundService
{
    /// <summary>A failure that no node has renewed for this long is that of a node that has gone.</summary>
    public static readonly TimeSpan FailureLasts = TimeSpan.FromMinutes(2);

    private static readonly TimeSpan CheckInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan RenewEvery = TimeSpan.FromSeconds(20);

    private readonly Lazy<Task<ConnectionMultiplexer>> connection = new(() =>
        ConnectionMultiplexer.ConnectAsync(address, options =>
        {
            options.ChannelPrefix = RedisChannel.Literal("assetmonitor");
            options.AbortOnConnectFail = false;
            options.ReconnectRetryPolicy = new LinearRetry((int)CheckInterval.TotalMilliseconds);
            options.BacklogPolicy = BacklogPolicy.FailFast;
        })
    );

    private volatile string? latestCause;

    /// <summary>No push will reach this node for a while.</summary>
    public event Action? Lost;

    /// <summary>Pushes were lost on the way to or from this node.</summary>
    public event Action? Returned;

    /// <summary>For SignalR, which subscribes only once to a connection that it is given, even if that fails.</summary>
    public async Task<IConnectionMultiplexer> WorkingConnectionAsync() =>
        await connection.Value is { IsConnected: true } working
            ? working
            : throw new IOException("Redis cannot be reached.");

    public override void Dispose()
    {
        if (connection.IsValueCreated && connection.Value.IsCompletedSuccessfully)
            connection.Value.Result.Dispose();
        base.Dispose();
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var redis = await connection.Value;
        redis.ConnectionFailed += (_, failed) =>
        {
            latestCause = $"{failed.FailureType}";
            Lost?.Invoke();
        };
        redis.ConnectionRestored += (_, _) => _ = CatchUpAsync(stoppingToken);

        bool? wasNotedUp = null;
        var notedAt = clock.GetTimestamp();
        using var timer = new PeriodicTimer(CheckInterval);
        do
        {
            var isUp = redis.IsConnected;
            var needsRenewing = !isUp && clock.GetElapsedTime(notedAt) > RenewEvery;
            var needsNoting = isUp != wasNotedUp || needsRenewing;
            if (needsNoting && await parts.NoteAsync(Part.Redis, isUp ? null : CauseOfLoss(), stoppingToken))
            {
                wasNotedUp = isUp;
                notedAt = clock.GetTimestamp();
            }
        } while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    private Message CauseOfLoss() =>
        Message.Of(
            $"{Environment.MachineName} cannot reach Redis ({latestCause ?? nameof(ConnectionFailureType.UnableToConnect)}). Open pages are not updated until it returns."
        );

    // After a pause, in which its subscriptions are renewed and its failure is struck off.
    private async Task CatchUpAsync(CancellationToken cancel)
    {
        await Task.Delay(2 * CheckInterval, cancel);
        Returned?.Invoke();
    }
}
