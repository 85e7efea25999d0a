using System.Buffers.Binary;

namespace AssetMonitor.Server.Platform.Pictures;

/// <summary>What a JPEG says of itself before its first scan (ITU-T T.81, annex B).</summary>
/// <param name="Sampling">The horizontal and vertical sampling factors of each channel.</param>
/// <param name="HasSeveralScans">It is progressive, or has its channels one after another.</param>
internal sealed record JpegHeader(
    int WidthPx,
    int HeightPx,
    IReadOnlyList<(int Across, int Down)> Sampling,
    bool HasSeveralScans
)
{
    private const byte StartOfScan = 0xDA;
    private const int BlockPx = 8;
    private const int BytesPerBlock = BlockPx * BlockPx * sizeof(short);

    /// <summary>With several scans, a decoder holds every coefficient, however small a picture it is asked for.</summary>
    public long CoefficientBytes
    {
        get
        {
            if (!HasSeveralScans)
                return 0;
            var unitsAcross = Math.Ceiling((double)WidthPx / (BlockPx * Sampling.Max(channel => channel.Across)));
            var unitsDown = Math.Ceiling((double)HeightPx / (BlockPx * Sampling.Max(channel => channel.Down)));
            var blocksPerUnit = Sampling.Sum(channel => channel.Across * channel.Down);
            return (long)(unitsAcross * unitsDown) * blocksPerUnit * BytesPerBlock;
        }
    }

    /// <returns>Null when it has no frame and scan that can be read.</returns>
    public static JpegHeader? Of(ReadOnlySpan<byte> file)
    {
        JpegHeader? frame = null;

        // Like a decoder, this passes over stray bytes between the segments.
        while (file.IndexOf((byte)0xFF) is >= 0 and var start && file.Length > start + 4)
        {
            var marker = file[start + 1];
            var hasNoLength = marker is 0x00 or 0x01 or (>= 0xD0 and <= 0xD9) or 0xFF;
            if (hasNoLength)
            {
                file = file[(start + 1)..];
                continue;
            }

            var body = file[(start + 4)..];
            if (marker == StartOfScan)
                return frame is not null && body[0] < frame.Sampling.Count
                    ? frame with
                    {
                        HasSeveralScans = true,
                    }
                    : frame;

            var length = Math.Clamp(BinaryPrimitives.ReadUInt16BigEndian(file[(start + 2)..]) - 2, 0, body.Length);
            if (marker is >= 0xC0 and <= 0xCF and not (0xC4 or 0xC8 or 0xCC))
                frame ??= FrameOf(body[..length], isProgressive: (marker & 3) == 2);
            file = body[length..];
        }

        return null;
    }

    private static JpegHeader? FrameOf(ReadOnlySpan<byte> body, bool isProgressive)
    {
        const int ChannelsFrom = 6;
        const int BytesPerChannel = 3;
        if (body.Length < ChannelsFrom + BytesPerChannel)
            return null;

        var channels = body[ChannelsFrom..]
            .ToArray()
            .Chunk(BytesPerChannel)
            .Where(each => each.Length == BytesPerChannel);
        return new(
            BinaryPrimitives.ReadUInt16BigEndian(body[3..]),
            BinaryPrimitives.ReadUInt16BigEndian(body[1..]),
            [.. channels.Select(channel => (Math.Max(1, channel[1] >> 4), Math.Max(1, channel[1] & 15)))],
            isProgressive
        );
    }
}
