namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Takes the temperature off samples whose thermometer is faulty, and keeps their values.</summary>
internal static class ThermometerCheck
{
    public static readonly TimeSpan StuckAfter = TimeSpan.FromDays(3);

    private const int LeastStuckSamples = 12;
    private const int NeighboursEachSide = 3;
    private static readonly (double Low, double High) PossibleC = (-60, 100);
    private static readonly (double Low, double High) OrdinaryC = (-35, 75);
    private static readonly TimeSpan DoubtLasts = TimeSpan.FromDays(3);

    /// <param name="earlier">The stored samples just before them.</param>
    /// <param name="sent">Oldest first, and each with a value.</param>
    public static Sample[] Clean(Sample[] earlier, List<SentSample> sent, List<SampleWarning> warnings)
    {
        List<DateTime> impossible = [.. sent.Where(IsImpossible).Select(sample => sample.TimeUtc)];
        var hadNone = earlier.Length > 0 && earlier.All(sample => sample.TemperatureC is null);
        var (cleaned, dropped) = (new Sample[sent.Count], new List<SentSample>());
        foreach (var (index, sample) in sent.Index())
        {
            var isFaulty =
                IsImpossible(sample)
                || (IsOutside(sample, OrdinaryC) && (hadNone || IsNear(impossible, sample.TimeUtc)))
                || (impossible.Count > 0 && sample.TemperatureC is not null && IsAmongImpossible(sent, index));
            if (isFaulty || sample.TemperatureC is double.NaN)
                dropped.Add(sample);
            var temperatureC = isFaulty || sample.TemperatureC is double.NaN ? null : (float?)sample.TemperatureC;
            cleaned[index] = new(sample.TimeUtc, sample.Value!.Value, temperatureC);
        }

        if (dropped.Count > 0)
            warnings.Add(FaultyWarning(dropped));
        warnings.AddRange(StuckWarnings(earlier, cleaned));
        return cleaned;
    }

    private static bool IsImpossible(SentSample sample) => IsOutside(sample, PossibleC);

    private static bool IsOutside(SentSample sample, (double Low, double High) range) =>
        sample.TemperatureC < range.Low || sample.TemperatureC > range.High;

    // A broken thermometer wanders, and at times strays just inside what is possible.
    private static bool IsNear(List<DateTime> times, DateTime timeUtc)
    {
        var index = times.BinarySearch(timeUtc - DoubtLasts);
        var next = index < 0 ? ~index : index;
        return next < times.Count && times[next] <= timeUtc + DoubtLasts;
    }

    private static bool IsAmongImpossible(List<SentSample> sent, int index)
    {
        static bool IsMostlyImpossible(List<SentSample> side) => side.Count(IsImpossible) * 2 > side.Count;
        return IsMostlyImpossible(sent[Math.Max(0, index - NeighboursEachSide)..index])
            && IsMostlyImpossible(sent[(index + 1)..Math.Min(sent.Count, index + 1 + NeighboursEachSide)]);
    }

    private static SampleWarning FaultyWarning(List<SentSample> dropped)
    {
        var tally = SampleTimes.Tally(dropped.ConvertAll(sample => sample.TimeUtc));
        var example = dropped.Find(sample => double.IsFinite(sample.TemperatureC!.Value)).TemperatureC;
        return new(
            SampleFault.Thermometer,
            example is null
                ? Message.Of($"Samples whose thermometer gave no number: {tally}. Their values were kept.")
                : Message.Of(
                    $"Samples with a temperature that cannot be right, such as {example.Value:G6} °C: {tally}. Their values were kept, without the temperature."
                ),
            dropped.Count
        );
    }

    // These are kept, since a coarse thermometer in a tunnel may be right.
    private static IEnumerable<SampleWarning> StuckWarnings(Sample[] earlier, Sample[] sent)
    {
        Sample[] all = [.. earlier, .. sent];
        var (stuck, start) = (new List<Sample>(), 0);
        for (var end = 1; end <= all.Length; end++)
        {
            if (end < all.Length && all[end].TemperatureC == all[start].TemperatureC)
                continue;
            var isLong = end - start >= LeastStuckSamples && all[end - 1].TimeUtc - all[start].TimeUtc >= StuckAfter;
            if (isLong && all[start].TemperatureC is not null && end > earlier.Length)
                stuck.AddRange(all[Math.Max(start, earlier.Length)..end]);
            start = end;
        }

        if (stuck.Count > 0)
            yield return new(
                SampleFault.Thermometer,
                Message.Of(
                    $"The thermometer has shown {(double)stuck[0].TemperatureC!.Value:G6} °C for days, and may be stuck. Samples that were stored with that temperature: {SampleTimes.Tally(stuck.ConvertAll(sample => sample.TimeUtc))}."
                ),
                stuck.Count
            );
    }
}
