using System.Security.Cryptography;
using AssetMonitor.Server.Platform.Pictures;

namespace AssetMonitor.Server.Features.Inspections;

/// <summary>What is done with the bytes of a photograph, whatever it is of.</summary>
internal static class PhotoFiles
{
    private const int ThumbnailPx = 560;

    private static readonly byte[] Placeholder =
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 30" width="160" height="120">
        <path fill="#dde2ea" d="M0 0h40v30H0z"/><path fill="#566070" d="m8 23 8-11 6 7 3-3 7 7z"/></svg>
        """u8.ToArray();

    /// <exception cref="InputException">When it is too large, or no photograph.</exception>
    public static string CheckedTypeOf(string fileName, byte[] content)
    {
        InputGuard.Require(
            content.Length <= Photo.MaxBytes,
            "photo",
            $"{fileName} is larger than {Photo.MaxBytes / 1024 / 1024} MB."
        );
        if (FileTypes.Of(content) is not ({ } contentType and not FileTypes.Pdf))
            throw new InputException(
                "photo",
                Message.Of($"{fileName} is not a photograph: send JPEG, PNG, WebP or HEIC.")
            );

        return contentType;
    }

    /// <returns>Why it is too large to be decoded, if it is.</returns>
    public static Message? WhyTooLarge(byte[] content)
    {
        try
        {
            Picture.CheckFits(content, ThumbnailPx);
            return null;
        }
        catch (InputException refused)
        {
            return refused.Problems[0].Message;
        }
    }

    public static string HashOf(byte[] content) => Convert.ToHexString(SHA256.HashData(content));

    /// <param name="jpeg">Empty for a photograph that cannot be decoded, which gets a placeholder.</param>
    public static Download ThumbnailOf(byte[] jpeg) =>
        jpeg is [_, ..]
            ? new(null, FileTypes.Jpeg, jpeg) { IsReused = true }
            : new Download(null, "image/svg+xml", Placeholder);

    // No decoder of HEIC has a licence that we can take.
    public static async Task<byte[]> ShrunkAsync(string fileName, byte[] content, CancellationToken cancel)
    {
        try
        {
            return FileTypes.Of(content) == FileTypes.Heic
                ? []
                : (await Picture.FitAsync(content, ThumbnailPx, asJpeg: true, cancel)).Content;
        }
        catch (InputException refused)
        {
            throw new InputException("photo", Message.Of($"{fileName}: {refused.Problems[0].Message}"));
        }
    }
}
