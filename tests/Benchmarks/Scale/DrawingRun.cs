using System.Diagnostics;
using System.Net.Http.Json;
using System.Text;
using Microsoft.Playwright;
using SkiaSharp;

namespace AssetMonitor.Benchmarks;

/// <summary>Times a drawing with 2,000 pins in Chromium, from asking for its page to the frame that has them all.</summary>
internal static class DrawingRun
{
    private const int Columns = 50;
    private const int PinCount = 2000;
    private const int WidthPx = 5000;
    private const int HeightPx = 3500;

    private static readonly string Shown = $$"""
        async () => {
          const frame = () => new Promise(requestAnimationFrame);
          const counted = () => [...document.querySelectorAll(".pin-legend :not([data-state=unmeasured]) > b")].reduce((sum, count) => sum + Number(count.textContent), 0);
          while (counted() < {{PinCount}} || !document.querySelector(".drawing-sheet img").complete) await frame();
          await frame().then(frame);
          const opened = performance.now(), slider = document.getElementById("drawing-year");
          Object.assign(slider, { value: 30 }).dispatchEvent(new Event("input"));
          await frame().then(frame);
          return [opened, performance.now() - opened];
        }
        """;

    public static async Task RunAsync(string browserPath)
    {
        using var server = new RunningServer(runsJobs: true);
        await FillAsync(server);
        using var driver = await Playwright.CreateAsync();
        await using var browser = await driver.Chromium.LaunchAsync(new() { ExecutablePath = browserPath });
        Console.WriteLine("| Visit | Opened | Another year |\n|---|---|---|");
        for (var visit = 1; visit <= 10; visit++)
        {
            await using var context = await browser.NewContextAsync(
                new() { ExtraHTTPHeaders = [new("Authorization", $"Bearer {server.Token}")] }
            );
            var page = await context.NewPageAsync();
            var isFirstPage = visit % 2 == 0;
            if (!isFirstPage)
                await page.GotoAsync($"{server.Http.BaseAddress}assets");

            await page.GotoAsync(
                $"{server.Http.BaseAddress}structures/1/drawings",
                new() { WaitUntil = WaitUntilState.Commit }
            );
            var timesMs = await page.EvaluateAsync<double[]>(Shown);
            Console.WriteLine(
                $"| {(isFirstPage ? "A new browser's first page" : "From another page")} | {timesMs[0]:0} ms | {timesMs[1]:0} ms |"
            );
        }

        var watch = Stopwatch.StartNew();
        var report = await server.Http.GetByteArrayAsync("/api/v1/structures/1/report");
        Console.WriteLine(
            $"Its report: {watch.Elapsed.TotalSeconds:0.0} s, {report.Length / 1e6:0.0} MB; the server's peak memory {server.PeakMemoryMb:0} MB"
        );
    }

    private static (double X, double Y) ShareOf(int index) =>
        ((index % Columns + 1.0) / (Columns + 1), (index / Columns + 1.0) / (PinCount / Columns + 1));

    private static async Task FillAsync(RunningServer server)
    {
        var indexes = Enumerable.Range(0, PinCount).ToArray();
        byte[] FileOf(string header, IEnumerable<string> rows) =>
            Encoding.UTF8.GetBytes(string.Join('\n', rows.Prepend(header)));
        await server.ImportAsync(
            FileOf(
                "structure,element,commissioned,exposure,concrete_class,cover_mm",
                indexes.Select(index => $"Hall,Column {index},{1970 + index / 100},XC4,B30,30")
            )
        );
        await server.ImportAsync(
            FileOf(
                "structure,element,date,carbonation",
                indexes
                    .Where(index => index % 10 == 0)
                    .Select(index => $"Hall,Column {index},2024-06-01,{12 + index % 17}")
            )
        );
        (
            await server.Http.PostAsync("/api/v1/structures/1/drawings?name=Plan", new ByteArrayContent(Plan()))
        ).EnsureSuccessStatusCode();
        foreach (var index in indexes)
            (
                await server.Http.PostAsJsonAsync(
                    "/api/v1/drawings/1/pins",
                    new
                    {
                        elementId = index + 1,
                        ShareOf(index).X,
                        ShareOf(index).Y,
                    }
                )
            ).EnsureSuccessStatusCode();

        while (
            (await server.Http.GetStringAsync("/api/v1/drawings/1")).Contains(
                "\"status\":null",
                StringComparison.Ordinal
            )
        )
            await Task.Delay(1000);

        // The last forecasts' alerts.
        await Task.Delay(10_000);
    }

    private static byte[] Plan()
    {
        using var bitmap = new SKBitmap(WidthPx, HeightPx);
        using var canvas = new SKCanvas(bitmap);
        using var line = new SKPaint
        {
            IsStroke = true,
            StrokeWidth = 2,
            IsAntialias = true,
        };
        canvas.Clear(SKColors.White);
        foreach (var (x, y) in Enumerable.Range(0, PinCount).Select(ShareOf))
            canvas.DrawCircle((float)(x * WidthPx), (float)(y * HeightPx), 60, line);

        using var png = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        return png.ToArray();
    }
}
