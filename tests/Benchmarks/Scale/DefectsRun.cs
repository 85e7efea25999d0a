using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using SkiaSharp;

namespace AssetMonitor.Benchmarks;

/// <summary>Imports one zip of invented defects and photographs, and times the register that they make.</summary>
internal static class DefectsRun
{
    private const int ElementCount = 5000;
    private const int DefectCount = 50_000;
    private const int PhotoCount = 20_000;

    private static readonly string[] Kinds =
    [
        "spall",
        "crack",
        "leak",
        "rust stain",
        "honeycomb",
        "joint",
        "efflorescence",
    ];
    private static readonly string[] Severities = ["minor", "minor", "moderate", "minor", "moderate", "severe"];

    private static readonly string[] Paths =
    [
        "/api/v1/defects?siteId=1",
        "/api/v1/defects?siteId=1&sort=element&page=500",
        "/api/v1/defects?siteId=1&search=bay%207",
        "/defects",
        "/defects?siteId=1&sort=due",
    ];

    /// <param name="runsJobs">With the forecasts on, the register is asked for while they run.</param>
    public static async Task RunAsync(bool runsJobs)
    {
        using var server = new RunningServer(runsJobs);
        await server.ImportAsync(InventedPlant.Register(Enumerable.Range(0, ElementCount), onlyWalls: true));
        var zip = Zip();
        Console.WriteLine(
            $"The zip has {zip.Length / 1e6:0} MB.\n| Step | Time | Server's peak memory by then |\n|---|---|---|"
        );

        async Task TimeAsync(string step, Func<Task<string>> act)
        {
            var watch = Stopwatch.StartNew();
            var result = await act();
            Console.WriteLine(
                $"| {step}: {result} | {watch.Elapsed.TotalSeconds:0.00} s | {server.PeakMemoryMb:0} MB |"
            );
        }

        await TimeAsync("Import", async () => $"{await server.ImportAsync(zip):N0} added");
        foreach (var path in Paths)
        {
            for (var visit = 1; visit <= 3; visit++)
                await TimeAsync($"{path}, visit {visit}", async () =>
                    $"{(await server.Http.GetByteArrayAsync(path)).Length / 1000} kB"
                );
        }

        await TimeAsync("Listed", async () =>
            $"{JsonNode.Parse(await server.Http.GetStringAsync(Paths[0]))!["total"]} defects"
        );
        await TimeAsync("The same zip again", async () => $"{await server.ImportAsync(zip):N0} added");
        foreach (var id in new[] { 3, 2 })
            await TimeAsync($"Undo of import {id}", async () =>
                $"{(await server.Http.PostAsync($"/api/v1/imports/{id}/undo", null)).StatusCode}"
            );
    }

    public static byte[] Zip(int defectCount = DefectCount, int elementCount = ElementCount)
    {
        using var content = new MemoryStream();
        using (var zip = new ZipArchive(content, ZipArchiveMode.Create))
        {
            var sheet = new StringBuilder(
                "structure,element,reference,date,defect,severity,location,extent,unit,inspector,note,photo,caption\n"
            );
            for (var index = 0; index < defectCount; index++)
            {
                var photo = index % 5 < 5 * PhotoCount / DefectCount ? $"IMG_{index}.jpg" : null;
                sheet
                    .AppendJoin(
                        ',',
                        InventedPlant.NameOf(index % elementCount),
                        $"D{index}",
                        "2024-05-14",
                        Kinds[index % Kinds.Length],
                        Severities[index % Severities.Length],
                        $"Bay {index / elementCount}",
                        1 + index % 9,
                        "dm2",
                        "Invented inspector",
                        $"Invented note {index}",
                        photo,
                        photo is null ? "" : "Invented view"
                    )
                    .Append('\n');
                if (photo is not null)
                    Add(zip, "photos/" + photo, Jpeg(index));
            }

            Add(zip, "defects.csv", Encoding.UTF8.GetBytes(sheet.ToString()));
        }

        return content.ToArray();
    }

    private static void Add(ZipArchive zip, string path, byte[] bytes)
    {
        using var entry = zip.CreateEntry(path).Open();
        entry.Write(bytes);
    }

    // Noise, which does not pack, of such a size that all of them nearly fill the largest upload.
    private static byte[] Jpeg(int seed)
    {
        var pixels = new byte[48 * 48 * 4];
        new Random(seed).NextBytes(pixels);
        using var image = SKImage.FromPixelCopy(new(48, 48, SKColorType.Rgba8888, SKAlphaType.Opaque), pixels);
        using var jpeg = image.Encode(SKEncodedImageFormat.Jpeg, 75);
        return jpeg.ToArray();
    }
}
