using AssetMonitor.Server.Platform.Storage;
using Npgsql;

namespace AssetMonitor.Server.Tests.Operation;

[Trait("Runs", "once")]
public sealed class PgBouncerTests
{
    [Fact]
    public async Task Nodes_start_at_once_and_again_forecast_and_back_up_and_leave_nothing_in_a_session()
    {
        var direct = RealServers.NewDatabase();
        using var pooler = new PgBouncer(direct);
        await AskEachSessionAsync(pooler, "SELECT 1");

        // Npgsql's resets would wipe what is left in a session, and so hide it.
        var unreset = $"{pooler.ConnectionString};No Reset On Close=true";
        await using TestHost web = new() { Data = new(unreset), RunsJobs = false },
            worker = new() { Data = new(unreset) };

        await Task.WhenAll(Task.Run(web.StartAsync, Cancel), Task.Run(worker.StartAsync, Cancel))
            .WaitAsync(HungAfter, Cancel);
        await web.RestartAsync().WaitAsync(HungAfter, Cancel);
        await web.Admin.ImportAsync(Invented.Register, Invented.DeepSurvey);
        Assert.Equal("overdue", (await web.Admin.ForecastAsync("Shell")).Str("status"));

        await worker.StopAsync();
        await web.StopAsync();
        Assert.True(await web.Data.Database.IsBehindPoolerAsync(Cancel));
        Assert.False(await new Database("", direct).IsBehindPoolerAsync(Cancel));
        Assert.Empty(
            await AskEachSessionAsync(
                pooler,
                """
                SELECT 'listens to ' || pg_listening_channels()
                UNION ALL SELECT 'holds ' || objid FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid()
                UNION ALL SELECT 'has set ' || name FROM pg_settings
                    WHERE source = 'session' AND name NOT IN ('client_encoding', 'application_name', 'transaction_isolation')
                """
            )
        );

        using var withResets = new TestData(pooler.ConnectionString);
        var archive = Path.Combine(withResets.Path, "plant.zip");
        using var restored = new TestData(onPostgres: false);
        await withResets.RunAsync("backup", archive);
        await restored.RunAsync("restore", archive);
        Assert.Equal(1, await restored.QueryAsync(db => db.Elements.CountAsync(Cancel)));
    }

    [Fact]
    public async Task A_lock_has_one_holder_and_the_wait_for_it_ends_and_names_that_holder()
    {
        using var pooler = new PgBouncer(RealServers.NewDatabase());
        var told = new List<string>();
        Task<PostgresLease> TakeAsync() =>
            UpgradeLock.TakeAsync(pooler.ConnectionString, TimeSpan.Zero, told.Add, Cancel);

        await using (var held = await TakeAsync())
        {
            await held.RenewAsync(Cancel);
            var refusal = await Assert.ThrowsAsync<IOException>(TakeAsync);

            var holder = await held.HolderAsync(Cancel);
            Assert.Contains($"pg_terminate_backend({holder})", refusal.Message);
            Assert.Contains($"process {holder}", Assert.Single(told));
        }

        await using var next = await TakeAsync();
        Assert.Single(told);
    }

    [Fact]
    public async Task A_lease_that_is_not_renewed_passes_to_another_and_its_holder_learns_so()
    {
        using var pooler = new PgBouncer(RealServers.NewDatabase());
        await using PostgresLease hung = new(pooler.ConnectionString, "lease", TimeSpan.FromSeconds(2)),
            other = new(pooler.ConnectionString, "lease", TimeSpan.Zero);
        Assert.True(await hung.TryTakeAsync(Cancel));

        await EventuallyAsync(() => other.TryTakeAsync(Cancel), "the lease passes on");

        await Assert.ThrowsAnyAsync<NpgsqlException>(() => hung.RenewAsync(Cancel));
    }

    // Open transactions keep their sessions, so this meets each one. Unpooled connections reset none.
    private static async Task<List<string>> AskEachSessionAsync(PgBouncer pooler, string sql)
    {
        await using var source = NpgsqlDataSource.Create($"{pooler.ConnectionString};Pooling=false");
        var (rows, transactions) = (new List<string>(), new List<NpgsqlTransaction>());
        while (transactions.Count < PgBouncer.PoolSize)
        {
            var connection = await source.OpenConnectionAsync(Cancel);
            transactions.Add(await connection.BeginTransactionAsync(Cancel));
            await using var command = new NpgsqlCommand(sql, connection);
            await using var reader = await command.ExecuteReaderAsync(Cancel);
            while (await reader.ReadAsync(Cancel))
                rows.Add($"{reader[0]}");
        }

        foreach (var transaction in transactions)
        {
            await using var connection = transaction.Connection!;
            await transaction.RollbackAsync(Cancel);
        }

        return rows;
    }
}
