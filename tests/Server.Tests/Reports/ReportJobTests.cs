using System.Security.Cryptography;
using AssetMonitor.Server.Features.Reports;
using SkiaSharp;
using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Reports;

public sealed class ReportJobTests
{
    private const string Jobs = "structures/1/report-jobs";

    [Fact]
    public async Task A_report_is_written_in_the_background_and_its_approved_file_has_its_pictures()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync("structure,element,commissioned\nTower,Shell,1980");
        await api.ImportAsync("structure,element,date,quantity,value\nTower,Shell,2022-01-01,carbonation,12");
        _ = (await api.SendFileAsync("inspections/1/photos", Pictures.Png(120, 80))).Json;
        _ = (await api.SendFileAsync("inspections/1/photos", Pictures.Png(60, 90))).Json;
        await api.ForecastsAsync();

        Assert.NotEmpty((await api.PostAsync(Jobs, new { author = " " })).Errors);
        var accepted = await api.PostAsync(Jobs, new { author = "Invented inspector", conclusion = "Invented words" });
        Assert.Equal(HttpStatusCode.Accepted, accepted.Status);
        await api.ReportJobsAsync();
        var job = Assert.Single((await api.GetAsync(Jobs)).AsArray())!;
        Assert.Equal(("ready", 100, 1), (job.Str("state"), job.Num("progressPct"), job.Num("reportId")));

        var checksum = (await api.ApproveAsync(1)).Json.Str("sha256");
        var file = await api.Http.GetByteArrayAsync("reports/1", Cancel);
        Assert.Equal(checksum, Convert.ToHexStringLower(SHA256.HashData(file)));
        using var pdf = PdfDocument.Open(file, ParsingOptions.LenientParsingOff);
        pdf.AssertSays("Invented words", "Approved report 1");
        var images = pdf.GetPages().SelectMany(page => page.GetImages()).ToList();
        Assert.Equal([120, 60], images.Select(image => SKBitmap.DecodeBounds(image.RawMemory.ToArray()).Width));
    }

    [Fact]
    public async Task A_dead_nodes_report_is_taken_over_unless_it_keeps_killing_nodes()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        await host.Admin.ForecastsAsync();
        var email = await host.AddUserAsync(Role.Inspector);
        QueuedReport Running(int attempts, int silentMinutes) =>
            new()
            {
                StructureId = 1,
                Language = "en",
                Author = "Invented inspector",
                Conclusion = "Invented words",
                By = email,
                State = ReportJobState.Running,
                Attempts = attempts,
                HeardUtc = host.Clock.GetUtcNow().UtcDateTime.AddMinutes(-silentMinutes),
            };
        foreach (var job in new[] { Running(1, 3), Running(3, 3), Running(1, 0) })
            await host.DbAsync(db =>
            {
                db.Add(job);
                return db.SaveChangesAsync(Cancel);
            });

        await host.UsingAsync<ReportJob>(job => job.RunAsync(Cancel));

        await EventuallyAsync(
            async () =>
                (await host.Admin.GetAsync(Jobs))
                    .AsArray()
                    .Select(job => job!.Str("state"))
                    .SequenceEqual(["running", "failed", "ready"]),
            "the silent nodes' reports are settled"
        );
        Assert.Single((await host.Admin.GetAsync("structures/1/reports")).AsArray());
        using var inspector = await Session.OfAsync(host, email);
        var page = (await inspector.GetAsync("/structures/1/reports")).Body;
        Assert.Contains("The server stopped each of the 3 times", page);
        Assert.Contains("Invented words</textarea>", page);
    }
}
