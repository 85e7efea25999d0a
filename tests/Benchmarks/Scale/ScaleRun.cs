using System.Diagnostics;
using System.Text;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Host.Scheduling;
using AssetMonitor.Server.Host.Startup;
using AssetMonitor.Server.Platform.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Benchmarks;

/// <summary>Loads an invented plant into a new server on loopback, and measures it during and after the run.</summary>
internal sealed class ScaleRun(RunningServer server, AppDb db, int elementCount)
{
    private const int ElementsPerFile = 10_000;

    public static async Task RunAsync(int elementCount)
    {
        using var server = new RunningServer(runsJobs: true);
        await using var db = Database.Of(server.Folder).Connect();
        var run = new ScaleRun(server, db, elementCount);
        await run.LoadAsync();
        await run.TimeScoringAsync();
        await PageLoad.TimeAllAsync(server, elementCount);
        server.Stop();
        await run.NightAsync();
    }

    private static byte[] SurveyOf(int element, int dayNumber = 0) =>
        Encoding.UTF8.GetBytes(
            InventedPlant.ReadingsHeader
                + string.Concat(
                    Enumerable
                        .Range(0, 10)
                        .Select(spot =>
                            $"{InventedPlant.NameOf(element)},{new DateOnly(2025, 6, 1).AddDays(dayNumber):O},carbonation,{20 + spot},,,P{spot}\n"
                        )
                )
        );

    private async Task LoadAsync()
    {
        var files = Enumerable
            .Range(0, elementCount)
            .Chunk(ElementsPerFile)
            .SelectMany(elements => new[] { InventedPlant.Register(elements), InventedPlant.Readings(elements) })
            .ToArray();
        var watch = Stopwatch.StartNew();
        foreach (var file in files)
            await server.ImportAsync(file);
        Console.WriteLine($"Uploads: {watch.Elapsed.TotalSeconds:0.0} s");

        var waits = new List<double>();
        for (var element = 0; element < 8; element++)
            waits.Add(await TimeSurveyAsync(server, db, element));
        await Task.WhenAll(Enumerable.Range(8, 8).Select(element => server.ImportAsync(SurveyOf(element))));
        var left = await Stale.CountAsync();
        Console.WriteLine(
            $"One new survey, from upload to its page with the new forecast: median {waits.Order().ElementAt(4):0.00} s, worst of 8 {waits.Max():0.00} s; {left:N0} elements still waited"
        );

        while (await Stale.AnyAsync())
            await Task.Delay(250);
        Console.WriteLine(
            $"From upload to every forecast: {watch.Elapsed.TotalSeconds:0.0} s, {watch.Elapsed.TotalMilliseconds / elementCount:0.0} ms an element, peak memory {server.PeakMemoryMb:0} MB"
        );
        Console.WriteLine(
            $"8 uploads at once were all accepted. Readings sent: {35 * elementCount + 160:N0}; stored: {await db.Readings.CountAsync():N0}. Failed forecasts: {await db.Elements.CountAsync(element => element.Status == Status.Failed)}"
        );
        Console.WriteLine(
            $"A stored forecast with its inputs: {await db.Forecasts.AverageAsync(row => row.PackedInput.Length + row.PackedResult.Length):0} bytes. Data folder: {server.FolderMb:0} MB"
        );
    }

    private async Task TimeScoringAsync()
    {
        var watch = Stopwatch.StartNew();
        var waits = new List<double>();
        while (await ScoringJob.HasWorkAsync(db, CancellationToken.None))
        {
            await Task.Delay(TimeSpan.FromSeconds(2));
            if (waits.Count < 3)
                waits.Add(await TimeSurveyAsync(server, db, element: 16 + waits.Count));
        }

        Console.WriteLine(
            $"Scoring {await db.Scores.CountAsync():N0} surveys: {watch.Elapsed.TotalSeconds:0} s more, peak memory {server.PeakMemoryMb:0} MB. A new survey meanwhile: worst {waits.DefaultIfEmpty().Max():0.00} s"
        );
        watch.Restart();
        await server.Http.GetByteArrayAsync("/track-record");
        Console.WriteLine($"The track record's page, the first time: {watch.Elapsed.TotalSeconds:0.00} s");
    }

    private IQueryable<Element> Stale => db.Elements.Where(element => element.StaleSinceUtc != null);

    /// <summary>The seconds from the upload of one survey to its page with the new forecast.</summary>
    public static async Task<double> TimeSurveyAsync(RunningServer server, AppDb db, int element, int dayNumber = 0)
    {
        var id = await db.Elements.Where(each => each.Name == $"E{element}").Select(each => each.Id).SingleAsync();
        var watch = Stopwatch.StartNew();
        await server.ImportAsync(SurveyOf(element, dayNumber));
        while (await db.Elements.AnyAsync(each => each.Id == id && each.StaleSinceUtc != null))
            await Task.Delay(25);
        await server.Http.GetStringAsync($"/elements/{id}");
        return watch.Elapsed.TotalSeconds;
    }

    // In this process, where the job can be timed by itself. Its first queries are compiled within that time.
    private async Task NightAsync()
    {
        await db.Sites.ExecuteUpdateAsync(set => set.SetProperty(site => site.LastNightOn, (DateOnly?)null));
        var before = await db.Forecasts.CountAsync();
        await using var app = ServerApp.Build(server.Folder, null);
        await using var scope = app.Services.CreateAsyncScope();
        var watch = Stopwatch.StartNew();
        await ActivatorUtilities.CreateInstance<NightlyJob>(scope.ServiceProvider).RunAsync(CancellationToken.None);
        Console.WriteLine(
            $"A nightly run with nothing changed: {watch.Elapsed.TotalSeconds:0.0} s; elements outdated: {await Stale.CountAsync()}; forecasts added: {await db.Forecasts.CountAsync() - before}"
        );
    }
}
