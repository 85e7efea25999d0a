namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Leaves out samples whose times cannot be right.</summary>
internal static class TimeCheck
{
    private static readonly TimeSpan FastClockAllowed = TimeSpan.FromMinutes(5);

    // A logger that loses its clock starts again from 1970, 1980, 1990 or 2000.
    private static readonly DateTime EarliestUtc = new(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    public static List<SentSample> Keep(IReadOnlyList<SentSample> sent, DateTime nowUtc, List<SampleWarning> warnings)
    {
        var (kept, future, tooOld) = (new List<SentSample>(sent.Count), new List<DateTime>(), new List<DateTime>());
        foreach (var sample in sent)
        {
            if (sample.TimeUtc > nowUtc + FastClockAllowed)
                future.Add(sample.TimeUtc);
            else if (sample.TimeUtc < EarliestUtc)
                tooOld.Add(sample.TimeUtc);
            else
                kept.Add(sample);
        }

        if (future.Count > 0)
            warnings.Add(
                new(
                    SampleFault.FutureTime,
                    Message.Of(
                        $"Samples with a time in the future: {SampleTimes.Tally(future)}. They were not stored. Check the logger's clock, and the gauge's offset from UTC."
                    ),
                    future.Count
                )
            );
        if (tooOld.Count > 0)
            warnings.Add(
                new(
                    SampleFault.BadTime,
                    Message.Of(
                        $"Samples dated before {EarliestUtc.Year}: {SampleTimes.Tally(tooOld)}. They were not stored. The logger's clock has probably been reset."
                    ),
                    tooOld.Count
                )
            );
        return kept;
    }
}
