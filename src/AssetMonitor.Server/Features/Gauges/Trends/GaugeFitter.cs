using AssetMonitor.Engineering.Monitoring;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Fits a gauge's trend to its samples since the last repair of what it measures. It writes nothing.</summary>
internal sealed class GaugeFitter(AppDb db, SampleReader samples, ForecastSettings settings, TimeProvider clock)
{
    /// <param name="gauge">Loaded by <see cref="GaugeQueries.WithParts"/>.</param>
    public async Task<StoredTrend> FitAsync(Gauge gauge, CancellationToken cancel)
    {
        var repairs = await db
            .Repairs.AsNoTracking()
            .Where(repair => repair.ElementId == gauge.ElementId)
            .ToListAsync(cancel);
        var facts = new ElementFacts(ForecastInputs.Of(gauge.Element, [], repairs, () => []), settings);
        var renewedOn = facts.Timeline.RenewedOn(gauge.Quantity, gauge.Location);
        var (days, untilUtc) = await DaysAsync(
            gauge,
            renewedOn?.AddDays(1).ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc),
            cancel
        );

        var resets = gauge
            .Zeros.OrderBy(zero => zero.FromUtc)
            .Skip(1)
            .Select(zero => DateOnly.FromDateTime(zero.FromUtc));
        var result = TrendAnalysis.Of(days, [.. resets]);
        if (renewedOn is { } repaired && gauge.FirstSampleUtc < repaired.ToDateTime(TimeOnly.MaxValue))
            result = result with
            {
                Warnings =
                [
                    Message.Of($"Only the samples since the repair of {repaired} are fitted."),
                    .. result.Warnings,
                ],
            };

        var elementLimit = GaugeTrends.LimitOf(gauge.Quantity, facts);
        var limit = gauge.ActionLevel ?? elementLimit;
        return new()
        {
            FittedUtc = clock.UtcNow(),
            UntilUtc = untilUtc,
            LastSampleUtc = gauge.LastSampleUtc,
            Limit = limit,
            Result = result with { LimitReached = ReachedOn(gauge, result, limit) },
            ElementLimit = elementLimit,
            ElementLimitReached = ReachedOn(gauge, result, elementLimit),
        };
    }

    private static DateOnly? ReachedOn(Gauge gauge, TrendResult result, double? limit) =>
        limit is not { } size ? null
        : gauge.Quantity == Quantity.CrackWidth ? TrendLimit.ReachedOn(result, size)
        : new[] { TrendLimit.ReachedOn(result, size), TrendLimit.ReachedOn(result, -size) }.Min();

    private async Task<(IReadOnlyList<GaugeDay> Days, DateTime? UntilUtc)> DaysAsync(
        Gauge gauge,
        DateTime? fromUtc,
        CancellationToken cancel
    )
    {
        var (scale, means) = (await GaugeScale.LoadAsync(gauge, samples, cancel), new DailyMeans());
        DateTime? untilUtc = null;
        await foreach (var run in samples.RunsAsync(gauge.Id, fromUtc, untilUtc: null, cancel))
        {
            foreach (var sample in scale.Measured(run))
            {
                means.Add(sample.TimeUtc, sample.Value, sample.TemperatureC);
                untilUtc = sample.TimeUtc;
            }
        }
        return (means.Finish(), untilUtc);
    }
}
