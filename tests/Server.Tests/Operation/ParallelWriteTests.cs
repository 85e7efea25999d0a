using AssetMonitor.Server.Common;
using Npgsql;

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
        Assert.Matches("stalled|does not answer", $"{Failures.OfStorage(failure)}");
        Assert.DoesNotContain("Never stored", (await host.Admin.GetAsync("sites")).ToJsonString());
    }

    [Fact]
    public async Task A_writer_that_hangs_within_a_bulk_copy_is_ended_by_one_that_waits_for_it()
    {
        await using AppDb hung = host.Data.Database.Connect(),
            waiter = host.Data.Database.Connect();
        hung.LongestWait = HungAfter;
        var write = await hung.WriteAtSiteAsync(1, Cancel);
        var copy = await BeginCopyAsync(hung);
        waiter.LongestWait = TimeSpan.FromSeconds(3);

        // On a busy machine one short wait may run out first.
        async Task WriteAsync()
        {
            await using var turn = await waiter.WriteAtSiteAsync(1, Cancel);
            await turn.CommitAsync(Cancel);
        }

        await EventuallyAsync(async () => await Record.ExceptionAsync(WriteAsync) is null, "the other has written");

        var failure = await Record.ExceptionAsync(() => copy.CompleteAsync(Cancel).AsTask());
        Assert.StartsWith("The database does not answer", $"{Failures.OfStorage(failure)}");
        await write.DisposeAsync();
    }

    [Fact]
    public async Task A_copy_is_not_ended_while_it_is_young_nor_ever_if_it_holds_none_of_our_locks()
    {
        await using AppDb writer = host.Data.Database.Connect(),
            stranger = host.Data.Database.Connect(),
            judge = host.Data.Database.Connect();
        await stranger.Database.OpenConnectionAsync(Cancel);
        await using var strangers = await BeginCopyAsync(stranger);
        judge.LongestWait = TimeSpan.Zero;
        await HungWriters.EndAsync(judge, Cancel);

        await using var write = await writer.WriteAtSiteAsync(1, Cancel);
        await using var writers = await BeginCopyAsync(writer);
        judge.LongestWait = HungAfter;
        await HungWriters.EndAsync(judge, Cancel);

        Assert.Equal((1UL, 1UL), (await strangers.CompleteAsync(Cancel), await writers.CompleteAsync(Cancel)));
    }

    [Fact]
    public async Task A_writer_whose_turn_does_not_come_is_told_that_and_nothing_of_a_full_disk()
    {
        await using AppDb holder = host.Data.Database.Connect(),
            waiter = host.Data.Database.Connect();
        (holder.LongestWait, waiter.LongestWait) = (HungAfter, TimeSpan.FromSeconds(1.5));
        await using var held = await holder.WriteAtSiteAsync(1, Cancel);

        var failure = await Record.ExceptionAsync(() => waiter.WriteAtElementAsync(1, Cancel));

        Assert.StartsWith(
            "Nothing was stored, because another change has locked these records for too long",
            $"{Failures.OfStorage(failure)}"
        );
    }

    // Leaves the database waiting for more rows.
    private static async Task<NpgsqlBinaryImporter> BeginCopyAsync(AppDb db)
    {
        await db.Database.ExecuteSqlAsync($"CREATE TEMPORARY TABLE numbers (number integer)", Cancel);
        var connection = (NpgsqlConnection)db.Database.GetDbConnection();
        var copy = await connection.BeginBinaryImportAsync("COPY numbers FROM STDIN (FORMAT BINARY)", Cancel);
        await copy.WriteRowAsync(Cancel, 1);
        return copy;
    }

    private static string SurveyAt(int site) => Invented.DeepSurvey.Replace("Tower", $"Tower{site}");
}
