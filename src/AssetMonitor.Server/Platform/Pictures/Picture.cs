using System.Buffers.Binary;
using System.Diagnostics;
using System.Security.Cryptography;
using SkiaSharp;

namespace AssetMonitor.Server.Platform.Pictures;

/// <summary>An upright picture on white, with no metadata.</summary>
internal sealed record Picture(byte[] Content, int WidthPx, int HeightPx)
{
    private const int MaxMegapixels = 110;
    private const int JpegQuality = 82;

    // Each may take all the memory that DecodingPlan allows.
    private static readonly SemaphoreSlim OneAtATime = new(1, 1);

    /// <summary>Reads a JPEG, PNG or WebP file, and shrinks it to fit. It is never enlarged.</summary>
    /// <exception cref="InputException">When it is damaged, or too large.</exception>
    public static async Task<Picture> FitAsync(byte[] file, int longestPx, bool asJpeg, CancellationToken cancel)
    {
        await OneAtATime.WaitAsync(cancel);
        try
        {
            using var codec = CheckedCodecOf(file) ?? throw Damaged();
            var plan = DecodingPlan.Of(file, codec, longestPx);
            var origin = codec.EncodedOrigin;
            using var decoded = Decode(codec, plan) ?? DecodeUnended(file, plan) ?? throw Damaged();
            using var upright = Upright(decoded, plan.Fitted, origin);
            return Encode(upright, asJpeg);
        }
        finally
        {
            OneAtATime.Release();
        }
    }

    /// <summary>Decodes nothing, so a damaged picture passes.</summary>
    /// <exception cref="InputException">When <see cref="FitAsync"/> would find it too large.</exception>
    public static void CheckFits(byte[] file, int longestPx)
    {
        using var codec = CheckedCodecOf(file);
        if (codec is not null)
            DecodingPlan.Of(file, codec, longestPx);
    }

    public static Picture Encode(SKBitmap bitmap, bool asJpeg)
    {
        using var pixels = bitmap.PeekPixels();
        using var encoded = asJpeg
            ? pixels.Encode(SKEncodedImageFormat.Jpeg, JpegQuality)
            : pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.Up, zLibLevel: 4));
        return new((encoded ?? throw Damaged()).ToArray(), bitmap.Width, bitmap.Height);
    }

    private static InputException Damaged() =>
        new("file", Message.Of($"The picture is damaged or cut short, and cannot be read."));

    private static SKCodec? CheckedCodecOf(byte[] file)
    {
        CheckPngSize(file);
        using var data = SKData.CreateCopy(file);
        var codec = SKCodec.Create(data);
        try
        {
            if (codec is not null)
                CheckSize(codec.Info.Width, codec.Info.Height);
            return codec;
        }
        catch (InputException)
        {
            codec!.Dispose();
            throw;
        }
    }

    private static void CheckSize(long widthPx, long heightPx) =>
        InputGuard.Require(
            (double)widthPx * heightPx <= MaxMegapixels * 1e6,
            "file",
            $"The picture has too many pixels: {widthPx:0} × {heightPx:0}. Save it with at most {MaxMegapixels} million."
        );

    // The decoder takes a vast PNG for a damaged one, which is the wrong cause to give.
    private static void CheckPngSize(byte[] file)
    {
        if (FileTypes.Of(file) == FileTypes.Png && file.Length >= 24 && file.AsSpan(12).StartsWith("IHDR"u8))
            CheckSize(
                BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(16)),
                BinaryPrimitives.ReadUInt32BigEndian(file.AsSpan(20))
            );
    }

    // Closes the codec, which may hold much memory.
    private static SKBitmap? Decode(SKCodec codec, DecodingPlan plan)
    {
        using var closing = codec;
        using var srgb = SKColorSpace.CreateSrgb();
        var alpha = plan.Colours == SKColorType.Rgb565 ? SKAlphaType.Opaque : SKAlphaType.Premul;
        var bitmap = new SKBitmap(new SKImageInfo(plan.Decoded.Width, plan.Decoded.Height, plan.Colours, alpha, srgb));
        if (codec.GetPixels(bitmap.Info, bitmap.GetPixels()) == SKCodecResult.Success)
            return bitmap;

        bitmap.Dispose();
        return null;
    }

    // Some cameras leave out a JPEG's end marker. With one added, a file that is cut short decodes too, so the picture
    // counts as whole only if stray bytes before that marker change none of its pixels.
    private static SKBitmap? DecodeUnended(byte[] file, DecodingPlan plan)
    {
        if (FileTypes.Of(file) != FileTypes.Jpeg)
            return null;

        SKBitmap? EndedAfter(byte[] stray)
        {
            using var data = SKData.CreateCopy([.. file, .. stray, 0xFF, 0xD9]);
            using var codec = SKCodec.Create(data);
            return codec is null ? null : Decode(codec, plan);
        }

        byte[]? HashAfter(byte[] stray)
        {
            using var bitmap = EndedAfter(stray);
            return bitmap is null ? null : SHA256.HashData(bitmap.GetPixelSpan());
        }

        // They follow each of the eight restart markers too, since a decoder may be waiting for one.
        byte[] noise = [.. Enumerable.Repeat<byte>(0xA5, 32)];
        byte[] afterRestarts =
        [
            .. Enumerable.Range(0xD0, 8).SelectMany<int, byte>(marker => [0xFF, (byte)marker, .. noise]),
        ];
        var isWhole =
            HashAfter([]) is { } plain && HashAfter([.. noise, .. afterRestarts])?.SequenceEqual(plain) == true;
        return isWhole ? EndedAfter([]) : null;
    }

    private static SKBitmap Upright(SKBitmap stored, SKSizeI size, SKEncodedOrigin origin)
    {
        var isOnItsSide = origin >= SKEncodedOrigin.LeftTop;
        var upright = new SKBitmap(
            isOnItsSide ? size.Height : size.Width,
            isOnItsSide ? size.Width : size.Height,
            isOpaque: true
        );
        using var canvas = new SKCanvas(upright);
        canvas.Clear(SKColors.White);
        canvas.SetMatrix(TurnOf(origin, upright.Width, upright.Height));

        stored.SetImmutable();
        using var image = SKImage.FromBitmap(stored);
        canvas.DrawImage(image, SKRect.Create(size), new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        return upright;
    }

    // The eight orientations of Exif. Each is named for where the stored first row and first column belong.
    private static SKMatrix TurnOf(SKEncodedOrigin origin, int width, int height) =>
        origin switch
        {
            SKEncodedOrigin.TopLeft => SKMatrix.Identity,
            SKEncodedOrigin.TopRight => new(-1, 0, width, 0, 1, 0, 0, 0, 1),
            SKEncodedOrigin.BottomRight => new(-1, 0, width, 0, -1, height, 0, 0, 1),
            SKEncodedOrigin.BottomLeft => new(1, 0, 0, 0, -1, height, 0, 0, 1),
            SKEncodedOrigin.LeftTop => new(0, 1, 0, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightTop => new(0, -1, width, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightBottom => new(0, -1, width, -1, 0, height, 0, 0, 1),
            SKEncodedOrigin.LeftBottom => new(0, 1, 0, -1, 0, height, 0, 0, 1),
            _ => throw new UnreachableException(),
        };
}
