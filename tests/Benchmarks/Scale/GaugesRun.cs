using System.Diagnostics;
using System.Globalization;
using System.Net.Http.Json;
using System.Text;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Benchmarks;

/// <summary>Sends five years of invented samples for many gauges to a new server on loopback, and measures it.</summary>
internal sealed class GaugesRun(RunningServer server, AppDb db, int gaugeCount)
{
    private const int SamplesPerGauge = 50_000;
    private const int SamplesPerBatch = 1000;
    private const double Years = 5;

    private readonly DateTime endUtc = DateTime.UtcNow.AddMinutes(-10);

    public static async Task RunAsync(int gaugeCount)
    {
        using var server = new RunningServer(runsJobs: true);
        await using var db = Database.Of(server.Folder).Connect();
        var run = new GaugesRun(server, db, gaugeCount);
        await run.AddGaugesAsync();
        await run.LoadAsync();
        await run.TimeTrendsAsync();
        await run.TimePagesAsync();
        await run.TimeAlarmsAsync();
        Console.WriteLine($"The server's peak memory: {server.PeakMemoryMb:0} MB");
    }

    private async Task AddGaugesAsync()
    {
        var elements = Enumerable.Range(0, gaugeCount);
        await server.ImportAsync(InventedPlant.Register(elements));
        await server.ImportAsync(InventedPlant.Readings(elements));
        foreach (var elementId in await db.Elements.OrderBy(each => each.Id).Select(each => each.Id).ToListAsync())
        {
            var gauge = new
            {
                name = $"G{elementId}",
                quantity = "crack-width",
                warningLevel = 0.6,
                actionLevel = 0.8,
            };
            (
                await server.Http.PostAsJsonAsync($"/api/v1/elements/{elementId}/gauges", gauge)
            ).EnsureSuccessStatusCode();
        }
        await SettleAsync();
    }

    private async Task LoadAsync()
    {
        var (bytesBefore, watch, surveySeconds) = (
            await DatabaseBytesAsync(),
            Stopwatch.StartNew(),
            new List<double>()
        );
        var sending = Parallel.ForAsync(
            1,
            gaugeCount + 1,
            new ParallelOptions { MaxDegreeOfParallelism = 2 },
            async (gaugeId, _) =>
            {
                for (var first = 0; first < SamplesPerGauge; first += SamplesPerBatch)
                    await SendAsync(
                        gaugeId,
                        Enumerable.Range(first, SamplesPerBatch).Select(number => SampleOf(gaugeId, number))
                    );
            }
        );
        while (await Task.WhenAny(sending, Task.Delay(5000)) != sending)
            surveySeconds.Add(
                await ScaleRun.TimeSurveyAsync(server, db, element: 8 * surveySeconds.Count % gaugeCount)
            );
        await sending;

        var (seconds, stored) = (watch.Elapsed.TotalSeconds, await db.Gauges.SumAsync(gauge => gauge.SampleCount));
        Console.WriteLine(
            $"{stored:N0} samples were stored in {seconds:0} s, {stored / seconds:N0} a second. Peak memory: {server.PeakMemoryMb:0} MB"
        );
        Console.WriteLine(
            $"A survey's forecast meanwhile, worst of {surveySeconds.Count}: {surveySeconds.DefaultIfEmpty().Max():0.00} s"
        );
        await SettleAsync();
        Console.WriteLine(
            $"The database grew by {(await DatabaseBytesAsync() - bytesBefore) / (double)stored:0.0} bytes a sample."
        );
    }

    // Changing one gauge starts the job, which then finds them all due.
    private async Task TimeTrendsAsync()
    {
        await db.Gauges.ExecuteUpdateAsync(set => set.SetProperty(gauge => gauge.NextTrendUtc, (DateTime?)null));
        var (startUtc, forecastCount, watch) = (DateTime.UtcNow, await db.Forecasts.CountAsync(), Stopwatch.StartNew());
        await SendAsync(1, [(endUtc.AddMinutes(1), SampleOf(1, SamplesPerGauge - 1).Mm, 10)]);
        await SettleAsync();

        var trends = await db.Gauges.Select(gauge => gauge.Trend!).ToListAsync();
        Console.WriteLine(
            $"The day's trends: {trends.Count(trend => trend.FittedUtc >= startUtc)} in {watch.Elapsed.TotalSeconds:0.0} s. Moving: {trends.Count(trend => trend.Result.IsMoving)}. Forecasts added: {await db.Forecasts.CountAsync() - forecastCount}"
        );
    }

    private async Task TimePagesAsync()
    {
        var seconds = new List<double>();
        for (var gaugeId = 1; gaugeId <= Math.Min(20, gaugeCount); gaugeId++)
        {
            var watch = Stopwatch.StartNew();
            await server.Http.GetByteArrayAsync($"/gauges/{gaugeId}");
            await server.Http.GetByteArrayAsync($"/api/v1/gauges/{gaugeId}/series");
            seconds.Add(watch.Elapsed.TotalSeconds);
        }
        Console.WriteLine(
            $"A gauge's page with its five years: the first {seconds[0]:0.00} s, the worst of the rest {seconds.Skip(1).Max():0.00} s"
        );
    }

    private async Task TimeAlarmsAsync()
    {
        await using var receiver = new WebServer();
        (
            await server.Http.PostAsJsonAsync(
                "/api/v1/subscriptions",
                new { channel = "webhook", url = receiver.Address }
            )
        ).EnsureSuccessStatusCode();
        var seconds = new List<double>();
        for (var gaugeId = 2; gaugeId < 7; gaugeId++)
        {
            var watch = Stopwatch.StartNew();
            await SendAsync(gaugeId, [(DateTime.UtcNow.AddSeconds(-1), 0.9, 10), (DateTime.UtcNow, 0.91, 10)]);
            while (
                !receiver.Received.Any(request =>
                    request.Body.Contains($"\"gaugeId\":{gaugeId}", StringComparison.Ordinal)
                )
            )
            {
                if (watch.Elapsed > TimeSpan.FromMinutes(2))
                    throw new TimeoutException($"No webhook came for gauge {gaugeId}.");
                await Task.Delay(10);
            }
            seconds.Add(watch.Elapsed.TotalSeconds);
        }
        Console.WriteLine(
            $"From a sample past the action level to the webhook, worst of {seconds.Count}: {seconds.Max():0.00} s"
        );
    }

    // Every crack breathes, and every fifth grows by 0.03 mm a year.
    private (DateTime TimeUtc, double Mm, double AirC) SampleOf(int gaugeId, int number)
    {
        var years = Years * number / SamplesPerGauge;
        var days = years * 365.25;
        var airC =
            10 - 10 * Math.Cos(Math.Tau * years) - 4 * Math.Cos(Math.Tau * days) + 3 * Math.Sin(days / 3 + gaugeId);
        var mm =
            0.12 + (gaugeId % 5 == 0 ? 0.03 * years : 0) - 0.004 * (airC - 10) + 0.002 * Math.Sin(number * 12.9898);
        return (endUtc.AddDays(days - Years * 365.25), mm, airC);
    }

    private async Task SendAsync(int gaugeId, IEnumerable<(DateTime TimeUtc, double Mm, double AirC)> samples)
    {
        var rows = samples.Select(each =>
            string.Create(
                CultureInfo.InvariantCulture,
                $$"""{"time":"{{each.TimeUtc:s}}Z","value":{{each.Mm:F4}},"temperatureC":{{each.AirC:F1}}}"""
            )
        );
        using var body = new StringContent(
            $$"""{"samples":[{{string.Join(',', rows)}}]}""",
            Encoding.UTF8,
            "application/json"
        );
        using var response = await server.Http.PostAsync($"/api/v1/gauges/{gaugeId}/samples", body);
        response.EnsureSuccessStatusCode();
    }

    // Until every trend has its next day, and every forecast is current.
    private async Task SettleAsync()
    {
        var soonUtc = DateTime.UtcNow.AddHours(1);
        while (
            await db.Gauges.AnyAsync(gauge => gauge.SampleCount > 0 && !(gauge.NextTrendUtc > soonUtc))
            || await db.Elements.AnyAsync(element => element.StaleSinceUtc != null)
        )
            await Task.Delay(100);
    }

    private Task<long> DatabaseBytesAsync() =>
        db
            .Database.SqlQuery<long>(
                $"SELECT page_count * page_size AS Value FROM pragma_page_count(), pragma_page_size()"
            )
            .SingleAsync();
}
