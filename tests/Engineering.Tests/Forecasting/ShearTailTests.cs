using MathNet.Numerics.Distributions;
using static AssetMonitor.Engineering.Tests.Judgement.Site;
using Lanes = System.Numerics.Vector<double>;

namespace AssetMonitor.Engineering.Tests.Forecasting;

/// <summary>A thin slab fails in shear only once nearly all its steel is gone, where the margin has no slope to steer by.</summary>
public sealed class ShearTailTests
{
    private const int PlainTrials = 2_000_000;

    [Theory]
    [InlineData("XC4")]
    [InlineData("XC3 XC4")]
    [InlineData("XC4 XD1")]
    public void The_steered_samples_give_the_beta_of_plain_ones(string exposure)
    {
        var plank = BarePlank
            .Exposed(exposure)
            .With(element => element with { ShearDeadKN = 11 })
            .Cored("2025-05-05", "C", (10, 3.4), (20, 2.85), (30, 2.3), (40, 1.85));
        var (facts, model) = ElementModels.Of(new(plank, Defaults)).Value;
        var sampler = new MemberSampler(Member.Of(model, out _)!, facts.Settings);
        using var steered = CapacityStates.Simulate(LimitStateId.Shear, facts, sampler);

        var ageYears = steered.Curve.AgeBelow(3.7)!.Value;

        // 200 failures give β to about 0.02.
        Assert.Equal(PlainBeta(sampler, ageYears), steered.Curve.At(ageYears), tolerance: 0.1);
    }

    private static double PlainBeta(MemberSampler sampler, double ageYears)
    {
        var margin = new MemberMargin(sampler, LimitStateId.Shear, leastCapacityShare: 1);
        var (random, age, trial) = (new Random(1), sampler.Decay.AgeAt(ageYears), default(MemberTrial));
        var z = new double[sampler.Axes.Count * Lanes.Count];
        var failedCount = 0;
        for (var row = 0; row < PlainTrials / Lanes.Count; row++)
        {
            Normal.Samples(random, z, 0, 1);
            margin.Draw(System.Runtime.InteropServices.MemoryMarshal.Cast<double, Lanes>(z), ref trial);
            var margins = margin.At(trial, age);
            failedCount += Enumerable.Range(0, Lanes.Count).Count(lane => margins[lane] < 0);
        }

        return -Normal.InvCDF(0, 1, (double)failedCount / PlainTrials);
    }
}
