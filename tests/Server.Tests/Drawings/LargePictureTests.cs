using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Server.Platform.Pictures;
using AssetMonitor.Server.Tests.Imports;
using AssetMonitor.Server.Tests.Reports;

namespace AssetMonitor.Server.Tests.Drawings;

public sealed class LargePictureTests
{
    private const string Advice = "Save it as a baseline JPEG and not a progressive one";

    // Two bytes for each sample. At 4:2:0 there are one and a half samples to a pixel.
    [Theory]
    [InlineData(new byte[] { 0x11, 0x11, 0x11, 0x11 }, 10_400L * 10_400 * 4 * 2)]
    [InlineData(new byte[] { 0x22, 0x11, 0x11 }, 10_400L * 10_400 * 3)]
    public void A_progressive_JPEG_holds_all_its_coefficients(byte[] sampling, long bytes) =>
        Assert.Equal(bytes, JpegHeader.Of(LargePictures.ProgressiveJpeg(10_400, sampling))!.CoefficientBytes);

    [Fact]
    public async Task Only_what_takes_too_much_memory_is_refused()
    {
        Assert.Equal(0, JpegHeader.Of(Pictures.Jpeg())!.CoefficientBytes);
        var small = await Picture.FitAsync(LargePictures.ProgressiveJpeg(800, 0x22, 0x11, 0x11), 100, true, Cancel);
        Assert.Equal(100, small.WidthPx);
        Picture.CheckFits(LargePictures.ProgressiveJpeg(10_400, 0x22, 0x11, 0x11), 560);
        Picture.CheckFits(LargePictures.Png(10_400, isInterlaced: false), 5000);

        var interlaced = LargePictures.Png(10_400, isInterlaced: true);
        Assert.Contains(
            "without interlacing",
            Assert.Throws<InputException>(() => Picture.CheckFits(interlaced, 560)).Message
        );
    }

    [Fact]
    public async Task It_is_refused_on_every_way_in_and_one_stored_earlier_gets_a_placeholder()
    {
        await using var host = await TestHost.StartNewAsync();
        var (api, jpeg) = (host.Admin, LargePictures.ProgressiveJpeg(10_400, 0x11, 0x11, 0x11, 0x11));
        await api.ImportAsync("structure,element,commissioned\nTower,Shell,1980");
        await api.ImportAsync("structure,element,date,quantity,value\nTower,Shell,2022-01-01,carbonation,12");
        await api.SeeAsync("D1", "2024-05-01", "minor");
        var zip = ScheduleFixture.Zip(
            "structure,element,reference,date,defect,severity,photo\nTower,Shell,D2,2024-05-01,spall,minor,vast.jpg",
            ("vast.jpg", jpeg)
        );

        foreach (var path in new[] { "structures/1/drawings", "inspections/1/photos", "defects/1/entries/1/photos" })
            Assert.Contains(Advice, (await api.SendFileAsync(path, jpeg)).Errors[0].Str("message"));
        Assert.Contains(Advice, (await api.SendFileAsync("imports", zip)).Body);
        Assert.Equal(0, await host.DbAsync(db => db.DefectPhotos.CountAsync(Cancel)));

        await host.DbAsync(db =>
        {
            db.Photos.Add(
                new()
                {
                    InspectionId = 1,
                    FileName = "vast.jpg",
                    ContentType = FileTypes.Jpeg,
                    Hash = "",
                    Content = jpeg,
                }
            );
            return db.SaveChangesAsync(Cancel);
        });
        Assert.StartsWith("<svg", await api.Http.GetStringAsync("inspections/1/photos/1/thumbnail", Cancel));
    }
}
