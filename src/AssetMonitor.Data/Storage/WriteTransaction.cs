using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;

namespace AssetMonitor.Data;

/// <summary>
/// A transaction that no other writer of the same records overlaps, so that what it reads still holds when it commits.
/// Without <see cref="CommitAsync"/> it is rolled back. SQLite has one writer, whatever is asked for.
/// </summary>
internal sealed class WriteTransaction : IAsyncDisposable
{
    // More would leave the pages of a node without connections.
    private const int PostgresWritersPerNode = 6;

    // Writers of one process queue here in order. SQLite's own lock is polled, which blocks a thread and lets a busy
    // writer starve the rest.
    private static readonly ConcurrentDictionary<string, SemaphoreSlim> Queues = new();

    private readonly AppDb db;
    private readonly SemaphoreSlim queue;
    private readonly IDbContextTransaction transaction;

    private WriteTransaction(AppDb db, SemaphoreSlim queue, IDbContextTransaction transaction) =>
        (this.db, this.queue, this.transaction) = (db, queue, transaction);

    /// <summary>Set it to false if nothing changes that a cached read depends on. See <see cref="ChangeCount"/>.</summary>
    public bool OutdatesCachedReads { get; set; } = true;

    /// <summary>For any records. No other writer runs beside it.</summary>
    /// <exception cref="DatabaseBusyException">When its turn has not come in time.</exception>
    public static Task<WriteTransaction> BeginAsync(AppDb db, CancellationToken cancel) =>
        BeginAsync(db, locks => locks.TakeAllAsync(cancel), cancel);

    /// <summary>For the records of these sites alone.</summary>
    /// <param name="siteIds">It is asked only once nothing can move between sites.</param>
    public static Task<WriteTransaction> AtSitesAsync(AppDb db, IQueryable<int> siteIds, CancellationToken cancel) =>
        BeginAsync(
            db,
            async locks =>
            {
                await locks.ShareAllAsync(cancel);
                await locks.TakeSitesAsync(siteIds, cancel);
            },
            cancel
        );

    /// <summary>For records that belong to no site.</summary>
    public static async Task<WriteTransaction> ForAsync(AppDb db, SharedRecords records, CancellationToken cancel)
    {
        var write = await BeginAsync(
            db,
            async locks =>
            {
                await locks.ShareAllAsync(cancel);
                await locks.TakeAsync(records, cancel);
            },
            cancel
        );
        write.OutdatesCachedReads = records != SharedRecords.Notes;
        return write;
    }

    /// <summary>Widens a transaction for sites to the outbox, for the rest of its time.</summary>
    public static Task AddOutboxAsync(AppDb db, CancellationToken cancel) =>
        db.IsPostgres ? new PostgresLocks(db).TakeAsync(SharedRecords.Outbox, cancel) : Task.CompletedTask;

    /// <summary>Widens a transaction for <see cref="SharedRecords.Claims"/> to these sites.</summary>
    public Task AddSitesAsync(IQueryable<int> siteIds, CancellationToken cancel) =>
        db.IsPostgres ? new PostgresLocks(db).TakeSitesAsync(siteIds, cancel) : Task.CompletedTask;

    /// <summary>Saves the tracked changes and commits.</summary>
    public async Task CommitAsync(CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        if (OutdatesCachedReads)
            await db.Database.ExecuteSqlRawAsync(ChangeCount.Increment, cancel);
        await transaction.CommitAsync(cancel);
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            await transaction.DisposeAsync();
        }
        finally
        {
            queue.Release();
        }
    }

    // A writer that waits holds up those behind it, whichever site they want. So it waits in short spells.
    private static async Task<WriteTransaction> BeginAsync(
        AppDb db,
        Func<PostgresLocks, Task> takeLocks,
        CancellationToken cancel
    )
    {
        if (!db.IsPostgres)
            return await OpenAsync(db, writers: 1, Timeout.InfiniteTimeSpan, cancel);

        for (var waiting = Stopwatch.StartNew(); db.LongestWait - waiting.Elapsed is { Ticks: > 0 } left; )
        {
            var write = await OpenAsync(db, PostgresWritersPerNode, left, cancel);
            var isItsTurn = false;
            try
            {
                isItsTurn = await new PostgresLocks(db).TryForASpellAsync(takeLocks, cancel);
            }
            finally
            {
                if (!isItsTurn)
                    await write.DisposeAsync();
            }

            if (isItsTurn)
                return write;
            await HungWriters.EndAsync(db, cancel);
        }

        throw new DatabaseBusyException();
    }

    private static async Task<WriteTransaction> OpenAsync(
        AppDb db,
        int writers,
        TimeSpan longestWait,
        CancellationToken cancel
    )
    {
        var queue = Queues.GetOrAdd(db.Database.GetConnectionString() ?? "", _ => new(writers, writers));
        if (!await queue.WaitAsync(longestWait, cancel))
            throw new DatabaseBusyException();
        try
        {
            return new(db, queue, await db.Database.BeginTransactionAsync(cancel));
        }
        catch
        {
            queue.Release();
            throw;
        }
    }
}
