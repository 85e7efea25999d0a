using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Alerts;

[Trait("Runs", "once")]
public sealed class QueueSenderTests
{
    [Fact]
    public async Task A_queue_that_has_failed_is_started_again_while_another_still_hangs()
    {
        using var mail = new ScriptedMailServer { IsSilent = true };
        await using var receiver = new WebServer();
        await using var host = await new TestHost
        {
            Data = TestData.Migrated(onPostgres: false),
            RunsJobs = false,
            Settings = new(mail.Settings) { ["Mail:TimeoutSeconds"] = "60", ["Alerts:AllowPrivateWebhooks"] = "true" },
        }.StartAsync();
        await host.AddUserAsync(Role.Manager);
        _ = (await host.Admin.PostAsync("subscriptions", new { channel = "webhook", url = receiver.Address })).Json;
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));

        // The database refuses to note an attempt, which ends the sender that made it.
        await host.DbAsync(db =>
            db.Database.ExecuteSqlAsync(
                $"""
                CREATE TRIGGER Fault BEFORE INSERT ON DeliveryAttempt
                BEGIN SELECT RAISE(ABORT, 'An invented fault'); END
                """,
                Cancel
            )
        );
        await EventuallyAsync(
            async () =>
            {
                await StartSendersLaterAsync(host);
                return receiver.Received.Count >= 2 && mail.ConnectionCount > 0;
            },
            "the webhook's message is sent again"
        );

        await host.DbAsync(db => db.Database.ExecuteSqlAsync($"DROP TRIGGER Fault", Cancel));
        await EventuallyAsync(
            async () =>
            {
                await StartSendersLaterAsync(host);
                return (await host.Admin.GetAsync("deliveries")).List("items").Single().Str("state") == "sent";
            },
            "the webhook's message is noted as sent"
        );
        Assert.Single(receiver.Received.Select(each => each.Headers["webhook-id"]).Distinct());
    }

    [Fact]
    public async Task A_fault_of_our_own_is_logged_with_its_stack_and_the_message_waits()
    {
        await using var receiver = new WebServer();
        await using var host = await new TestHost
        {
            Data = TestData.Migrated(onPostgres: false),
            RunsJobs = false,
            Settings = { ["Alerts:AllowPrivateWebhooks"] = "true" },
        }.StartAsync();
        var log = await RecordedLog.OfAsync(host);
        _ = (await host.Admin.PostAsync("subscriptions", new { channel = "webhook", url = receiver.Address })).Json;
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        await host.DbAsync(db => db.Database.ExecuteSqlAsync($"UPDATE Alerts SET Text = 'no JSON'", Cancel));

        await StartSendersLaterAsync(host);
        await host.UsingAsync<QueueSenders>(senders => senders.WhenDoneAsync());

        Assert.Matches(@"(?s)An unforeseen fault stopped message.*Json.*Exception.* at ", log.Text);
        var delivery = (await host.Admin.GetAsync("deliveries")).List("items").Single();
        Assert.Equal("pending", delivery.Str("state"));
        Assert.Contains("A fault in AssetMonitor", $"{delivery}");
    }

    // Late enough for the claim on a message to have run out.
    private static Task StartSendersLaterAsync(TestHost host)
    {
        host.Clock.Now += TimeSpan.FromMinutes(4);
        return host.UsingAsync<DeliveryJob>(job => job.RunAsync(Cancel));
    }
}
