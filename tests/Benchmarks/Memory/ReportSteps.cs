using System.Security.Cryptography;
using System.Text;
using AssetMonitor.Server.Platform.Storage;
using SkiaSharp;

namespace AssetMonitor.Benchmarks;

/// <summary>A report with 2,400 invented photographs, and then the backup of the database that holds it.</summary>
internal static class ReportSteps
{
    private const int PhotosPerElement = 6;
    private const string Passphrase = "an invented passphrase for the benchmark";

    public static async Task RunAsync(MemoryRun run)
    {
        var elementCount = run.Scaled(400);
        await run.StepAsync($"Uploading {elementCount * PhotosPerElement:N0} photographs", () =>
            UploadAsync(run, elementCount)
        );
        await run.StepAsync("Their report, in the background", () => PrepareAsync(run));
        await run.GetAsync("Its draft, three times at once", [.. Enumerable.Repeat("/api/v1/reports/1", 3)]);

        var checksum = "";
        await run.StepAsync("Approving it", async () =>
            checksum = $"{(await run.PostAsync("reports/1/approve", new { approver = "Invented manager" }))["sha256"]}"
        );
        var work = Directory.CreateTempSubdirectory("assetmonitor-benchmark-");
        try
        {
            await using var pdf = File.Create(Path.Combine(work.FullName, "report.pdf"));
            await run.StepAsync("The approved file", () => run.DownloadAsync("/api/v1/reports/1", pdf));
            pdf.Position = 0;
            if (Convert.ToHexStringLower(await SHA256.HashDataAsync(pdf)) != checksum)
                throw new InvalidOperationException("The approved file does not have its checksum.");

            await run.GetAsync($"Today's unsigned report, of {pdf.Length / 1e6:0} MB", "/api/v1/structures/1/report");
            var backup = Path.Combine(work.FullName, "backup");
            await run.CommandAsync("An encrypted backup, as a command", null, Passphrase, "backup", backup);
            await run.CommandAsync(
                "Restoring it",
                Path.Combine(work.FullName, "restored"),
                Passphrase,
                "restore",
                backup
            );
        }
        finally
        {
            work.Delete(recursive: true);
        }
    }

    private static async Task UploadAsync(MemoryRun run, int elementCount)
    {
        Task ImportAsync(string heading, string cells) =>
            run.Server.ImportAsync(
                Encoding.UTF8.GetBytes(
                    $"structure,element,{heading}\n"
                        + string.Join(
                            '\n',
                            Enumerable.Range(1, elementCount).Select(index => $"Tower,E{index},{cells}")
                        )
                )
            );
        await ImportAsync("commissioned,exposure,concrete_class,cover_mm", "1990,XC4,B30,35");
        await ImportAsync("date,quantity,value", "2024-05-14,carbonation,14");
        await using var db = Database.Of(run.Server.Folder).Connect();
        var photos = Enumerable.Range(0, PhotosPerElement).Select(Photograph).ToArray();
        foreach (var inspectionId in await db.Inspections.Select(each => each.Id).ToListAsync())
            await Task.WhenAll(photos.Select(photo => run.PostAsync($"inspections/{inspectionId}/photos", photo)));
        await run.SettleAsync();
    }

    private static async Task PrepareAsync(MemoryRun run)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        var job = await run.PostAsync("structures/1/report-jobs", new { author = "Invented inspector" });
        while ($"{job["state"]}" is "waiting" or "running")
        {
            await Task.Delay(200, patience.Token);
            job = JsonNode.Parse(await run.Server.Http.GetStringAsync("/api/v1/structures/1/report-jobs"))![0]!;
        }

        if (job["failure"] is { } failure)
            throw new InvalidOperationException($"{failure}");
    }

    // Noise of a thumbnail's size, which packs worse than any real photograph.
    private static byte[] Photograph(int seed)
    {
        var info = new SKImageInfo(560, 420, SKColorType.Rgba8888, SKAlphaType.Opaque);
        var pixels = new byte[info.BytesSize];
        new Random(seed).NextBytes(pixels);
        using var image = SKImage.FromPixelCopy(info, pixels);
        using var jpeg = image.Encode(SKEncodedImageFormat.Jpeg, 80);
        return jpeg.ToArray();
    }
}
