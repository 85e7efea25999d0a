using System.Buffers.Binary;
using AssetMonitor.Server.Features.Imports;
using static AssetMonitor.Server.Tests.Imports.ScheduleFixture;
using static AssetMonitor.Server.Tests.Imports.Sheets;

namespace AssetMonitor.Server.Tests.Imports;

[Trait("Runs", "once")]
public sealed class PhotoZipTests
{
    private const string Sheet = $"{Names},Defect,Severity,Photo\n{Wall},spall,minor,";

    [Fact]
    public void A_zip_past_a_limit_is_refused_with_that_limit()
    {
        Assert.Contains(
            "more than 25,000 entries",
            RefusalOf(
                Zip(Sheet, [.. Enumerable.Range(0, 25_000).Select(index => ($"{index}.jpg", Array.Empty<byte>()))])
            )
        );
        Assert.Contains("another archive, more.zip", RefusalOf(Zip(Sheet, ("more.zip", Zip(Sheet)))));
        Assert.Contains("more than 8 folders deep", RefusalOf(Zip(Sheet, ("1/2/3/4/5/6/7/8/9/a.png", [1]))));
        Assert.Contains("several sheets", RefusalOf(Zip(Sheet, ("other.xlsx", [1]))));
        Assert.Contains("holds no sheet", RefusalOf(Zip(null, ("a.png", [1]))));

        // The directory's record of an entry has its unpacked size 24 bytes in.
        var large = Zip(Sheet, ("a.png", [1]));
        BinaryPrimitives.WriteInt32LittleEndian(
            large.AsSpan(large.AsSpan().IndexOf("PK\u0001\u0002"u8) + 24),
            600_000_000
        );
        Assert.Contains("more than 500 MB", RefusalOf(large));
    }

    [Theory]
    [InlineData("IMG_1", "survey/IMG_1.png", "")]
    [InlineData(@"C:\photos\img_1.PNG", "survey/IMG_1.png", "")]
    [InlineData("\"north/a.png, south/a.png\"", "survey/north/a.png|survey/south/a.png", "")]
    [InlineData("\"Опора, вид 1.png\"", "Опора, вид 1.png", "")]
    [InlineData("a.png", "", "match several files")]
    [InlineData("text.jpg", "", "no JPEG")]
    public void A_name_finds_its_photograph_or_is_told_of(string cell, string paths, string warning)
    {
        var file = Read(
            Zip(
                Sheet + cell,
                ("survey/IMG_1.png", Pictures.Png(10, 10)),
                ("survey/north/a.png", Pictures.Png(11, 10)),
                ("survey/south/a.png", Pictures.Png(12, 10)),
                ("Опора, вид 1.png", Pictures.Png(13, 10)),
                ("text.jpg", [65, 66]),
                ("readme.txt", [65])
            )
        );
        Assert.Equal(
            paths,
            string.Join('|', ((DefectRow)Assert.Single(file.Rows)).Photos.Select(photo => photo.File?.Path))
        );
        Assert.Contains(warning, file.Warnings());
        Assert.Contains("readme.txt", file.Warnings());
    }
}
