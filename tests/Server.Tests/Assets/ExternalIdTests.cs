namespace AssetMonitor.Server.Tests.Assets;

public sealed class ExternalIdTests
{
    private const string Header = "structure,element,commissioned,structure_external_id,external_id\n";

    [Fact]
    public async Task A_register_sets_external_ids_that_exports_carry_and_an_undo_takes_back()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        async Task<string> IdsAsync() =>
            string.Join(
                ' ',
                (await api.ElementsAsync()).Select(each => $"{each["structureExternalId"]}/{each["externalId"]}")
            );
        async Task<string> ExportAsync(string table) =>
            (await api.SendAsync(HttpMethod.Get, $"exports/{table}?format=csv")).Body;
        await api.ImportAsync(Invented.Register + "Tower,Ring,1980-01-01,XC4,B25,20", Invented.DeepSurvey);

        const string Ids = Header + "Tower,Shell,1980-01-01,FL-7,0071\nTower,Ring,1980-01-01,,FL-7-R";
        var first = (await api.UploadAsync(Ids)).Json;
        await api.ForecastsAsync();

        Assert.Equal("FL-7/FL-7-R FL-7/0071", await IdsAsync());
        Assert.Equal("Ring", (await api.GetAsync("elements?search=fl-7-r")).List("items").Single().Str("element"));
        Assert.Contains((await api.GetAsync("alerts")).List("items"), alert =>
            alert.Str("elementExternalId") == "0071"
        );
        foreach (var table in new[] { "register", "readings", "forecasts" })
            Assert.Contains("FL-7,0071", await ExportAsync(table));

        var clash = await api.UploadAsync(Header + "Tower,Stair,1980,,fl-7-r");
        Assert.Contains("belongs to Tower, Ring already", clash.Errors.Single().Str("message"));
        var twin = await api.PostAsync("sites/1/structures", new { name = "Silo", externalId = "FL-7" });
        Assert.Contains("belongs to Tower already", twin.Errors.Single().Str("message"));

        // The later file gives the structure's id too, so that stays until it is undone as well.
        var second = (await api.UploadAsync(Header + "Tower,Stair,1980,FL-7,")).Json;
        _ = (await api.PostAsync($"imports/{first["id"]}/undo")).Json;
        Assert.Equal("FL-7/ FL-7/ FL-7/", await IdsAsync());
        _ = (await api.PostAsync($"imports/{second["id"]}/undo")).Json;
        Assert.Equal("/ /", await IdsAsync());
    }

    [Fact]
    public async Task An_edit_that_names_no_external_id_keeps_it_and_an_empty_one_clears_it()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Header + "Tower,Shell,1980-01-01,,A-1")).Json;
        async Task<string?> SaveAsync(int revision, string? externalId)
        {
            var edit = new
            {
                name = "Shell",
                commissioned = "1980-01-01",
                revision,
                externalId,
            };
            _ = (await host.Admin.PutAsync("elements/1", edit)).Json;
            return (string?)(await host.Admin.GetAsync("elements/1"))["externalId"];
        }

        Assert.Equal("A-1", await SaveAsync(0, null));
        Assert.Equal("B-2", await SaveAsync(1, " B-2 "));
        Assert.Null(await SaveAsync(2, ""));
    }
}
