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
