namespace AssetMonitor.Server.Features.Gauges;

/// <summary>
/// Finds where a logger's clock was set while it logged. Samples that are merely late or out of order look different:
/// they fill times that had none, or repeat what was sent.
/// </summary>
internal static class ClockJumps
{
    private const int LeastSteadySamples = 3;
    private static readonly TimeSpan LongestPause = TimeSpan.FromDays(366);

    /// <summary>Rows that follow each other at about the usual interval.</summary>
    private sealed record Run(int Start, int Count, DateTime FirstUtc, DateTime LastUtc)
    {
        public bool IsSteady => Count >= LeastSteadySamples;
    }

    /// <param name="sent">In the order in which they came.</param>
    public static IEnumerable<SampleWarning> In(List<SentSample> sent)
    {
        TimeSpan[] steps = [.. sent.Zip(sent.Skip(1), (before, after) => after.TimeUtc - before.TimeUtc)];
        var isInOrder = steps.Count(step => step > TimeSpan.Zero) >= 0.75 * steps.Length;
        if (steps.Length < LeastSteadySamples || !isInOrder)
            yield break;

        var usual = steps.Order().ElementAt(steps.Length / 2);
        var runs = RunsOf(sent, steps, usual);
        int[] jumps =
        [
            .. Enumerable
                .Range(1, runs.Count - 1)
                .Where(index =>
                    IsJump(sent, runs[index - 1], runs[index])
                    || (index + 1 < runs.Count && IsPutRightAfter(runs[index - 1], runs[index], runs[index + 1], usual))
                ),
        ];
        if (jumps.Length == 0)
            yield break;

        var from = SampleTimes.Text(runs[jumps[0] - 1].LastUtc);
        var to = SampleTimes.Text(runs[jumps[0]].FirstUtc);
        yield return new(
            SampleFault.ClockJump,
            Message.Of(
                $"Jumps of the logger's clock: {jumps.Length}. The first goes from {from} to {to}. The samples keep the times that they came with, so check the clock."
            ),
            jumps.Length
        );
    }

    private static List<Run> RunsOf(List<SentSample> sent, TimeSpan[] steps, TimeSpan usual)
    {
        var (runs, start) = (new List<Run>(), 0);
        for (var last = 0; last < sent.Count; last++)
        {
            if (last < steps.Length && steps[last] > TimeSpan.Zero && steps[last] <= usual * Gaps.LeastIntervals)
                continue;
            runs.Add(new(start, last + 1 - start, sent[start].TimeUtc, sent[last].TimeUtc));
            start = last + 1;
        }
        return runs;
    }

    private static bool IsJump(List<SentSample> sent, Run before, Run after)
    {
        if (!before.IsSteady || after.Count < 2)
            return false;
        if ((after.FirstUtc - before.LastUtc).Duration() > LongestPause)
            return true;

        var overlap = sent.GetRange(after.Start, after.Count)
            .Where(sample => sample.TimeUtc >= before.FirstUtc && sample.TimeUtc <= before.LastUtc);
        return after.FirstUtc < before.LastUtc && overlap.Except(sent.GetRange(before.Start, before.Count)).Any();
    }

    // The rows on either side leave just the room that those between them would have taken.
    private static bool IsPutRightAfter(Run before, Run astray, Run after, TimeSpan usual)
    {
        var room = after.FirstUtc - before.LastUtc;
        var isElsewhere = astray.FirstUtc > after.FirstUtc || astray.LastUtc < before.LastUtc;
        return before.IsSteady
            && astray.Count >= 2
            && isElsewhere
            && (room - usual * (astray.Count + 1)).Duration() < usual / 2;
    }
}
