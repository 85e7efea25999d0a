namespace AssetMonitor.Server.Tests.Support;

internal static class GaugeCalls
{
    /// <summary>Its samples count exactly as they are sent.</summary>
    /// <returns>Its id.</returns>
    public static async Task<int> AddGaugeAsync(
        this Api api,
        int elementId = 1,
        string name = "G1",
        string quantity = "crack-width",
        double? warningLevel = null,
        double? actionLevel = null,
        string? location = null
    )
    {
        var gauge = new
        {
            name,
            quantity,
            location,
            warningLevel,
            actionLevel,
        };
        return (int)(await api.PostAsync($"elements/{elementId}/gauges", gauge)).Json.Num("id");
    }

    public static async Task SendHourlyAsync(this Api api, int gaugeId, string firstTime, params double[] values)
    {
        var first = DateTimeOffset.Parse(firstTime, System.Globalization.CultureInfo.InvariantCulture);
        var samples = values.Select((value, hour) => new { time = first.AddHours(hour), value });
        Assert.Equal(
            values.Length,
            (await api.PostAsync($"gauges/{gaugeId}/samples", new { samples })).Json.Num("added")
        );
    }
}
