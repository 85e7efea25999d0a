using System.Text;
using AssetMonitor.Engineering.Declarations;
using AssetMonitor.Server.Platform.Pictures;
using Microsoft.Extensions.Logging.Abstractions;
using SkiaSharp;

namespace AssetMonitor.Server.Tests.Drawings;

[Trait("Runs", "once")]
public sealed class AwkwardPictureTests
{
    private static readonly PdfPicture Pdfs = new(NullLogger<PdfPicture>.Instance);

    [Fact]
    public async Task A_JPEG_that_lacks_only_its_end_marker_is_whole_and_one_that_lacks_more_is_not()
    {
        var unended = await File.ReadAllBytesAsync(Reference("pictures/no-end-marker.jpg"), Cancel);
        Task<Picture> FitAsync(byte[] file) => Picture.FitAsync(file, 400, asJpeg: false, Cancel);

        Assert.Equal((await FitAsync([.. unended, 0xFF, 0xD9])).Content, (await FitAsync(unended)).Content);
        foreach (var lostBytes in new[] { 40, 3000, 30_000 })
            Assert.Contains(
                "cut short",
                (await Assert.ThrowsAsync<InputException>(() => FitAsync(unended[..^lostBytes]))).Message
            );
    }

    [Theory]
    [InlineData("\0\0\0\u0018ftypmif1\0\0\0\0mif1heic", FileTypes.Heic)]
    [InlineData("\0\0\0\u0018ftypheix\0\0\0\0mif1miaf", FileTypes.Heic)]
    [InlineData("\0\0\0\u0018ftypmif1\0\0\0\0mif1avifheic", null)]
    [InlineData("\0\0\0\u0018ftypisom\0\0\0\0isommp42", null)]
    [InlineData("\r\n\r\n%PDF-1.6", FileTypes.Pdf)]
    public void A_file_is_known_by_its_first_bytes(string start, string? type) =>
        Assert.Equal(type, FileTypes.Of(Encoding.Latin1.GetBytes(start)));

    [Fact]
    public async Task A_PDF_with_bytes_before_its_header_is_drawn()
    {
        var pdf = await File.ReadAllBytesAsync(Reference("pictures/pdf-leading-bytes.pdf"), Cancel);

        using var drawn = SKBitmap.Decode(await Pdfs.OfPageAsync(pdf, 1, 200, Cancel));

        Assert.Equal(FileTypes.Pdf, FileTypes.Of(pdf));
        Assert.Contains(drawn.Pixels, pixel => pixel != SKColors.White);
    }

    [Fact]
    public async Task Letters_whose_font_a_PDF_lacks_are_drawn_in_a_spare_one_or_else_refused()
    {
        var cyrillic = await File.ReadAllBytesAsync(Reference("pictures/cyrillic-not-embedded.pdf"), Cancel);

        // The same page, with a Tibetan letter in place of the first of its second line.
        var tibetan = Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(cyrillic).Replace("/afii10028", "/uni0F40  "));
        using var drawn = SKBitmap.Decode(await Pdfs.OfPageAsync(cyrillic, 1, 420, Cancel));

        // That line starts 40 points from the left, and stands 140 from the top.
        var firstWord =
            from x in Enumerable.Range(40, 100)
            from y in Enumerable.Range(120, 20)
            select drawn.GetPixel(x, y);
        Assert.True(firstWord.Count(pixel => pixel.Red < 128) > 200);
        var refused = await Assert.ThrowsAsync<InputException>(() => Pdfs.OfPageAsync(tibetan, 1, 420, Cancel));
        Assert.Contains("fonts embedded", refused.Message);
    }
}
