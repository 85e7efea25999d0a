using AssetMonitor.Engineering.Members;
using AssetMonitor.Engineering.Reliability;
using MathNet.Numerics.Statistics;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>The 5%, 50% and 95% points of a quantity.</summary>
public readonly record struct Spread(double Low, double Median, double High)
{
    internal static Spread Of(double[] values) =>
        new(
            ArrayStatistics.QuantileInplace(values, 0.05),
            ArrayStatistics.MedianInplace(values),
            ArrayStatistics.QuantileInplace(values, 0.95)
        );
}

/// <summary>
/// A member at one age, for drawing. Capacity and load are axial for a column, in kN, and bending for the rest, in
/// kN·m.
/// </summary>
public sealed record MemberSnapshot(
    double AgeYears,
    Spread Capacity,
    Spread Load,
    Spread FrontMm,
    Spread RadiusLossMm,
    IReadOnlyList<LoadCapacityBin> Histogram
)
{
    public static IReadOnlyList<MemberSnapshot> Of(
        Member member,
        ForecastSettings settings,
        IEnumerable<double> agesYears,
        int sampleCount
    )
    {
        var sampler = new MemberSampler(member, settings);
        var samples = new MemberSample[Math.Clamp(sampleCount, 64, QuasiRandom.Count) / Lanes.Count];
        var z = new Lanes[sampler.Axes.Count];
        var (points, origin) = (new QuasiRandom(z.Length), new double[z.Length]);
        for (var row = 0; row < samples.Length; row++)
        {
            points.CopyRows(row, origin, z);
            sampler.Draw(z, ref samples[row]);
        }

        var (loads, capacities, fronts, losses) = (Values(), Values(), Values(), Values());
        double[] Values() => new double[samples.Length * Lanes.Count];
        return
        [
            .. agesYears.Select(age =>
            {
                var decayAge = sampler.Decay.AgeAt(age);
                for (var row = 0; row < samples.Length; row++)
                {
                    var wear = sampler.Decay.At(samples[row].Decay, decayAge);
                    MemberSampler.Load(samples[row], member.MainLoad).CopyTo(loads, row * Lanes.Count);
                    sampler.Capacity(samples[row], wear).CopyTo(capacities, row * Lanes.Count);
                    wear.FrontMm.CopyTo(fronts, row * Lanes.Count);
                    wear.RadiusLossMm.CopyTo(losses, row * Lanes.Count);
                }

                return new MemberSnapshot(
                    age,
                    Spread.Of(capacities),
                    Spread.Of(loads),
                    Spread.Of(fronts),
                    Spread.Of(losses),
                    LoadCapacityBin.Of(loads, capacities)
                );
            }),
        ];
    }
}
