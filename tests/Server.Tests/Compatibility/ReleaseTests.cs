using System.Security.Cryptography;
using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Tests.Docs;
using AssetMonitor.Server.Tests.Recovery;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Compatibility;

/// <summary>Today's program opens what each released one stored.</summary>
public sealed class ReleaseTests
{
    // New forecasts and a new day change the rows of these, but take none away.
    private static readonly string[] MovingTables = ["Elements", "Sites", "Alerts", "Deliveries", "JobRuns"];

    private static readonly string[] Pages =
    [
        .. "/ /assets /plan /alerts /alerts/1 /imports /imports/2 /mixes/1 /structures/1 /inspections/1".Split(' '),
        .. "/elements/1 /elements/3 /settings/users /settings/tokens /settings/webhooks /settings/audit".Split(' '),
    ];

    private static readonly string[] Routes =
    [
        .. "elements mixes plan alerts alerts/1 subscriptions deliveries tokens audit imports/2/moves".Split(' '),
        .. "elements/1 elements/1/forecast elements/1/history elements/3/forecast elements/3/history".Split(' '),
    ];

    public static TheoryData<string> Versions => [.. Release.Versions];

    public static TheoryData<string> FullVersions => [.. Release.FullVersions];

    [Theory]
    [MemberData(nameof(Versions))]
    [Trait("Runs", "once")]
    public async Task A_released_data_folder_opens_whole(string version)
    {
        var release = new Release(version);
        await using var host = HostFor(release, new(onPostgres: false));
        release.UnpackDataInto(host.Data.Path);

        await AssertOpensWholeAsync(release, host);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public async Task A_released_backup_restores_whole(string version)
    {
        var release = new Release(version);
        await using var host = HostFor(release, new());
        Assert.Contains("has been restored", (await host.Data.RunAsync("restore", release.Backup)).Error);

        Assert.Contains(
            "AllowPrivateWebhooks",
            await File.ReadAllTextAsync(Path.Combine(host.Data.Path, "appsettings.restored.json"), Cancel)
        );
        await AssertOpensWholeAsync(release, host);
    }

    [Theory]
    [MemberData(nameof(FullVersions))]
    [Trait("Runs", "once")]
    public async Task A_released_encrypted_backup_restores_whole(string version)
    {
        var release = new Release(version);
        await using var host = HostFor(release, new(onPostgres: false));
        Assert.Contains("is encrypted", (await host.Data.RunAsync("restore", release.EncryptedBackup)).Refusal);

        var settings = new JsonObject { ["Backups:Passphrase"] = release.Facts.Str("passphrase") };
        await File.WriteAllTextAsync(Path.Combine(host.Data.Path, "appsettings.json"), settings.ToJsonString(), Cancel);
        Assert.Contains("has been restored", (await host.Data.RunAsync("restore", release.EncryptedBackup)).Error);

        await AssertOpensWholeAsync(release, host);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void No_released_migration_has_been_edited(string version)
    {
        var migrations = new Release(version).Migrations.ToArray();

        Assert.NotEmpty(migrations);
        Assert.All(migrations, migration =>
        {
            var content = File.ReadAllBytes(Path.Combine(Repository.Root, migration.Path));
            Assert.True(
                migration.Sha256 == Convert.ToHexStringLower(SHA256.HashData(content)),
                $"{migration.Path} has been released. Undo the edit, and add a new migration."
            );
        });
    }

    // The setting outdates every forecast, as a new version of the engine does.
    private static TestHost HostFor(Release release, TestData data) =>
        new()
        {
            Data = data,
            RunsJobs = false,
            Clock = { Now = release.MadeUtc },
            Settings = { ["Forecast:CrackingLossMm"] = "0.1" },
        };

    private static async Task AssertOpensWholeAsync(Release release, TestHost host)
    {
        var tables = await release.ReadTablesAsync();
        await host.StartAsync();

        await AssertRowsKeptAsync(tables, host);
        await host.UsingAsync<AppDb>(db => AssertJsonIsUnderstoodAsync(tables, db));
        await AssertTokenReadsRecordsAsync(release.Facts, host);
        await AssertFilesOpenAsync(release.Facts, host);
        await AssertNoImportDiffersAsync(tables, host);
        await AssertKeysOpenCookieAsync(release.Facts, host);
        await AssertForecastsAreAddedAsync(tables, host);
        await AssertUserSeesPagesAsync(release.Facts, host);
    }

    // Its files were read rightly, one of them by a mapping that only its user's memory of that layout holds.
    private static async Task AssertNoImportDiffersAsync(StoredTable[] tables, TestHost host)
    {
        await host.UsingAsync<IServiceProvider>(services =>
            ActivatorUtilities.CreateInstance<RereadJob>(services).RunAsync(Cancel)
        );

        // Each import now names the reader that has checked it.
        foreach (var (_, row) in tables.Single(table => table.Name == "Imports").Rows)
            row!.AsObject().Remove(nameof(Import.ReaderVersion));
        Assert.Empty(await host.DbAsync(db => RereadJob.Unchecked(db).ToListAsync(Cancel)));
        Assert.Empty(
            await host.DbAsync(db => ImportHistory.Differing(db).Select(each => each.Difference).ToListAsync(Cancel))
        );
    }

    private static async Task AssertRowsKeptAsync(IEnumerable<StoredTable> tables, TestHost host)
    {
        foreach (var table in tables)
            Records.AssertKept(table.Rows, await host.DbAsync(table.RowsInAsync), table.Name);
    }

    // A renamed field would stay in its row, and be dropped without a word when the row is read.
    private static async Task AssertJsonIsUnderstoodAsync(StoredTable[] tables, AppDb db)
    {
        foreach (var table in tables)
        {
            var entity = db.Model.GetEntityTypes().First(each => each.GetTableName() == table.Name);
            foreach (var column in entity.GetProperties())
            {
                foreach (var (key, row) in table.Rows)
                {
                    if (row![column.Name] is not ((JsonObject or JsonArray) and var json))
                        continue;
                    if (column.GetValueConverter() is not { } converter)
                        continue;
                    var again = (string)
                        converter.ConvertToProvider(converter.ConvertFromProvider(json.ToJsonString()))!;
                    Records.AssertKept(json, JsonNode.Parse(again), $"{table.Name}/{key}/{column.Name}");
                }
            }
        }

        foreach (var (key, row) in tables.Single(table => table.Name == "Forecasts").Rows)
        {
            var id = (long)row.Num("Id");
            var forecast = await db.Forecasts.IgnoreQueryFilters().SingleAsync(each => each.Id == id, Cancel);
            Records.AssertKept(row!["PackedInput"], JsonNode.Parse(StoredJson.Write(forecast.ReadInput())), key);
            Records.AssertKept(row["PackedResult"], JsonNode.Parse(StoredJson.Write(forecast.ReadResult())), key);
        }

        foreach (var (key, row) in tables.Where(table => table.Name == "Plans").SelectMany(table => table.Rows))
        {
            var id = (int)row.Num("Id");
            var plan = await db.Plans.IgnoreQueryFilters().SingleAsync(each => each.Id == id, Cancel);
            Records.AssertKept(row!["PackedDetails"], JsonNode.Parse(StoredJson.Write(plan.ReadDetails()!)), key);
        }
    }

    private static async Task AssertTokenReadsRecordsAsync(JsonNode facts, TestHost host)
    {
        using var script = new Api(host.Address, facts.Str("token"));
        var answers = facts["answers"]!.AsObject();
        var now = await Records.ReadAsync(script, answers.Select(answer => answer.Key));
        Records.AssertKept(InWholeSeconds(answers), InWholeSeconds(now));
        foreach (var route in Routes)
            Assert.NotNull(await script.GetAsync(route));
    }

    // Their bytes are among the answers. The first release had no picture that could be decoded, and no report.
    private static async Task AssertFilesOpenAsync(JsonNode facts, TestHost host)
    {
        foreach (var route in TextsOf(facts["pictures"]))
        {
            using var picture = await host.Admin.PictureAsync(route);
            Assert.True(picture is { Width: > 100, Height: > 100 }, route);
        }

        foreach (var (route, approver) in facts["reports"]?.AsObject() ?? [])
        {
            using var report = PdfDocument.Open(await host.Admin.Http.GetByteArrayAsync(route, Cancel));
            var pages = report.GetPages().ToArray();
            Assert.Contains($"{approver}", string.Concat(pages.Select(page => page.Text)));
            Assert.NotEmpty(pages.SelectMany(page => page.GetImages()));
        }
    }

    private static IEnumerable<string> TextsOf(JsonNode? list) => list?.AsArray().GetValues<string>() ?? [];

    // PostgreSQL keeps one digit less of a time than SQLite.
    private static JsonNode? InWholeSeconds(JsonNode json) =>
        JsonNode.Parse(Regex.Replace(json.ToJsonString(), @"(T\d\d:\d\d:\d\d)\.\d+Z", "$1Z"));

    // Opened by hand, because the cookie has long expired by the real clock.
    private static async Task AssertKeysOpenCookieAsync(JsonNode facts, TestHost host)
    {
        var cookies = await host.UsingAsync<IOptionsMonitor<CookieAuthenticationOptions>, CookieAuthenticationOptions>(
            options => Task.FromResult(options.Get(IdentityConstants.ApplicationScheme))
        );
        var ticket = cookies.TicketDataFormat.Unprotect(facts.Str("cookie"));
        Assert.Equal(facts.Str("email"), ticket?.Principal.Identity?.Name);
    }

    private static async Task AssertForecastsAreAddedAsync(StoredTable[] tables, TestHost host)
    {
        var storedCount = tables.Single(table => table.Name == "Forecasts").Rows.Count;
        await host.NightAsync();

        Assert.All(await host.Admin.ElementsAsync(), each => Assert.True(each["forecastCurrent"]!.GetValue<bool>()));
        Assert.True(await host.DbAsync(db => db.Forecasts.IgnoreQueryFilters().CountAsync(Cancel)) > storedCount);

        // A defect that the forecast derives follows the new forecast. One that someone recorded must stay as it was.
        foreach (var defects in tables.Where(table => table.Name == "Defects").Select(table => table.Rows))
        {
            foreach (var (key, _) in defects.Where(row => row.Value!["Derived"] is not null).ToArray())
                defects.Remove(key);
        }

        await AssertRowsKeptAsync(tables.ExceptBy(MovingTables, table => table.Name), host);
        foreach (var table in tables.IntersectBy(MovingTables, table => table.Name))
        {
            var now = await host.DbAsync(table.RowsInAsync);
            Assert.All(table.Rows, row => Assert.True(now.ContainsKey(row.Key), $"{table.Name}/{row.Key} is gone."));
        }
    }

    private static async Task AssertUserSeesPagesAsync(JsonNode facts, TestHost host)
    {
        using var session = new Session(host.Address);
        var signIn = await session.SignInAsync(facts.Str("email"), facts.Str("password"));

        Assert.Equal(HttpStatusCode.Redirect, signIn.Status);
        foreach (var page in Pages.Concat(TextsOf(facts["pages"])).Append(facts.Str("uploadPath")))
            Assert.Equal((page, HttpStatusCode.OK), (page, (await session.GetAsync(page)).Status));
        Assert.Contains("Two coats", (await session.GetAsync("/elements/1")).Body);
    }
}
