using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Host.Commands;

internal static class Installation
{
    /// <summary>Opens the database for a command, creating or upgrading it first.</summary>
    public static async Task<AppDb> OpenAsync(DataFolder folder, CancellationToken cancel)
    {
        var database = Database.Of(folder);
        var db = database.Connect();
        await Schema.UpgradeAsync(database, folder, db, Console.Error.WriteLine, cancel);
        db.Auditor = new("command line", TimeProvider.System);
        return db;
    }
}
