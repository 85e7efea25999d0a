using System.Collections.Frozen;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Leaves out samples that have no value, or a logger's code for none.</summary>
internal static class ValueCheck
{
    // Instruments give 9.9e37, or the largest float, when they are out of range.
    private const double LargestValue = 1e9;

    // A gauge that logs micrometres may truly pass through 6999.
    private const double NearShare = 0.01;

    private static readonly double[] CodesOfEitherSign = [6999, 7999, 9999, 9999.9, 9999.99, 99999, 99999.9, 999999];
    private static readonly FrozenSet<double> Codes =
    [
        .. CodesOfEitherSign.SelectMany(code => new[] { code, -code }),
        .. new[] { -999, -999.9, -999.99, -32768, 32767, 65535 },
    ];

    /// <param name="earlier">The stored samples just before them.</param>
    /// <param name="sent">Oldest first.</param>
    public static List<SentSample> Keep(Sample[] earlier, SentSample[] sent, List<SampleWarning> warnings)
    {
        var (kept, missing) = (new List<SentSample>(sent.Length), new List<DateTime>());
        var lastValue = earlier is [.., var last] ? last.Value : double.NaN;
        foreach (var sample in sent)
        {
            if (sample.Value is { } value && IsReal(value, lastValue))
            {
                kept.Add(sample);
                lastValue = value;
            }
            else
                missing.Add(sample.TimeUtc);
        }

        if (missing.Count > 0)
            warnings.Add(
                new(
                    SampleFault.NoValue,
                    Message.Of(
                        $"Samples with no value, or with a code for a missing value, such as NAN or -9999: {SampleTimes.Tally(missing)}. They were not stored."
                    ),
                    missing.Count
                )
            );
        return kept;
    }

    public static bool IsCode(double value) => !IsReal(value, lastValue: double.NaN);

    private static bool IsReal(double value, double lastValue) =>
        Math.Abs(value) < LargestValue
        && (!Codes.Contains(value) || Math.Abs(value - lastValue) <= NearShare * Math.Abs(value));
}
