using SkiaSharp;

namespace AssetMonitor.Server.Platform.Pictures;

/// <summary>How a picture is to be decoded, and the memory that this takes. It follows from the header alone.</summary>
/// <param name="Decoded">The size that the decoder gives.</param>
/// <param name="Fitted">The size that it is then shrunk to.</param>
/// <param name="DecoderBytes">What the decoder holds besides its result.</param>
internal sealed record DecodingPlan(SKSizeI Decoded, SKColorType Colours, SKSizeI Fitted, long DecoderBytes)
{
    // Leaves the rest of the server half of 1 GB.
    private const int MostMegabytes = 450;

    private const int PngBitDepthAt = 24;
    private const int PngInterlaceAt = 28;

    // Shrinking first makes copies at a half, a quarter and so on of the size, which add a third.
    public long Megabytes =>
        (DecoderBytes + PixelsOf(Decoded) * Colours.GetBytesPerPixel() * 4 / 3 + PixelsOf(Fitted) * 4) / 1_000_000;

    /// <exception cref="InputException">When it would take too much memory.</exception>
    public static DecodingPlan Of(byte[] file, SKCodec codec, int longestPx)
    {
        var (widthPx, heightPx) = (codec.Info.Width, codec.Info.Height);
        var scale = Math.Min(1, (float)longestPx / Math.Max(widthPx, heightPx));

        // A JPEG decodes at an eighth, a quarter or a half of its size for a fraction of the work.
        var plan = new DecodingPlan(
            codec.GetScaledDimensions(MathF.Pow(2, MathF.Ceiling(MathF.Log2(scale)))),
            SKColorType.Rgba8888,
            new(Math.Max(1, (int)Math.Round(widthPx * scale)), Math.Max(1, (int)Math.Round(heightPx * scale))),
            DecoderBytesOf(file, codec)
        );

        // Fewer shades are better than a refusal.
        if (plan.Megabytes > MostMegabytes && codec.Info.IsOpaque)
            plan = plan with { Colours = SKColorType.Rgb565 };

        if (plan.Megabytes <= MostMegabytes)
            return plan;
        var advice = AdviceFor(codec.EncodedFormat, plan.DecoderBytes);
        throw new InputException(
            "file",
            Message.Of(
                $"Reading this picture of {widthPx:0} × {heightPx:0} pixels would take {plan.Megabytes:N0} MB of memory, and the limit is {MostMegabytes} MB. {advice}"
            )
        );
    }

    private static long PixelsOf(SKSizeI size) => (long)size.Width * size.Height;

    private static long DecoderBytesOf(byte[] file, SKCodec codec)
    {
        const int MostBytesPerPixel = 8;
        var pixels = PixelsOf(codec.Info.Size);
        if (codec.EncodedFormat == SKEncodedImageFormat.Jpeg && JpegHeader.Of(file) is { } header)
            return header.CoefficientBytes;

        // An interlaced PNG is gathered whole before it is converted.
        if (codec.EncodedFormat == SKEncodedImageFormat.Png && file.AsSpan(12).StartsWith("IHDR"u8))
            return file[PngInterlaceAt] == 0 ? 0 : pixels * (file[PngBitDepthAt] == 16 ? 8 : 4);

        // A plain lossy WebP is decoded by rows. Any other may be held whole, with a plane for its transparency.
        if (codec.EncodedFormat == SKEncodedImageFormat.Webp)
            return file.AsSpan(12).StartsWith("VP8 "u8) ? 0 : pixels * 5;

        return pixels * MostBytesPerPixel;
    }

    private static Message AdviceFor(SKEncodedImageFormat format, long decoderBytes) =>
        (format, decoderBytes) switch
        {
            (SKEncodedImageFormat.Jpeg, > 0) => Message.Of(
                $"Save it as a baseline JPEG and not a progressive one, or with fewer pixels."
            ),
            (SKEncodedImageFormat.Png, > 0) => Message.Of($"Save it without interlacing, or with fewer pixels."),
            _ => Message.Of($"Save it as a baseline JPEG, or with fewer pixels."),
        };
}
