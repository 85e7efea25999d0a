using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Forecasts;

public sealed class TrackRecordTests
{
    private const int WallCount = 6;

    // Six invented walls, each in a hall of its own, and a pile that does not carbonate.
    private static readonly string Register =
        Invented.RegisterHeader
        + string.Concat(Enumerable.Range(1, WallCount).Select(hall => $"Hall {hall},W{hall},1990-01-01,XC3,B30,60\n"))
        + "Pier,Pile,2010-01-01,XS1,B40,70\n";

    private static string Survey(int year, int medianMm) =>
        Invented.ReadingsHeader
        + string.Concat(
            from hall in Enumerable.Range(1, WallCount)
            from spot in Enumerable.Range(1, 3)
            select $"Hall {hall},W{hall},{year}-01-01,carbonation,{medianMm + spot - 2},P{spot}\n"
        );

    private static async Task<JsonNode> ScoredAsync(TestHost host)
    {
        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        await host.UsingAsync<ScoringJob>(job => job.ScoreWaitingAsync(Cancel));
        var record = await host.Admin.GetAsync("track-record");
        Assert.Equal((0, 0), (record.Num("waitingElementCount"), record.Num("failedElementCount")));
        return record;
    }

    private static async Task<bool> IsWarnedAsync(TestHost host, int elementId) =>
        (await host.Admin.GetAsync($"elements/{elementId}/forecast"))
            .List("warnings")
            .Any(warning => $"{warning}".Contains("keep being worse", StringComparison.Ordinal));

    [Fact]
    public async Task Scores_follow_the_readings_that_stand_and_a_site_that_is_worse_is_called_out()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var api = host.Admin;

        // The register implies 18 mm in 2015, and that 21 mm in 2025. The later survey is uploaded first.
        string[] files = [Register, Survey(2025, 42), Survey(2015, 18)];
        foreach (var file in files)
            _ = (await api.UploadAsync(file)).Json;

        // Scoring gives way to forecasts.
        await host.UsingAsync<ScoringJob>(job => job.ScoreWaitingAsync(Cancel));
        Assert.Equal(WallCount + 1, (await api.GetAsync("track-record")).Num("waitingElementCount"));

        var record = await ScoredAsync(host);
        var item = Assert.Single(record.List("items"));
        Assert.Equal(
            ("carbonation", 12, 36, 50),
            (item.Str("quantity"), item.Num("count"), item.Num("readingCount"), item.Num("insidePct"))
        );
        var (fromRegister, fromOwn) = (item.List("byEvidence")[0], item.List("byEvidence")[1]);
        Assert.Equal(
            ("none", "too-few", "tested", "worse"),
            (fromRegister.Str("evidence"), fromRegister.Str("verdict"), fromOwn.Str("evidence"), fromOwn.Str("verdict"))
        );
        Assert.Equal(1, fromRegister.Num("medianRatio"), 0.03);
        Assert.Equal(42 / (18 * Math.Sqrt(35.0 / 25)), fromOwn.Num("medianRatio"), 0.03);

        Assert.True(await IsWarnedAsync(host, 1));
        Assert.False(await IsWarnedAsync(host, WallCount + 1));
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        Assert.Contains("Check whether the exposure class still holds", (await viewer.GetAsync("/elements/1")).Body);
        Assert.Contains("keep being worse than forecast", (await viewer.GetAsync("/")).Body);
        Assert.Contains("keep being worse than forecast", (await viewer.GetAsync("/imports/2")).Body);
        Assert.Contains("Worse than forecast", (await viewer.GetAsync("/track-record")).Body);
        using var report = UglyToad.PdfPig.PdfDocument.Open(
            await api.Http.GetByteArrayAsync("structures/1/report", Cancel)
        );
        Assert.Contains("keep being worse", report.GetPage(1).Text);
        Assert.Contains(report.GetPages(), page =>
            page.Text.Contains("measured against forecast", StringComparison.Ordinal)
        );

        using var folder = new TempFolder();
        var offline = await Command.RunAsync([
            "backtest",
            "--json",
            .. files.Select((file, index) => folder.Write($"{index}.csv", file)),
        ]);
        Assert.Equal(record["items"]!.ToJsonString(), offline.Json["items"]!.ToJsonString());
        Assert.Equal(12, offline.Json.List("surveys").Length);

        // Another site's user sees none of it.
        var otherId = (int)(await api.PostAsync("sites", new { name = "Other" })).Json.Num("id");
        using var stranger = await host.ApiAsync(Role.Viewer, otherId);
        Assert.Empty((await stranger.GetAsync("track-record")).List("items"));
        Assert.Empty((await stranger.GetAsync("track-record/surveys")).List("items"));
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await stranger.SendAsync(HttpMethod.Get, "track-record?siteId=1")).Status
        );

        async Task<(double Surveys, double Readings)> CountsAsync()
        {
            var counted = (await ScoredAsync(host)).List("items")[0];
            Assert.Equal(
                counted.Num("count"),
                (await api.GetAsync("track-record/surveys?quantity=carbonation")).Num("total")
            );
            return (counted.Num("count"), counted.Num("readingCount"));
        }

        var first = await host.DbAsync(db => db.Readings.OrderBy(row => row.Id).FirstAsync(Cancel));
        var exclusion = $"inspections/{first.InspectionId}/readings/{first.Id}/exclusion";
        _ = (await api.PutAsync(exclusion, new { reason = "Misread" })).Json;
        Assert.Equal((12, 35), await CountsAsync());
        _ = (await api.SendAsync(HttpMethod.Delete, exclusion)).Json;
        _ = (await api.SendAsync(HttpMethod.Delete, "elements/2")).Json;
        Assert.Equal((10, 30), await CountsAsync());
        _ = (await api.PostAsync("elements/2/restore")).Json;
        Assert.Equal((12, 36), await CountsAsync());

        _ = (await api.PostAsync("imports/2/undo")).Json;
        Assert.Equal((6, 18), await CountsAsync());
        Assert.False(await IsWarnedAsync(host, 1));
        Assert.DoesNotContain("keep being worse", (await viewer.GetAsync("/")).Body);
    }

    [Fact]
    public async Task The_server_scores_by_itself_and_a_family_too_large_to_hold_scores_as_from_files()
    {
        await using var host = await TestHost.StartNewAsync();
        var perWall = FamilyLoader.PortionReadings / 3 + 1;
        string[] files =
        [
            Invented.RegisterHeader
                + string.Concat(Enumerable.Range(1, 3).Select(wall => $"Hall,W{wall},1990-01-01,XC3,B30,60\n")),
            Invented.ReadingsHeader
                + "Hall,W1,2015-01-01,carbonation,9,P1\nHall,W1,2025-01-01,carbonation,12,P1\nHall,W2,2025-02-01,carbonation,30,P1\n"
                + string.Concat(
                    from wall in Enumerable.Range(1, 3)
                    from spot in Enumerable.Range(1, perWall)
                    select $"Hall,W{wall},2026-01-01,resistivity,{300 + spot % 50},R{spot}\n"
                ),
        ];
        await host.Admin.ImportAsync(files);

        await EventuallyAsync(
            async () => (await host.Admin.GetAsync("track-record")).Num("waitingElementCount") == 0,
            "all is scored"
        );

        using var folder = new TempFolder();
        var offline = await Command.RunAsync([
            "backtest",
            "--json",
            .. files.Select((file, index) => folder.Write($"{index}.csv", file)),
        ]);
        var surveys = (await host.Admin.GetAsync("track-record/surveys"))["items"]!;
        Assert.Equal(3, surveys.AsArray().Count);
        Assert.Equal(offline.Json["surveys"]!.ToJsonString(), surveys.ToJsonString());
    }
}
