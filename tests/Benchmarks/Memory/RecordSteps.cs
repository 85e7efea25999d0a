namespace AssetMonitor.Benchmarks;

/// <summary>Many invented readings, defects and samples, and large pictures: storing, showing and exporting them.</summary>
internal static class RecordSteps
{
    public static async Task GridsAsync(MemoryRun run)
    {
        var gridCount = run.Scaled(30);
        await run.StepAsync($"Uploading and forecasting {gridCount} grids of 10,000 readings", async () =>
        {
            await run.Server.ImportAsync(
                "structure,element,commissioned,exposure,concrete_class,cover_mm\nDeck,Bay,1980,XD3,C35/45,50"u8.ToArray()
            );
            foreach (var year in Enumerable.Range(2025 - gridCount, gridCount))
                await run.Server.ImportAsync(GridRun.Grid(year));
            await run.SettleAsync();
        });

        (string Name, string Path)[] views =
        [
            ("The element's page", "/elements/1"),
            ("Its maps", "/elements/1/maps"),
            ("A calculator filled from it", "/api/v1/elements/1/calc/chloride-ingress"),
            ("A what-if", "/elements/1?plan=coating"),
            ("Its inspections with all their readings", "/api/v1/elements/1/inspections"),
            ("Its structure's page", "/structures/1"),
            ("The field pack", "/api/v1/structures/1/field-pack"),
            ("Its report", "/api/v1/structures/1/report"),
        ];
        foreach (var (name, path) in views)
            await run.GetAsync(name, path);
        await run.GetAsync("The element's page again", views[0].Path);
        await run.GetAsync("Its maps again", views[1].Path);
        await run.GetAsync("All of these at once, each twice", [.. views.Concat(views).Select(view => view.Path)]);
        await ExportAsync(run, "readings");
    }

    public static async Task PicturesAsync(MemoryRun run)
    {
        const int SidePx = 10_400;
        await run.Server.ImportAsync(InventedPlant.Register([0]));
        await run.StepAsync("Refusing a progressive JPEG of four channels and an interlaced PNG", async () =>
        {
            await RequireRefusalAsync(run, LargePictures.ProgressiveJpeg(SidePx, 0x11, 0x11, 0x11, 0x11));
            await RequireRefusalAsync(run, LargePictures.Png(SidePx, isInterlaced: true));
        });
        byte[][] largest =
        [
            LargePictures.ProgressiveJpeg(7800, 0x22, 0x11, 0x11),
            LargePictures.Png(SidePx, isInterlaced: false),
        ];
        await run.StepAsync("Four drawings near the limit, at once", () =>
            Task.WhenAll(largest.Concat(largest).Select(file => run.PostAsync("structures/1/drawings", file)))
        );
    }

    public static async Task DefectsAsync(MemoryRun run)
    {
        var (elementCount, defectCount) = (run.Scaled(5000), run.Scaled(50_000));
        await run.Server.ImportAsync(InventedPlant.Register(Enumerable.Range(0, elementCount), onlyWalls: true));
        var zip = DefectsRun.Zip(defectCount, elementCount);
        await run.StepAsync($"A zip of {defectCount:N0} defects with photographs", () => run.Server.ImportAsync(zip));
        await run.StepAsync("The same zip again", () => run.Server.ImportAsync(zip));
        await run.GetAsync("That zip, put together again", "/api/v1/imports/2/file");
        foreach (var table in new[] { "defects", "defect-history", "register", "forecasts" })
            await ExportAsync(run, table);
    }

    public static async Task GaugesAsync(MemoryRun run)
    {
        const int SamplesPerBatch = 1000;
        var sampleCount = run.Scaled(500) * SamplesPerBatch;
        await run.Server.ImportAsync(InventedPlant.Register([0]));
        await run.PostAsync("elements/1/gauges", new { name = "G1", quantity = "crack-width" });
        var startUtc = DateTime.UtcNow.AddMinutes(-5.0 * (sampleCount + 2));
        await run.StepAsync($"Sending {sampleCount:N0} samples of a gauge", async () =>
        {
            foreach (var batch in Enumerable.Range(0, sampleCount).Chunk(SamplesPerBatch))
            {
                var samples = batch.Select(index => new
                {
                    time = startUtc.AddMinutes(5.0 * index),
                    value = 0.3 + 0.01 * Math.Sin(index / 46.0),
                });
                await run.PostAsync("gauges/1/samples", new { samples });
            }
        });
        await run.GetAsync(
            "Its page, series and export at once",
            "/gauges/1",
            "/api/v1/gauges/1/series",
            "/api/v1/gauges/export"
        );
    }

    private static Task ExportAsync(MemoryRun run, string table) =>
        run.GetAsync(
            $"The export of {table}, as csv and xlsx at once",
            $"/api/v1/exports/{table}?format=csv",
            $"/api/v1/exports/{table}?format=xlsx"
        );

    private static async Task RequireRefusalAsync(MemoryRun run, byte[] picture)
    {
        using var response = await run.Server.Http.PostAsync(
            "/api/v1/structures/1/drawings",
            new ByteArrayContent(picture)
        );
        if (!(await response.Content.ReadAsStringAsync()).Contains("MB of memory", StringComparison.Ordinal))
            throw new InvalidOperationException($"The picture was not refused for its memory: {response.StatusCode}");
    }
}
