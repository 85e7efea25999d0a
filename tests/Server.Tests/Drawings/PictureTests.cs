using System.Buffers.Binary;
using AssetMonitor.Server.Platform.Pictures;
using SkiaSharp;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Writer;

namespace AssetMonitor.Server.Tests.Drawings;

[Trait("Runs", "once")]
public sealed class PictureTests
{
    // Exif 2.32, table "Orientation": where the stored first row and first column are shown.
    [Theory]
    [InlineData(1, "top left", "top right", 120)]
    [InlineData(2, "top right", "top left", 120)]
    [InlineData(3, "bottom right", "bottom left", 120)]
    [InlineData(4, "bottom left", "bottom right", 120)]
    [InlineData(5, "top left", "bottom left", 80)]
    [InlineData(6, "top right", "bottom right", 80)]
    [InlineData(7, "bottom right", "top right", 80)]
    [InlineData(8, "bottom left", "top left", 80)]
    public async Task A_picture_is_turned_as_its_camera_said(byte orientation, string red, string blue, int widthPx)
    {
        using var shown = SKBitmap.Decode(
            (await Picture.FitAsync(Pictures.Jpeg(orientation), 500, asJpeg: true, Cancel)).Content
        );

        Assert.Equal(
            (red, blue, widthPx),
            (Pictures.CornerOf(SKColors.Red, shown), Pictures.CornerOf(SKColors.Blue, shown), shown.Width)
        );
    }

    [Fact]
    public async Task A_photograph_is_kept_as_it_came_and_pages_load_its_thumbnail()
    {
        await using var host = await SurveyedAsync();
        var original = Pictures.Jpeg(orientation: 6, 2000, 1500);
        _ = (await host.Admin.SendFileAsync("inspections/1/photos", original)).Json;

        using var thumbnail = await host.Admin.PictureAsync("inspections/1/photos/1/thumbnail");

        Assert.Equal(
            (420, 560, "top right"),
            (thumbnail.Width, thumbnail.Height, Pictures.CornerOf(SKColors.Red, thumbnail))
        );
        Assert.Equal(original, await host.Admin.Http.GetByteArrayAsync("inspections/1/photos/1", Cancel));
        foreach (var page in new[] { "/elements/1", "/inspections/1" })
            Assert.Matches(
                "<img src=\"[^\"]*handler=Thumbnail",
                (await host.Admin.SendAsync(HttpMethod.Get, page)).Body
            );
    }

    [Fact]
    public async Task A_photograph_from_before_thumbnails_gets_one_and_an_unreadable_one_a_placeholder()
    {
        await using var host = await SurveyedAsync();
        await host.DbAsync(db =>
        {
            foreach (var content in new[] { Pictures.Jpeg(), [0xFF, 0xD8, 0xFF, 1] })
                db.Photos.Add(
                    new()
                    {
                        InspectionId = 1,
                        FileName = "old.jpg",
                        ContentType = "image/jpeg",
                        Hash = $"{content.Length}",
                        Content = content,
                    }
                );

            return db.SaveChangesAsync(Cancel);
        });
        var log = await RecordedLog.OfAsync(host);

        using var thumbnail = await host.Admin.PictureAsync("inspections/1/photos/1/thumbnail");

        Assert.Equal(120, thumbnail.Width);
        Assert.StartsWith(
            "<svg",
            (await host.Admin.SendAsync(HttpMethod.Get, "inspections/1/photos/2/thumbnail")).Body
        );
        Assert.Matches("Photograph 2 of inspection 1 gets no thumbnail.*old.jpg.*damaged", log.Text);
        using var report = PdfDocument.Open(await host.Admin.Http.GetByteArrayAsync("structures/1/report", Cancel));
        Assert.Contains(report.GetPages(), page =>
            page.Text.Contains("because they are damaged or in HEIC format: 1.")
        );
    }

    [Fact]
    public async Task What_is_no_sound_picture_is_refused_by_its_cause_and_nothing_is_stored()
    {
        await using var host = await SurveyedAsync();
        var (vastPng, vastJpeg) = (Pictures.Png(), Pictures.Jpeg());
        BinaryPrimitives.WriteInt32BigEndian(vastPng.AsSpan(16), 60_000);
        BinaryPrimitives.WriteInt32BigEndian(vastPng.AsSpan(20), 50_000);
        vastJpeg.AsSpan(vastJpeg.AsSpan().IndexOf<byte>([0xFF, 0xC0]) + 5, 4).Fill(0x75);
        (byte[] File, string Cause)[] files =
        [
            ([], "is not a p"),
            ("<svg onload='alert(1)'/>"u8.ToArray(), "is not a p"),
            ([0xFF, 0xD8, 0xFF, 0, 1, 2], "damaged"),
            (Pictures.Png()[..^60], "damaged"),
            (Pictures.Jpeg(1, 800, 600)[..^900], "damaged"),
            (vastPng, "too many pixels: 60000 × 50000"),
            (vastJpeg, "too many pixels: 30069 × 30069"),
        ];

        foreach (var (file, cause) in files)
        {
            foreach (var route in new[] { "inspections/1/photos", "structures/1/drawings?name=Plan" })
                Assert.Contains(cause, (await host.Admin.SendFileAsync(route, file)).Errors[0].Str("message"));
        }

        Assert.False(
            await host.DbAsync(async db => await db.Photos.AnyAsync(Cancel) || await db.Drawings.AnyAsync(Cancel))
        );
    }

    [Fact]
    public async Task A_page_of_a_PDF_becomes_a_drawing_and_the_PDF_is_kept()
    {
        await using var host = await SurveyedAsync();
        var builder = new PdfDocumentBuilder();
        builder.AddPage(100, 100);
        // An A0 sheet. PDF counts from the bottom left.
        builder.AddPage(3370, 2384).SetTextAndFillColor(255, 0, 0).DrawRectangle(new(0, 0), 1685, 1192, fill: true);
        var pdf = builder.Build();

        _ = (await host.Admin.SendFileAsync("structures/1/drawings?name=Plan&page=2", pdf)).Json;

        using var shown = await host.Admin.PictureAsync("drawings/1/picture");
        Assert.InRange(shown.Width, 4999, 5000);
        Assert.Equal("bottom left", Pictures.CornerOf(SKColors.Red, shown));
        Assert.Equal(pdf, await host.Admin.Http.GetByteArrayAsync("drawings/1/file", Cancel));
        Assert.Contains(
            "no page 3",
            (await host.Admin.SendFileAsync("structures/1/drawings?page=3", pdf)).Errors[0].Str("message")
        );
        Assert.Contains(
            "damaged",
            (await host.Admin.SendFileAsync("structures/1/drawings", pdf[..40])).Errors[0].Str("message")
        );
    }

    private static async Task<TestHost> SurveyedAsync()
    {
        var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Invented.Register, Invented.DeepSurvey);
        return host;
    }
}
