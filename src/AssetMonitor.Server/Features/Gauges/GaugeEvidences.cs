using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Keeps what an element's forecast knows of a gauge in step with the gauge.</summary>
internal sealed class GaugeEvidences(AppDb db, ForecastInvalidator forecasts)
{
    /// <summary>Call it inside the transaction of any change to a gauge, its state or its trend.</summary>
    /// <param name="gauge">Tracked, and loaded by <see cref="GaugeQueries.WithParts"/>.</param>
    /// <returns>Whether the forecast must run again. If so, announce that after the commit.</returns>
    public async Task<bool> RenewAsync(Gauge gauge, CancellationToken cancel)
    {
        var evidence = gauge.ArchivedUtc is null ? EvidenceOf(gauge) : null;
        if (evidence == gauge.Evidence)
            return false;

        gauge.Evidence = evidence;
        await forecasts.MarkStaleAsync(
            db.Elements.Where(element => element.Id == gauge.ElementId),
            new(Message.Of($"A change reported by the gauge {gauge.Name}")),
            cancel
        );
        return true;
    }

    private static GaugeEvidence EvidenceOf(Gauge gauge)
    {
        static DateOnly? DayOf(DateTime? timeUtc) => timeUtc is { } time ? DateOnly.FromDateTime(time) : null;
        return new()
        {
            Name = gauge.Name,
            Quantity = gauge.Quantity,
            Location = gauge.Location,
            ActionLevel = gauge.ActionLevel,
            ZeroMeasuredOn = DayOf(
                gauge.Zeros.Where(zero => zero.Value is not null).Max(zero => (DateTime?)zero.FromUtc)
            ),
            Trend = EvidenceOfTrend.Of(gauge),
            HasFailedFit = gauge.Trend is { HasFailed: true },
            JumpedOn = EvidenceOfTrend.LatestJumpOf(gauge),
            PastWarningSince = gauge.Level == GaugeLevel.Warning ? DayOf(gauge.LevelSinceUtc) : null,
            PastActionSince = gauge.Level == GaugeLevel.Action ? DayOf(gauge.LevelSinceUtc) : null,
            DeadSince = gauge.Health is GaugeHealth.Silent or GaugeHealth.Stuck ? DayOf(gauge.FaultSinceUtc) : null,
        };
    }
}
