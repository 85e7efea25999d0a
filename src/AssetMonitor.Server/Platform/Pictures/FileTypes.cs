namespace AssetMonitor.Server.Platform.Pictures;

/// <summary>Tells a file's type by its first bytes. A sender's word for it is never taken.</summary>
internal static class FileTypes
{
    public const string Jpeg = "image/jpeg";
    public const string Png = "image/png";
    public const string WebP = "image/webp";
    public const string Heic = "image/heic";
    public const string Pdf = "application/pdf";

    /// <returns>Null for any other.</returns>
    public static string? Of(byte[] content) =>
        content switch
        {
            [0xFF, 0xD8, 0xFF, ..] => Jpeg,
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => Png,
            { Length: > 12 } when content.AsSpan(8).StartsWith("WEBP"u8) => WebP,
            { Length: > 12 } when content.AsSpan(4).StartsWith("ftyphei"u8) => Heic,
            _ when content.AsSpan().StartsWith("%PDF-"u8) => Pdf,
            _ => null,
        };
}
