namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Finds where a logger seems to have changed its unit. It only warns, since the change may be real.</summary>
internal static class UnitChanges
{
    private const int SamplesBefore = 3;
    private const int SamplesAfter = 2;
    private const double RatioTolerance = 0.15;
    private const double FahrenheitToleranceF = 7;
    private const double LeastTemperatureStep = 15;

    private static readonly double[] OtherFactors = [10, 25.4, 100, 1000, 0.1, 1 / 25.4, 0.01, 0.001];

    /// <param name="earlier">The stored samples just before them.</param>
    /// <param name="sent">Oldest first.</param>
    public static IEnumerable<SampleWarning> In(Gauge gauge, Sample[] earlier, Sample[] sent)
    {
        Sample[] all = [.. earlier.TakeLast(SamplesBefore + SamplesAfter - 1), .. sent];
        var (ofValues, ofTemperatures) = (default(SampleWarning), default(SampleWarning));
        for (var index = SamplesBefore; index + SamplesAfter <= all.Length; index++)
        {
            var before = new ArraySegment<Sample>(all, index - SamplesBefore, SamplesBefore);
            var after = new ArraySegment<Sample>(all, index, SamplesAfter);
            if (ofValues is null && Math.Abs(after[0].Value / before[^1].Value) is > 5 or < 0.2)
                ofValues = OfValues(gauge, before, after);
            if (ofTemperatures is null && after[0].TemperatureC - before[^1].TemperatureC > LeastTemperatureStep)
                ofTemperatures = OfTemperatures(before, after);
        }
        return new[] { ofValues, ofTemperatures }.OfType<SampleWarning>();
    }

    private static SampleWarning? OfValues(Gauge gauge, ArraySegment<Sample> before, ArraySegment<Sample> after)
    {
        if (gauge.Zeros.Any(zero => zero.FromUtc > before[0].TimeUtc && zero.FromUtc <= after[^1].TimeUtc))
            return null;

        bool Fits(double factor) =>
            before.All(old => after.All(now => Math.Abs(now.Value / old.Value / factor - 1) < RatioTolerance));
        var (time, from, to) = (SampleTimes.Text(after[0].TimeUtc), before[^1].Value, after[0].Value);
        var zeros = gauge.Zeros.OrderBy(zero => zero.FromUtc).ToList();
        var stated = (zeros.FindLast(zero => zero.FromUtc <= after[0].TimeUtc) ?? zeros[0]).Unit;
        foreach (var unit in GaugeChecks.UnitsOf(gauge.Quantity))
        {
            if (Fits(GaugeScale.FactorOf(stated) / GaugeScale.FactorOf(unit)))
                return Warning(
                    Message.Of(
                        $"At {time} the values go from {from:G6} to {to:G6}, as if the unit had changed from {Labels.Of(stated)} to {Labels.Of(unit)}. They were stored, and are checked against the warning and action levels. If the unit did change, reset the gauge from that time with the new unit."
                    )
                );
        }

        return OtherFactors.Where(Fits).ToArray() is [var found, ..]
            ? Warning(
                Message.Of(
                    $"At {time} the values go from {from:G6} to {to:G6}, about {found:0.###} times as much, as if the unit or the multiplier had changed. They were stored, and are checked against the warning and action levels. If either did change, correct the logger and reset the gauge."
                )
            )
            : null;
    }

    private static SampleWarning? OfTemperatures(ArraySegment<Sample> before, ArraySegment<Sample> after)
    {
        var expectedF = before[^1].TemperatureC * 1.8 + 32;
        var isSudden = after[0].TimeUtc - before[^1].TimeUtc <= TimeSpan.FromDays(1);
        var isFahrenheit = after.All(now =>
            now.TemperatureC - expectedF is { } off && Math.Abs(off) < FahrenheitToleranceF
        );
        if (!isSudden || !isFahrenheit)
            return null;

        var (from, to) = ((double)before[^1].TemperatureC!.Value, (double)after[0].TemperatureC!.Value);
        return Warning(
            Message.Of(
                $"At {SampleTimes.Text(after[0].TimeUtc)} the temperatures go from {from:G6} to {to:G6}, as if they were now in °F. They were stored as °C. If so, set the logger to °C, and replace those samples."
            )
        );
    }

    private static SampleWarning Warning(Message text) => new(SampleFault.ChangedUnit, text, 1);
}
