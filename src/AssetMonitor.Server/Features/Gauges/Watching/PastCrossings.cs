namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Finds the crossings in a batch that were over before it came, and so raise no alert.</summary>
internal static class PastCrossings
{
    /// <param name="gauge">With its level checked.</param>
    /// <param name="measured">Oldest first.</param>
    public static SampleWarning? In(Gauge gauge, IReadOnlyList<Sample> measured, LevelRules rules)
    {
        Sample[] PastBefore(double? level, LevelCrossing? present) =>
            [
                .. measured
                    .Zip(measured.Skip(1))
                    .Where(pair => rules.IsPast(pair.First.Value, level) && rules.IsPast(pair.Second.Value, level))
                    .Where(pair => !(pair.Second.TimeUtc >= present?.SinceUtc))
                    .SelectMany(pair => new[] { pair.First, pair.Second }),
            ];

        var pastAction = PastBefore(gauge.ActionLevel, gauge.Watch.Summary?.Action);
        var past = pastAction.Length > 0 ? pastAction : PastBefore(gauge.WarningLevel, gauge.Watch.Summary?.Warning);
        if (past.Length == 0)
            return null;

        DateOnly[] days = [.. past.Select(sample => DateOnly.FromDateTime(sample.TimeUtc)).Distinct()];
        var peak = GaugeAlertTexts.Amount(gauge, past.Select(sample => sample.Value).Aggregate(rules.FurtherOf));
        var text =
            pastAction.Length > 0
                ? Message.Of(
                    $"The gauge was past its action level at times from {days[0]} to {days[^1]}, and reached {peak}. This had already ended when these samples arrived, so no alert is raised."
                )
                : Message.Of(
                    $"The gauge was past its warning level at times from {days[0]} to {days[^1]}, and reached {peak}. This had already ended when these samples arrived, so no alert is raised."
                );
        return new(SampleFault.PastCrossing, text, past.Distinct().Count());
    }
}
