using System.Security.Cryptography;
using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Drawings;

public sealed class ReportTests
{
    [Fact]
    public async Task A_report_has_every_element_the_drawing_and_each_defect_with_its_photograph_and_no_empty_page()
    {
        await using var host = await TestHost.StartNewAsync();
        string[] names = [.. Enumerable.Range(100, 70).Select(number => $"Pier{number}")];
        await host.Admin.ImportAsync(
            Invented.Register.TrimEnd() + string.Concat(names.Select(name => $"\nTower,{name},1996,XC4,B30,30")),
            Invented.Readings("2025-06-01,damage,5,Joint"),
            Invented.DeepSurvey
        );
        await host.Admin.AddDrawingAsync("Level%20nine");
        _ = (await host.Admin.SendFileAsync("inspections/1/photos", Pictures.Jpeg(orientation: 6))).Json;

        using var pdf = PdfDocument.Open(await host.Admin.Http.GetByteArrayAsync("structures/1/report", Cancel));

        var (pages, text) = (pdf.GetPages().ToArray(), TextOf(pdf));
        Assert.All(
            [
                .. names,
                "Summary for the owner",
                "Level nine",
                "Advised work",
                "Families",
                "Methods",
                "at Joint",
                "Draft, not approved",
            ],
            words => Assert.Contains(words, text)
        );
        Assert.Equal(
            [(1200, 800), (80, 120)],
            pages.SelectMany(page => page.GetImages()).Select(image => (image.WidthInSamples, image.HeightInSamples))
        );
        Assert.All(pages[..^1], page =>
            Assert.True(
                page.Letters.Where(letter => letter.Location.Y > 50).Min(letter => letter.Location.Y) < 500,
                $"Page {page.Number} is nearly empty."
            )
        );
    }

    [Fact]
    public async Task An_approved_report_is_the_one_that_was_prepared_and_never_changes()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register);
        using var inspector = await host.ApiAsync(Role.Inspector);
        _ = (
            await inspector.PostAsync(
                "structures/1/reports",
                new { author = "Ёлка <b>, engineer", conclusion = "Survey it soon." }
            )
        ).Json;
        await host.Admin.ImportAsync(Invented.DeepSurvey);

        var approved = (await host.Admin.PostAsync("reports/1/approve", new { approver = "Chief engineer" })).Json;

        var file = await host.Admin.Http.GetByteArrayAsync("reports/1", Cancel);
        using var pdf = PdfDocument.Open(file);
        Assert.All(
            [
                "Ёлка <b>, engineer",
                "Chief engineer",
                "Approved report 1",
                "Survey it soon.",
                "Nothing has been surveyed",
            ],
            words => Assert.Contains(words, TextOf(pdf))
        );
        Assert.DoesNotContain("not approved", TextOf(pdf));
        Assert.True(approved["isOutdated"]!.GetValue<bool>());
        Assert.Equal(Convert.ToHexStringLower(SHA256.HashData(file)), approved.Str("sha256"));

        Assert.Contains(
            "cannot be changed",
            (await host.Admin.PostAsync("reports/1/approve", new { approver = "Other" })).Errors[0].Str("message")
        );
        Assert.Contains(
            "cannot be changed",
            (await host.Admin.SendAsync(HttpMethod.Delete, "reports/1")).Errors[0].Str("message")
        );
        _ = (await host.Admin.PutAsync("structures/1", new { name = "Renamed", revision = 0 })).Json;
        host.Clock.Now += TimeSpan.FromDays(40);
        Assert.Equal(file, await host.Admin.Http.GetByteArrayAsync("reports/1", Cancel));
    }

    [Fact]
    public async Task No_report_is_prepared_from_forecasts_that_are_being_updated()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Invented.Register)).Json;

        Assert.Contains(
            "being updated",
            (await host.Admin.PostAsync("structures/1/reports", new { author = "Engineer" })).Errors[0].Str("message")
        );
    }

    private static string TextOf(PdfDocument pdf) => string.Join(' ', pdf.GetPages().Select(page => page.Text));
}
