using System.Diagnostics;
using System.Net.Http.Json;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Benchmarks;

/// <summary>Gives the largest work of each kind to a new server with the heap of a container of 1 GB.</summary>
internal sealed class MemoryRun(RunningServer server, double scale)
{
    private const double MostMb = 900;

    private static readonly (string Name, Func<MemoryRun, Task> RunAsync)[] Parts =
    [
        ("report", ReportSteps.RunAsync),
        ("grids", RecordSteps.GridsAsync),
        ("pictures", RecordSteps.PicturesAsync),
        ("defects", RecordSteps.DefectsAsync),
        ("gauges", RecordSteps.GaugesAsync),
    ];

    private double peakMb;

    public RunningServer Server => server;

    /// <param name="scale">1 is the full size.</param>
    /// <param name="names">Of the parts to run. None runs all.</param>
    /// <returns>Whether every process stayed under the limit.</returns>
    public static async Task<bool> RunAsync(double scale, string[] names)
    {
        if (names.Except(Parts.Select(part => part.Name)).FirstOrDefault() is { } unknown)
            throw new ArgumentException($"There is no part {unknown}.", nameof(names));

        Console.WriteLine("| Step | Time | Peak memory by then |\n|---|---|---|");
        var peakMb = 0.0;
        foreach (var part in Parts.Where(part => names is [] || names.Contains(part.Name)))
        {
            using var server = new RunningServer(runsJobs: true, isInOneGigabyte: true);
            var run = new MemoryRun(server, scale);
            await part.RunAsync(run);
            peakMb = Math.Max(peakMb, run.peakMb);
        }

        Console.WriteLine($"The highest peak was {peakMb:0} MB, and the limit is {MostMb} MB.");
        return peakMb <= MostMb;
    }

    public int Scaled(int fullCount) => Math.Max(1, (int)Math.Round(fullCount * scale));

    public Task StepAsync(string name, Func<Task> act) => TimeAsync(name, async () =>
        {
            await act();
            return server.PeakMemoryMb;
        });

    /// <summary>Its peak is that of its own process.</summary>
    public Task CommandAsync(string name, string? dataFolder, string? passphrase, params string[] arguments) =>
        TimeAsync(name, () => server.RunCommandAsync(dataFolder, passphrase, arguments));

    /// <summary>Asks for all at once.</summary>
    public Task GetAsync(string name, params string[] paths) =>
        StepAsync(name, () => Task.WhenAll(paths.Select(path => DownloadAsync(path, Stream.Null))));

    public async Task DownloadAsync(string path, Stream target)
    {
        await using var body = await server.Http.GetStreamAsync(path);
        await body.CopyToAsync(target);
    }

    public async Task<JsonNode> PostAsync(string route, object body)
    {
        using var content = body is byte[] file ? new ByteArrayContent(file) : (HttpContent)JsonContent.Create(body);
        using var response = await server.Http.PostAsync("/api/v1/" + route, content);
        var answer = await response.Content.ReadAsStringAsync();
        return response.IsSuccessStatusCode
            ? JsonNode.Parse(answer)!
            : throw new InvalidOperationException($"{route}: {response.StatusCode} {answer}");
    }

    public async Task SettleAsync()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        await using var db = Database.Of(server.Folder).Connect();
        while (await db.Elements.AnyAsync(element => element.StaleSinceUtc != null))
            await Task.Delay(200, patience.Token);
        if (await db.Elements.AnyAsync(element => element.Status == Status.Failed))
            throw new InvalidOperationException("A forecast failed.");
    }

    private async Task TimeAsync(string name, Func<Task<double>> peakMbOf)
    {
        var watch = Stopwatch.StartNew();
        var stepMb = await peakMbOf();
        peakMb = Math.Max(peakMb, stepMb);
        Console.WriteLine($"| {name} | {watch.Elapsed.TotalSeconds:0.0} s | {stepMb:0} MB |");
    }
}
