using System.Globalization;
using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Assets;

public sealed class SearchTests
{
    [Fact]
    public async Task An_element_that_awaits_its_first_forecast_does_not_hide_an_urgent_one()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        _ = (await host.Admin.UploadAsync(Invented.Register.Replace("Shell", "New"))).Json;

        Assert.Equal(
            ["Shell", "New"],
            (await host.Admin.GetAsync("elements?sort=urgency")).List("items").Select(element => element.Str("element"))
        );
    }

    [Fact]
    public async Task Every_word_must_be_in_the_name_of_the_element_or_of_its_structure()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (
            await host.Admin.UploadAsync(
                "site,structure,element,commissioned\nWorks,Tower,Shell,1980\nWorks,Tower,Ring 50%,1980\nWorks,Silo,Old shell,1980\nPort,Jetty,Shell,1980\nWorks,Tower,Gone shell,1980"
            )
        ).Json;
        _ = (
            await host.Admin.SendAsync(HttpMethod.Delete, $"elements/{await host.Admin.IdOfAsync("Gone shell")}")
        ).Json;
        using var atWorks = await host.ApiAsync(
            Role.Viewer,
            await host.DbAsync(db =>
                db.Sites.Where(site => site.Name == "Works").Select(site => site.Id).SingleAsync(Cancel)
            )
        );

        foreach (
            var (api, search, count) in new[]
            {
                (host.Admin, "SHELL", 3),
                (atWorks, "shell", 2),
                (atWorks, "jetty", 0),
                (host.Admin, "tower", 2),
                (host.Admin, "shell  tow", 1),
                (host.Admin, "Silo, Old shell", 1),
                (host.Admin, "Works, Tower,Shell", 1),
                (host.Admin, "Port › Jetty", 1),
                (host.Admin, "Wor", 0),
                (host.Admin, "%", 1),
                (host.Admin, " ", 4),
            }
        )
            Assert.Equal(
                (search, count),
                (search, (await api.GetAsync($"elements?search={Uri.EscapeDataString(search)}")).Num("total"))
            );
    }

    [Fact]
    public async Task Names_sort_by_their_numbers_and_a_sites_overview_counts_that_site_alone()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        string[] rows =
        [
            "Works,Hall 10,K-1",
            "Works,Hall 2,K-10",
            "Works,Hall 2,k-2",
            "Works,Hall 2,K-1",
            "Port,Jetty,Pile",
        ];
        _ = (
            await host.Admin.UploadAsync(
                "site,structure,element,commissioned\n" + string.Concat(rows.Select(row => row + ",1980\n"))
            )
        ).Json;
        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));

        Assert.Equal(
            ["Hall 2 K-1", "Hall 2 k-2", "Hall 2 K-10", "Hall 10 K-1", "Jetty Pile"],
            (await host.Admin.GetAsync("elements?sort=name"))
                .List("items")
                .Select(each => $"{each["structure"]} {each["element"]}")
        );

        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        var portId = await host.DbAsync(async db =>
            (await db.Sites.SingleAsync(site => site.Name == "Port", Cancel)).Id
        );
        var (all, port) = ((await viewer.GetAsync("/")).Body, (await viewer.GetAsync($"/?siteId={portId}")).Body);
        static int Counted(string page) =>
            Regex
                .Matches(page, @"id=""count-(?!all)[^<]*<span class=""figure"">(\d+)")
                .Sum(tile => int.Parse(tile.Groups[1].Value, CultureInfo.InvariantCulture));
        Assert.Equal((5, 1), (Counted(all), Counted(port)));
        Assert.DoesNotContain("Hall", port);
    }
}
