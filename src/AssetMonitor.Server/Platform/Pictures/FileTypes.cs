using System.Buffers.Binary;

namespace AssetMonitor.Server.Platform.Pictures;

/// <summary>Tells a file's type by its first bytes. A sender's word for it is never taken.</summary>
internal static class FileTypes
{
    public const string Jpeg = "image/jpeg";
    public const string Png = "image/png";
    public const string WebP = "image/webp";
    public const string Heic = "image/heic";
    public const string Pdf = "application/pdf";

    // Readers of PDF look this far, since mail and web servers may put bytes before the header.
    private const int PdfHeaderWithinBytes = 1024;
    private const int MostBrandBytes = 256;

    /// <returns>Null for any other.</returns>
    public static string? Of(byte[] content) =>
        content switch
        {
            [0xFF, 0xD8, 0xFF, ..] => Jpeg,
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => Png,
            { Length: > 12 } when content.AsSpan(8).StartsWith("WEBP"u8) => WebP,
            { Length: > 12 } when content.AsSpan(4).StartsWith("ftyp"u8) => HasHeicBrand(content) ? Heic : null,
            _ when content.AsSpan(0, Math.Min(content.Length, PdfHeaderWithinBytes)).IndexOf("%PDF-"u8) >= 0 => Pdf,
            _ => null,
        };

    // The first box lists the brands, of four letters each. The main one may be the general "mif1".
    private static bool HasHeicBrand(byte[] content)
    {
        var length = Math.Clamp(BinaryPrimitives.ReadInt32BigEndian(content), 12, MostBrandBytes);
        return content
            .Take(length)
            .Skip(8)
            .Chunk(4)
            .Any(brand => brand.AsSpan().StartsWith("hei"u8) || brand.AsSpan().StartsWith("hev"u8));
    }
}
