namespace AssetMonitor.Server.Features.Gauges;

/// <param name="TimesUtc">One for each time given. Null where it has no place in UTC, which a warning tells.</param>
internal sealed record ConvertedTimes(IReadOnlyList<DateTime?> TimesUtc, IReadOnlyList<SampleWarning> Warnings);

/// <summary>Turns a logger's local times into UTC.</summary>
internal sealed class LoggerClock(TimeZoneInfo zone)
{
    private static readonly TimeSpan LongestDelayOfLiveSample = TimeSpan.FromMinutes(20);

    /// <param name="gauge">With its element up to the site.</param>
    public static LoggerClock Of(Gauge gauge) => Of(gauge.UtcOffsetMinutes, gauge.Element.Structure.Site.TimeZone);

    public static LoggerClock Of(int? utcOffsetMinutes, string? siteZone) =>
        new(
            utcOffsetMinutes is { } minutes
                ? TimeZoneInfo.CreateCustomTimeZone("Logger", TimeSpan.FromMinutes(minutes), null, null)
            : TimeZoneInfo.TryFindSystemTimeZoneById(siteZone ?? "UTC", out var found) ? found
            : TimeZoneInfo.Utc
        );

    /// <param name="times">
    /// In the order of their rows, oldest or newest first. One of the kind <see cref="DateTimeKind.Utc"/> is exact, and
    /// any other is local.
    /// </param>
    /// <param name="arrivedUtc">For samples that may have been taken just now. It settles a repeated hour.</param>
    public ConvertedTimes ToUtc(IReadOnlyList<DateTime> times, DateTime? arrivedUtc = null)
    {
        var isNewestFirst = times.Zip(times.Skip(1)).Sum(pair => pair.Second.CompareTo(pair.First)) < 0;
        DateTime[] rows = [.. isNewestFirst ? times.Reverse() : times];
        var converted = new DateTime?[rows.Length];
        var (repeated, skipped) = (new List<DateTime>(), new List<DateTime>());
        for (int start = 0, end; start < rows.Length; start = end)
        {
            end = start + 1;
            if (IsRepeated(rows[start]))
            {
                end = EndOfRun(rows, start, IsRepeated);
                PlaceRepeated(rows, start, end, arrivedUtc, converted);
                repeated.AddRange(rows[start..end]);
            }
            else if (IsSkipped(rows[start]))
            {
                end = EndOfRun(rows, start, IsSkipped);
                PlaceSkipped(rows, start, end, converted);
                skipped.AddRange(rows[start..end]);
            }
            else
                converted[start] = UtcOf(rows[start]);
        }

        var leftOut = converted.Count(time => time is null);
        if (isNewestFirst)
            Array.Reverse(converted);
        return new(converted, [.. WarningsOf(repeated, skipped, leftOut)]);
    }

    /// <summary>Makes a batch of samples whose times may be local.</summary>
    public SampleBatch BatchOf(int gaugeId, IReadOnlyList<LoggedSample> samples, DateTime? arrivedUtc = null)
    {
        var (timesUtc, warnings) = ToUtc([.. samples.Select(sample => sample.Time)], arrivedUtc);
        SentSample[] placed =
        [
            .. samples
                .Zip(timesUtc)
                .Where(pair => pair.Second is not null)
                .Select(pair => new SentSample(pair.Second!.Value, pair.First.Value, pair.First.TemperatureC)),
        ];
        return new(gaugeId, placed) { Warnings = warnings, LeftOut = samples.Count - placed.Length };
    }

    private bool IsRepeated(DateTime time) => time.Kind != DateTimeKind.Utc && zone.IsAmbiguousTime(time);

    private bool IsSkipped(DateTime time) => time.Kind != DateTimeKind.Utc && zone.IsInvalidTime(time);

    private static int EndOfRun(DateTime[] rows, int start, Func<DateTime, bool> belongs)
    {
        var end = start + 1;
        while (end < rows.Length && belongs(rows[end]) && (rows[end] - rows[start]).Duration().TotalDays < 1)
            end++;
        return end;
    }

    private void PlaceRepeated(DateTime[] rows, int start, int end, DateTime? arrivedUtc, DateTime?[] converted)
    {
        var offsets = zone.GetAmbiguousTimeOffsets(rows[start]);
        var (before, after) = (offsets.Max(), offsets.Min());
        var secondPass = start + 1;
        while (secondPass < end && rows[secondPass] >= rows[secondPass - 1])
            secondPass++;

        if (secondPass == end)
        {
            var isHourly = end - start == 2 && rows[start] == rows[start + 1];
            var leadsOutOfIt = start == 0 && end < rows.Length;
            var wasJustTaken = (arrivedUtc - Shifted(rows[end - 1], after))?.Duration() < LongestDelayOfLiveSample;
            if (isHourly)
                secondPass = start + 1;
            else if (leadsOutOfIt || (start == 0 && wasJustTaken))
                secondPass = start;
        }

        for (var index = start; index < end; index++)
            converted[index] = Shifted(rows[index], index < secondPass ? before : after);
    }

    // The logger had not put its clock forward. If it never does, these fall on the times of the rows that follow.
    private void PlaceSkipped(DateTime[] rows, int start, int end, DateTime?[] converted)
    {
        var before = zone.GetUtcOffset(rows[start].AddDays(-1));
        var nextUtc = end < rows.Length && rows[end] > rows[end - 1] ? UtcOf(rows[end]) : DateTime.MaxValue;
        for (var index = start; index < end; index++)
            converted[index] = Shifted(rows[index], before) is var timeUtc && timeUtc < nextUtc ? timeUtc : null;
    }

    private DateTime UtcOf(DateTime time) =>
        time.Kind == DateTimeKind.Utc ? time : Shifted(time, zone.GetUtcOffset(time));

    private static DateTime Shifted(DateTime local, TimeSpan offset) =>
        new(Math.Clamp(local.Ticks - offset.Ticks, 0, DateTime.MaxValue.Ticks), DateTimeKind.Utc);

    private static IEnumerable<SampleWarning> WarningsOf(List<DateTime> repeated, List<DateTime> skipped, int leftOut)
    {
        if (repeated.Count > 0)
            yield return new(
                SampleFault.ClocksChanged,
                Message.Of(
                    $"Samples in the hour that comes twice when the clocks go back: {SampleTimes.Tally(repeated)}. Their order in the data decided which hour they belong to. If the logger ignores summer time, enter its offset from UTC for the gauge."
                ),
                repeated.Count
            );
        if (skipped.Count > 0)
            yield return new(
                SampleFault.ClocksChanged,
                Message.Of(
                    $"Samples in the hour that is skipped when the clocks go forward: {SampleTimes.Tally(skipped)}. Left out, because later samples have the same times: {leftOut}. The logger seems to ignore summer time, so enter its offset from UTC for the gauge."
                ),
                skipped.Count
            );
    }
}
