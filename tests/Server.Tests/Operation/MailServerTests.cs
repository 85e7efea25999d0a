using System.Text;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Server.Host.Scheduling;
using AssetMonitor.Server.Platform.Mailing;
using MailKit.Security;
using Microsoft.AspNetCore.Http;

namespace AssetMonitor.Server.Tests.Operation;

[Trait("Runs", "once")]
public sealed class MailServerTests
{
    [Theory]
    [InlineData(465, null, SecureSocketOptions.SslOnConnect)]
    [InlineData(587, null, SecureSocketOptions.StartTls)]
    [InlineData(465, SecureSocketOptions.None, SecureSocketOptions.None)]
    public void Port_465_speaks_TLS_from_the_start_as_RFC_8314_says(
        int port,
        SecureSocketOptions? chosen,
        SecureSocketOptions expected
    ) => Assert.Equal(expected, new MailSettings { Port = port, Security = chosen }.SecurityInForce);

    [Theory]
    [InlineData(null, null, false, true)]
    [InlineData(null, null, true, true)]
    [InlineData(null, true, true, false)]
    [InlineData("Require", null, false, false)]
    [InlineData("Require", false, false, true)]
    [InlineData("Off", true, false, true)]
    public async Task A_revocation_list_out_of_reach_is_no_obstacle_but_a_revoked_certificate_is(
        string? revocation,
        bool? isRevoked,
        bool usesStartTls,
        bool goes
    )
    {
        await using var authority = new InventedAuthority(isRevoked);
        using var server = new ScriptedMailServer
        {
            Certificate = authority.ServerCertificate,
            UsesStartTls = usesStartTls,
        };
        var settings = new Dictionary<string, string?>(server.Settings) { ["Mail:CaFile"] = authority.PemFile };
        if (revocation is not null)
            settings["Mail:Revocation"] = revocation;
        await using var host = await new TestHost { RunsJobs = false, Settings = settings }.StartAsync();

        var error = await InviteAsync(host);

        Assert.Equal(goes ? 1 : 0, server.MessageCount);
        Assert.Matches(goes ? "^$" : "^TLS with the mail server failed.*(revo|CRL)", error);
    }

    [Fact]
    public async Task A_certificate_of_an_unknown_authority_is_refused()
    {
        await using var authority = new InventedAuthority(hasRevoked: false);
        using var server = new ScriptedMailServer { Certificate = authority.ServerCertificate };
        await using var host = await new TestHost { RunsJobs = false, Settings = server.Settings }.StartAsync();

        Assert.StartsWith("TLS with the mail server failed", await InviteAsync(host));
        Assert.Empty(server.Commands);
    }

    [Fact]
    public async Task Client_credentials_buy_a_token_which_is_kept_until_it_nears_its_end()
    {
        await using var issuer = new WebServer();
        issuer.Answer = _ =>
            Results.Json(
                new { error = "invalid_client", error_description = "The secret has expired." },
                statusCode: 401
            );
        using var server = new ScriptedMailServer();
        await using var host = await new TestHost
        {
            RunsJobs = false,
            Settings = new(server.Settings)
            {
                ["Mail:User"] = "alerts@plant.example",
                ["Mail:TokenUrl"] = issuer.Address + "/token",
                ["Mail:ClientId"] = "app",
                ["Mail:ClientSecret"] = "a&b",
            },
        }.StartAsync();
        Assert.EndsWith("The secret has expired.", await InviteAsync(host));

        issuer.Answer = _ =>
            Results.Json(
                new
                {
                    token_type = "Bearer",
                    expires_in = 3599,
                    access_token = $"T{issuer.Received.Count}",
                }
            );
        foreach (var minutes in new[] { 0, 50, 7 })
        {
            host.Clock.Now += TimeSpan.FromMinutes(minutes);
            Assert.Equal("", await InviteAsync(host));
        }

        Assert.Equal(
            "grant_type=client_credentials&client_id=app&client_secret=a%26b&scope=https%3A%2F%2Foutlook.office365.com%2F.default",
            issuer.Received.Last().Body
        );
        static string SignIn(string token) =>
            "AUTH XOAUTH2 "
            + Convert.ToBase64String(
                Encoding.UTF8.GetBytes($"user=alerts@plant.example\u0001auth=Bearer {token}\u0001\u0001")
            );
        Assert.Equal(
            [SignIn("T2"), SignIn("T2"), SignIn("T3")],
            server.Commands.Where(each => each.StartsWith("AUTH", StringComparison.Ordinal))
        );
    }

    [Theory]
    [InlineData("Mail:Host", "smtp.plant.example:587", "Its port goes in Mail:Port")]
    [InlineData("Mail:From", "the plant", "is not an email address")]
    [InlineData("Mail:CaFile", "missing.pem", "missing.pem")]
    [InlineData("Mail:ClientId", "app", "OAuth2 needs")]
    [InlineData("Hosting:OutboundProxy", "proxy:3128", "starts with https:// or http://")]
    [InlineData("Backups:Passphrase", "short", "at least 12 characters")]
    public async Task A_setting_that_cannot_work_stops_the_start(string name, string value, string cause)
    {
        await using var host = new TestHost { Settings = { ["Mail:Host"] = "127.0.0.1", [name] = value } };

        Assert.Contains(cause, (await Assert.ThrowsAsync<InputException>(host.StartAsync)).Message);
    }

    [Fact]
    public async Task A_server_that_does_not_answer_is_found_at_the_start_shown_to_administrators_and_struck_off_when_it_returns()
    {
        using var server = new ScriptedMailServer { IsSilent = true };
        await using var host = await new TestHost
        {
            Settings = new(server.Settings) { ["Mail:TimeoutSeconds"] = "2" },
        }.StartAsync();
        using Session admin = await Session.OfAsync(host, await host.AddUserAsync(Role.Admin)),
            manager = await Session.OfAsync(host, await host.AddUserAsync(Role.Manager));

        await EventuallyAsync(async () => await host.DegradedAsync() is ["mail"], "mail is known to fail");
        Assert.Contains("did not answer in time", (await admin.GetAsync("/")).Body);
        Assert.Contains("did not answer in time", (await admin.GetAsync("/settings/health")).Body);
        Assert.DoesNotContain("did not answer in time", (await manager.GetAsync("/")).Body);

        server.IsSilent = false;
        await host.UsingAsync<SweepJob>(job => job.RunAsync(Cancel));
        await EventuallyAsync(async () => await host.DegradedAsync() is [], "mail is known to work");
    }

    [Fact]
    public async Task A_mail_server_and_a_webhook_that_hang_hold_up_no_forecast_and_no_other_message()
    {
        const int Uploads = 9;
        using ScriptedMailServer mail = new() { IsSilent = true },
            hanging = new() { IsSilent = true };
        await using var receiver = new WebServer();
        await using var host = await new TestHost
        {
            Settings = new(mail.Settings) { ["Mail:TimeoutSeconds"] = "60", ["Alerts:AllowPrivateWebhooks"] = "true" },
        }.StartAsync();
        for (var manager = 0; manager < 12; manager++)
            await host.AddUserAsync($"manager{manager}", new(Role.Manager));
        foreach (var url in new[] { $"http://127.0.0.1:{hanging.Settings["Mail:Port"]}", receiver.Address })
            _ = (await host.Admin.PostAsync("subscriptions", new { channel = "webhook", url })).Json;

        for (var upload = 1; upload <= Uploads; upload++)
        {
            await host.Admin.ImportAsync(Invented.Register.Replace("Tower", $"Tower {upload}"));
            await EventuallyAsync(
                () => Task.FromResult(receiver.Received.Count == upload),
                "the sound webhook is told"
            );
        }

        var inApp = (AppDb db) =>
            db.Deliveries.CountAsync(
                each => each.Subscription.Channel == Channel.App && each.State == DeliveryState.Sent,
                Cancel
            );
        await EventuallyAsync(async () => await host.DbAsync(inApp) == 12 * Uploads, "each manager is told in the app");
        Assert.True(mail.ConnectionCount > 0 && hanging.ConnectionCount > 0);
    }

    /// <returns>Why the mail did not go, or nothing.</returns>
    private static async Task<string> InviteAsync(TestHost host)
    {
        var invited = (
            await host.Admin.PostAsync("users", new { email = $"{Guid.NewGuid():N}@example.com", role = "viewer" })
        ).Json;
        return invited["mailError"]?.ToString() ?? "";
    }
}
