namespace AssetMonitor.Server.Features.Gauges;

/// <param name="Usable">Oldest first.</param>
internal sealed record CheckedSamples(IReadOnlyList<Sample> Usable, IReadOnlyList<SampleWarning> Warnings)
{
    /// <inheritdoc cref="SampleArrival.ReportedUntilUtc"/>
    public DateTime? ReportedUntilUtc { get; init; }
}

/// <summary>Finds what is wrong with samples before they are stored, and keeps all that can be used.</summary>
internal sealed class SampleChecks(SampleReader reader, TimeProvider clock)
{
    private const int EarlierSamples = 30;

    // Three days of a sample a minute.
    private const int EarlierSamplesOfSteadyThermometer = 4400;

    /// <param name="gauge">With its zeros, before the samples are written.</param>
    public async Task<CheckedSamples> RunAsync(Gauge gauge, IReadOnlyList<SentSample> sent, CancellationToken cancel)
    {
        var warnings = new List<SampleWarning>();
        var timely = TimeCheck.Keep(sent, clock.UtcNow(), warnings);
        if (timely.Count == 0)
            return new([], warnings);

        SentSample[] ordered = [.. timely.OrderBy(sample => sample.TimeUtc)];
        var earlier = await EarlierAsync(gauge, ordered[0], cancel);
        warnings.AddRange(ClockJumps.In(timely));
        warnings.AddRange(Gaps.In(gauge, earlier, ordered));
        var valued = ValueCheck.Keep(earlier, ordered, warnings);
        var usable = ThermometerCheck.Clean(earlier, valued, warnings);
        warnings.AddRange(UnitChanges.In(gauge, earlier, usable));
        return new(usable, warnings) { ReportedUntilUtc = ordered[^1].TimeUtc };
    }

    private async Task<Sample[]> EarlierAsync(Gauge gauge, SentSample first, CancellationToken cancel)
    {
        if (!(gauge.FirstSampleUtc < first.TimeUtc))
            return [];

        var earlier = await reader.LastAsync(gauge.Id, EarlierSamples, first.TimeUtc, cancel);
        var mayBeStuck =
            earlier.Length == EarlierSamples
            && first.TemperatureC is { } temperatureC
            && earlier.All(sample => sample.TemperatureC == (float)temperatureC)
            && first.TimeUtc - earlier[0].TimeUtc < ThermometerCheck.StuckAfter;
        return mayBeStuck
            ? await reader.LastAsync(gauge.Id, EarlierSamplesOfSteadyThermometer, first.TimeUtc, cancel)
            : earlier;
    }
}
