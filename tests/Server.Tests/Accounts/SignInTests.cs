using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Accounts;

public sealed class SignInTests
{
    private const string NewPassword = "another invented password";

    [Fact]
    public async Task An_invitation_and_a_reset_come_by_mail_and_work_once()
    {
        await using var mail = new MailServer();
        await using var host = await new TestHost { Settings = mail.Settings }.StartAsync();
        using Session first = new(host.Address),
            second = new(host.Address);
        string LastLink() => Regex.Match(mail.Received.Last().TextBody!, @"http\S+").Value;

        _ = (await host.Admin.PostAsync("users", new { email = "new@example.com", role = "viewer" })).Json;
        await first.GetAsync(LastLink());
        Assert.Contains("at least 12", (await first.PostAsync(LastLink(), ("password", "short"))).Body);
        await first.PostAsync(LastLink(), ("password", TestHost.Password));
        Assert.Equal(HttpStatusCode.OK, (await first.GetAsync("/")).Status);
        Assert.Contains("has been used", (await second.GetAsync(LastLink())).Body);

        await second.GetAsync("/account/forgot");
        foreach (var email in new[] { "unknown@example.com", "NEW@example.com" })
            Assert.Contains("If that address", (await second.PostAsync("/account/forgot", ("email", email))).Body);
        await EventuallyAsync(() => Task.FromResult(mail.Received.Count == 2), "the reset arrives");
        await second.PostAsync(LastLink(), ("password", NewPassword));
        Assert.Equal(
            (HttpStatusCode.Redirect, HttpStatusCode.OK),
            ((await first.GetAsync("/")).Status, (await second.GetAsync("/")).Status)
        );
    }

    [Fact]
    public async Task Five_failures_lock_an_account_and_the_commands_link_opens_it_until_it_expires()
    {
        await using var host = await new TestHost { Clock = { Now = DateTimeOffset.UtcNow } }.StartAsync();
        var email = await host.AddUserAsync(Role.Admin);
        using var session = new Session(host.Address);
        for (var attempt = 0; attempt < 5; attempt++)
            await session.SignInAsync(email, "a guess");
        Assert.Contains("Too many attempts", (await session.SignInAsync(email)).Body);

        var link = new Uri((await host.Data.RunAsync("user", "reset", email)).Output.Trim()).PathAndQuery;
        host.Clock.Now += TimeSpan.FromHours(3);
        Assert.Contains("has expired", (await session.GetAsync(link)).Body);
        host.Clock.Now -= TimeSpan.FromHours(2);
        await session.PostAsync(link, ("password", NewPassword));
        Assert.Equal(HttpStatusCode.Redirect, (await session.SignInAsync(email, NewPassword)).Status);

        var id = (await host.Admin.GetAsync("users")).List("items")[0].Str("id");
        Assert.Contains(
            "last administrator",
            (await host.Admin.PutAsync($"users/{id}", new { role = "viewer" })).Errors[0].Str("message")
        );
    }

    [Fact]
    public async Task A_second_factor_is_asked_for_and_a_recovery_code_works_once()
    {
        await using var host = await TestHost.StartNewAsync();
        var email = await host.AddUserAsync(Role.Viewer);
        using var owner = await Session.OfAsync(host, email);
        var key = Regex
            .Match((await owner.PostAsync("/settings/account?handler=NewKey")).Body, "id=\"key\">([^<]+)")
            .Groups[1]
            .Value;
        var app = new OtpNet.Totp(OtpNet.Base32Encoding.ToBytes(key));
        var now = DateTime.UtcNow;
        var (firstCode, nextCode) = (app.ComputeTotp(now), app.ComputeTotp(now.AddSeconds(60)));
        var recovery = Regex
            .Match(
                (await owner.PostAsync("/settings/account?handler=SwitchOn", ("code", firstCode))).Body,
                "recovery-codes\">([^ <]+)"
            )
            .Groups[1]
            .Value;

        foreach (
            var (code, isRight) in new[]
            {
                (app.ComputeTotp(DateTime.UtcNow.AddHours(1)), false),
                (firstCode, false),
                (nextCode, true),
                (nextCode, false),
                (recovery, true),
                (recovery, false),
            }
        )
        {
            using var session = new Session(host.Address);
            Assert.Contains("authenticator app", (await session.SignInAsync(email)).Body);
            await session.PostAsync("/account/sign-in?handler=Code", ("code", code));
            Assert.Equal(isRight, (await session.GetAsync("/")).Status == HttpStatusCode.OK);
        }
    }

    [Fact]
    public async Task A_token_ends_when_it_expires_or_is_revoked()
    {
        await using var host = await TestHost.StartNewAsync();
        var (brief, lasting) = (
            (
                await host.Admin.PostAsync(
                    "tokens",
                    new
                    {
                        name = "a",
                        role = "viewer",
                        validDays = 1,
                    }
                )
            ).Json,
            (await host.Admin.PostAsync("tokens", new { name = "b", role = "viewer" })).Json
        );
        using Api first = new(host.Address, brief.Str("token")),
            second = new(host.Address, lasting.Str("token"));
        async Task<(int, int)> StatusesAsync() =>
            (
                (int)(await first.SendAsync(HttpMethod.Get, "elements")).Status,
                (int)(await second.SendAsync(HttpMethod.Get, "elements")).Status
            );

        Assert.Equal((200, 200), await StatusesAsync());
        host.Clock.Now += TimeSpan.FromHours(25);
        Assert.Equal((401, 200), await StatusesAsync());
        await host.Admin.SendAsync(HttpMethod.Delete, $"tokens/{lasting.Num("id")}");
        Assert.Equal((401, 401), await StatusesAsync());
    }

    [Fact]
    public async Task A_form_without_its_token_is_refused_and_so_is_a_cookie_on_a_route()
    {
        await using var host = await TestHost.StartNewAsync();
        using var session = await Session.OfAsync(host, await host.AddUserAsync(Role.Admin));
        using var forged = await session.Http.PostAsync(
            "/edit/site",
            new FormUrlEncodedContent([new("name", "Forged")]),
            Cancel
        );
        Assert.Equal(
            (HttpStatusCode.BadRequest, HttpStatusCode.Unauthorized),
            (forged.StatusCode, (await session.GetAsync("/api/v1/sites")).Status)
        );
        Assert.DoesNotContain("unsafe", Assert.Single(forged.Headers.GetValues("Content-Security-Policy")));
    }

    [Fact]
    public async Task Too_many_requests_get_a_clear_429()
    {
        await using var host = await new TestHost
        {
            Settings = { ["Limits:RequestsPerMinute"] = "5", ["Limits:SignInsPerMinute"] = "1" },
        }.StartAsync();
        using var session = new Session(host.Address);
        await session.SignInAsync("a@example.com");
        Assert.True(
            await session.SignInAsync("a@example.com") is { Status: HttpStatusCode.TooManyRequests } page
                && page.Body.Contains("Wait a minute")
        );

        for (var request = 0; request < 5; request++)
            await host.Admin.GetAsync("elements");
        using var refused = await host.Admin.Http.GetAsync("elements", Cancel);
        Assert.Equal(
            (HttpStatusCode.TooManyRequests, TimeSpan.FromMinutes(1)),
            (refused.StatusCode, refused.Headers.RetryAfter?.Delta)
        );
        Assert.Contains("Wait a minute", await refused.Content.ReadAsStringAsync(Cancel));
        using var other = await host.ApiAsync(Role.Viewer);
        Assert.Equal(0, (await other.GetAsync("elements")).Num("total"));
    }
}
