using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Tests.Recovery;

public sealed class KillTests : IDisposable
{
    private static readonly Dictionary<string, string?> LogsCommands = new()
    {
        ["Logging:LogLevel:Microsoft.EntityFrameworkCore.Database.Command"] = "Information",
        ["Hosting:RunsJobs"] = "false",
    };
    private static readonly string ManyReadings = Invented.Readings([
        .. Enumerable.Range(0, 60_000).Select(index => $"2022-01-01,width,{300 + index % 50},P{index}"),
    ]);

    private readonly TestData data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    [Trait("Runs", "once")]
    public async Task A_kill_among_the_forecasts_loses_and_doubles_none()
    {
        const int Count = 600;
        var token = await data.CreateTokenAsync();
        using (var server = new ServerProcess(data.Path))
        {
            using var api = await server.ConnectAsync(token);
            Assert.Equal(Count, (await api.UploadAsync(Invented.RegisterOf(Count))).Json.Num("added"));
            await EventuallyAsync(
                () => data.QueryAsync(db => db.Forecasts.AnyAsync(Cancel)),
                "the first forecasts are stored"
            );
        }

        Assert.InRange(await data.QueryAsync(db => db.Forecasts.CountAsync(Cancel)), 1, Count - 1);
        using var restarted = new ServerProcess(data.Path);
        using var again = await restarted.ConnectAsync(token);
        await again.ForecastsAsync();
        Assert.Equal(Count, (await again.ElementsAsync()).Count(element => element["repairDeadline"] is not null));
        Assert.Equal(Count, await data.QueryAsync(db => db.Forecasts.CountAsync(Cancel)));
    }

    [Fact]
    public async Task A_kill_in_an_import_stores_none_of_it()
    {
        var token = await data.CreateTokenAsync();
        using (var server = new ServerProcess(data.Path, LogsCommands))
        {
            using var api = await server.ConnectAsync(token);
            _ = (await api.UploadAsync(Invented.Register)).Json;

            // The import is held before its commit, or on a busy machine it could end before the kill.
            await using var db = data.Database.Connect();
            await using var holding = data.Postgres is null ? null : await db.Database.BeginTransactionAsync(Cancel);
            await db.Database.ExecuteSqlRawAsync(
                data.Postgres is null
                    ? """CREATE TRIGGER hold AFTER UPDATE ON "Elements" BEGIN SELECT count(*) FROM (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 2e9) SELECT i FROM n); END"""
                    : """LOCK TABLE "Readings" IN SHARE MODE""",
                Cancel
            );
            var upload = api.UploadAsync(ManyReadings);
            await EventuallyAsync(
                () => Task.FromResult(server.Log.Any(line => line.Contains("INSERT INTO \"Inspections\""))),
                "the import is writing"
            );
            server.Kill();
            await Assert.ThrowsAsync<HttpRequestException>(() => upload);
            if (data.Postgres is null)
                await db.Database.ExecuteSqlRawAsync("DROP TRIGGER hold", Cancel);
        }

        await AssertOnlyTheRegisterIsStoredAsync(token);
    }

    [Fact]
    public async Task A_full_disk_is_told_and_loses_nothing()
    {
        Assert.SkipWhen(data.Postgres is not null, "The limit on files stands in for SQLite's disk alone.");
        var token = await data.CreateTokenAsync();
        using (var server = new ServerProcess(data.Path, maxFileKb: 2000))
        {
            using var api = await server.ConnectAsync(token);
            await api.ImportAsync(Invented.Register);
            Assert.Contains("disk may be full", (await api.UploadAsync(ManyReadings)).Body);
            Assert.Equal("inspect", (await api.ElementAsync("Shell")).Str("status"));
        }

        await AssertOnlyTheRegisterIsStoredAsync(token);
    }

    [Fact]
    public async Task A_kill_in_a_migration_leaves_the_old_format_and_its_backup_and_the_next_start_upgrades()
    {
        await using var db = data.Database.Connect();
        await Schema.MigrateAsync(db, "Initial", Cancel);
        await db.Database.ExecuteSqlAsync(
            $"""INSERT INTO "Sites" ("Name", "NameKey", "Climate", "Costs", "TimeZone", "Revision") VALUES ('Works', 'WORKS', {"{}"}, {"{}"}, 'UTC', 0)""",
            Cancel
        );

        // The migration's last step is to enter itself in the history, and a trigger there holds it for longer than the
        // test takes.
        await db.Database.ExecuteSqlRawAsync(
            data.Postgres is null
                ? """CREATE TRIGGER hold AFTER INSERT ON "__EFMigrationsHistory" BEGIN SELECT count(*) FROM (WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT 2e8) SELECT i FROM n); END"""
                : """CREATE FUNCTION hold() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_sleep(5); RETURN NULL; END'; CREATE TRIGGER hold AFTER INSERT ON "__EFMigrationsHistory" EXECUTE FUNCTION hold()""",
            Cancel
        );
        using (var server = new ServerProcess(data.Path, LogsCommands))
            await EventuallyAsync(
                () => Task.FromResult(server.Log.Any(line => line.Contains("CREATE TABLE \"AuditEntry\""))),
                "the migration is under way"
            );
        await db.Database.ExecuteSqlRawAsync(
            data.Postgres is null ? "DROP TRIGGER hold" : "DROP FUNCTION hold CASCADE",
            Cancel
        );
        Assert.Equal("Initial", await Schema.VersionOfAsync(db, Cancel));
        var backup = Assert.Single(Directory.GetFiles(Path.Combine(data.Path, "backups"), "before-upgrade-*.zip"));

        await using var restarted = await RestartAsync();
        Assert.Empty(await db.Database.GetPendingMigrationsAsync(Cancel));
        Assert.Equal("Works", await db.Sites.Select(site => site.Name).SingleAsync(Cancel));
        using var restored = new TestData(onPostgres: false);
        await restored.RunAsync("restore", backup);
        await using (var old = restored.Database.Connect())
            await old.Database.ExecuteSqlRawAsync("DROP TRIGGER IF EXISTS hold", Cancel);
        Assert.Equal(
            "Works",
            await restored.QueryAsync(other => other.Sites.Select(site => site.Name).SingleAsync(Cancel))
        );
    }

    [Fact]
    public async Task A_second_server_on_one_SQLite_file_is_refused()
    {
        using var sqlite = new TestData(onPostgres: false);
        using var server = new ServerProcess(sqlite.Path);
        using var api = await server.ConnectAsync("none");
        Assert.Contains("is running", (await sqlite.RunAsync("serve")).Refusal);
    }

    // In this process, where the server's code is compiled already.
    private Task<TestHost> RestartAsync() =>
        new TestHost
        {
            Data = data,
            RunsJobs = false,
            Clock = { Now = DateTimeOffset.UtcNow },
        }.StartAsync();

    private async Task AssertOnlyTheRegisterIsStoredAsync(string token)
    {
        await using var restarted = await RestartAsync();
        using var again = new Api(restarted.Address, token);
        Assert.Equal(
            (1, 0),
            (
                (await again.GetAsync("imports")).Num("total"),
                await data.QueryAsync(db => db.Inspections.CountAsync(Cancel))
            )
        );
        Assert.Equal(60_000, (await again.UploadAsync(ManyReadings)).Json.Num("added"));
    }
}
