namespace AssetMonitor.Server.Platform.Storage;

/// <summary>
/// The two tables that triggers keep: <see cref="ElementTexts"/> and <see cref="StructureStamps"/>. They are no part
/// of the stored format, so a copy between databases leaves them out and the next start makes them.
/// </summary>
/// <remarks>Only an upgrade makes them anew, so a change of their SQL needs a migration, even an empty one.</remarks>
internal static class DerivedTables
{
    /// <summary>Call before migrating. A trigger would be lost with a rebuilt table, or forbid a column's change.</summary>
    public static Task DropAsync(AppDb db, CancellationToken cancel) =>
        RunAsync(db, db.IsPostgres ? PostgresTriggers.Drop : SqliteTriggers.Drop, cancel);

    /// <summary>Call after migrating, under the same lock. Where they are in place, it takes no lock on any table.</summary>
    public static async Task EnsureAsync(AppDb db, CancellationToken cancel)
    {
        var areInPlace = await db
            .Database.SqlQueryRaw<bool>(db.IsPostgres ? PostgresTriggers.AreInPlace : SqliteTriggers.AreInPlace)
            .SingleAsync(cancel);
        if (!areInPlace)
            await RunAsync(
                db,
                db.IsPostgres
                    ? PostgresTriggers.Drop + PostgresTriggers.Create
                    : SqliteTriggers.Drop + SqliteTriggers.Create,
                cancel
            );
        if (db.IsPostgres)
            await RunAsync(db, PostgresTriggers.TryToIndexTexts, cancel);
    }

    private static async Task RunAsync(AppDb db, string sql, CancellationToken cancel)
    {
        await using var transaction = await db.Database.BeginTransactionAsync(cancel);
        await db.Database.ExecuteSqlRawAsync(sql, cancel);
        await transaction.CommitAsync(cancel);
    }
}
