using AssetMonitor.Server.Platform.Storage;
using AssetMonitor.Server.Tests.Docs;
using AssetMonitor.Server.Tests.Recovery;

namespace AssetMonitor.Server.Tests.Compatibility;

/// <summary>Formats/ holds an invented installation for each released format, with what its routes told. Never change or remove one.</summary>
public sealed class StoredFormatTests
{
    private static readonly string Folder = Path.Combine(
        Repository.Root,
        "tests",
        "Server.Tests",
        "Compatibility",
        "Formats"
    );

    [Fact]
    public async Task Every_released_format_opens_whole()
    {
        var backups = Directory.GetFiles(Folder, "*.zip");
        Assert.NotEmpty(backups);
        foreach (var backup in backups)
        {
            await using var host = new TestHost { Data = new(), RunsJobs = false };
            Assert.Equal(0, (await host.Data.RunAsync("restore", backup)).ExitCode);
            await host.StartAsync();
            var told = JsonNode
                .Parse(await File.ReadAllTextAsync(Path.ChangeExtension(backup, "json"), Cancel))!
                .AsObject();
            Records.AssertKept(told, await Records.ReadAsync(host.Admin, told.Select(route => route.Key)));
            using var session = await Session.OfAsync(host, "local@example.com");
            Assert.Contains("data-chart", (await session.GetAsync("/elements/1")).Body);
        }
    }

    [Fact]
    public async Task The_present_format_has_its_sample()
    {
        await using var host = await new TestHost { Data = new(onPostgres: false) }.StartAsync();
        var backup = Path.Combine(Folder, await host.DbAsync(db => Schema.VersionOfAsync(db, Cancel)) + ".zip");
        if (Repository.IsUpdating && !File.Exists(backup))
        {
            await Records.FillAsync(host);
            await File.WriteAllTextAsync(
                Path.ChangeExtension(backup, "json"),
                (await Records.ReadAsync(host.Admin)).ToJsonString() + "\n",
                Cancel
            );
            await host.Data.RunAsync("backup", backup);
        }

        Assert.True(File.Exists(backup), "Write it with UPDATE_GENERATED=1 dotnet test.");
    }

    [Fact]
    public void Both_databases_have_the_same_migrations_and_they_match_the_model()
    {
        using AppDb sqlite = new Database("unopened.db").Connect(),
            postgres = new Database("", "Host=localhost").Connect();
        Assert.Equal(
            sqlite.Database.GetMigrations().Select(Schema.NameOf),
            postgres.Database.GetMigrations().Select(Schema.NameOf)
        );
        Assert.False(sqlite.Database.HasPendingModelChanges() || postgres.Database.HasPendingModelChanges());
    }
}
