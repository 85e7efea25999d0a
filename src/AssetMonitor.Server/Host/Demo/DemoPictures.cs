using AssetMonitor.Server.Platform.Pictures;
using SkiaSharp;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>An invented plan of the silo, which says so on its face.</summary>
internal static class DemoPictures
{
    public const string SiloRows = "ABCDEF";
    public const int SiloColumns = 10;

    private const int PlanWidthPx = 2200;
    private const int PlanHeightPx = 1400;
    private const int BayPx = 190;

    /// <param name="column">Counted from 1.</param>
    /// <param name="row">Counted from 0, at the bottom.</param>
    public static (double X, double Y) ShareAt(double column, double row) =>
        (At(column, row).X / PlanWidthPx, At(column, row).Y / PlanHeightPx);

    public static byte[] SiloPlan() => Draw(PlanWidthPx, PlanHeightPx, asJpeg: false, (canvas, font) =>
        {
            using var dashes = SKPathEffect.CreateDash([28, 8, 4, 8], 0);
            using var axis = new SKPaint
            {
                Color = SKColors.DarkGray,
                IsStroke = true,
                StrokeWidth = 2,
                PathEffect = dashes,
            };
            using var line = new SKPaint
            {
                Color = SKColors.DimGray,
                IsStroke = true,
                StrokeWidth = 3,
                IsAntialias = true,
            };
            using var ink = new SKPaint { Color = SKColors.DimGray, IsAntialias = true };
            void Axis(string name, SKPoint bubble, SKPoint from, SKPoint to)
            {
                canvas.DrawLine(from, to, axis);
                canvas.DrawCircle(bubble, 30, line);
                canvas.DrawText(name, bubble + new SKPoint(0, 11), SKTextAlign.Center, font, ink);
            }

            canvas.Clear(SKColors.White);
            for (var column = 1; column <= SiloColumns; column++)
                Axis(FieldText.Format(column), At(column, -0.76), At(column, -0.6), At(column, 5.5));

            foreach (var (row, name) in SiloRows.Index())
            {
                Axis($"{name}", At(0.24, row), At(0.4, row), At(10.5, row));
                for (var column = 1; column <= SiloColumns; column++)
                {
                    canvas.DrawRect(SKRect.Create(At(column, row) - new SKPoint(16, 16), new SKSize(32, 32)), ink);
                    if (column % 3 == 2 && row % 3 == 1)
                        canvas.DrawCircle(At(column, row), 1.41f * BayPx, line);
                }
            }

            canvas.DrawRect(SKRect.Create(At(0.55, 5.45), new SKSize(9.9f * BayPx, 5.9f * BayPx)), line);
            canvas.DrawText(
                "Silo 2. Columns under the bins, level 0.000. Invented drawing",
                At(0.55, 5.62),
                SKTextAlign.Left,
                font,
                ink
            );
        });

    private static SKPoint At(double column, double row) =>
        new((float)(100 + BayPx * column), (float)(PlanHeightPx - 240 - BayPx * row));

    public static byte[] Draw(int widthPx, int heightPx, bool asJpeg, Action<SKCanvas, SKFont> draw)
    {
        using var face = SKTypeface.FromStream(
            typeof(DemoPictures).Assembly.GetManifestResourceStream("DejaVuSans.ttf")
        );
        using var font = new SKFont(face, 32);
        using var bitmap = new SKBitmap(widthPx, heightPx, isOpaque: true);
        using var canvas = new SKCanvas(bitmap);
        draw(canvas, font);
        return Picture.Encode(bitmap, asJpeg).Content;
    }
}
