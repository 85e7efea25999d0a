using System.Text.RegularExpressions;

namespace AssetMonitor.Server.Tests.Accounts;

/// <summary>What ends a session or a link, and what must not.</summary>
public sealed class SessionTests
{
    [Fact]
    public async Task A_copied_cookie_ends_with_its_session_and_no_session_outlasts_being_disabled()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var email = await host.AddUserAsync(Role.Viewer);
        using Session laptop = await Session.OfAsync(host, email),
            phone = await Session.OfAsync(host, email),
            copy = new(host.Address);
        copy.Cookies.Add(laptop.Cookies.GetAllCookies());
        Assert.True(await IsSignedInAsync(copy));

        await laptop.PostAsync("/account/sign-out");
        await host.RestartAsync();

        Assert.False(await IsSignedInAsync(copy));
        Assert.True(await IsSignedInAsync(phone));

        var user = $"users/{await IdOfAsync(host, email)}";
        var link = (await host.Admin.PostAsync($"{user}/link")).Json.Str("link");
        _ = (await host.Admin.PutAsync(user, new { role = "viewer", isDisabled = true })).Json;
        Assert.Contains("Enable them first", (await host.Admin.PostAsync($"{user}/link")).Errors[0].Str("message"));
        _ = (await host.Admin.PutAsync(user, new { role = "viewer" })).Json;

        Assert.False(await IsSignedInAsync(phone));
        Assert.Contains("has expired", (await phone.GetAsync(link)).Body);
    }

    [Fact]
    public async Task An_unused_invitation_is_no_administrator_and_can_be_asked_for_again()
    {
        await using var mail = new MailServer();
        await using var host = await new TestHost { Settings = mail.Settings }.StartAsync();
        var first = $"users/{await IdOfAsync(host, await host.AddUserAsync(Role.Admin))}";
        _ = (await host.Admin.PostAsync("users", new { email = "new@example.com", role = "admin" })).Json;
        var disabled = new { role = "admin", isDisabled = true };
        Assert.Contains("last administrator", (await host.Admin.PutAsync(first, disabled)).Errors[0].Str("message"));

        using var invited = new Session(host.Address);
        await invited.GetAsync("/account/forgot");
        await invited.PostAsync("/account/forgot", ("email", "new@example.com"));
        await EventuallyAsync(() => Task.FromResult(mail.Received.Count == 2), "the second invitation arrives");
        await invited.PostAsync(
            Regex.Match(mail.Received.Last().TextBody!, @"http\S+").Value,
            ("password", TestHost.Password)
        );

        Assert.Equal(HttpStatusCode.OK, (await host.Admin.PutAsync(first, disabled)).Status);
    }

    [Fact]
    public async Task Other_sessions_last_until_the_second_factor_is_on_and_a_recovery_code_switches_it_off()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var email = await host.AddUserAsync(Role.Viewer);
        using Session laptop = await Session.OfAsync(host, email),
            phone = await Session.OfAsync(host, email);
        async Task<string> SendAsync(string handler, string code, string shown) =>
            Regex
                .Match((await laptop.PostAsync($"/settings/account?handler={handler}", ("code", code))).Body, shown)
                .Groups[1]
                .Value;
        Task<bool> IsOnAsync() => host.DbAsync(db => db.Users.AnyAsync(user => user.TwoFactorEnabled, Cancel));

        var key = await SendAsync("NewKey", "", "id=\"key\">([^<]+)");
        Assert.True(await IsSignedInAsync(phone));

        var code = new OtpNet.Totp(OtpNet.Base32Encoding.ToBytes(key)).ComputeTotp();
        var recovery = await SendAsync("SwitchOn", code, "recovery-codes\">([^ <]+)");
        Assert.False(await IsSignedInAsync(phone));

        Assert.Equal("wrong", await SendAsync("SwitchOff", "AAAAA-AAAAA", "The code is (wrong)"));
        Assert.True(await IsOnAsync());
        Assert.Equal("off", await SendAsync("SwitchOff", recovery.ToLowerInvariant(), "The second factor is (off)"));
        Assert.False(await IsOnAsync());
    }

    private static async Task<bool> IsSignedInAsync(Session session) =>
        (await session.GetAsync("/")).Status == HttpStatusCode.OK;

    private static Task<string> IdOfAsync(TestHost host, string email) =>
        host.DbAsync(async db => (await db.Users.SingleAsync(user => user.Email == email, Cancel)).Id);
}
