using System.Text;

namespace AssetMonitor.Server.Tests.Support;

internal static class SampleCalls
{
    public static async Task<Api> GaugeTokenAsync(this TestHost host, params int[] gaugeIds) =>
        new(
            host.Address,
            (await host.Admin.PostAsync("tokens/for-gauges", new { name = "logger", gaugeIds })).Json.Str("token")
        );

    public static Task<Answer> PostSamplesAsync(this Api api, int gaugeId, string json, string query = "") =>
        api.SendAsync(
            HttpMethod.Post,
            $"gauges/{gaugeId}/samples{query}",
            new StringContent(json, Encoding.UTF8, "application/json")
        );

    public static async Task<JsonNode[]> StoredSamplesAsync(this Api api, int gaugeId) =>
        (await api.GetAsync($"gauges/{gaugeId}/samples?limit=10000")).List("samples");

    public static async Task<List<double>> RawValuesAsync(this Api api, int gaugeId) =>
        [.. (await api.StoredSamplesAsync(gaugeId)).Select(sample => sample.Num("raw"))];
}
