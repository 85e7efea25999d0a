using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using System.Text.Json;

namespace AssetMonitor.Benchmarks;

/// <summary>Times pages under many clients.</summary>
internal static class PageLoad
{
    private const int Clients = 20;

    public static async Task TimeAllAsync(RunningServer server, int elementCount)
    {
        await TimeFirstCountAsync(server);
        await TimeAsync(server, "Overview", _ => "/");
        await TimeAsync(server, "Overview, each with a new search", random => $"/?search=E{random.Next(elementCount)}");
        await TimeAsync(server, "Element, each at random", random => $"/elements/{1 + random.Next(elementCount)}");
    }

    private static async Task TimeFirstCountAsync(RunningServer server)
    {
        var watch = Stopwatch.StartNew();
        while (
            !(await server.Http.GetFromJsonAsync<JsonElement>("/api/v1/overview")).GetProperty("isCurrent").GetBoolean()
        )
            await Task.Delay(500);
        Console.WriteLine($"The Overview's first count: {watch.Elapsed.TotalSeconds:0.0} s");
    }

    // Each client asks again as soon as it has its answer. The first seconds, while the runtime compiles, are not
    // counted.
    private static async Task TimeAsync(RunningServer server, string title, Func<Random, string> pathOf)
    {
        var (times, run, warmUp) = (new ConcurrentBag<double>(), Stopwatch.StartNew(), TimeSpan.FromSeconds(10));
        await Task.WhenAll(
            Enumerable
                .Range(0, Clients)
                .Select(async client =>
                {
                    for (var random = new Random(client); run.Elapsed < 2 * warmUp; )
                    {
                        var start = run.Elapsed;
                        await server.Http.GetByteArrayAsync(pathOf(random));
                        if (start > warmUp)
                            times.Add((run.Elapsed - start).TotalMilliseconds);
                    }
                })
        );
        var sorted = times.Order().ToArray();
        Console.WriteLine(
            $"{title}, {Clients} clients: median {sorted[sorted.Length / 2]:0} ms, p95 {sorted[sorted.Length * 95 / 100]:0} ms, {sorted.Length / warmUp.TotalSeconds:0} pages a second"
        );
    }
}
