using AssetMonitor.Engineering.Inspections;
using AssetMonitor.Engineering.Sections;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Benchmarks;

/// <summary>Holds our methods against other people's measurements, which are not shipped.</summary>
internal static class FieldData
{
    private const int Draws = 2000;

    /// <summary>The failure moments of corroded beams, over those that the forecast's section gives them.</summary>
    public static void Beams(string path)
    {
        var forceLossFactor = new CapacitySettings().ForceLossFactor;
        var beams = RowsOf(path);
        double Ratio(Func<string, double> beam, double factor) =>
            beam("moment_test_knm")
            / BeamCapacity
                .Calculate(
                    new()
                    {
                        WidthMm = beam("b_mm"),
                        HeightMm = beam("h_mm"),
                        AxisMm = beam("axis_mm"),
                        ConcreteMPa = beam("fc_mpa"),
                        SteelMPa = beam("fy0_mpa"),
                        SteelMm2 = Math.Max(1, beam("as0_mm2") * (1 - factor * beam("mass_loss_pct") / 100)),
                    }
                )
                .MomentKNm;

        Console.WriteLine(
            "| Steel lost | Beams | Median | 5% to 95% | Under 1 | Median by area alone |\n|---|---|---|---|---|---|"
        );
        foreach (var (fromPct, toPct) in new[] { (-1, 0), (0, 5), (5, 10), (10, 20), (20, 30), (30, 100) })
        {
            var band = beams.Where(beam => beam("mass_loss_pct") > fromPct && beam("mass_loss_pct") <= toPct).ToArray();
            var ratios = band.Select(beam => Ratio(beam, forceLossFactor)).ToArray();
            Console.WriteLine(
                $"| {Math.Max(0, fromPct)} to {toPct}% | {band.Length} | {ratios.Median():0.00} | {ratios.Quantile(0.05):0.00} to {ratios.Quantile(0.95):0.00} "
                    + $"| {ratios.Count(ratio => ratio < 1) / (double)band.Length:0%} | {band.Select(beam => Ratio(beam, 1)).Median():0.00} |"
            );
        }
    }

    /// <summary>SonReb's error on the cores of each study, when some of that study's other cores calibrate it.</summary>
    public static void Cores(string path)
    {
        var studies = File.ReadLines(path)
            .Skip(1)
            .Select(line => line.Split(',')[0])
            .Zip(RowsOf(path))
            .GroupBy(
                row => row.First,
                row => new SonRebCore
                {
                    Rebound = row.Second("rebound_number"),
                    VelocityMS = row.Second("pulse_velocity_m_s"),
                    StrengthMPa = row.Second("core_strength_MPa"),
                }
            )
            .Select(study => study.ToArray())
            .ToArray();
        var random = new Random(1992);
        Console.WriteLine(
            "| Cores that calibrate | Predicted over measured | Scatter, sd of ln | Within 20% |\n|---|---|---|---|"
        );
        foreach (var count in new[] { 0, 3, 8 })
        {
            var logs = new List<double>();
            foreach (var study in studies)
            {
                for (var draw = 0; draw < Draws * study.Length / studies.Sum(each => each.Length); draw++)
                {
                    random.Shuffle(study);
                    var (tested, cores) = (study[0], study[1..(count + 1)]);
                    var result = SonReb.Calculate(
                        new()
                        {
                            Rebound = tested.Rebound,
                            VelocityMS = tested.VelocityMS,
                            Cores = cores,
                        }
                    );
                    logs.Add(Math.Log(result.StrengthMPa / tested.StrengthMPa));
                }
            }

            Console.WriteLine(
                $"| {count} | {Math.Exp(logs.Mean()):0.00} | {logs.StandardDeviation():0.00} | {logs.Count(log => Math.Abs(Math.Exp(log) - 1) <= 0.2) / (double)logs.Count:0%} |"
            );
        }
    }

    /// <summary>Each row of a plain CSV file, as the number under a heading.</summary>
    public static Func<string, double>[] RowsOf(string path) =>
        [.. CsvRow.AllOf(path).Select<CsvRow, Func<string, double>>(row => row.Number)];
}
