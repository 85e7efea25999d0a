using System.Numerics;
using AssetMonitor.Engineering.Reliability;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>What a member carries at one age, as its capacity states sample it.</summary>
/// <param name="Capacity">Axial for a column, in kN; bending for the rest, in kN·m.</param>
/// <param name="Share">That capacity over the sound member's as registered.</param>
/// <param name="ShearKN">With the stirrups' share.</param>
internal sealed record PresentCapacity(Spread Capacity, Spread Share, Spread ShearKN)
{
    private const int SampleCount = 1024;

    public static PresentCapacity Of(Member member, ForecastSettings settings, double ageYears)
    {
        var sampler = new MemberSampler(member, settings);
        var z = new Lanes[sampler.Axes.Count];
        var (points, origin, age) = (new QuasiRandom(z.Length), new double[z.Length], sampler.Decay.AgeAt(ageYears));
        var (capacities, shares, shears) = (new double[SampleCount], new double[SampleCount], new double[SampleCount]);
        var sample = default(MemberSample);
        for (var row = 0; row < SampleCount / Lanes.Count; row++)
        {
            points.CopyRows(row, origin, z);
            sampler.Draw(z, ref sample);
            var wear = sampler.Decay.At(sample.Decay, age);
            var capacity = sampler.Capacity(sample, wear);
            var sound = Vector.Max(sampler.RegisteredCapacity(z, sample), new Lanes(1e-12));
            capacity.CopyTo(capacities, row * Lanes.Count);
            (capacity / sound).CopyTo(shares, row * Lanes.Count);
            sampler.ShearKN(sample, wear).CopyTo(shears, row * Lanes.Count);
        }

        return new(Spread.Of(capacities), Spread.Of(shares), Spread.Of(shears));
    }
}
