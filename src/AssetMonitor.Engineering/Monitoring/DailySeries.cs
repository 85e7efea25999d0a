using AssetMonitor.Engineering.Numerics;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Monitoring;

/// <summary>A gauge's days, and the terms that explain its breathing.</summary>
internal sealed class DailySeries
{
    // Concrete lags the air, by a time that depends on its thickness.
    private static readonly double[] LagDays = [2, 10];

    private const double LeastShareWithTemperature = 0.5;

    // A thermometer that varies less than this is stuck.
    private const double LeastTemperatureSdC = 0.1;

    // A sample a day for a year spans a day less than that.
    private const int WholeYearDays = 360;

    public DailySeries(IReadOnlyList<GaugeDay> days)
    {
        Days = days;
        Means = [.. days.Select(day => day.Mean)];
        Ones = [.. days.Select(_ => 1.0)];
        YearsFromStart = [.. days.Select(day => Years.Between(days[0].Date, day.Date))];
        Wave =
        [
            [.. YearsFromStart.Select(year => Math.Sin(Math.Tau * year))],
            [.. YearsFromStart.Select(year => Math.Cos(Math.Tau * year))],
        ];
        UsualGapDays = Enumerable.Range(1, days.Count - 1).Select(index => (double)GapDaysBefore(index)).Median();

        // Two summers a year apart say nothing of the winter between them.
        HasWholeYear = SpanDays >= WholeYearDays && days.DistinctBy(day => day.Date.Month).Count() >= 8;

        double[] loggedC = [.. days.Select(day => day.TemperatureC).OfType<double>()];
        var hasThermometer =
            loggedC.Length >= LeastShareWithTemperature * days.Count
            && loggedC.StandardDeviation() >= LeastTemperatureSdC;
        Temperatures = hasThermometer ? TemperatureTerms(FilledTemperaturesC(), loggedC.Average()) : [];
    }

    public IReadOnlyList<GaugeDay> Days { get; }
    public double[] Means { get; }
    public double[] Ones { get; }
    public double[] YearsFromStart { get; }

    /// <summary>A yearly sine and cosine.</summary>
    public double[][] Wave { get; }

    /// <summary>As logged and as smoothed, about their mean. None without a usable thermometer.</summary>
    public double[][] Temperatures { get; }

    public double UsualGapDays { get; }
    public bool HasWholeYear { get; }
    public bool HasThermometer => Temperatures.Length > 0;
    public int Count => Days.Count;
    public int SpanDays => Days[^1].Date.DayNumber - Days[0].Date.DayNumber;

    public int GapDaysBefore(int index) => Days[index].Date.DayNumber - Days[index - 1].Date.DayNumber;

    /// <summary>0 before a day, and 1 from it on.</summary>
    public double[] StepAt(int index) => [.. Enumerable.Range(0, Count).Select(each => each < index ? 0.0 : 1)];

    /// <summary>The years since a day, and 0 before it.</summary>
    public double[] RampFrom(int index) =>
        Array.ConvertAll(YearsFromStart, year => Math.Max(0, year - YearsFromStart[index]));

    // A day with no temperature takes the usual one of its season.
    private double[] FilledTemperaturesC()
    {
        int[] logged = [.. Enumerable.Range(0, Count).Where(index => Days[index].TemperatureC is not null)];
        double[][] terms = HasWholeYear ? [Ones, .. Wave] : [Ones, YearsFromStart];
        var usual = new LinearFit(
            [.. terms.Select(term => Array.ConvertAll(logged, index => term[index]))],
            Array.ConvertAll(logged, index => Days[index].TemperatureC!.Value)
        );
        return
        [
            .. Days.Select(
                (day, index) =>
                    day.TemperatureC ?? terms.Zip(usual.Coefficients, (term, factor) => factor * term[index]).Sum()
            ),
        ];
    }

    private double[][] TemperatureTerms(double[] temperaturesC, double meanC)
    {
        var asLogged = Array.ConvertAll(temperaturesC, each => each - meanC);
        return [asLogged, .. LagDays.Where(lag => lag >= UsualGapDays).Select(lag => Smoothed(asLogged, lag))];
    }

    private double[] Smoothed(double[] values, double lagDays)
    {
        double[] smoothed = [.. values];
        for (var index = 1; index < Count; index++)
            smoothed[index] += Math.Exp(-GapDaysBefore(index) / lagDays) * (smoothed[index - 1] - values[index]);
        return smoothed;
    }
}
