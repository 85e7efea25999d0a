using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>
/// Standard normal numbers, sixteen at a time: eight xoshiro128++ generators (Blackman and Vigna 2021) feed the
/// transform of Box and Muller 1958. Single precision costs the tails nothing, because a float is finest near 0, where
/// they come from; 31 random bits reach 6.66 sd, a probability of 1e-11.
/// </summary>
internal partial struct NormalStream
{
    private Vector256<uint> a,
        b,
        c,
        d;

    public NormalStream(ulong key)
    {
        Span<ulong> words = stackalloc ulong[16];
        for (var index = 0; index < words.Length; index++)
            words[index] = Mix(key, (ulong)index);
        var state = MemoryMarshal.Cast<ulong, Vector256<uint>>(words);
        (a, b, c, d) = (state[0], state[1], state[2], state[3]);
    }

    /// <summary>Derives a key from a key and a number (SplitMix64, Steele, Lea and Flood 2014).</summary>
    public static ulong Mix(ulong key, ulong number)
    {
        var z = key + (number + 1) * 0x9E3779B97F4A7C15;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    /// <param name="values">A multiple of sixteen.</param>
    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    public void Fill(Span<float> values)
    {
        var (s0, s1, s2, s3) = (a, b, c, d);
        var groups = MemoryMarshal.Cast<float, Group>(values);

        // Short loops overlap their iterations far better than one long one. Each leaves its results in the group.
        foreach (ref var group in groups)
            (group.First, group.Second) = SplitUniform(Next(ref s0, ref s1, ref s2, ref s3));

        foreach (ref var group in groups)
        {
            group.First = Radius(twoLogPower: group.First, ratio: group.Second);
            group.Second = Next(ref s0, ref s1, ref s2, ref s3).AsSingle();
        }

        foreach (ref var group in groups)
            (group.First, group.Second) = Turn(radius: group.First, bits: group.Second.AsUInt32());

        (a, b, c, d) = (s0, s1, s2, s3);
    }

    // Half a turn from the upper bits; the lowest bit mirrors it into the other half.
    [MethodImpl(Inline)]
    private static (Vector256<float>, Vector256<float>) Turn(Vector256<float> radius, Vector256<uint> bits)
    {
        var angle = Vector256.ConvertToSingle(bits.AsInt32()) * (MathF.PI / 4294967296f);
        var square = angle * angle;
        return (radius * Sine(angle, square), (radius * Cosine(square)) ^ (bits << 31).AsSingle());
    }

    // Polynomials in the angle's square, for angles within ±π/2.
    [MethodImpl(Inline)]
    private static Vector256<float> Sine(Vector256<float> angle, Vector256<float> square)
    {
        var sum = Step(Vector256.Create(2.6019031e-6f), square, -1.9807419e-4f);
        sum = Step(sum, square, 8.3330255e-3f);
        sum = Step(sum, square, -0.16666657f);
        return angle * Step(sum, square, 1);
    }

    [MethodImpl(Inline)]
    private static Vector256<float> Cosine(Vector256<float> square)
    {
        var sum = Step(Vector256.Create(2.3154014e-5f), square, -1.3853704e-3f);
        sum = Step(sum, square, 4.1663583e-2f);
        sum = Step(sum, square, -0.49999905f);
        return Step(sum, square, 1);
    }

    // One step of xoshiro128++.
    [MethodImpl(Inline)]
    private static Vector256<uint> Next(
        ref Vector256<uint> s0,
        ref Vector256<uint> s1,
        ref Vector256<uint> s2,
        ref Vector256<uint> s3
    )
    {
        var sum = s0 + s3;
        var result = ((sum << 7) | (sum >>> 25)) + s0;
        var shifted = s1 << 9;
        s2 ^= s0;
        s3 ^= s1;
        s1 ^= s2;
        s0 ^= s3;
        s2 ^= shifted;
        s3 = (s3 << 11) | (s3 >>> 21);
        return result;
    }

    // The uniform number u = (bits/2 + ½)/2³¹ is 2^e·m with m near 1. This gives −2·ln 2^e, and (m − 1)/(m + 1).
    [MethodImpl(Inline)]
    private static (Vector256<float>, Vector256<float>) SplitUniform(Vector256<uint> bits)
    {
        const int RootHalf = 0x3F3504F3;
        const float TwiceLogTwo = 1.3862944f;
        var pattern =
            (Vector256.ConvertToSingle((bits >>> 1).AsInt32()) + Vector256.Create(0.5f)).AsInt32()
            - Vector256.Create(RootHalf);
        var mantissa = ((pattern & Vector256.Create(0x007FFFFF)) + Vector256.Create(RootHalf)).AsSingle();
        var power = Vector256.ConvertToSingle((pattern >> 23) - Vector256.Create(31));
        return (power * -TwiceLogTwo, (mantissa - Vector256<float>.One) / (mantissa + Vector256<float>.One));
    }

    // √(−2·ln u), where ln m is 2·atanh of the ratio.
    [MethodImpl(Inline)]
    private static Vector256<float> Radius(Vector256<float> twoLogPower, Vector256<float> ratio)
    {
        var square = ratio * ratio;
        var series = Step(Step(Step(Vector256.Create(-4 / 7f), square, -4 / 5f), square, -4 / 3f), square, -4);
        return Vector256.Sqrt(Vector256.MultiplyAddEstimate(ratio, series, twoLogPower));
    }

    [MethodImpl(Inline)]
    private static Vector256<float> Step(Vector256<float> sum, Vector256<float> x, float coefficient) =>
        Vector256.MultiplyAddEstimate(sum, x, Vector256.Create(coefficient));

    private record struct Group(Vector256<float> First, Vector256<float> Second);
}
