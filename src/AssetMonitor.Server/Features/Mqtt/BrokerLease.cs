using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Mqtt;

/// <summary>
/// Lets one node at a time talk to the broker. It ends when its node dies, and when that node hangs for longer than it
/// may go without renewing. SQLite has one node, and needs none.
/// </summary>
internal sealed class BrokerLease(Database database) : IAsyncDisposable
{
    private static readonly TimeSpan RetryEvery = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(60);

    private readonly PostgresLease? lease = database.Postgres is { } postgres
        ? new(postgres, "AssetMonitor MQTT", LongestSilence)
        : null;

    /// <summary>Waits for as long as another node holds it.</summary>
    public async Task TakeAsync(CancellationToken cancel)
    {
        while (lease is not null && !await lease.TryTakeAsync(cancel))
            await Task.Delay(RetryEvery, cancel);
    }

    /// <exception cref="Npgsql.NpgsqlException">When it has been lost.</exception>
    public Task RenewAsync(CancellationToken cancel) => lease?.RenewAsync(cancel) ?? Task.CompletedTask;

    public ValueTask DisposeAsync() => lease?.DisposeAsync() ?? ValueTask.CompletedTask;
}
