using AssetMonitor.Engineering.Forecasting;
using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Platform.Storage;
using AssetMonitor.Server.Tests.Alerts;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Compatibility;

/// <summary>The upgrade from the format that kept a bound only as raw text.</summary>
public sealed class RecoveredBoundTests : AlertsFixture
{
    private const string Survey = """
        structure,element,date,quantity,value,unit,location
        Tower,Shell,2024-05-14,carbonation,"20; >20; 12",,P1
        Tower,Shell,2024-05-14,carbonation,Свыше 2,cm,P2
        Tower,Shell,2024-05-14,cover,<1/2,in,P1
        Tower,Shell,2024-05-14,cover,~30,,P2
        Tower,Shell,2024-05-14,potential,<-300,mV SCE,P1
        Tower,Shell,2024-05-14,pulse-velocity,">4,250",,P1
        Tower,Shell,2024-05-14,strength,4100,psi,C1
        Tower,Shell,2024-05-14,core strength,30.5,,C2
        """;

    [Fact]
    public async Task An_older_backup_gets_its_bounds_and_its_files_are_still_known()
    {
        await ImportAsync(Invented.Register, Survey);
        var values = await Host.DbAsync(db =>
            db.Readings.OrderBy(row => row.Id).Select(row => row.Value).ToListAsync(Cancel)
        );
        var backup = await OlderBackupAsync();

        await using var upgraded = new TestHost { Data = new(), RunsJobs = false };
        Assert.Equal(0, (await upgraded.Data.RunAsync("restore", backup)).ExitCode);
        await upgraded.StartAsync();

        var rows = await upgraded.DbAsync(db => db.Readings.OrderBy(row => row.Id).ToListAsync(Cancel));
        Assert.Equal(values, rows.Select(row => row.Value));
        Assert.Equal([null, 20, null, 20, null, null, null, 4250, null, null], rows.Select(row => row.AtLeast));
        Assert.Equal([null, null, null, null, 12.7, null, -375, null, null, null], rows.Select(row => row.AtMost));
        Assert.Equal([Specimen.Cylinder, null], rows[^2..].Select(row => row.Specimen));
        Assert.Empty(await upgraded.DbAsync(db => db.UpgradeSteps.ToListAsync(Cancel)));
        Assert.Empty(await DifferingAsync(upgraded));
        var again = (await upgraded.Admin.UploadAsync(Survey)).Json;
        Assert.Equal((0, 0), (again.Num("added"), again.Num("conflicts")));
    }

    [Fact]
    public async Task A_file_of_cylinders_that_were_taken_as_cubes_is_listed_and_adds_nothing()
    {
        const string Cylinders = "structure,element,date,specimen,strength\nTower,Shell,2024-05-14,cylinder,41";
        await ImportAsync(Invented.Register, Cylinders);
        await Host.DbAsync(db =>
            db.Readings.ExecuteUpdateAsync(set => set.SetProperty(row => row.Location, "cylinder"), Cancel)
        );
        await UpgradeAsync();

        Assert.Equal(0, (await Admin.UploadAsync(Cylinders)).Json.Num("added"));
        Assert.Equal(2, Assert.Single(await DifferingAsync(Host)));
        _ = (await Admin.PostAsync("imports/2/read-again")).Json;
        var counting = await Host.DbAsync(db => db.Readings.SingleAsync(row => row.ExcludedReason == null, Cancel));
        Assert.Equal((41, Specimen.Cylinder), (counting.Value, counting.Specimen));
    }

    [Fact]
    public async Task Each_subscriber_gets_one_message_of_all_the_verdicts_that_it_changes()
    {
        // More than one batch of forecasts.
        const int Count = 60;
        var bounds = Enumerable
            .Range(0, Count)
            .Select(index => $"Hall {index / 50},E{index},2026-06-01,carbonation,>{25 + index % 30},P1");
        await SubscribeAsync("webhook");
        await ImportAsync(Invented.RegisterOf(Count), Invented.ReadingsHeader + string.Join('\n', bounds));
        await Host.DbAsync(async db =>
        {
            // As a version that knew no bounds might have left them: all OK, and nothing raised.
            await db.Alerts.ExecuteUpdateAsync(
                set => set.SetProperty(each => each.ResolvedUtc, Host.Clock.Now.UtcDateTime),
                Cancel
            );
            return await db.Elements.ExecuteUpdateAsync(set => set.SetProperty(each => each.Status, Status.Ok), Cancel);
        });
        var (mailCount, hookCount) = (Mail.Received.Count, Receiver.Received.Count);

        await UpgradeAsync();
        await Host.NightAsync();
        await ImportAsync();

        var summary = Assert.Single(Mail.Received.Skip(mailCount));
        Assert.Contains("After an upgrade", summary.Subject);
        Assert.EndsWith($"Elements that are now judged worse: {Count}; better: 0.", summary.Subject);
        Assert.Single(Receiver.Received.Skip(hookCount));
    }

    private static async Task<List<int>> DifferingAsync(TestHost host)
    {
        await host.UsingAsync<IServiceProvider>(services =>
            ActivatorUtilities.CreateInstance<RereadJob>(services).RunAsync(Cancel)
        );
        return await host.DbAsync(db => ImportHistory.Differing(db).Select(each => each.Id).ToListAsync(Cancel));
    }

    // Migrating down takes away all that the older format did not keep.
    private async Task UpgradeAsync()
    {
        await Host.DbAsync(db =>
            db.Imports.ExecuteUpdateAsync(set => set.SetProperty(each => each.ReaderVersion, 2), Cancel)
        );
        await Host.StopAsync();
        await using (var db = Host.Data.Database.Connect())
        {
            await DerivedTables.DropAsync(db, Cancel);
            await Schema.MigrateAsync(db, "Operation", Cancel);
        }

        await Host.StartAsync();
    }

    private async Task<string> OlderBackupAsync()
    {
        await UpgradeAsync();
        return Assert.Single(Directory.GetFiles(Path.Combine(Host.Data.Path, "backups"), "before-upgrade-*.zip"));
    }
}
