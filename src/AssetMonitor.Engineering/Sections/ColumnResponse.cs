using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Sections;

/// <summary>What a <see cref="ColumnSection"/> carries at each compressed depth, under a load of a given eccentricity.</summary>
internal struct ColumnResponse
{
    public Lanes HeightMm,
        EffectiveMm,
        ArmMm,
        RingMm,
        CoreHeightMm,
        EccentricityMm,
        PerCriticalN;

    /// <summary>
    /// The compressed concrete is two blocks of even stress: the whole width at the ring's strength, and the rest of the
    /// strength over the core.
    /// </summary>
    public Lanes WholeNPerMm,
        CoreNPerMm;

    /// <summary>From the yield depth on, the far steel passes from yield in tension to yield in compression.</summary>
    public Lanes FaceForceN,
        YieldDepthMm,
        ReliefPerMm,
        SteelMomentNmm;

    /// <returns>The load that this depth balances, and a reserve that is negative if the column fails under it.</returns>
    [MethodImpl(Inline)]
    public readonly (Lanes LoadN, Lanes Reserve) At(Lanes depthMm)
    {
        var steelLoad = FaceForceN * Clamp((depthMm - YieldDepthMm) * ReliefPerMm, 0, 2);
        var coreDepth = Min(Max(depthMm - RingMm, 0), CoreHeightMm);
        var wholeLoad = WholeNPerMm * depthMm;
        var coreLoad = CoreNPerMm * coreDepth;
        var load = steelLoad + wholeLoad + coreLoad;
        var moment = MultiplyAdd(wholeLoad, MultiplyAdd(depthMm, new(-0.5), EffectiveMm), SteelMomentNmm);
        moment = MultiplyAdd(coreLoad, MultiplyAdd(coreDepth, new(-0.5), EffectiveMm - RingMm), moment);

        // N·e0/(1 − N/Ncr) ≤ the moment to spare, multiplied out so that it has no pole.
        var spare = MultiplyAdd(load, -ArmMm, moment);
        var stability = MultiplyAdd(load, -PerCriticalN, Lanes.One);
        return (load, MultiplyAdd(spare, IfNegative(spare, Lanes.One, stability), load * (1e-9 - EccentricityMm)));
    }

    /// <summary>The depth that balances a load. It is beyond the height where none can.</summary>
    [MethodImpl(Inline)]
    public readonly Lanes DepthUnder(Lanes loadN)
    {
        // The far steel's share is a ramp, so the depth is that for its slope, held between those for its two ends.
        var steelNPerMm = FaceForceN * ReliefPerMm;
        var onRamp = DepthWithCore(MultiplyAdd(steelNPerMm, YieldDepthMm, loadN), WholeNPerMm + steelNPerMm);
        var inTension = DepthWithCore(loadN, WholeNPerMm);
        var inCompression = DepthWithCore(loadN - 2 * FaceForceN, WholeNPerMm);
        return Min(Max(onRamp, inCompression), inTension);
    }

    // Where the core and a force that grows evenly with the depth together make a load. The core's share is a ramp too.
    [MethodImpl(Inline)]
    private readonly Lanes DepthWithCore(Lanes loadN, Lanes evenNPerMm)
    {
        var even = Max(evenNPerMm, 1e-30);
        var mmPerN = 1 / even;
        var inCore = MultiplyAdd(CoreNPerMm, RingMm, loadN) / (even + CoreNPerMm);
        return Min(Max(inCore, MultiplyAdd(CoreNPerMm, -CoreHeightMm, loadN) * mmPerN), loadN * mmPerN);
    }
}
