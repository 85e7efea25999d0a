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
}
