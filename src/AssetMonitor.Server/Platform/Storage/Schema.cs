using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace AssetMonitor.Server.Platform.Storage;

/// <summary>
/// The stored format's versions. A version is a migration's name, which is the same for both databases.
/// </summary>
internal static class Schema
{
    /// <summary>Creates or upgrades the database, one process at a time and after a backup.</summary>
    public static async Task UpgradeAsync(Database database, DataFolder folder, AppDb db, CancellationToken cancel)
    {
        using var onlyOneHere = await folder.LockForMigrationAsync(cancel);
        await using var onlyOneAnywhere = database.Postgres is null
            ? null
            : await LockPostgresAsync(database.Postgres, cancel);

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
        if (onlyOneAnywhere is not null)
            Hangfire.PostgreSql.PostgreSqlObjectsInstaller.Install(onlyOneAnywhere);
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

    // Not pooled, so that closing the connection lets go of the lock.
    private static async Task<Npgsql.NpgsqlConnection> LockPostgresAsync(
        string connectionString,
        CancellationToken cancel
    )
    {
        var connection = new Npgsql.NpgsqlConnection(
            new Npgsql.NpgsqlConnectionStringBuilder(connectionString)
            {
                Pooling = false,
                CommandTimeout = 0,
            }.ToString()
        );
        await connection.OpenAsync(cancel);
        await using var command = new Npgsql.NpgsqlCommand(
            "SELECT pg_advisory_lock(hashtext('AssetMonitor upgrades'))",
            connection
        );
        await command.ExecuteNonQueryAsync(cancel);
        return connection;
    }
}
