namespace AssetMonitor.Server.Charts;

public static class ElementCharts
{
    /// <summary>Every picture that an element's inputs allow, those that explain the deadline first.</summary>
    public static IReadOnlyList<Chart> Of(Text t, ForecastInput input, Forecast forecast, DateOnly today, ForecastSettings settings)
    {
        var model = ElementModel.Of(input, settings);
        var overTime = new TimeCharts(t, input, forecast, today, settings);
        Chart?[] charts = [.. model.Agents.Select(agent => overTime.Front(agent, model.Cover)), overTime.Reliability()];
        return [.. charts.OfType<Chart>()];
    }
}
