using System.Text.RegularExpressions;
using AssetMonitor.Server.Platform.Storage;
using AssetMonitor.Server.Tests.Imports;

namespace AssetMonitor.Server.Tests.Compatibility;

/// <summary>The upgrade from the format that did not keep what a file repeated, or which dates were corrected.</summary>
public sealed class RecoveredClaimTests : ImportFixture
{
    [Fact]
    public async Task Older_imports_are_undone_by_the_same_rule()
    {
        await SendAsync(Invented.Register);
        var first = await SendAsync(Front(29) + "\nTower,Shell,2021-01-01,cover,21,");
        var second = await SendAsync(Front(19), "?conflicts=replace");
        var third = await SendAsync(Front(9), "?conflicts=replace");
        var season = await SendAsync(Invented.Readings("2021-01-01,cover,21,", "2021-06-01,cover,22,"));
        await UpgradeAsync();

        foreach (
            var (id, counting) in new (int, double[])[]
            {
                (second, [9, 21, 22]),
                (third, [21, 22, 29]),
                (first, [21, 22]),
                (season, []),
                (1, []),
            }
        )
        {
            await UndoAsync(id);
            Assert.Equal(counting, await CountingAsync());
        }

        Assert.Equal(0, await Host.DbAsync(db => db.Sites.CountAsync(Cancel)));
    }

    [Fact]
    public async Task What_may_count_twice_is_listed_for_review_and_no_reading_changes()
    {
        await SendAsync(Invented.Register);
        await SendAsync(Invented.Readings("2019-01-01,cover,21,", "2020-01-01,cover,22,"));
        _ = (await Api.PutAsync("inspections/1", new { date = "2019-02-01", revision = 0 })).Json;
        _ = (await Api.SendAsync(HttpMethod.Delete, "inspections/2")).Json;
        await SendAsync(Invented.Readings("2019-01-01,cover,31,", "2020-01-01,cover,32,"));
        await SendAsync(Front(29) + "\nTower,Shell,2022-01-01,rebound,38,A\nTower,Shell,2022-01-01,rebound,40,A");
        await SendAsync(Front(9), "?conflicts=keep-both");

        // An older version stored the first file's readings again.
        await Host.DbAsync(db =>
            db.Readings.Where(row => row.ImportId == 3)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.Value, row => row.Value - 10), Cancel)
        );
        var before = await InspectionsAsync();
        await UpgradeAsync();

        Assert.Equal(before, await InspectionsAsync());
        using var inspector = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Inspector));
        Assert.Contains("two values that both count: 3.", (await inspector.GetAsync("/")).Body);
        var page = WebUtility.HtmlDecode((await inspector.GetAsync("/imports/review")).Body);
        Assert.Equal(
            ["21", "21", "22", "22", "29", "9"],
            Regex.Matches(page, @"<td>[\w ]+: (\d+)").Select(each => each.Groups[1].Value).Order(StringComparer.Ordinal)
        );

        _ = (await Api.PostAsync("sites", new { name = "Other" })).Json;
        using var stranger = await Session.OfAsync(
            Host,
            await Host.AddUserAsync("stranger", new(null, [new(2, Role.Manager)]))
        );
        Assert.DoesNotContain("Shell", (await stranger.GetAsync("/imports/review")).Body);
        await stranger.PostAsync("/imports/review?handler=Keep");

        var nine = await Host.DbAsync(db => db.Readings.SingleAsync(row => row.Value == 9, Cancel));
        await inspector.PostAsync(
            $"/imports/review?handler=Exclude&inspectionId={nine.InspectionId}&readingId={nine.Id}",
            ("reason", "Replaced")
        );
        Assert.Contains("two values that both count: 2.", (await inspector.GetAsync("/imports")).Body);
        await inspector.PostAsync("/imports/review?handler=Keep");
        Assert.DoesNotContain("two values that both count", (await inspector.GetAsync("/")).Body);
        Assert.Equal([21, 21, 22, 29, 38, 40], await CountingAsync());
    }

    private async Task<string> InspectionsAsync() => (await Api.GetAsync("elements/1/inspections")).ToJsonString();

    // Migrating down takes away all that the older format did not keep.
    private async Task UpgradeAsync()
    {
        await Host.StopAsync();
        await using (var db = Host.Data.Database.Connect())
        {
            await DerivedTables.DropAsync(db, Cancel);
            await Schema.MigrateAsync(db, "Operation", Cancel);
        }

        await Host.StartAsync();
    }
}
