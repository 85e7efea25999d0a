using AssetMonitor.Engineering.Inspections;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The time up to an age, cut into spans by how long before that age corrosion began.</summary>
internal sealed class Lags
{
    private const int Count = 16;

    // The spans' ends and middles, as shares of the whole time. They are closer together at both ends, where the rate
    // and the front change fastest.
    private static readonly double[] HalfSteps =
    [
        .. Enumerable.Range(0, 2 * Count + 1).Select(half => (1 - Math.Cos(Math.PI * half / (2 * Count))) / 2),
    ];

    public Lags(Timeline timeline, SlowedClock clock, ThinnedCover cover, double ageYears, bool isCracking)
    {
        var spanYears = Math.Max(1e-6, ageYears - timeline.FrontsFromYears);

        // The spans are cut from the time in which steel can rust, which cathodic protection shortens.
        var rustYears = timeline.Rusting.YearsBetween(ageYears - spanYears, ageYears);
        LogAges = new double[isCracking ? Count : 1];
        LostMm = new double[LogAges.Length];
        LogEndYears = new double[isCracking ? Count : 0];
        for (var index = 0; index < LogAges.Length; index++)
        {
            var startedAt = isCracking
                ? timeline.Rusting.AgeAfter(ageYears - spanYears, rustYears * (1 - HalfSteps[2 * index + 1]))
                : ageYears;
            LogAges[index] = Estimate.LogAge(timeline.ExposureYearsAt(startedAt, clock));
            LostMm[index] = cover.LostMmAt(startedAt);
        }

        for (var index = 0; index < LogEndYears.Length; index++)
            LogEndYears[index] = Math.Log(rustYears * HalfSteps[2 * index + 2]);
    }

    /// <summary>The cover that frost had taken in the middle of each span.</summary>
    public double[] LostMm { get; }

    /// <summary>The front's L in the middle of each span. With no cracking, only that at the age itself.</summary>
    public double[] LogAges { get; }

    /// <summary>ln of the longest lag of each span.</summary>
    public double[] LogEndYears { get; }
}
