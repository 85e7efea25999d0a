using AssetMonitor.Server.Platform.Storage;
using Npgsql;

namespace AssetMonitor.Server.Features.Mqtt;

/// <summary>
/// Lets one node at a time talk to the broker. It is a lock of a PostgreSQL session, so it ends when its node dies, and
/// when that node hangs for longer than it may go without renewing. SQLite has one node, and needs none.
/// </summary>
internal sealed class BrokerLease(Database database) : IAsyncDisposable
{
    private static readonly TimeSpan RetryEvery = TimeSpan.FromSeconds(2);

    // Not pooled, since only closing it gives the lock up.
    private readonly NpgsqlConnection? connection = database.Postgres is { } postgres
        ? new(new NpgsqlConnectionStringBuilder(postgres) { Pooling = false }.ToString())
        : null;

    /// <summary>Waits for as long as another node holds it.</summary>
    public async Task TakeAsync(CancellationToken cancel)
    {
        if (connection is null)
            return;

        await connection.OpenAsync(cancel);

        // Versions before 14 lack the setting.
        await AskAsync(
            "SELECT set_config(name, '60s', false) FROM pg_settings WHERE name = 'idle_session_timeout'",
            cancel
        );
        while (await AskAsync("SELECT pg_try_advisory_lock(hashtext('AssetMonitor MQTT'))", cancel) is not true)
            await Task.Delay(RetryEvery, cancel);
    }

    /// <exception cref="NpgsqlException">When it has been lost.</exception>
    public Task RenewAsync(CancellationToken cancel) =>
        connection is null ? Task.CompletedTask : AskAsync("SELECT 1", cancel);

    public ValueTask DisposeAsync() => connection?.DisposeAsync() ?? ValueTask.CompletedTask;

    private async Task<object?> AskAsync(string sql, CancellationToken cancel)
    {
        await using var command = new NpgsqlCommand(sql, connection);
        return await command.ExecuteScalarAsync(cancel);
    }
}
