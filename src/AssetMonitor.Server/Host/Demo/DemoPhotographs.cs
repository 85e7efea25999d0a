using SkiaSharp;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>Invented photographs of grey concrete with a defect. Each says so on its face.</summary>
internal sealed class DemoPhotographs(SKCanvas canvas, SKPaint paint, Random random)
{
    private const int WidthPx = 800;
    private const int HeightPx = 600;
    private const uint Shadow = 0xFF281C14;
    private const uint Stain = 0x189A4A12;

    public static byte[] RustyCrack(int seed) => Draw(seed, photo =>
        {
            var crack = photo.CrackOf(steps: 21);
            photo.Stroke(crack, 90, Stain);
            photo.Stroke(crack, 36, 0x40803408);
            photo.Stroke(crack, 5, Shadow);
        });

    /// <param name="growth">From 0 to 1. The photographs of one kind show the same spot.</param>
    public static byte[] Of(DefectKind kind, float growth) => Draw((int)kind, photo =>
        {
            if (kind == DefectKind.Crack)
                photo.Stroke(photo.CrackOf((int)(9 + 12 * growth)), 1 + 4 * growth, Shadow);
            else if (kind == DefectKind.MapCracking)
                photo.Net();
            else if (kind is DefectKind.Joint or DefectKind.Bearing)
                photo.Gap(isLevel: kind == DefectKind.Bearing);
            else
                photo.Spall(growth);
        });

    private static byte[] Draw(int seed, Action<DemoPhotographs> drawDefect) =>
        DemoPictures.Draw(WidthPx, HeightPx, asJpeg: true, (canvas, font) =>
        {
            using var paint = new SKPaint { IsAntialias = true, StrokeCap = SKStrokeCap.Round };
            var photo = new DemoPhotographs(canvas, paint, new(seed));
            photo.Concrete();
            drawDefect(photo);
            paint.Color = Shadow;
            canvas.DrawText("Invented", 20, 575, SKTextAlign.Left, font, paint);
        });

    private void Concrete()
    {
        canvas.Clear(new SKColor(168, 166, 160));
        for (var grain = 0; grain < 2500; grain++)
        {
            var grey = (byte)random.Next(110, 215);
            paint.Color = new(grey, grey, grey, 70);
            canvas.DrawCircle(random.Next(WidthPx), random.Next(HeightPx), random.Next(1, 9), paint);
        }
    }

    private SKPoint[] CrackOf(int steps)
    {
        var startX = random.Next(150, 450);
        return
        [
            .. Enumerable.Range(0, steps).Select(step => new SKPoint(startX + 9 * step + random.Next(26), 30 * step)),
        ];
    }

    private void Spall(float growth)
    {
        const int Corners = 18;
        var centre = new SKPoint(420, 290);
        SKPoint[] edge =
        [
            .. from corner in Enumerable.Range(0, Corners)
            let angle = MathF.Tau * corner / Corners
            let radius = growth * random.Next(170, 240)
            select centre + new SKPoint(1.3f * radius * MathF.Cos(angle), radius * MathF.Sin(angle)),
        ];
        if (growth > 0.5)
            Stroke([.. edge, edge[0]], 60, 0x309A4A12);

        paint.Color = 0xFF7C756A;
        canvas.DrawVertices(SKVertexMode.TriangleFan, [centre, .. edge, edge[0]], null, paint);
        Stroke([.. edge, edge[0]], 5, 0xFF4A443C);
        if (growth > 0.9)
            Stroke([new(400, 125), new(406, 455)], 26, 0xFF7A3410);
    }

    private void Net()
    {
        const int CellPx = 110;
        var knots = Enumerable
            .Range(0, 7)
            .Select(row =>
                Enumerable
                    .Range(0, 9)
                    .Select(column => new SKPoint(CellPx * column - random.Next(75), CellPx * row - random.Next(75)))
                    .ToArray()
            )
            .ToArray();
        foreach (var line in knots.Concat(knots[0].Select((_, column) => Array.ConvertAll(knots, row => row[column]))))
        {
            Stroke(line, 14, 0x20303030);
            Stroke(line, 2, Shadow);
        }
    }

    private void Gap(bool isLevel)
    {
        SKPoint At(int along, int across) => isLevel ? new(along, across) : new(across + 80, along);
        Stroke([At(0, 320), At(WidthPx, 320)], 80, 0xFF3C3C3C);
        Stroke([.. Enumerable.Range(0, 21).Select(step => At(40 * step, 345 + random.Next(22)))], 18, 0xFF0C0A08);
    }

    private void Stroke(SKPoint[] line, float widthPx, uint colour)
    {
        (paint.StrokeWidth, paint.Color) = (widthPx, colour);
        canvas.DrawPoints(SKPointMode.Polygon, line, paint);
    }
}
