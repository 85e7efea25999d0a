namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Tells of second, different values for one time.</summary>
internal static class ConflictWarnings
{
    public static IEnumerable<SampleWarning> Of(IEnumerable<SampleConflict> conflicts) =>
        conflicts.GroupBy(conflict => conflict.IsReplaced).Select(alike => WarningOf([.. alike]));

    private static SampleWarning WarningOf(List<SampleConflict> conflicts)
    {
        var tally = SampleTimes.Tally(conflicts.ConvertAll(conflict => conflict.Sent.TimeUtc));
        var first = conflicts[0];
        var (stored, sent) = (WordsOf(first.Stored, first.Sent), WordsOf(first.Sent, first.Stored));
        return new(
            SampleFault.Conflict,
            first.IsReplaced
                ? Message.Of(
                    $"Samples that replaced a different stored value: {tally}. The first was {stored}, and is now {sent}."
                )
                : Message.Of(
                    $"Samples that differ from the one stored for their time: {tally}. The first is stored as {stored}, and came again as {sent}. The stored values are kept."
                ),
            conflicts.Count
        );
    }

    private static Message WordsOf(Sample sample, Sample other) =>
        sample is { TemperatureC: { } temperatureC } && sample.Value == other.Value
            ? Message.Of($"{sample.Value} at {(double)temperatureC:G7} °C")
            : Message.Of($"{sample.Value}");
}
