using Microsoft.EntityFrameworkCore;

namespace AssetMonitor.Data;

/// <summary>
/// PostgreSQL itself undoes a writer that hangs between statements. It has no timeout for one that hangs within a
/// statement, while it sends or receives rows, so the other nodes end that one.
/// </summary>
internal static class HungWriters
{
    // So that those who wait for a hung writer outlast it.
    private const double ShareOfWait = 0.85;

    /// <summary>How long a writer may keep the database waiting.</summary>
    public static TimeSpan Patience(AppDb db) => ShareOfWait * db.LongestWait;

    /// <summary>Ends only connections of our own role that hold one of our locks, which undoes their writes.</summary>
    public static async Task EndAsync(AppDb db, CancellationToken cancel)
    {
        if (!db.IsPostgres)
            return;

        // A lock with one key shows its lower half as objid. Every writer holds that of the whole, if only shared.
        await db.Database.ExecuteSqlRawAsync(
            """
            SELECT pg_terminate_backend(pid) FROM pg_stat_activity
            WHERE datname = current_database() AND usename = current_user
                AND state = 'active' AND wait_event IN ('ClientRead', 'ClientWrite')
                AND query_start < clock_timestamp() - {0}
                AND pid IN (
                    SELECT pid FROM pg_locks
                    WHERE locktype = 'advisory' AND granted
                        AND objsubid = 1 AND objid = hashtext({1})::oid
                )
            """,
            [Patience(db), PostgresLocks.WholeName],
            cancel
        );
    }
}
