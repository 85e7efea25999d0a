using AssetMonitor.Engineering.Forecasting;
using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Forecasts;

[Trait("Runs", "once")]
public sealed class DisagreementTests
{
    private const string Sentence = "An invented disagreement.";

    [Fact]
    public async Task The_page_the_report_and_the_route_show_a_disagreement_and_a_moved_input()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register, Invented.DeepSurvey);
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        await AlterStoredAsync(host, forecast => forecast with { Disagreements = [] }, input => input);
        Assert.DoesNotContain("forecast disagree", (await viewer.GetAsync("/elements/1")).Body);

        var cover = new UsedInput("coverMm", new("Cover: median"), 24, "mm", Origin.Inferred, Note: null)
        {
            StatedValue = 20,
            StatedOrigin = Origin.Entered,
        };
        await AlterStoredAsync(
            host,
            forecast => forecast with { Disagreements = [new(Sentence)], Inputs = [cover] },
            input => input
        );

        var page = WebUtility.HtmlDecode((await viewer.GetAsync("/elements/1")).Body);
        var report = await ReportAsync(host);
        var annexAt = report.IndexOf("Annex:detailedcalculations", StringComparison.Ordinal);
        var top = page[..page.IndexOf("id=\"deadlines\"", StringComparison.Ordinal)];
        Assert.All([Packed(top), report[..annexAt]], text =>
        {
            Assert.Contains(Packed(Sentence), text);
            Assert.Contains(Packed("The forecast uses 24 mm, which is inferred (entered: 20 mm)."), text);
        });
        Assert.Contains(Packed("24 mm (entered: 20 mm) inferred"), report[annexAt..]);
        Assert.Equal(
            [Sentence],
            (await host.Admin.ForecastAsync("Shell")).List("disagreements").Select(each => $"{each}")
        );
    }

    [Fact]
    public async Task The_report_shows_a_bound_as_a_bound_and_a_strength_with_its_specimen()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register, Invented.DeepSurvey);
        var day = new DateOnly(2022, 1, 1);
        Reading[] readings =
        [
            new(day, Quantity.Carbonation, 25, "P1") { AtLeast = 20 },
            new(day, Quantity.Cover, 5, "P2") { AtMost = 10 },
            new(day, Quantity.Strength, 28, "P3") { Specimen = Specimen.Core, LengthToDiameter = 1.5 },
        ];

        await AlterStoredAsync(host, forecast => forecast, input => input with { Readings = readings });

        var report = await ReportAsync(host);
        Assert.All(["P1: >20", "P2: <10", "P3: 28 (core, length/diameter 1.5)"], text =>
            Assert.Contains(Packed(text), report)
        );
    }

    // A table may break a line anywhere.
    private static string Packed(string text) => string.Concat(text.Where(letter => !char.IsWhiteSpace(letter)));

    private static async Task<string> ReportAsync(TestHost host)
    {
        using var pdf = PdfDocument.Open(await host.Admin.Http.GetByteArrayAsync("structures/1/report", Cancel));
        return Packed(string.Concat(pdf.GetPages().Select(page => page.Text)));
    }

    private static Task AlterStoredAsync(
        TestHost host,
        Func<Forecast, Forecast> result,
        Func<ForecastInput, ForecastInput> input
    ) =>
        host.UsingAsync<AppDb>(async db =>
        {
            await using var write = await db.WriteAtSiteAsync(1, Cancel);
            var id = (await db.Elements.SingleAsync(Cancel)).ForecastId;
            var stored = await db.Forecasts.SingleAsync(row => row.Id == id, Cancel);
            db.Entry(stored).Property(row => row.PackedResult).CurrentValue = StoredJson.Pack(
                result(stored.ReadResult())
            );
            db.Entry(stored).Property(row => row.PackedInput).CurrentValue = StoredJson.Pack(input(stored.ReadInput()));
            await write.CommitAsync(Cancel);
        });
}
