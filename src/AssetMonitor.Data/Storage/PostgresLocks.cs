using System.Data.Common;
using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>Records of no site, whose writers take turns among themselves. The numbers are the keys of their locks.</summary>
internal enum SharedRecords
{
    /// <summary>Which node forecasts what.</summary>
    Claims = 1,

    /// <summary>Messages, and what sending them notes on subscriptions.</summary>
    Outbox = 2,

    /// <summary>The runs of jobs, the failures of parts, sent forms, and files that await their import.</summary>
    Notes = 3,
}

/// <summary>
/// The advisory locks of a transaction, which end with it or with its connection. So that no two writers wait for each
/// other, all take them in one order: the whole, the claims, sites by their ids, the outbox.
/// </summary>
internal sealed class PostgresLocks(AppDb db)
{
    public const string WholeName = "AssetMonitor writes";

    private const string Whole = $"hashtext('{WholeName}')";
    private const int SpellMs = 1000;

    /// <returns>False if a lock was not granted, after which the transaction is of no use.</returns>
    public async Task<bool> TryForASpellAsync(Func<PostgresLocks, Task> takeLocks, CancellationToken cancel)
    {
        var waitMs = (int)db.LongestWait.TotalMilliseconds;
        var idleMs = (int)HungWriters.Patience(db).TotalMilliseconds;
        try
        {
            await RunAsync(
                $"SET LOCAL lock_timeout = {SpellMs}; SET LOCAL idle_in_transaction_session_timeout = {idleMs}",
                cancel
            );
            await takeLocks(this);
            await RunAsync($"SET LOCAL lock_timeout = {waitMs}", cancel);
            return true;
        }
        catch (DbException refusal) when (refusal.SqlState == DatabaseBusyException.LockNotAvailable)
        {
            return false;
        }
    }

    public Task TakeAllAsync(CancellationToken cancel) => RunAsync($"SELECT pg_advisory_xact_lock({Whole})", cancel);

    public Task ShareAllAsync(CancellationToken cancel) =>
        RunAsync($"SELECT pg_advisory_xact_lock_shared({Whole})", cancel);

    public Task TakeAsync(SharedRecords records, CancellationToken cancel) =>
        RunAsync($"SELECT pg_advisory_xact_lock(hashtext('AssetMonitor records'), {(int)records})", cancel);

    public async Task TakeSitesAsync(IQueryable<int> siteIds, CancellationToken cancel)
    {
        foreach (var siteId in (await siteIds.Distinct().ToListAsync(cancel)).Order())
            await RunAsync($"SELECT pg_advisory_xact_lock(hashtext('AssetMonitor sites'), {siteId})", cancel);
    }

    // Not through EF, which would log each spell of waiting as an error. Only our own numbers go into the text.
    private async Task RunAsync(string sql, CancellationToken cancel)
    {
        await using var command = db.Database.GetDbConnection().CreateCommand();
        (command.CommandText, command.CommandTimeout) = (sql, db.Database.GetCommandTimeout() ?? 0);
        await command.ExecuteNonQueryAsync(cancel);
    }
}
