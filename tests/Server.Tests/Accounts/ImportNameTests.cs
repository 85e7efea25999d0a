namespace AssetMonitor.Server.Tests.Accounts;

public sealed class ImportNameTests
{
    private const string Readings = "site,structure,element,date,quantity,value,location\n";

    [Fact]
    public async Task The_name_of_a_file_of_several_sites_is_shown_only_to_those_who_see_them_all()
    {
        await using var host = await TestHost.StartNewAsync();
        async Task<double> ImportAsync(string name, string content)
        {
            var id = (await host.Admin.UploadAsync(content, $"?fileName={name}&conflicts=replace")).Json.Num("id");
            await host.Admin.ForecastsAsync();
            return id;
        }

        await ImportAsync(
            "merger.csv",
            "site,"
                + Invented.RegisterHeader
                + "A,Tower,Shell,1980,XC4,B25,40\nA,Tower,Twin,1980,XC4,B25,40\nB,Silo,Wall,1980,XC4,B25,40"
        );
        await ImportAsync("ours.csv", Readings + "A,Tower,Shell,2022-01-01,carbonation,12,P1");
        await ImportAsync(
            "merger-2.csv",
            Readings + "A,Tower,Shell,2022-01-01,carbonation,30,P1\nB,Silo,Wall,2022-01-01,carbonation,9,P1"
        );
        var lastId = await ImportAsync(
            "merger-3.csv",
            Readings + "A,Tower,Shell,2024-01-01,carbonation,39,P1\nB,Silo,Wall,2024-01-01,carbonation,9,P1"
        );
        _ = (await host.Admin.PostAsync($"imports/{lastId}/undo")).Json;
        await host.Admin.ForecastsAsync();

        using var viewer = await host.ApiAsync(Role.Viewer, siteId: 1);
        foreach (
            var path in new[]
            {
                "elements/1/history",
                "elements/2/history",
                "elements/1/inspections",
                "/elements/1",
                "/elements/2",
                "/inspections/1",
            }
        )
        {
            var (all, own) = (
                await host.Admin.SendAsync(HttpMethod.Get, path),
                await viewer.SendAsync(HttpMethod.Get, path)
            );
            Assert.Contains("merger", all.Body);
            Assert.Contains("a file of several sites", own.Body);
            Assert.DoesNotContain("merger", own.Body);
        }

        Assert.Contains("from ours.csv", (await viewer.GetAsync("elements/1/history")).ToJsonString());
    }
}
