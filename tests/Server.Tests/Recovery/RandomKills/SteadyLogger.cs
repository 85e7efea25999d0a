using System.Net.Http.Json;

namespace AssetMonitor.Server.Tests.Recovery;

/// <summary>
/// Sends invented samples to a gauge on the first element. A batch that got no answer is sent again. Every second batch
/// falls between the samples of the one before, so that stored blocks are split.
/// </summary>
internal sealed class SteadyLogger
{
    private const int BatchSize = 150;
    private static readonly DateTime StartUtc = new(2020, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private int? gaugeId;
    private int triesToAddGauge;

    public List<Sample> Acknowledged { get; } = [];

    /// <exception cref="HttpRequestException">When the server has died.</exception>
    public async Task SendNextAsync(HttpClient http, CancellationToken cancel)
    {
        gaugeId ??= await AddGaugeAsync(http, cancel);
        if (gaugeId is null)
            return;

        var (pair, half) = Math.DivRem(Acknowledged.Count / BatchSize, 2);
        Sample[] batch =
        [
            .. Enumerable
                .Range(pair * BatchSize, BatchSize)
                .Select(index => new Sample(StartUtc.AddMinutes(2 * index + half), 0.1 + index % 7 / 1000.0)),
        ];
        var body = new { samples = batch.Select(sample => new { time = sample.TimeUtc, value = sample.Value }) };
        using var response = await http.PostAsJsonAsync($"gauges/{gaugeId}/samples", body, cancel);
        if (!response.IsSuccessStatusCode)
            throw new InvalidOperationException(await response.Content.ReadAsStringAsync(cancel));
        Acknowledged.AddRange(batch);
    }

    /// <returns>Null until the element has been registered.</returns>
    private async Task<int?> AddGaugeAsync(HttpClient http, CancellationToken cancel)
    {
        // A try that got no answer may have taken its name.
        var gauge = new { name = $"G{++triesToAddGauge}", quantity = "crack-width" };
        using var response = await http.PostAsJsonAsync("elements/1/gauges", gauge, cancel);
        return !response.IsSuccessStatusCode
            ? null
            : (int)JsonNode.Parse(await response.Content.ReadAsStringAsync(cancel))!["id"]!;
    }
}
