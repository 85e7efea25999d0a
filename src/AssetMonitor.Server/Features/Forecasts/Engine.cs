namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>The forecaster as this server runs it.</summary>
internal sealed class Engine(ForecastSettings settings)
{
    public ForecastSettings Settings => settings;

    /// <summary>Changes with an upgrade or a setting, which outdates every forecast made before.</summary>
    public string Key { get; } = $"{Forecaster.EngineVersion}-{Secrets.Hash(StoredJson.Write(settings))[..12]}";

    /// <summary>
    /// Charts are drawn afresh from a forecast's inputs. Null when this is the engine that gave its dates too.
    /// </summary>
    public Message? WarningOfCharts(Element element) =>
        element.ForecastId is null || element.EngineKey == Key
            ? null
            : Message.Of(
                $"The charts use today's engine and settings, but the dates come from earlier ones. The charts and the dates may disagree until the forecast has been run again."
            );
}
