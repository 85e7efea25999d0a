using AssetMonitor.Engineering.Monitoring;
using AssetMonitor.Server.Features.Alerts;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>What a gauge's alerts say.</summary>
internal static class GaugeAlertTexts
{
    public static AlertContent? OfLevel(Gauge gauge)
    {
        if (LevelRules.HighestOf(gauge.Watch.Summary) is not (var level, { SinceUtc: { } sinceUtc } crossing))
            return null;

        var (since, peak) = (DateOnly.FromDateTime(sinceUtc), Amount(gauge, crossing.Peak));
        return level == GaugeLevel.Action
            ? new(
                AlertKind.GaugeAction,
                Urgency.Overdue,
                since,
                Message.Of(
                    $"The gauge {gauge.Name} passed its action level of {Amount(gauge, gauge.ActionLevel!.Value)} on {since}, and has reached {peak}. Have an engineer assess the element at once."
                )
            )
            : new(
                AlertKind.GaugeWarning,
                Urgency.Warning,
                since,
                Message.Of(
                    $"The gauge {gauge.Name} passed its warning level of {Amount(gauge, gauge.WarningLevel!.Value)} on {since}, and has reached {peak}. Inspect the element."
                )
            );
    }

    /// <param name="jumps">At least one, oldest first.</param>
    public static AlertContent OfJumps(Gauge gauge, IReadOnlyList<Jump> jumps)
    {
        var (date, size) = (jumps[^1].Date, Amount(gauge, jumps[^1].Size));
        var text =
            jumps.Count == 1
                ? Message.Of(
                    $"The gauge {gauge.Name} jumped by {size} on {date}. Inspect the element and the gauge's fixings."
                )
                : Message.Of(
                    $"The gauge {gauge.Name} jumped by {size} on {date}. Earlier jumps that no inspection has followed: {jumps.Count - 1}. Inspect the element and the gauge's fixings."
                );
        return new(AlertKind.GaugeJump, Urgency.Warning, date, text);
    }

    public static AlertContent? OfFault(Gauge gauge)
    {
        if (gauge.FaultSinceUtc is not { } sinceUtc)
            return null;

        var since = DateOnly.FromDateTime(sinceUtc);
        var fault =
            gauge.Health == GaugeHealth.Stuck
                ? Message.Of($"The gauge {gauge.Name} has been stuck on one value since {since}.")
            : gauge.LastSampleUtc is null
                ? Message.Of($"The gauge {gauge.Name} has given no value since it was added on {since}.")
            : Message.Of($"The gauge {gauge.Name} has given no value since {since}.");
        var text = Message.Of(
            $"{fault} Check the gauge and its logger. Until it works again, any movement goes unnoticed."
        );
        return new(AlertKind.GaugeDead, Urgency.Warning, since, text);
    }

    public static Message Amount(Gauge gauge, double value) =>
        gauge.Quantity == Quantity.Tilt ? Message.Of($"{value:0.###} mm/m") : Message.Of($"{value:0.###} mm");
}
