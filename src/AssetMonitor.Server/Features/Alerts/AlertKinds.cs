using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Alerts;

internal static class AlertKinds
{
    extension(AlertKind kind)
    {
        /// <summary>It cannot be snoozed, and whoever acknowledges it should say what was done.</summary>
        public bool IsEmergency => kind is AlertKind.Unsafe or AlertKind.GaugeAction;

        public bool IsOfLevel => kind is AlertKind.GaugeAction or AlertKind.GaugeWarning;

        /// <summary>Only an inspection can say what work it calls for.</summary>
        public bool IsOfGauge => kind.IsOfLevel || kind is AlertKind.GaugeJump or AlertKind.GaugeDead;

        /// <summary>Unsafe elements come first, then gauges past their action levels, then the rest as their elements do.</summary>
        public int RankOn(Element element) =>
            kind == AlertKind.Unsafe ? element.Rank
            : kind == AlertKind.GaugeAction ? Ranks.PerGravity + element.Rank % Ranks.PerGravity
            : Ranks.PerGravity + element.Rank;
    }
}
