using System.Numerics;
using System.Runtime.CompilerServices;

namespace AssetMonitor.Engineering.Numerics;

/// <summary>Lets a formula over <see cref="Lanes"/> read like one over numbers.</summary>
internal static class LaneMath
{
    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For a loop that must be fast from its first call, as in a command that runs once.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization;

    extension(Lanes)
    {
        [MethodImpl(Inline)]
        public static Lanes operator +(Lanes left, double right) => left + new Lanes(right);

        [MethodImpl(Inline)]
        public static Lanes operator +(double left, Lanes right) => new Lanes(left) + right;

        [MethodImpl(Inline)]
        public static Lanes operator -(Lanes left, double right) => left - new Lanes(right);

        [MethodImpl(Inline)]
        public static Lanes operator -(double left, Lanes right) => new Lanes(left) - right;

        [MethodImpl(Inline)]
        public static Lanes operator /(double left, Lanes right) => new Lanes(left) / right;
    }

    [MethodImpl(Inline)]
    public static Lanes Min(Lanes left, Lanes right) => Vector.MinNative(left, right);

    [MethodImpl(Inline)]
    public static Lanes Min(Lanes left, double right) => Vector.MinNative(left, new(right));

    [MethodImpl(Inline)]
    public static Lanes Max(Lanes left, Lanes right) => Vector.MaxNative(left, right);

    [MethodImpl(Inline)]
    public static Lanes Max(Lanes left, double right) => Vector.MaxNative(left, new(right));

    [MethodImpl(Inline)]
    public static Lanes Clamp(Lanes value, double least, double greatest) => Min(Max(value, least), greatest);

    [MethodImpl(Inline)]
    public static Lanes Square(Lanes value) => value * value;

    /// <summary>Takes <paramref name="then"/> in the lanes where <paramref name="value"/> is negative.</summary>
    [MethodImpl(Inline)]
    public static Lanes IfNegative(Lanes value, Lanes then, Lanes otherwise) =>
        Vector.ConditionalSelect(Vector.LessThan(value, Lanes.Zero), then, otherwise);

    /// <summary>a·b + c, in one instruction where the processor has it.</summary>
    [MethodImpl(Inline)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) => Vector.MultiplyAddEstimate(a, b, c);

    /// <summary>
    /// To 13 digits, and held within the range where nothing overflows. The library's own, with its last digits and its
    /// special cases, takes a sixth of a loaded member's forecast.
    /// </summary>
    [MethodImpl(Inline | Hot)]
    public static Lanes Exp(Lanes value)
    {
        // Adding 1.5·2^52 rounds to a whole number, and leaves that in the lowest bits.
        const double Rounder = 6755399441055744;
        const double LogTwo = 0.6931471805599453;
        const int MantissaBits = 52;

        // e^x = 2^k·e^r with |r| ≤ ln(2)/2, where the series to r^11 is enough. Its pairs of terms run side by side.
        var x = Clamp(value, -700, 700);
        var rounded = MultiplyAdd(x, new(1 / LogTwo), new(Rounder));
        var r = MultiplyAdd(rounded - Rounder, new(-LogTwo), x);
        var square = r * r;
        var sum = MultiplyAdd(r, new(1 / 39_916_800.0), new(1 / 3_628_800.0));
        sum = MultiplyAdd(sum, square, MultiplyAdd(r, new(1 / 362_880.0), new(1 / 40_320.0)));
        sum = MultiplyAdd(sum, square, MultiplyAdd(r, new(1 / 5040.0), new(1 / 720.0)));
        sum = MultiplyAdd(sum, square, MultiplyAdd(r, new(1 / 120.0), new(1 / 24.0)));
        sum = MultiplyAdd(sum, square, MultiplyAdd(r, new(1 / 6.0), new(0.5)));
        sum = MultiplyAdd(sum, square, r + 1);
        return Vector.AsVectorDouble(Vector.AsVectorInt64(sum) + (Vector.AsVectorInt64(rounded) << MantissaBits));
    }

    [MethodImpl(Inline)]
    public static Lanes Log(Lanes value) => Vector.Log(Max(value, 1e-300));

    /// <summary>
    /// Φ, with a relative error near 1e-7 even far out in the lower tail (the Chebyshev fit of erfc by Press et al.
    /// 1992).
    /// </summary>
    [MethodImpl(Hot)]
    public static Lanes NormalCdf(Lanes z)
    {
        var x = Vector.Abs(z) * Math.Sqrt(0.5);
        var t = 1 / (1 + 0.5 * x);
        var series =
            -1.26551223
            + t
                * (
                    1.00002368
                    + t
                        * (
                            0.37409196
                            + t
                                * (
                                    0.09678418
                                    + t
                                        * (
                                            -0.18628806
                                            + t
                                                * (
                                                    0.27886807
                                                    + t
                                                        * (
                                                            -1.13520398
                                                            + t * (1.48851587 + t * (-0.82215223 + t * 0.17087277))
                                                        )
                                                )
                                        )
                                )
                        )
                );
        var tail = 0.5 * t * Exp(series - x * x);
        return IfNegative(z, tail, 1 - tail);
    }
}
