using AssetMonitor.Server.Common;
using AssetMonitor.Server.Host.Commands;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>A data folder, whose settings name a PostgreSQL database of its own if it is to have one.</summary>
internal sealed class TestData : IDisposable
{
    private readonly TempFolder folder = new();
    private Database? opened;

    /// <summary>Without tables, for a test of the first start, a migration or a restore.</summary>
    public TestData(bool? onPostgres = null)
    {
        if (onPostgres ?? RealServers.PostgresIsDefault)
            UsePostgres(RealServers.NewDatabase());
    }

    private TestData(TestData template)
    {
        if (template.Postgres is null)
            File.Copy(template.Database.SqliteFile, Database.SqliteFile);
        else
            UsePostgres(RealServers.NewDatabase(template.Postgres));
    }

    /// <summary>Another node's folder, or another way to the same database.</summary>
    public TestData(string postgres) => UsePostgres(postgres);

    public string Path => folder.Path;
    public string? Postgres { get; private set; }
    public Database Database => Database.Of(DataFolder.Open(Path));

    public static TestData Migrated(bool? onPostgres = null) =>
        new(Templates.Migrated(onPostgres ?? RealServers.PostgresIsDefault));

    public static TestData Demo() => new(Templates.Demo(RealServers.PostgresIsDefault));

    public Task<Command> RunAsync(params string[] args) => Command.RunAsync([.. args, "--data", Path]);

    public async Task<string> CreateTokenAsync() =>
        (await RunAsync("token", "create", "ci", "--role", "admin")).Output.Trim();

    public async Task<T> QueryAsync<T>(Func<AppDb, Task<T>> query)
    {
        // Tests poll with this, and a command's check for an upgrade costs far more than a query.
        await using var db = opened?.Connect() ?? await Installation.OpenAsync(DataFolder.Open(Path), Cancel);
        opened ??= Database;
        return await query(db);
    }

    /// <summary>Neither kind of database can be copied while a pool keeps it open.</summary>
    public void CloseConnections()
    {
        if (Postgres is null)
            new Database(DataFolder.Open(Path).DatabaseFile).Release();
        else
            Npgsql.NpgsqlConnection.ClearAllPools();
    }

    public void Dispose()
    {
        if (!Directory.Exists(Path))
            return;
        CloseConnections();
        folder.Dispose();
    }

    private void UsePostgres(string connectionString)
    {
        Postgres = connectionString;
        var settings = new JsonObject { ["ConnectionStrings"] = new JsonObject { [nameof(Postgres)] = Postgres } };
        folder.Write("appsettings.json", settings.ToJsonString());
    }
}
