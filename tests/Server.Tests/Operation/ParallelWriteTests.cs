using AssetMonitor.Server.Common;

namespace AssetMonitor.Server.Tests.Operation;

[Trait("Runs", "once")]
public sealed class ParallelWriteTests : IAsyncLifetime
{
    private const int SiteCount = 4;

    private readonly TestHost host = new() { Data = TestData.Migrated(onPostgres: true) };

    public async ValueTask InitializeAsync()
    {
        await host.StartAsync();
        await host.Admin.ImportAsync(
            "site,"
                + Invented.RegisterHeader
                + string.Concat(
                    Enumerable.Range(1, SiteCount).Select(site => $"S{site},Tower{site},Shell,1980,XC4,B25,20\n")
                )
        );
    }

    public ValueTask DisposeAsync() => host.DisposeAsync();

    [Fact]
    public async Task A_site_imports_and_forecasts_while_another_is_held_and_writers_wait_for_that_one()
    {
        await using var other = host.Data.Database.Connect();
        other.LongestWait = HungAfter;
        Task<Answer> waiting,
            waitingForAll;
        await using (await other.WriteAtSiteAsync(1, Cancel))
        {
            (waiting, waitingForAll) = (
                host.Admin.UploadAsync(SurveyAt(1)),
                host.Admin.PostAsync("sites", new { name = "New" })
            );

            await host.Admin.ImportAsync(SurveyAt(2));

            Assert.Equal(
                "overdue",
                (await host.Admin.ElementsAsync()).Single(each => each.Str("structure") == "Tower2").Str("status")
            );
            Assert.False(waiting.IsCompleted || waitingForAll.IsCompleted);
        }

        Assert.Equal((3, SiteCount + 1), ((await waiting).Json.Num("added"), (await waitingForAll).Json.Num("id")));
    }

    [Fact]
    public async Task Sites_that_write_at_once_double_no_reading_and_lose_no_alert()
    {
        await using var receiver = new WebServer();
        host.Settings["Alerts:AllowPrivateWebhooks"] = "true";
        await host.RestartAsync();
        _ = (await host.Admin.PostAsync("subscriptions", new { channel = "webhook", url = receiver.Address })).Json;

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 4 * SiteCount).Select(index => host.Admin.UploadAsync(SurveyAt(1 + index % SiteCount)))
        );

        Assert.Equal(3 * SiteCount, answers.Sum(answer => answer.Json.Num("added")));
        IEnumerable<string> Told() =>
            receiver
                .Received.SelectMany(each => JsonNode.Parse(each.Body).List("alerts"))
                .Select(each => each["alert"])
                .Where(alert => alert.Str("kind") == "overdue")
                .Select(alert => alert.Str("structure"));
        await EventuallyAsync(() => Task.FromResult(Told().Count() >= SiteCount), "each site's alert is sent");
        Assert.Equal(["Tower1", "Tower2", "Tower3", "Tower4"], Told().Order());
    }

    [Fact]
    public async Task A_writer_that_hangs_is_undone_by_the_database_and_told_why()
    {
        await using var hung = host.Data.Database.Connect();
        hung.LongestWait = TimeSpan.FromSeconds(3);
        await using var write = await WriteTransaction.BeginAsync(hung, Cancel);
        await hung.Sites.ExecuteUpdateAsync(set => set.SetProperty(site => site.TimeZone, "Never stored"), Cancel);

        Assert.Equal(3, (await host.Admin.UploadAsync(SurveyAt(1))).Json.Num("added"));

        var failure = await Record.ExceptionAsync(() => write.CommitAsync(Cancel));
        Assert.Matches("stood still|does not answer", $"{Failures.OfStorage(failure)}");
        Assert.DoesNotContain("Never stored", (await host.Admin.GetAsync("sites")).ToJsonString());
    }

    [Fact]
    public async Task A_writer_whose_turn_does_not_come_is_told_that_and_nothing_of_a_full_disk()
    {
        await using AppDb holder = host.Data.Database.Connect(),
            waiter = host.Data.Database.Connect();
        (holder.LongestWait, waiter.LongestWait) = (HungAfter, TimeSpan.FromSeconds(1.5));
        await using var held = await holder.WriteAtSiteAsync(1, Cancel);

        var failure = await Record.ExceptionAsync(() => waiter.WriteAtElementAsync(1, Cancel));

        Assert.StartsWith("Another change has held these records for too long", $"{Failures.OfStorage(failure)}");
    }

    private static string SurveyAt(int site) => Invented.DeepSurvey.Replace("Tower", $"Tower{site}");
}
