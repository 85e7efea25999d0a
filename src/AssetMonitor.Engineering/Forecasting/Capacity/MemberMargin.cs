using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Forecasting;

/// <summary>A possible member in each lane, and what one capacity state demands of it.</summary>
internal struct MemberTrial
{
    public MemberSample Sample;
    public Lanes Demand;
}

/// <summary>The margin of one capacity state.</summary>
internal sealed class MemberMargin(MemberSampler sampler, LimitStateId state, double leastCapacityShare)
{
    private readonly LoadEffect load = state == LimitStateId.Shear ? sampler.Member.Shear : sampler.Member.MainLoad;

    public MemberSampler Sampler => sampler;

    /// <summary>Whether a sound member can fail.</summary>
    public bool HasLoad => state != LimitStateId.CapacityLoss;

    [MethodImpl(Hot)]
    public void Draw(ReadOnlySpan<Lanes> z, ref MemberTrial trial)
    {
        sampler.Draw(z, ref trial.Sample);
        var demand = HasLoad
            ? MemberSampler.Load(trial.Sample, load)
            : leastCapacityShare * sampler.RegisteredCapacity(z, trial.Sample);
        trial.Demand = Max(demand, 1e-12);
    }

    /// <summary>The capacity over what is demanded of it, less 1.</summary>
    [MethodImpl(Hot)]
    public Lanes At(in MemberTrial trial, in DecayAge age)
    {
        var wear = sampler.Decay.At(trial.Sample.Decay, age);
        var capacity =
            state == LimitStateId.Shear ? sampler.ShearKN(trial.Sample, wear) : sampler.Capacity(trial.Sample, wear);
        return capacity / trial.Demand - 1;
    }

    /// <summary>Has the sign of <see cref="At"/>, and is far quicker for a column.</summary>
    [MethodImpl(Inline)]
    public Lanes Reserve(in MemberTrial trial, in Wear wear) =>
        state == LimitStateId.Shear
            ? sampler.ShearKN(trial.Sample, wear) - trial.Demand
            : sampler.ReserveUnder(trial.Demand, trial.Sample, wear);
}
