using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Host.Demo;

/// <summary>
/// Two invented crack gauges, and the invented logger that feeds them. Each sample follows from its time alone, so the
/// logger can go on from wherever it stopped.
/// </summary>
internal sealed class DemoGauges(AppDb db, GaugeEditor editor, SampleIntake intake, TimeProvider clock)
{
    public const string Breathing = "CG-1 (invented)";
    public const string Growing = "CG-2 (invented)";

    private const double DaysPerYear = 365.25;
    private const int DaysOfHistory = 950;
    private static readonly TimeSpan Interval = TimeSpan.FromHours(6);

    private static readonly (
        string Name,
        string Element,
        string Location,
        double WidthMm,
        double RateMmPerYear
    )[] Cracks = [(Growing, "Column C9", "North face", 0.08, 0.02), (Breathing, "Column A2", "South face", 0.15, 0)];

    public async Task AddAsync(string by, CancellationToken cancel)
    {
        var fittedAt = new DateTimeOffset(clock.Today().AddDays(-DaysOfHistory), new(3, 0), TimeSpan.Zero);
        foreach (var crack in Cracks)
        {
            var element = await db.Elements.SingleAsync(each => each.Name == crack.Element, cancel);
            var gauge = new NewGauge(crack.Name, Quantity.CrackWidth)
            {
                Location = crack.Location,
                WarningLevel = 0.25,
                ActionLevel = 0.3,
                FittedAt = fittedAt,
            };
            await editor.AddAsync(element.Id, gauge, by, cancel);
        }
        await LogAsync(cancel);
    }

    /// <summary>Sends the samples that have fallen due since the last. A gauge that was renamed or archived gets none.</summary>
    public async Task LogAsync(CancellationToken cancel)
    {
        foreach (var crack in Cracks)
        {
            var gauge = await db
                .Gauges.AsNoTracking()
                .Include(each => each.Zeros)
                .OrderBy(each => each.Id)
                .FirstOrDefaultAsync(each => each.Name == crack.Name, cancel);
            if (gauge is null)
                continue;

            var firstUtc = gauge.FirstSampleUtc ?? gauge.Zeros.Min(zero => zero.FromUtc);
            var due = new List<SentSample>();
            for (var time = gauge.LastSampleUtc + Interval ?? firstUtc; time <= clock.UtcNow(); time += Interval)
            {
                var grownMm = crack.RateMmPerYear * (time - firstUtc).TotalDays / DaysPerYear;
                due.Add(SampleAt(time, crack.WidthMm + grownMm, gauge.Id));
            }
            if (due.Count > 0)
                await intake.ReceiveAsync(new(gauge.Id, due), cancel);
        }
    }

    // The crack closes as the concrete warms, and the concrete follows the air a day late.
    private static SentSample SampleAt(DateTime timeUtc, double widthMm, int gaugeId)
    {
        const double MeanC = 8;
        const double ClosingMmPerC = 0.0025;
        var days = (timeUtc - DateTime.UnixEpoch).TotalDays;
        double Wave(double periodDays, double peakDay) => Math.Cos(2 * Math.PI * (days - peakDay) / periodDays);
        double WeatherC(double lagDays) =>
            11 * Wave(DaysPerYear, 200 + lagDays)
            + 2.5 * Wave(23.3, lagDays)
            + 2 * Wave(9.7, lagDays)
            + 1.5 * Wave(4.3, lagDays);

        var dailyC = 4 * Wave(1, 15 / 24.0);
        var noiseMm = 0.003 * (Math.Sin(days * 12_989.8 + gaugeId) * 43_758.5453 % 1);
        var measuredMm = widthMm - ClosingMmPerC * (WeatherC(lagDays: 1) + 0.4 * dailyC) + noiseMm;
        return new(timeUtc, Math.Round(measuredMm, 3), Math.Round(MeanC + WeatherC(lagDays: 0) + dailyC, 1));
    }
}
