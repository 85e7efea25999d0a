using System.IO.Compression;

namespace AssetMonitor.Data;

/// <summary>The compression of the columns named Packed. It is part of the stored format.</summary>
internal static class Packing
{
    // A stream would set up a window of 4 MB for each forecast of 20 KB.
    private const int SmallBytes = 1 << 18;
    private const int SmallWindowBits = 16;

    public static byte[] Pack(byte[] content)
    {
        if (content.Length <= SmallBytes)
        {
            var buffer = new byte[BrotliEncoder.GetMaxCompressedLength(content.Length)];
            if (BrotliEncoder.TryCompress(content, buffer, out var length, quality: 3, SmallWindowBits))
                return buffer[..length];
        }

        using var packed = new MemoryStream();
        using (
            var brotli = new BrotliStream(
                packed,
                new BrotliCompressionOptions { Quality = content.Length > 1_000_000 ? 1 : 4 }
            )
        )
            brotli.Write(content);
        return packed.ToArray();
    }

    /// <summary>Packs content as it is written.</summary>
    public static byte[] Pack(Action<Stream> write)
    {
        using var packed = new MemoryStream();
        using (var brotli = new BrotliStream(packed, new BrotliCompressionOptions { Quality = 4 }))
            write(brotli);
        return packed.ToArray();
    }

    public static Stream Open(byte[] packed) => new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);

    public static byte[] Unpack(byte[] packed)
    {
        using var brotli = Open(packed);
        using var content = new MemoryStream();
        brotli.CopyTo(content);
        return content.ToArray();
    }
}
