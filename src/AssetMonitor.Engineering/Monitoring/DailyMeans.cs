namespace AssetMonitor.Engineering.Monitoring;

/// <summary>One day's samples, without their spikes.</summary>
/// <param name="TemperatureC">Null unless most of them had one.</param>
internal readonly record struct GaugeDay(
    DateOnly Date,
    double Mean,
    double Least,
    double Greatest,
    double? TemperatureC
);

/// <summary>Drops lone spikes and takes daily means, as samples pass through it. It keeps only the days.</summary>
internal sealed class DailyMeans
{
    private const int WindowCount = 7;
    private const int Middle = WindowCount / 2;

    // A spike lies this many median deviations from the running median, and at least the least spike.
    private const double SpikeDeviations = 8;
    private const double LeastSpike = 0.03;

    private readonly record struct Logged(DateTime TimeUtc, double Value, double? TemperatureC);

    private readonly Logged[] window = new Logged[WindowCount];
    private readonly List<GaugeDay> days = [];
    private readonly List<Logged> ofToday = [];
    private long addedCount;

    /// <summary>Samples must come oldest first.</summary>
    public void Add(DateTime timeUtc, double value, double? temperatureC)
    {
        if (addedCount >= WindowCount)
            window.AsSpan(1).CopyTo(window);
        window[Math.Min(addedCount++, WindowCount - 1)] = new(timeUtc, value, temperatureC);

        // The first few are judged against the first whole window, as the last few are against the last.
        if (addedCount == WindowCount)
            KeepAllButSpikes(window.AsSpan(..Middle));
        if (addedCount >= WindowCount)
            KeepAllButSpikes(window.AsSpan(Middle, 1));
    }

    public IReadOnlyList<GaugeDay> Finish()
    {
        if (addedCount >= WindowCount)
            KeepAllButSpikes(window.AsSpan(Middle + 1));
        else
            Array.ForEach(window[..(int)addedCount], Keep);
        CloseDay();
        return days;
    }

    private void KeepAllButSpikes(ReadOnlySpan<Logged> samples)
    {
        foreach (var sample in samples)
        {
            if (!IsSpike(sample.Value))
                Keep(sample);
        }
    }

    private bool IsSpike(double value)
    {
        // Most samples lie near most of their neighbours, which puts the median near too, with no sorting.
        var nearCount = 0;
        foreach (var other in window)
            nearCount += Math.Abs(other.Value - value) <= LeastSpike ? 1 : 0;
        if (nearCount > Middle)
            return false;

        Span<double> values = stackalloc double[WindowCount];
        for (var index = 0; index < WindowCount; index++)
            values[index] = window[index].Value;
        values.Sort();
        var median = values[Middle];
        foreach (ref var each in values)
            each = Math.Abs(each - median);
        values.Sort();
        return Math.Abs(value - median) > Math.Max(LeastSpike, SpikeDeviations * values[Middle]);
    }

    private void Keep(Logged sample)
    {
        if (ofToday is [var first, ..] && first.TimeUtc.Date != sample.TimeUtc.Date)
            CloseDay();
        ofToday.Add(sample);
    }

    private void CloseDay()
    {
        if (ofToday.Count == 0)
            return;

        var (sum, least, greatest) = (0.0, double.MaxValue, double.MinValue);
        var (temperatureSum, temperatureCount) = (0.0, 0);
        foreach (var (_, value, temperatureC) in ofToday)
        {
            (sum, least, greatest) = (sum + value, Math.Min(least, value), Math.Max(greatest, value));
            temperatureSum += temperatureC ?? 0;
            temperatureCount += temperatureC is null ? 0 : 1;
        }

        double? meanC = 2 * temperatureCount > ofToday.Count ? temperatureSum / temperatureCount : null;
        days.Add(new(DateOnly.FromDateTime(ofToday[0].TimeUtc), sum / ofToday.Count, least, greatest, meanC));
        ofToday.Clear();
    }
}
