using SkiaSharp;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>Invented pictures, and the routes that take them.</summary>
internal static class Pictures
{
    /// <summary>White, with a red quarter at the top left and a blue one at the top right.</summary>
    public static byte[] Marked(SKEncodedImageFormat format, int widthPx = 120, int heightPx = 80)
    {
        using var bitmap = new SKBitmap(widthPx, heightPx);
        bitmap.Erase(SKColors.White);
        bitmap.Erase(SKColors.Red, new(0, 0, widthPx / 2, heightPx / 2));
        bitmap.Erase(SKColors.Blue, new(widthPx / 2, 0, widthPx, heightPx / 2));
        using var encoded = bitmap.Encode(format, 90);
        return encoded.ToArray();
    }

    public static byte[] Png(int widthPx = 120, int heightPx = 80) =>
        Marked(SKEncodedImageFormat.Png, widthPx, heightPx);

    /// <summary>With an Exif block that has the one tag 0x0112.</summary>
    public static byte[] Jpeg(byte orientation = 1, int widthPx = 120, int heightPx = 80) =>
        [
            0xFF,
            0xD8,
            0xFF,
            0xE1,
            0,
            34,
            .. "Exif\0\0MM\0*"u8,
            0,
            0,
            0,
            8,
            0,
            1,
            0x01,
            0x12,
            0,
            3,
            0,
            0,
            0,
            1,
            0,
            orientation,
            0,
            0,
            0,
            0,
            0,
            0,
            .. Marked(SKEncodedImageFormat.Jpeg, widthPx, heightPx)[2..],
        ];

    /// <returns>Such as "top left".</returns>
    public static string CornerOf(SKColor colour, SKBitmap bitmap)
    {
        bool HasIt(int column, int row)
        {
            var found = bitmap.GetPixel(bitmap.Width * (1 + 2 * column) / 4, bitmap.Height * (1 + 2 * row) / 4);
            return Math.Abs(found.Red - colour.Red)
                    + Math.Abs(found.Green - colour.Green)
                    + Math.Abs(found.Blue - colour.Blue)
                < 40;
        }

        (string Name, int Column, int Row)[] corners =
        [
            ("top left", 0, 0),
            ("top right", 1, 0),
            ("bottom left", 0, 1),
            ("bottom right", 1, 1),
        ];
        return corners.Single(corner => HasIt(corner.Column, corner.Row)).Name;
    }

    public static Task<Answer> SendFileAsync(this Api api, string path, byte[] content) =>
        api.SendAsync(HttpMethod.Post, path, new ByteArrayContent(content));

    public static async Task<SKBitmap> PictureAsync(this Api api, string path) =>
        SKBitmap.Decode(await api.Http.GetByteArrayAsync(path, Cancel));

    /// <summary>A drawing of the first structure, with the first element pinned on it.</summary>
    public static async Task AddDrawingAsync(this Api api, string name = "Plan")
    {
        var id = (await api.SendFileAsync($"structures/1/drawings?name={name}", Png(1200, 800))).Json.Num("id");
        _ = (
            await api.PostAsync(
                $"drawings/{id}/pins",
                new
                {
                    elementId = 1,
                    x = 0.25,
                    y = 0.75,
                }
            )
        ).Json;
    }
}
