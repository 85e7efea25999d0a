using AssetMonitor.Migrations.Sqlite;

namespace AssetMonitor.Server.Hosting;

public static class Database
{
    public static void Configure(DbContextOptionsBuilder options, DataFolder folder) => options.UseSqliteFile(folder.DatabaseFile);

    /// <summary>Opens the database for a command, creating or upgrading it first.</summary>
    public static async Task<AppDb> OpenAsync(DataFolder folder, CancellationToken cancel)
    {
        var options = new DbContextOptionsBuilder<AppDb>();
        Configure(options, folder);
        var db = new AppDb(options.Options);
        await MigrateAsync(db, folder, cancel);
        return db;
    }

    public static async Task MigrateAsync(AppDb db, DataFolder folder, CancellationToken cancel)
    {
        using var onlyMigration = await folder.LockForMigrationAsync(cancel);
        if (!(await db.Database.GetPendingMigrationsAsync(cancel)).Any())
            return;

        // A process killed in mid-migration leaves EF's own lock behind, and EF would wait on it for ever.
        await db.Database.ExecuteSqlRawAsync("PRAGMA journal_mode = WAL; DROP TABLE IF EXISTS \"__EFMigrationsLock\"", cancel);
        await db.Database.MigrateAsync(cancel);
    }
}
