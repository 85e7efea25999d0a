using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Server.Tests.Forecasts;

/// <summary>What is read on one element reaches its family, and only its family.</summary>
public sealed class FamilyInvalidationTests
{
    private const string Register =
        Invented.RegisterHeader
        + "Tower,Shell,1980-01-01,XC4,B25,30\nTower,Twin,1980-01-01,XC4,B25,30\nTower,Inner,1980-01-01,XC3,B25,30\nHall,Far,1980-01-01,XC4,B25,30\n";

    private static readonly string Survey = Invented.Readings(
        "2026-06-01,carbonation,9,P1",
        "2026-06-01,carbonation,11,P2",
        "2026-06-01,carbonation,10,P3"
    );

    [Fact]
    public async Task A_survey_moves_its_family_whose_history_names_it_and_an_undo_takes_that_back()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register);
        var assumed = (await host.Admin.ForecastAsync("Twin")).Str("repairDeadline");

        await host.Admin.ImportAsync(Survey);

        Assert.Equal(
            ["none", "none", "tested", "inferred"],
            (await host.Admin.ElementsAsync()).OrderBy(each => each.Str("element")).Select(each => each.Str("evidence"))
        );
        var twin = await host.Admin.ForecastAsync("Twin");
        Assert.Equal(("ok", "assumed"), (twin.Str("status"), twin.Str("basis")));
        Assert.Matches(
            @"^Inspect by .*: the cover cracks .* too uncertain to date .* measure the carbonation depth .*\. Inferred from one like element\.$",
            twin.Str("summary")
        );
        var history = await host.Admin.GetAsync($"elements/{await host.Admin.IdOfAsync("Twin")}/history");
        Assert.EndsWith("(the like element Shell)", history.List("items")[0].Str("reason"));

        _ = await host.Admin.PostAsync("imports/2/undo");
        await host.Admin.ForecastsAsync();
        Assert.Equal(assumed, (await host.Admin.ForecastAsync("Twin")).Str("repairDeadline"));
    }

    [Fact]
    public async Task An_element_that_leaves_takes_its_readings_with_it()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register, Survey);

        await host.Admin.ImportAsync("structure,element,commissioned,family\nTower,Shell,1980-01-01,By the stack");

        Assert.Equal("none", (await host.Admin.ForecastAsync("Twin")).Str("evidence"));
    }

    [Fact]
    public async Task A_stored_forecast_can_be_repeated_from_its_own_row()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Register, Survey);

        var row = await host.DbAsync(db =>
            db.Forecasts.Where(each => each.Element.Name == "Twin").OrderBy(each => each.Id).LastAsync(Cancel)
        );

        Assert.Equal(Evidence.Inferred, row.Evidence);
        Assert.Equal(row.ReadResult().Outlook, Forecaster.Run(row.ReadInput(), new()).Outlook);
    }

    [Fact]
    public async Task A_neighbours_reading_that_hardly_moves_a_date_stores_no_row()
    {
        await using var host = await TestHost.StartNewAsync();
        string Spots(int from, int count) =>
            Invented.Readings([
                .. Enumerable.Range(from, count).Select(spot => $"2026-06-01,carbonation,{14 + spot % 3},P{spot}"),
            ]);
        await host.Admin.ImportAsync(Register, Spots(0, 60));
        Task<int> RowsOfAsync(string name) =>
            host.DbAsync(db => db.Forecasts.CountAsync(each => each.Element.Name == name, Cancel));
        var (ofShell, ofTwin) = (await RowsOfAsync("Shell"), await RowsOfAsync("Twin"));

        await host.Admin.ImportAsync(Spots(61, 1));

        Assert.Equal((ofShell + 1, ofTwin), (await RowsOfAsync("Shell"), await RowsOfAsync("Twin")));
        Assert.True((await host.Admin.ForecastAsync("Twin"))["forecastCurrent"]!.GetValue<bool>());
    }
}
