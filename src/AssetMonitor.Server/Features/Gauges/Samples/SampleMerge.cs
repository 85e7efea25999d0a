namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Merges sent samples with stored ones, and counts what became of each.</summary>
internal sealed class SampleMerge(bool replaces)
{
    public List<Sample> Added { get; } = [];
    public List<SampleConflict> Conflicts { get; } = [];
    public int Repeated { get; private set; }
    public bool HasChanged { get; private set; }

    /// <summary>Both come oldest first.</summary>
    /// <returns>Null when the stored ones stay as they are.</returns>
    public List<Sample>? Into(Sample[] stored, IEnumerable<Sample> sent)
    {
        var (merged, next, differs) = (new List<Sample>(), 0, false);
        DateTime? lastSentUtc = null;
        foreach (var sample in sent)
        {
            while (next < stored.Length && stored[next].TimeUtc <= sample.TimeUtc)
                merged.Add(stored[next++]);

            if (merged is not [.., var last] || last.TimeUtc != sample.TimeUtc)
            {
                merged.Add(sample);
                Added.Add(sample);
                differs = true;
            }
            else
            {
                // Of two that come together the first stands, so that sending both again changes nothing.
                merged[^1] = Settle(last, sample, replaces && lastSentUtc != sample.TimeUtc);
                differs |= merged[^1] != last;
            }
            lastSentUtc = sample.TimeUtc;
        }

        merged.AddRange(stored.AsSpan(next));
        HasChanged |= differs;
        return differs ? merged : null;
    }

    private Sample Settle(Sample stored, Sample sent, bool sentWins)
    {
        var temperaturesDiffer = Math.Abs(stored.TemperatureC - sent.TemperatureC ?? 0) > 0;
        if (stored.Value != sent.Value || temperaturesDiffer)
        {
            Conflicts.Add(new(stored, sent, sentWins));
            return sentWins ? sent : stored;
        }

        Repeated++;
        return stored with { TemperatureC = stored.TemperatureC ?? sent.TemperatureC };
    }
}
