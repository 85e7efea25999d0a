using System.Diagnostics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Turns a gauge's raw samples into widths or movements, by the zero that held at each one's time.</summary>
internal sealed class GaugeScale
{
    // A median of three is not misled by the spike that fitting a gauge often gives.
    private const int SamplesPerZero = 3;
    private const int MostSamplesSearched = 2000;

    private readonly List<(DateTime FromUtc, double Offset, double Factor)> periods = [];
    private readonly IReadOnlyList<GaugeExclusion> exclusions;

    private GaugeScale(IReadOnlyList<GaugeExclusion> exclusions) => this.exclusions = exclusions;

    /// <param name="gauge">With its zeros and exclusions.</param>
    public static async Task<GaugeScale> LoadAsync(Gauge gauge, SampleReader samples, CancellationToken cancel)
    {
        var scale = new GaugeScale(gauge.Exclusions);
        GaugeZero[] zeros = [.. gauge.Zeros.OrderBy(zero => zero.FromUtc)];
        foreach (var (index, zero) in zeros.Index())
        {
            var nextUtc = index + 1 < zeros.Length ? zeros[index + 1].FromUtc : DateTime.MaxValue;
            var reading = zero.Reading
                ?? await scale.FirstReadingAsync(gauge.Id, zero.FromUtc, nextUtc, samples, cancel);
            var value = zero.Value
                ?? (index == 0 ? 0 : await scale.LastValueAsync(gauge.Id, zero.FromUtc, samples, cancel))
                ?? zeros[..index].LastOrDefault(earlier => earlier.Value is not null)?.Value
                ?? 0;
            var factor = (zero.IsReversed ? -1 : 1) * FactorOf(zero.Unit);
            scale.periods.Add((zero.FromUtc, value - factor * reading, factor));
        }
        return scale;
    }

    /// <summary>In millimetres, or millimetres a metre for a tilt.</summary>
    public static double FactorOf(GaugeUnit unit) =>
        unit switch
        {
            GaugeUnit.Mm or GaugeUnit.MmPerM => 1,
            GaugeUnit.Micrometre => 0.001,
            GaugeUnit.Inch => 25.4,
            GaugeUnit.Degree => 1000 * Math.PI / 180,
            GaugeUnit.ArcSecond => 1000 * Math.PI / 180 / 3600,
            _ => throw new UnreachableException(),
        };

    /// <summary>For people and files: without the last digits that scaling leaves, as in 0.30000000000000004.</summary>
    public static double Tidy(double value) => Math.Round(value, 8);

    public bool IsExcluded(DateTime timeUtc)
    {
        for (var index = 0; index < exclusions.Count; index++)
        {
            if (timeUtc >= exclusions[index].FromUtc && timeUtc <= exclusions[index].UntilUtc)
                return true;
        }
        return false;
    }

    /// <summary>In the quantity's own unit.</summary>
    public double ValueOf(Sample raw)
    {
        var index = periods.Count - 1;
        while (index > 0 && periods[index].FromUtc > raw.TimeUtc)
            index--;
        return periods[index].Offset + periods[index].Factor * raw.Value;
    }

    /// <summary>Those that count, with their values in the quantity's own unit.</summary>
    public IEnumerable<Sample> Measured(IEnumerable<Sample> raw) =>
        raw.Where(sample => !IsExcluded(sample.TimeUtc)).Select(sample => sample with { Value = ValueOf(sample) });

    private async Task<double> FirstReadingAsync(
        int gaugeId,
        DateTime fromUtc,
        DateTime beforeUtc,
        SampleReader samples,
        CancellationToken cancel
    )
    {
        while (exclusions.FirstOrDefault(each => each.FromUtc <= fromUtc && fromUtc <= each.UntilUtc) is { } excluded)
            fromUtc = excluded.UntilUtc.AddMilliseconds(1);
        var first = await samples.FirstAsync(gaugeId, CountToSearch, fromUtc, cancel);
        var counted = first.Where(sample => sample.TimeUtc < beforeUtc && !IsExcluded(sample.TimeUtc));
        return MedianOf(counted.Take(SamplesPerZero)) ?? 0;
    }

    private async Task<double?> LastValueAsync(
        int gaugeId,
        DateTime beforeUtc,
        SampleReader samples,
        CancellationToken cancel
    )
    {
        while (
            exclusions.FirstOrDefault(each => each.FromUtc < beforeUtc && beforeUtc <= each.UntilUtc.AddMilliseconds(1))
                is { } excluded
        )
            beforeUtc = excluded.FromUtc;
        return MedianOf(
            Measured(await samples.LastAsync(gaugeId, CountToSearch, beforeUtc, cancel)).TakeLast(SamplesPerZero)
        );
    }

    private int CountToSearch => exclusions.Count == 0 ? SamplesPerZero : MostSamplesSearched;

    private static double? MedianOf(IEnumerable<Sample> samples) =>
        samples.Select(sample => sample.Value).ToArray() is [_, ..] values ? values.Median() : null;
}
