using System.Buffers.Binary;
using System.IO.Compression;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>Invented square pictures of one colour, which are small as files and large once decoded.</summary>
internal static class LargePictures
{
    /// <summary>It has only its first scan, in which each block takes one bit.</summary>
    /// <param name="sampling">For each channel, its two factors as in the file: 0x22 is 2 × 2.</param>
    public static byte[] ProgressiveJpeg(int sidePx, params byte[] sampling)
    {
        static byte[] Segment(byte marker, byte[] body) => [0xFF, marker, 0, (byte)(body.Length + 2), .. body];
        byte[] side = [(byte)(sidePx >> 8), (byte)sidePx];
        var channels = sampling.SelectMany<byte, byte>((factors, index) => [(byte)(index + 1), factors, 0]);
        var scanned = sampling.SelectMany<byte, byte>((_, index) => [(byte)(index + 1), 0]);
        var units = (int)Math.Ceiling(sidePx / (8.0 * (sampling[0] >> 4)));
        var blocks = units * units * sampling.Sum(factors => (factors >> 4) * (factors & 15));
        return
        [
            0xFF,
            0xD8,
            .. Segment(0xDB, [0, .. Enumerable.Repeat<byte>(1, 64)]),
            .. Segment(0xC2, [8, .. side, .. side, (byte)sampling.Length, .. channels]),
            .. Segment(0xC4, [0, 1, .. new byte[16]]),
            .. Segment(0xDA, [(byte)sampling.Length, .. scanned, 0, 0, 0]),
            .. new byte[(blocks + 7) / 8],
            0xFF,
            0xD9,
        ];
    }

    /// <summary>Black, in one bit a pixel. An interlaced one has a true header, but its rows are not reordered.</summary>
    public static byte[] Png(int sidePx, bool isInterlaced)
    {
        using var rows = new MemoryStream();
        using (var zlib = new ZLibStream(rows, CompressionLevel.Fastest))
            zlib.Write(new byte[sidePx * (1 + (sidePx + 7) / 8)]);
        byte[] header =
        [
            .. BigEndian((uint)sidePx),
            .. BigEndian((uint)sidePx),
            1,
            0,
            0,
            0,
            (byte)(isInterlaced ? 1 : 0),
        ];
        return
        [
            0x89,
            .. "PNG\r\n\u001a\n"u8,
            .. Chunk([.. "IHDR"u8, .. header]),
            .. Chunk([.. "IDAT"u8, .. rows.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData)
    {
        var crc = uint.MaxValue;
        foreach (var each in typeAndData)
        {
            crc ^= each;
            for (var bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }

        return [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(~crc)];
    }

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
