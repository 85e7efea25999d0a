using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace AssetMonitor.Server.Platform.Storage;

/// <summary>
/// The stored format's versions. A version is a migration's name, which is the same for both databases.
/// </summary>
internal static class Schema
{
    /// <summary>Creates or upgrades the database, one process at a time and after a backup.</summary>
    /// <param name="tell">Gets a sentence on what is waited for, if another process is at it.</param>
    public static async Task UpgradeAsync(
        Database database,
        DataFolder folder,
        AppDb db,
        Action<string> tell,
        CancellationToken cancel
    )
    {
        using var onlyOneHere = await folder.LockForMigrationAsync(tell, cancel);
        await using var onlyOneAnywhere = database.Postgres is null
            ? null
            : await UpgradeLock.TakeAsync(database.Postgres, UpgradeLock.LongestWait, tell, cancel);

        var version = await VersionOfAsync(db, cancel);
        if (version != NameOf(db.Database.GetMigrations().Last()))
        {
            if (version is not null)
                await Backup.WriteAsync(
                    database,
                    folder,
                    Path.Combine(
                        folder.BackupFolder,
                        $"before-upgrade-{DateTime.UtcNow:yyyyMMdd-HHmmss-fff}{database.Backups.Extension}"
                    ),
                    cancel
                );
            if (version is not null)
                await DerivedTables.DropAsync(db, cancel);
            await MigrateAsync(db, null, cancel);
        }

        await DerivedTables.EnsureAsync(db, cancel);
        if (database.Postgres is not null)
            await UpgradeJobTablesAsync(database.Postgres, cancel);
    }

    /// <returns>Null for a database that has no tables yet.</returns>
    /// <exception cref="InputException">When a newer version of the program has upgraded it.</exception>
    public static async Task<string?> VersionOfAsync(AppDb db, CancellationToken cancel)
    {
        // Asking PostgreSQL for a table that is not there would be logged as an error.
        var hasHistory =
            db.Database.IsSqlite()
            || await db
                .Database.SqlQuery<bool>($"""SELECT to_regclass('"__EFMigrationsHistory"') IS NOT NULL AS "Value" """)
                .SingleAsync(cancel);
        var applied = hasHistory ? (await db.Database.GetAppliedMigrationsAsync(cancel)).ToArray() : [];
        if (applied.Except(db.Database.GetMigrations()).FirstOrDefault() is { } unknown)
            throw new InputException(
                "",
                Message.Of(
                    $"This database is from a newer version of AssetMonitor (its format is {unknown}), and was left untouched. Run that version, or restore a backup from before the upgrade."
                )
            );
        return applied is [.., var last] ? NameOf(last) : null;
    }

    /// <param name="version">Null for the latest.</param>
    public static async Task MigrateAsync(AppDb db, string? version, CancellationToken cancel)
    {
        // A process killed in mid-migration leaves EF's own lock behind, and EF would wait on it for ever.
        if (db.Database.IsSqlite())
            await db.Database.ExecuteSqlRawAsync(
                "PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS \"__EFMigrationsLock\"",
                cancel
            );
        else
            await db.GetService<IHistoryRepository>().CreateIfNotExistsAsync(cancel);
        await db.Database.MigrateAsync(version, cancel);
    }

    public static string NameOf(string migrationId) => migrationId[(migrationId.IndexOf('_') + 1)..];

    private static async Task UpgradeJobTablesAsync(string connectionString, CancellationToken cancel)
    {
        await using var connection = new Npgsql.NpgsqlConnection(connectionString);
        await connection.OpenAsync(cancel);
        Hangfire.PostgreSql.PostgreSqlObjectsInstaller.Install(connection);
    }
}
