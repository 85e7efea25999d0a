using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Assets;

/// <summary>Forms that are sent again, and addresses whose record has gone.</summary>
public sealed class RepeatedFormTests
{
    private const string CreateToken = "/settings/tokens?handler=Create";

    private static readonly (string, string)[] Token =
    [
        ("name", "Nightly export"),
        ("role", "Admin"),
        ("__Submission", "one showing"),
    ];

    [Fact]
    public async Task Clicks_that_arrive_together_make_one_token_and_all_show_it_but_the_database_cannot()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        using var session = await Session.OfAsync(host, await host.AddUserAsync(Role.Admin));
        var antiforgery = Regex
            .Match(
                (await session.GetAsync("/settings/tokens")).Body,
                "__RequestVerificationToken\"[^>]*value=\"([^\"]+)"
            )
            .Groups[1]
            .Value;
        async Task<Answer> ClickAsync()
        {
            using var fields = new FormUrlEncodedContent(
                Token.Append(("__RequestVerificationToken", antiforgery)).ToDictionary()
            );
            using var response = await session.Http.PostAsync(CreateToken, fields, Cancel);
            return new(response.StatusCode, await response.Content.ReadAsStringAsync(Cancel));
        }

        var answers = await Task.WhenAll(ClickAsync(), ClickAsync(), ClickAsync());

        var shown = Assert.Single(
            answers.Select(answer => Regex.Match(answer.Body, "id=\"token\">([^<]+)").Groups[1].Value).Distinct()
        );
        using var script = new Api(host.Address, shown);
        Assert.Equal(HttpStatusCode.OK, (await script.SendAsync(HttpMethod.Get, "sites")).Status);
        var stored = await host.DbAsync(db => db.FormSubmissions.SingleAsync(Cancel));

        // Random bytes now and then pass for packed ones, so a refusal to unpack them cannot be asked for.
        var readable = stored.Answer!;
        Record.Exception(() => readable = [.. readable, .. Packing.Unpack(readable)]);
        Assert.DoesNotContain(shown, System.Text.Encoding.Latin1.GetString(readable));

        await host.RestartAsync();
        host.Clock.Now += TimeSpan.FromHours(2);
        var late = await ClickAsync();
        Assert.Equal(HttpStatusCode.Conflict, late.Status);
        Assert.Contains("carried out already", late.Body);
        Assert.Equal(
            1,
            await host.DbAsync(db => db.ApiTokens.CountAsync(token => token.Name == "Nightly export", Cancel))
        );
    }

    [Fact]
    public async Task An_archived_record_is_named_as_such_to_those_who_may_see_its_site_and_to_nobody_else()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (
            await host.Admin.UploadAsync(
                "site,structure,element,commissioned\nNorth,Tank,Wall,1990\nSouth,Silo,Ring,1990"
            )
        ).Json;
        var wallId = await host.Admin.IdOfAsync("Wall");
        var southId = await host.DbAsync(async db =>
            (await db.Sites.SingleAsync(site => site.Name == "South", Cancel)).Id
        );
        using var manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));
        using var stranger = await Session.OfAsync(
            host,
            await host.AddUserAsync("south", new(null, [new(southId, Role.Manager)]))
        );

        // With the element's own field of that name, as its form sends it.
        await manager.PostAsync($"/assets?handler=Archive&kind=Element&id={wallId}&archived=true", ("kind", "wall"));

        var (page, hidden) = (
            await manager.GetAsync($"/elements/{wallId}"),
            await stranger.GetAsync($"/elements/{wallId}")
        );
        Assert.Equal(HttpStatusCode.NotFound, page.Status);
        Assert.Contains("Wall was archived on", page.Body);
        Assert.Contains("There is no such page.", hidden.Body);
        var repair = await manager.PostAsync($"/elements/{wallId}/repair", ("date", "2026-01-05"), ("repair", "Patch"));
        Assert.Contains("Wall was archived on", repair.Body);
        Assert.Contains("Nothing was changed.", repair.Body);
    }
}
