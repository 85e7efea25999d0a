using System.Diagnostics;

namespace AssetMonitor.Server.Platform.Storage;

/// <summary>Lets one process at a time check and upgrade a PostgreSQL database.</summary>
internal static class UpgradeLock
{
    public const string Name = "AssetMonitor upgrades";

    public static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);

    private static readonly TimeSpan RetryEvery = TimeSpan.FromMilliseconds(200);

    /// <param name="tell">Gets a sentence on what is waited for, whenever that changes.</param>
    /// <exception cref="IOException">When the wait has run out.</exception>
    public static async Task<PostgresLease> TakeAsync(
        string connectionString,
        TimeSpan longestWait,
        Action<string> tell,
        CancellationToken cancel
    )
    {
        var lease = new PostgresLease(connectionString, Name, longestSilence: TimeSpan.Zero);
        try
        {
            int? toldOf = null;
            for (
                var waiting = Stopwatch.StartNew();
                !await lease.TryTakeAsync(cancel);
                await Task.Delay(RetryEvery, cancel)
            )
            {
                if (await lease.HolderAsync(cancel) is not { } holder)
                    continue;
                if (holder != toldOf)
                    tell($"Waiting for another start or upgrade, whose lock is held by PostgreSQL's process {holder}.");
                toldOf = holder;
                if (waiting.Elapsed >= longestWait)
                    throw new IOException(
                        $"Gave up waiting for the lock on upgrades, which PostgreSQL's process {holder} holds. "
                            + $"If no other node is upgrading the database, free it with SELECT pg_terminate_backend({holder})."
                    );
            }

            return lease;
        }
        catch
        {
            await lease.DisposeAsync();
            throw;
        }
    }
}
