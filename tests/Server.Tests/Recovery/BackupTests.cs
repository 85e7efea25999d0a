using System.IO.Compression;
using AssetMonitor.Server.Features.Operation;
using AssetMonitor.Server.Host.Scheduling;
using AssetMonitor.Server.Platform.Jobs;

namespace AssetMonitor.Server.Tests.Recovery;

[Trait("Runs", "once")]
public sealed class BackupTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task A_backup_of_a_running_server_restores_whole_into_either_database(
        bool fromPostgres,
        bool toPostgres
    )
    {
        JsonObject before;
        await using (var source = await new TestHost { Data = TestData.Migrated(fromPostgres) }.StartAsync())
        {
            await Records.FillAsync(source);
            before = await Records.ReadAsync(source.Admin);
            Assert.Equal(0, (await source.Data.RunAsync("backup", folder["all.zip"])).ExitCode);
            Assert.Contains("never overwritten", (await source.Data.RunAsync("backup", folder["all.zip"])).Refusal);
        }

        await using var target = new TestHost { Data = new(toPostgres) };
        Assert.Contains("has been restored", (await target.Data.RunAsync("restore", folder["all.zip"])).Error);
        Assert.Contains("never overwritten", (await target.Data.RunAsync("restore", folder["all.zip"])).Refusal);
        await AssertWorksAsync(before, target);
    }

    [Fact]
    public async Task An_SQLite_installation_is_copied_into_PostgreSQL()
    {
        await using TestHost source = await new TestHost { Data = TestData.Migrated(onPostgres: false) }.StartAsync(),
            target = new() { Data = new(onPostgres: true) };
        await Records.FillAsync(source);
        var before = await Records.ReadAsync(source.Admin);
        await source.StopAsync();

        Assert.Contains(
            "rows were copied",
            (await source.Data.RunAsync("copy-to-postgres", target.Data.Postgres!)).Error
        );
        Assert.Contains("not empty", (await source.Data.RunAsync("copy-to-postgres", target.Data.Postgres!)).Refusal);
        Assert.Contains(
            "connection string is wrong",
            (await source.Data.RunAsync("copy-to-postgres", "postgres://db")).Refusal
        );
        await AssertWorksAsync(before, target);
    }

    [Fact]
    public async Task A_backup_keeps_defects_with_their_photographs_remarks_and_safety_measures()
    {
        static async Task<string[]> RowsAsync(AppDb db) =>
            [
                .. await TableAsync(db.Defects),
                .. await TableAsync(db.DefectEntries),
                .. await TableAsync(db.DefectPhotos),
                .. await TableAsync(db.DefectPhotoFiles),
                .. await TableAsync(db.Remarks),
                .. await TableAsync(db.SafetyMeasures),
                .. await TableAsync(db.ReportFiles.Select(file => new { file.ReportId, file.PackedDefects })),
            ];
        static async Task<IEnumerable<string>> TableAsync<TRow>(IQueryable<TRow> table)
            where TRow : class
        {
            var rows = await table.AsNoTracking().ToListAsync(Cancel);
            Assert.NotEmpty(rows);
            return rows.Select(StoredJson.Write).Order(StringComparer.Ordinal);
        }

        using TestData source = TestData.Demo(),
            target = new(onPostgres: true);

        Assert.Equal(0, (await source.RunAsync("backup", folder["demo.zip"])).ExitCode);
        Assert.Equal(0, (await target.RunAsync("restore", folder["demo.zip"])).ExitCode);

        Assert.Equal(await source.QueryAsync(RowsAsync), await target.QueryAsync(RowsAsync));
    }

    [Fact]
    public async Task A_damaged_archive_is_refused_and_leaves_nothing_behind()
    {
        using TestData source = new(onPostgres: false),
            target = new(onPostgres: false);
        Assert.Contains("no database", (await source.RunAsync("backup", folder["good.zip"])).Refusal);
        await source.CreateTokenAsync();
        await source.RunAsync("backup", folder["good.zip"]);
        var whole = await File.ReadAllBytesAsync(folder["good.zip"], Cancel);
        await File.WriteAllBytesAsync(folder["cut.zip"], whole[..(whole.Length / 2)], Cancel);
        File.Copy(folder["good.zip"], folder["changed.zip"]);
        await using (var zip = await ZipFile.OpenAsync(folder["changed.zip"], ZipArchiveMode.Update, Cancel))
        {
            await using var database = await zip.GetEntry("assetmonitor.db")!.OpenAsync(Cancel);
            database.Position = 5000;
            await database.WriteAsync("damage"u8.ToArray(), Cancel);
        }

        foreach (var file in new[] { folder["cut.zip"], folder["changed.zip"], folder.Write("text.zip", "text") })
            Assert.Contains("is damaged", (await target.RunAsync("restore", file)).Refusal);
        Assert.Equal(0, (await target.RunAsync("restore", folder["good.zip"])).ExitCode);
    }

    [Fact]
    public async Task Scheduled_backups_keep_the_latest_and_touch_no_other_file()
    {
        folder.Write("mine.zip", "");
        await using var host = await new TestHost
        {
            RunsJobs = false,
            Settings = { ["Backups:Keep"] = "2", ["Backups:Folder"] = folder.Path },
        }.StartAsync();
        for (var run = 0; run < 7; run++, host.Clock.Now += TimeSpan.FromHours(12))
            await host.UsingAsync<BackupJob>(job => job.RunAsync(Cancel));
        Assert.Equal(
            ["mine.zip", "scheduled-20261222-090000.zip", "scheduled-20261223-090000.zip"],
            Directory.GetFileSystemEntries(folder.Path).Select(Path.GetFileName).Order()
        );
    }

    [Fact]
    public async Task A_backup_dated_by_a_wrong_clock_neither_passes_for_a_recent_one_nor_displaces_it()
    {
        await using var host = await new TestHost
        {
            RunsJobs = false,
            Settings = { ["Backups:Keep"] = "1", ["Backups:Folder"] = folder.Path },
        }.StartAsync();
        var trueTime = host.Clock.Now.AddDays(2);
        host.Clock.Now = trueTime.AddYears(10);
        await host.UsingAsync<BackupJob>(job => job.RunAsync(Cancel));

        host.Clock.Now = trueTime;
        await host.UsingAsync<SweepJob>(job => job.RunAsync(Cancel));
        var states = await host.UsingAsync<JobLog, IReadOnlyList<JobState>>(log =>
            host.DbAsync(db => log.StatesAsync(db, Cancel))
        );
        Assert.True(states.Single(state => state.Job == JobName.Backup).Stalled);
        await host.UsingAsync<BackupJob>(job => job.RunAsync(Cancel));

        Assert.Equal(
            ["scheduled-20261222-090000.zip", "scheduled-20361222-090000.zip"],
            Directory.GetFiles(folder.Path).Select(Path.GetFileName).Order()
        );
    }

    private static async Task AssertWorksAsync(JsonObject before, TestHost target)
    {
        await target.StartAsync();
        Records.AssertKept(before, await Records.ReadAsync(target.Admin));
        using var session = await Session.OfAsync(target, "manager@example.com");
        await target.Admin.ImportAsync(
            Invented.Register.Replace("Shell", "New"),
            Invented.DeepSurvey.Replace("Shell", "New")
        );
        Assert.Equal("overdue", (await target.Admin.ElementAsync("New")).Str("status"));
    }
}
