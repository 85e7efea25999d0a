using System.Numerics;
using System.Runtime.CompilerServices;
using AssetMonitor.Engineering.Numerics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Sections;

/// <summary>
/// The layered-section solver's one part: a band of concrete under a rectangular stress block, in N and mm, with depths
/// from the compressed face. Beams, slabs, T-sections and columns are all stacks of these.
/// </summary>
/// <param name="intensity">The force per mm of depth at its top: strength times width.</param>
/// <param name="slope">How that grows with depth.</param>
internal readonly struct Layer(Lanes top, Lanes bottom, Lanes intensity, Lanes slope)
{
    public bool IsEmpty
    {
        [MethodImpl(Inline)]
        get => Vector.LessThanOrEqualAll(bottom, top);
    }

    /// <summary>
    /// Takes as much of a force as the layer can balance, and adds that share's moment about a depth.
    /// </summary>
    [MethodImpl(Inline)]
    public void Balance(Lanes about, ref Lanes force, ref Lanes moment)
    {
        var own = Min(force, ForceTo(Max(bottom - top, 0)));
        var meanIntensity = 0.5 * (intensity + Vector.SquareRoot(Square(intensity) + 2 * slope * own));
        force -= own;
        moment += MomentTo(own / Max(meanIntensity, 1e-30), own, about);
    }

    /// <summary>
    /// The moment of <see cref="Balance"/> for a uniform layer that starts at the face, with no root and no division to
    /// wait for.
    /// </summary>
    [MethodImpl(Inline)]
    public static Lanes BalanceUniform(Lanes bottom, Lanes intensity, Lanes about, Lanes force)
    {
        var halfDepthPerForce = 0.5 / Max(intensity, 1e-30);
        var own = Min(force, bottom * intensity);
        return own * Vector.MultiplyAddEstimate(-own, halfDepthPerForce, about);
    }

    /// <summary>
    /// The limit of the compressed depth, ξR (SNiP 2.03.01-84). The floor on ω is ours: sampled strengths run past the
    /// formula's range.
    /// </summary>
    [MethodImpl(Inline)]
    public static Lanes CompressedDepthLimit(Lanes concreteMPa, Lanes steelMPa)
    {
        const double OmegaAtNoStrength = 0.85;
        const double OmegaPerMPa = -0.008;
        const double LeastOmega = 0.45;
        const double UltimateSteelMPa = 500;
        var omega = Max(Vector.MultiplyAddEstimate(concreteMPa, new(OmegaPerMPa), new(OmegaAtNoStrength)), LeastOmega);

        // ω/(1 + Rs/500·(1 − ω/1.1)), arranged for a short chain of instructions: 550 is 500·1.1.
        return omega
            / Vector.MultiplyAddEstimate(omega, steelMPa * (-1 / 550.0), 1 + steelMPa * (1 / UltimateSteelMPa));
    }

    /// <summary>The same for bonded tendons (SP 63.13330): 0.8/(1 + (Rs + 400 − σsp)/(Es·εb)).</summary>
    [MethodImpl(Inline)]
    public static Lanes PrestressedDepthLimit(Lanes steelMPa, Lanes prestressMPa)
    {
        const double SteelModulusMPa = 200_000;
        const double CrushingStrain = 0.0035;
        const double ProofOffsetMPa = 400;
        var toYieldMPa = steelMPa + ProofOffsetMPa - Min(Max(prestressMPa, 0), steelMPa);
        return 0.8 / (1 + toYieldMPa * (1 / (SteelModulusMPa * CrushingStrain)));
    }

    [MethodImpl(Inline)]
    private Lanes ForceTo(Lanes depth) => depth * (intensity + 0.5 * slope * depth);

    [MethodImpl(Inline)]
    private Lanes MomentTo(Lanes depth, Lanes force, Lanes about) =>
        force * (about - top) - Square(depth) * (0.5 * intensity + slope * depth * (1 / 3.0));
}
