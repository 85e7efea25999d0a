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

    // The largest takes 440 MB while it is decoded.
    private static readonly SemaphoreSlim OneAtATime = new(1, 1);

    /// <summary>Reads a JPEG, PNG or WebP file, and shrinks it to fit. It is never enlarged.</summary>
    /// <exception cref="InputException">When it is damaged, or has too many pixels.</exception>
    public static async Task<Picture> FitAsync(byte[] file, int longestPx, bool asJpeg, CancellationToken cancel)
    {
        CheckPngSize(file);
        using var data = SKData.CreateCopy(file);
        using var codec = SKCodec.Create(data) ?? throw Damaged();
        CheckSize(codec.Info.Width, codec.Info.Height);

        await OneAtATime.WaitAsync(cancel);
        try
        {
            var scale = Math.Min(1, (float)longestPx / Math.Max(codec.Info.Width, codec.Info.Height));
            var size = new SKSizeI(
                Math.Max(1, (int)Math.Round(codec.Info.Width * scale)),
                Math.Max(1, (int)Math.Round(codec.Info.Height * scale))
            );
            using var decoded = Decode(codec, scale) ?? DecodeUnended(file, scale) ?? throw Damaged();
            using var upright = Upright(decoded, size, codec.EncodedOrigin);
            return Encode(upright, asJpeg);
        }
        finally
        {
            OneAtATime.Release();
        }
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

    // A JPEG decodes at an eighth, a quarter or a half of its size for a fraction of the work.
    private static SKBitmap? Decode(SKCodec codec, float scale)
    {
        var size = codec.GetScaledDimensions(MathF.Pow(2, MathF.Ceiling(MathF.Log2(scale))));
        using var srgb = SKColorSpace.CreateSrgb();
        var bitmap = new SKBitmap(
            new SKImageInfo(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Premul, srgb)
        );
        if (codec.GetPixels(bitmap.Info, bitmap.GetPixels()) == SKCodecResult.Success)
            return bitmap;

        bitmap.Dispose();
        return null;
    }

    // Some cameras leave out a JPEG's end marker. With one added, a file that is cut short decodes too, so the picture
    // counts as whole only if stray bytes before that marker change none of its pixels.
    private static SKBitmap? DecodeUnended(byte[] file, float scale)
    {
        if (FileTypes.Of(file) != FileTypes.Jpeg)
            return null;

        SKBitmap? EndedAfter(byte[] stray)
        {
            using var data = SKData.CreateCopy([.. file, .. stray, 0xFF, 0xD9]);
            using var codec = SKCodec.Create(data);
            return codec is null ? null : Decode(codec, scale);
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
