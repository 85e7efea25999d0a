using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Imports;

public sealed class ReadingUndoTests : ImportFixture
{
    [Fact]
    public async Task Readings_that_a_later_file_repeats_outlast_their_own_import()
    {
        await SendAsync(Invented.Register);
        var may = await SendAsync(
            Invented.DeepSurvey + "Tower,Shell,2022-01-01,rebound,38,A\nTower,Shell,2022-01-01,rebound,38,A"
        );
        var season = await SendAsync(Invented.DeepSurvey + "Tower,Shell,2022-01-01,rebound,38,A");

        Assert.Equal(4, (await UndoAsync(may)).Num("handedOver"));
        Assert.Equal([17, 18.5, 19, 38], await CountingAsync());
        await ForecastAsync();
        Assert.Equal("overdue", (await Api.ElementAsync("Shell")).Str("status"));

        await UndoAsync(season);
        Assert.Equal(0, await Host.DbAsync(db => db.Inspections.CountAsync(Cancel)));
    }

    [Fact]
    public async Task A_replaced_value_is_a_conflict_when_it_comes_again_and_stays_replaced_while_any_successor_stands()
    {
        await SendAsync(Invented.Register);
        await SendAsync(Front(29));
        var second = await SendAsync(Front(19), "?conflicts=replace");
        Assert.Contains(
            "29 conflicts with 19",
            Assert.Single((await Api.UploadAsync(Front(29))).Errors).Str("message")
        );
        var third = await SendAsync(Front(9), "?conflicts=replace");

        await UndoAsync(second);
        Assert.Equal([9], await CountingAsync());
        await UndoAsync(third);
        Assert.Equal([29], await CountingAsync());
    }

    [Fact]
    public async Task A_file_says_why_it_adds_nothing_to_a_redated_or_archived_inspection()
    {
        await SendAsync(Invented.Register);
        await SendAsync(Front(29));

        _ = (await Api.PutAsync("inspections/1", new { date = "2022-02-01", revision = 0 })).Json;
        Assert.Contains("corrected date 2022-02-01", (await Api.UploadAsync(Front(29))).Body);
        Assert.Equal([29], await CountingAsync());

        _ = (await Api.SendAsync(HttpMethod.Delete, "inspections/1")).Json;
        Assert.Contains("in an archived inspection", (await Api.UploadAsync(Front(29))).Body);
        Assert.Empty(await CountingAsync());
    }

    [Fact]
    public async Task A_file_takes_the_place_of_typed_readings_that_were_archived()
    {
        await SendAsync(Invented.Register);
        var readings = new[]
        {
            new
            {
                quantity = "carbonation",
                value = 29,
                location = "P1",
            },
        };
        _ = (await Api.PostAsync("elements/1/inspections", new { date = "2022-01-01", readings })).Json;
        _ = (await Api.SendAsync(HttpMethod.Delete, "inspections/1")).Json;

        await SendAsync(Front(29));

        Assert.Equal([29], await CountingAsync());
    }

    [Fact]
    public async Task A_reading_that_a_walk_round_repeats_stays_its_files_until_that_is_undone()
    {
        await SendAsync(Invented.Register);
        var id = await SendAsync(Invented.Readings("2022-01-01,damage,20,"));
        var looks = new[] { new { elementId = 1, damagePct = 20 } };
        _ = (await Api.PostAsync("structures/1/walk-rounds", new { date = "2022-01-01", looks })).Json;
        Assert.Equal(id, await Host.DbAsync(db => db.Readings.Select(row => row.ImportId).SingleAsync(Cancel)));

        Assert.Equal(1, (await UndoAsync(id)).Num("handedOver"));
        Assert.Equal([20], await CountingAsync());
    }

    [Fact]
    public async Task A_repair_lasts_as_long_as_a_file_gives_it_and_a_withdrawn_one_does_not_come_back()
    {
        const string Repairs = "structure,element,date,repair\nTower,Shell,2023-01-01,replacement";
        Task<int> CountAsync() => Host.DbAsync(db => db.Repairs.CountAsync(Cancel));
        await SendAsync(Invented.Register);
        var (first, second) = (await SendAsync(Repairs), await SendAsync(Repairs));
        _ = (await Api.PostAsync($"imports/{second}/read-again")).Json;

        await UndoAsync(first);
        Assert.Equal(1, await CountAsync());
        await UndoAsync(second);
        Assert.Equal(0, await CountAsync());

        await SendAsync(Repairs);
        var id = await Host.DbAsync(db => db.Repairs.Select(each => each.Id).SingleAsync(Cancel));
        _ = (await Api.SendAsync(HttpMethod.Delete, $"elements/1/repairs/{id}")).Json;
        Assert.Contains("has been withdrawn", (await Api.UploadAsync(Repairs)).Body);
        Assert.Equal(0, await CountAsync());
    }

    [Fact]
    public async Task A_move_shows_the_range_that_was_shown_before_until_its_import_is_undone()
    {
        await SendAsync(Invented.RegisterHeader + "Tower,Shell,2000-01-01,XC4,B25,30");
        await SendAsync(Front(12));
        await ForecastAsync();
        var id = await SendAsync(Invented.Readings("2024-01-01,carbonation,16,P1"));
        await ForecastAsync();
        using var viewer = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Viewer));

        var earlier = (await Api.GetAsync("elements/1/history")).List("items")[1];
        var move = Assert.Single((await Api.GetAsync($"imports/{id}/moves")).List("items"));
        Assert.Equal(earlier["range"]!.ToJsonString(), move["wasRange"]!.ToJsonString());
        Assert.NotEqual(move["range"]!.ToJsonString(), move["wasRange"]!.ToJsonString());
        Assert.DoesNotContain("no range is known", (await viewer.GetAsync($"/imports/{id}")).Body);

        await UndoAsync(id);
        Assert.Empty((await Api.GetAsync($"imports/{id}/moves")).List("items"));
        Assert.DoesNotContain("Deadlines that it moved", (await viewer.GetAsync($"/imports/{id}")).Body);
    }

    private Task ForecastAsync() => Host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
}
