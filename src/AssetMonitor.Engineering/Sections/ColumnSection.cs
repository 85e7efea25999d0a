using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;
using static AssetMonitor.Engineering.Numerics.UnitFactors;

namespace AssetMonitor.Engineering.Sections;

/// <summary>
/// A slender column with symmetric steel and a weakened outer ring (Sorokin 2014, equations 5.24 to 5.34).
/// </summary>
internal struct ColumnSection
{
    private const double SteelModulusMPa = 200_000;
    private const double LeastEccentricityMm = 10;

    public Lanes WidthMm,
        HeightMm,
        AxisMm,
        SteelMm2,
        LengthMm,
        ConcreteMPa,
        SteelMPa,
        ModulusMPa,
        FrontMm,
        ResidualRatio,
        LongTermFactor;

    /// <summary>e0 = max(h/30, l/600, 10 mm).</summary>
    public readonly Lanes AccidentalEccentricityMm =>
        Max(Max(HeightMm * (1 / 30.0), LengthMm * (1 / 600.0)), LeastEccentricityMm);

    /// <summary>
    /// The greatest load that the column stands. The load rises with the compressed depth, so it is that depth which is
    /// searched.
    /// </summary>
    /// <param name="halvings">Before a last linear step: 7 give about four digits.</param>
    [MethodImpl(Hot)]
    public readonly Lanes AxialKN(Lanes eccentricityMm, int halvings)
    {
        var response = ResponseTo(eccentricityMm);
        Lanes low = Lanes.Zero,
            high = response.HeightMm,
            depth = high,
            lowLoad = Lanes.Zero,
            highLoad = Lanes.Zero,
            lowReserve = response.SteelMomentNmm,
            highReserve = -Lanes.One;
        for (var step = 0; step <= halvings; step++)
        {
            var (load, reserve) = response.At(depth);

            // A depth that fails becomes the bracket's high end, and one that stands its low end.
            high = IfNegative(reserve, depth, high);
            highLoad = IfNegative(reserve, load, highLoad);
            highReserve = IfNegative(reserve, reserve, highReserve);
            low = IfNegative(reserve, low, depth);
            lowLoad = IfNegative(reserve, lowLoad, load);
            lowReserve = IfNegative(reserve, lowReserve, reserve);
            depth = 0.5 * (low + high);
        }

        var loadAtNoReserve = lowLoad + Max(highLoad - lowLoad, 0) * lowReserve / (lowReserve - highReserve);
        return Min(loadAtNoReserve, 1 / response.PerCriticalN) * KNPerN;
    }

    /// <summary>Negative where a load is over <see cref="AxialKN"/>. Only its sign has a meaning, but it needs no search.</summary>
    [MethodImpl(Inline)]
    public readonly Lanes ReserveUnder(Lanes loadKN, Lanes eccentricityMm)
    {
        var response = ResponseTo(eccentricityMm);
        var depthMm = response.DepthUnder(loadKN * (1 / KNPerN));
        return Min(response.HeightMm - depthMm, response.At(depthMm).Reserve);
    }

    [MethodImpl(Inline)]
    private readonly ColumnResponse ResponseTo(Lanes eccentricityMm)
    {
        var b = Max(WidthMm, 1e-3);
        var h = Max(HeightMm, 1e-3);
        var length = Max(LengthMm, 1e-3);
        var ratio = Clamp(ResidualRatio, 0, 1);
        var concrete = Max(ConcreteMPa, 0);
        var steel = Max(SteelMPa, 0);
        var ring = Max(FrontMm, 0);
        var coreWidth = Max(b - 2 * ring, 0);
        var coreHeight = Max(h - 2 * ring, 0);
        var arm = Max(0.5 * h - Max(AxisMm, 0), 0);
        var effective = 0.5 * h + arm;
        var faceForce = 0.5 * steel * Max(SteelMm2, 0);

        // The ring keeps its ratio of both the strength and the modulus.
        var meanConcrete = concrete * (ratio + (1 - ratio) * coreWidth * coreHeight / (b * h));
        var inertia = (ratio * b * h * h * h + (1 - ratio) * coreWidth * coreHeight * Square(coreHeight)) * (1 / 12.0);
        var delta = RelativeEccentricity(eccentricityMm, h, length, meanConcrete);
        var xi = Layer.CompressedDepthLimit(meanConcrete, steel);
        return new()
        {
            HeightMm = h,
            EffectiveMm = effective,
            ArmMm = arm,
            RingMm = ring,
            CoreHeightMm = coreHeight,
            WholeNPerMm = concrete * ratio * b,
            CoreNPerMm = concrete * (1 - ratio) * coreWidth,
            FaceForceN = faceForce,
            YieldDepthMm = xi * effective,
            ReliefPerMm = 2 / (effective * (1 - xi)),
            SteelMomentNmm = 2 * faceForce * arm,
            EccentricityMm = eccentricityMm,
            PerCriticalN = PerCriticalLoad(length, inertia, delta, arm),
        };
    }

    // δ = max(e0/h, 0.5 − 0.01·l/h − 0.01·Rb) of SNiP 2.03.01-84.
    [MethodImpl(Inline)]
    private static Lanes RelativeEccentricity(Lanes eccentricityMm, Lanes h, Lanes length, Lanes concreteMPa) =>
        Max(eccentricityMm / h, 0.5 - 0.01 * length / h - 0.01 * concreteMPa);

    // 1/Ncr, in 1/N, with Ncr = 6.4/l²·(Eb·I/φl·(0.11/(0.1 + δ) + 0.1) + Es·Is) of SNiP 2.03.01-84.
    [MethodImpl(Inline)]
    private readonly Lanes PerCriticalLoad(Lanes length, Lanes inertia, Lanes delta, Lanes arm)
    {
        const double BucklingFactor = 6.4;
        var crackingFactor = 0.11 / (0.1 + delta) + 0.1;
        var concreteRigidity = Max(ModulusMPa, 0) * inertia / Max(LongTermFactor, 0.1) * crackingFactor;
        var steelRigidity = SteelModulusMPa * Max(SteelMm2, 0) * Square(arm);
        return Square(length) / Max(BucklingFactor * (concreteRigidity + steelRigidity), 1e-9);
    }
}
