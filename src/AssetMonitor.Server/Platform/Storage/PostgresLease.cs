using Npgsql;

namespace AssetMonitor.Server.Platform.Storage;

/// <summary>
/// A lock among all nodes, held for as long as a transaction stays open on a connection of its own. A lock of the
/// session would not do: behind PgBouncer in transaction mode the session outlives us, and is shared with others.
/// </summary>
/// <param name="longestSilence">After this time without a renewal the database ends it. Zero is no limit.</param>
internal sealed class PostgresLease(string connectionString, string name, TimeSpan longestSilence) : IAsyncDisposable
{
    private readonly NpgsqlConnection connection = new(
        new NpgsqlConnectionStringBuilder(connectionString) { Pooling = false }.ToString()
    );

    private NpgsqlTransaction? transaction;

    /// <summary>Does not wait, so that those who want the lock take none of a pooler's connections from its holder.</summary>
    public async Task<bool> TryTakeAsync(CancellationToken cancel)
    {
        if (connection.State == System.Data.ConnectionState.Closed)
            await connection.OpenAsync(cancel);

        transaction = await connection.BeginTransactionAsync(cancel);

        // Versions before 17 lack the first setting.
        await AskAsync(
            "SELECT set_config(name, '0', true) FROM pg_settings WHERE name = $1",
            "transaction_timeout",
            cancel
        );
        await AskAsync(
            "SELECT set_config('idle_in_transaction_session_timeout', $1::text, true)",
            (int)longestSilence.TotalMilliseconds,
            cancel
        );
        if (await AskAsync("SELECT pg_try_advisory_xact_lock(hashtext($1))", name, cancel) is true)
            return true;

        await transaction.DisposeAsync();
        transaction = null;
        return false;
    }

    /// <returns>The id of the database's process that holds it, if one does.</returns>
    public async Task<int?> HolderAsync(CancellationToken cancel) =>
        (int?)
            await AskAsync(
                """
                SELECT pid FROM pg_locks JOIN pg_database ON pg_database.oid = database
                WHERE datname = current_database() AND locktype = 'advisory' AND granted
                    AND objsubid = 1 AND objid = hashtext($1)::oid
                """,
                name,
                cancel
            );

    /// <exception cref="NpgsqlException">When it has been lost.</exception>
    public Task RenewAsync(CancellationToken cancel) => AskAsync("SELECT $1", name, cancel);

    public async ValueTask DisposeAsync()
    {
        if (transaction is not null)
            await transaction.DisposeAsync();
        await connection.DisposeAsync();
    }

    private async Task<object?> AskAsync(string sql, object value, CancellationToken cancel)
    {
        await using var command = new NpgsqlCommand(sql, connection) { Parameters = { new() { Value = value } } };
        return await command.ExecuteScalarAsync(cancel);
    }
}
