namespace AssetMonitor.Server.Platform.Storage;

internal static class StorageSetup
{
    public static Database AddStorage(this WebApplicationBuilder builder, DataFolder folder)
    {
        builder.Services.AddSingleton(new ScratchFiles(folder));
        var database = Database.Of(folder, builder.Configuration);
        builder
            .Services.AddSingleton(folder)
            .AddSingleton(database)
            .AddDbContext<AppDb>(database.Configure, optionsLifetime: ServiceLifetime.Singleton);
        builder.Services.AddSingleton(database.Backups).AddSingleton<ReadCache>().AddSingleton(typeof(KeptCounts<>));
        return database;
    }
}
