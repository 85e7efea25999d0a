using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Tests.Alerts;

namespace AssetMonitor.Server.Tests.Gauges;

/// <summary>Two sound elements, and a webhook that hears of nothing but what the test's gauges cause.</summary>
public abstract class GaugeAlertsFixture : AlertsFixture
{
    private protected const double Calm = 0.1;
    private protected const double PastWarning = 0.35;
    private protected const double PastAction = 0.6;

    private protected DateTime Now => Host.Clock.Now.UtcDateTime;

    private protected async Task SetUpAsync()
    {
        await ImportAsync(
            "structure,element,commissioned,exposure,concrete_class,cover_mm,bar_diameter_mm\n"
                + "Tower,Shell,2025-06-01,XC1,B45,50,20\nTower,Ring,2025-06-01,XC1,B35,60,20\n"
        );
        Assert.Empty(await OpenAlertsAsync());
        await SubscribeAsync("webhook");
    }

    private protected Task<int> AddGaugeAsync(string name = "G1", string quantity = "crack-width", int elementId = 1) =>
        Admin.AddGaugeAsync(elementId, name, quantity, warningLevel: 0.3, actionLevel: 0.5);

    /// <summary>With a wobble in the last digit, as a live gauge has.</summary>
    private protected static (DateTime Time, double Value)[] Hourly(DateTime until, IEnumerable<double> values) =>
        [
            .. values
                .Reverse()
                .Select((value, back) => (Time: until.AddHours(-back), Value: value))
                .Select(sample => (sample.Time, sample.Value + sample.Time.Hour % 2 * 0.001))
                .Reverse(),
        ];

    private protected async Task<JsonNode> PostAsync(int gaugeId, IEnumerable<(DateTime Time, double Value)> samples) =>
        (
            await Admin.PostAsync(
                $"gauges/{gaugeId}/samples",
                new { samples = samples.Select(sample => new { time = sample.Time, value = sample.Value }) }
            )
        ).Json;

    /// <summary>An hour passes for each value, and then they all come.</summary>
    private protected Task LogAsync(int gaugeId, params IEnumerable<double> values)
    {
        Host.Clock.Now += TimeSpan.FromHours(values.Count());
        return PostAsync(gaugeId, Hourly(Now, values));
    }

    private protected static IEnumerable<double> Days(double count, double value) =>
        Enumerable.Repeat(value, (int)(count * 24));

    /// <summary>Lets time pass, and runs what the sweep starts but for the trends.</summary>
    /// <returns>The kinds of alert in each message that has come since the last call, joined by "+".</returns>
    private protected async Task<string[]> MessagesAsync(double afterMinutes = 0)
    {
        Host.Clock.Now += TimeSpan.FromMinutes(afterMinutes);
        await Host.UsingAsync<GaugeWatchJob>(job => job.RunAsync(Cancel));
        await Host.NightAsync();
        await SendAsync();
        static string KindsOf(JsonNode body) =>
            string.Join('+', body.List("alerts").Select(each => each["alert"].Str("kind")));
        return [.. TakeBodies().Select(KindsOf)];
    }

    private protected IEnumerable<JsonNode> TakeBodies()
    {
        while (Receiver.Received.TryDequeue(out var request))
            yield return JsonNode.Parse(request.Body)!;
    }

    private protected async Task<string[]> OpenKindsAsync(int gaugeId) =>
        [
            .. (await OpenAlertsAsync())
                .Where(alert => alert["gaugeId"]?.GetValue<int>() == gaugeId)
                .Select(alert => alert.Str("kind")),
        ];

    private protected Task<Gauge> StoredAsync(int gaugeId) =>
        Host.DbAsync(db => db.Gauges.WithArchived().SingleAsync(gauge => gauge.Id == gaugeId, Cancel));

    private protected Task<Answer> MuteAsync(int gaugeId, int days, string reason = "New fixings") =>
        Admin.PostAsync($"gauges/{gaugeId}/mute", new { until = DateOnly.FromDateTime(Now).AddDays(days), reason });

    private protected async Task DeleteAsync(string path) => _ = (await Admin.SendAsync(HttpMethod.Delete, path)).Json;
}
