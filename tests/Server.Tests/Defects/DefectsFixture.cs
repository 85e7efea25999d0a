using AssetMonitor.Server.Tests.Alerts;

namespace AssetMonitor.Server.Tests.Defects;

/// <summary>A server with one invented wall, which is OK until a test finds something on it.</summary>
public abstract class DefectsFixture : AlertsFixture
{
    private protected Task AddSoundWallAsync() =>
        ImportAsync(
            Invented.RegisterHeader + "Tower,Shell,2000-01-01,XC4,B35,45",
            Invented.Readings(
                "2026-01-01,carbonation,5,P1",
                "2026-01-01,carbonation,6,P2",
                "2026-01-01,cover,45,P1",
                "2026-01-01,cover,46,P2"
            )
        );

    /// <summary>Runs the forecasts and sends their messages.</summary>
    private protected async Task<JsonNode> ForecastAsync()
    {
        await ImportAsync();
        return await Admin.GetAsync("elements/1/forecast");
    }

    private protected async Task<string> StatusAsync() => (await ForecastAsync()).Str("status");

    private protected async Task<JsonNode[]> DefectsAsync(string query = "") =>
        (await Admin.GetAsync($"defects?elementId=1&{query}")).List("items");

    private protected static async Task<JsonNode> RecordAsync(
        Api api,
        string kind,
        string severity,
        string date = "2026-06-01",
        string? location = "north end",
        string? note = null
    ) =>
        (
            await api.PostAsync(
                "elements/1/defects",
                new
                {
                    date,
                    kind,
                    severity,
                    location,
                    note,
                    inspector = "Invented inspector",
                }
            )
        ).Json;

    private protected static Task<Answer> AddReadingAsync(
        Api api,
        string date,
        string quantity,
        double value,
        string note
    ) =>
        api.PostAsync(
            "elements/1/inspections",
            new
            {
                date,
                inspector = "Invented engineer",
                readings = new[]
                {
                    new
                    {
                        quantity,
                        value,
                        note,
                    },
                },
            }
        );
}
