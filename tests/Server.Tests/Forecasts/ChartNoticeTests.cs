using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Forecasts;

/// <summary>The page and the report say where their charts are not what a reader would take them for.</summary>
[Trait("Runs", "once")]
public sealed class ChartNoticeTests
{
    [Fact]
    public async Task Profiles_that_show_no_loss_say_why_they_have_no_trend()
    {
        await using var host = await TestHost.StartNewAsync();
        var points =
            from year in new[] { 2015, 2024 }
            from step in Enumerable.Range(1, 8)
            select $"Tower,Shell,{year}-05-01,microhardness,500,Core,{5 * step}";
        await host.Admin.ImportAsync(
            Invented.Register,
            "structure,element,date,quantity,value,location,depth_mm\n" + string.Join('\n', points)
        );

        Assert.All(await PageAndReportAsync(host, await host.AddUserAsync(Role.Viewer)), text =>
            Assert.Contains("give no trend", text)
        );
    }

    [Fact]
    public async Task Charts_of_other_settings_than_the_stored_forecast_say_so_until_it_has_been_run_again()
    {
        const string Notice = "the dates come from earlier ones";
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var viewer = await host.AddUserAsync(Role.Viewer);
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;
        _ = (await host.Admin.UploadAsync(Invented.DeepSurvey)).Json;
        await host.NightAsync();
        Assert.All(await PageAndReportAsync(host, viewer), text => Assert.DoesNotContain(Notice, text));

        host.Settings["Forecast:CrackingLossMm"] = "0.1";
        await host.RestartAsync();
        Assert.All(await PageAndReportAsync(host, viewer), text => Assert.Contains(Notice, text));

        await host.NightAsync();
        Assert.All(await PageAndReportAsync(host, viewer), text => Assert.DoesNotContain(Notice, text));
    }

    private static async Task<string[]> PageAndReportAsync(TestHost host, string email)
    {
        using var viewer = await Session.OfAsync(host, email);
        using var pdf = PdfDocument.Open(await host.Admin.Http.GetByteArrayAsync("structures/1/report", Cancel));
        return
        [
            (await viewer.GetAsync("/elements/1")).Body,
            string.Join(' ', pdf.GetPages().Select(page => page.Text)),
        ];
    }
}
