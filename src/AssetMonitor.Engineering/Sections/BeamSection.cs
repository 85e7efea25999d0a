using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;
using static AssetMonitor.Engineering.Numerics.UnitFactors;

namespace AssetMonitor.Engineering.Sections;

/// <summary>
/// A beam, slab or T-section attacked from its compressed face (Sorokin 2014, sections 3 and 5.7). A sampled value out
/// of its range is held at the edge.
/// </summary>
internal struct BeamSection
{
    // The most that the concrete takes in shear, in units of Rbt·b·h0.
    private const double GreatestShearFactor = 2.5;

    public Lanes WidthMm,
        HeightMm,
        AxisMm,
        SteelMm2,
        ConcreteMPa,
        SteelMPa,
        FlangeWidthMm,
        FlangeMm,
        TopSteelN,
        TopAxisMm,
        FrontMm,
        ResidualRatio,
        LostMm;

    /// <summary>0 takes the code's limit.</summary>
    public Lanes XiLimit;

    /// <summary>After losses; null for ordinary bars.</summary>
    public Lanes? PrestressMPa;

    public FrontShape Shape;

    [MethodImpl(Inline)]
    public readonly Lanes MomentKNm()
    {
        var effectiveMm = Max(HeightMm - AxisMm, 0);
        var concrete = Max(ConcreteMPa, 0);
        var steel = Max(SteelMPa, 0);
        var tension = steel * Max(SteelMm2, 0);
        var topForce = Min(Max(TopSteelN, 0), tension);

        // The concrete balances Rs·As − Rsc·As′. Moments are about the tension steel.
        var force = tension - topForce;
        var topMoment = topForce * Max(effectiveMm - TopAxisMm, 0);
        var byCode = PrestressMPa is { } prestress
            ? Layer.PrestressedDepthLimit(steel, prestress)
            : Layer.CompressedDepthLimit(concrete, steel);
        var xi = IfNegative(-XiLimit, Min(XiLimit, 1), byCode);

        // A sound rectangle is a single layer, and the commonest case by far.
        if (Vector.LessThanOrEqualAll(Max(Max(FrontMm, LostMm), FlangeMm), Lanes.Zero))
        {
            var uniformMoment = Layer.BalanceUniform(xi * effectiveMm, concrete * Max(WidthMm, 0), effectiveMm, force);
            return (topMoment + uniformMoment) * KNmPerNmm;
        }

        var flange = concrete * Max(FlangeWidthMm, 0);
        var web = concrete * Max(WidthMm, 0);
        return (topMoment + LayeredMoment(Zone(), FlangeMm, flange, web, effectiveMm, xi, force)) * KNmPerNmm;
    }

    /// <summary>
    /// <see cref="MomentKNm"/> of a sound rectangle with tension bars alone and the code's ξR, with fewer steps.
    /// </summary>
    [MethodImpl(Inline)]
    public readonly Lanes PlainMomentKNm()
    {
        var effectiveMm = Max(HeightMm - AxisMm, 0);
        var concrete = Max(ConcreteMPa, 0);
        var steel = Max(SteelMPa, 0);
        var limitMm = Layer.CompressedDepthLimit(concrete, steel) * effectiveMm;
        return Layer.BalanceUniform(limitMm, concrete * Max(WidthMm, 0), effectiveMm, steel * Max(SteelMm2, 0))
            * KNmPerNmm;
    }

    /// <summary>The concrete's share of the shear capacity (equations 5.46 to 5.48).</summary>
    [MethodImpl(Inline)]
    public readonly Lanes ShearKN(Lanes tensileMPa, Lanes projectionMm, Lanes omega)
    {
        var effectiveMm = Max(HeightMm - AxisMm, 0);
        var factor = Min(omega * effectiveMm / Max(projectionMm, 1e-9), GreatestShearFactor);
        var soundDepthMm = effectiveMm - Zone().MissingMm(effectiveMm);
        return factor * Max(tensileMPa, 0) * Max(WidthMm, 0) * soundDepthMm * KNPerN;
    }

    // Static, so that the section itself can stay in registers.
    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    private static Lanes LayeredMoment(
        WeakZone zone,
        Lanes flangeDepthMm,
        Lanes flange,
        Lanes web,
        Lanes effectiveMm,
        Lanes xi,
        Lanes force
    )
    {
        var missingMm = zone.MissingMm(effectiveMm);
        var limitMm = missingMm + xi * (effectiveMm - missingMm);
        var flangeMm = Min(Max(flangeDepthMm, 0), limitMm);
        var weakWebTop = Max(zone.LostMm, flangeMm);
        var moment = Lanes.Zero;

        // In order of depth: weak flange, weak web, sound flange, sound web. Of the middle two, one is always empty.
        var weakFlange = new Layer(zone.LostMm, Min(zone.FrontMm, flangeMm), flange * zone.Ratio, flange * zone.Slope);
        Add(weakFlange, effectiveMm, ref force, ref moment);
        var weakWebRatio = zone.Ratio + zone.Slope * (weakWebTop - zone.LostMm);
        var weakWeb = new Layer(weakWebTop, Min(zone.FrontMm, limitMm), web * weakWebRatio, web * zone.Slope);
        Add(weakWeb, effectiveMm, ref force, ref moment);
        Add(new(zone.FrontMm, flangeMm, flange, Lanes.Zero), effectiveMm, ref force, ref moment);
        Add(new(Max(zone.FrontMm, flangeMm), limitMm, web, Lanes.Zero), effectiveMm, ref force, ref moment);
        return moment;
    }

    [MethodImpl(Inline)]
    private static void Add(Layer layer, Lanes about, ref Lanes force, ref Lanes moment)
    {
        if (!layer.IsEmpty)
            layer.Balance(about, ref force, ref moment);
    }

    [MethodImpl(Inline)]
    private readonly WeakZone Zone()
    {
        var lostMm = Max(LostMm, 0);
        var ratio = Clamp(ResidualRatio, 0, 1);
        var frontMm = Max(FrontMm, lostMm);
        var slope = Shape switch
        {
            FrontShape.Step => Lanes.Zero,
            FrontShape.Linear => (1 - ratio) / Max(frontMm - lostMm, 1e-9),
            _ => throw new UnreachableException(),
        };
        return new(lostMm, frontMm, ratio, slope);
    }

    /// <summary>
    /// Nothing is left above <paramref name="LostMm"/>. From there to the front the strength starts at a ratio and
    /// rises by a slope.
    /// </summary>
    private readonly record struct WeakZone(Lanes LostMm, Lanes FrontMm, Lanes Ratio, Lanes Slope)
    {
        /// <summary>∫(1 − ratio) down to a depth.</summary>
        [MethodImpl(Inline)]
        public Lanes MissingMm(Lanes depthMm)
        {
            var weakMm = Max(Min(FrontMm, depthMm) - LostMm, 0);
            return Min(LostMm, depthMm) + weakMm * (1 - Ratio - 0.5 * Slope * weakMm);
        }
    }
}
