using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

// The same transform in vectors of 512 bits, two groups at a time. It must give the same numbers to the last bit, which
// a test checks. .NET has no public way to write it once for both widths.
internal partial struct NormalStream
{
    /// <param name="values">A multiple of thirty-two.</param>
    [MethodImpl(Hot | MethodImplOptions.NoInlining)]
    public void FillWide(Span<float> values)
    {
        var (s0, s1, s2, s3) = (a, b, c, d);
        var pairs = MemoryMarshal.Cast<float, GroupPair>(values);
        foreach (ref var pair in pairs)
        {
            var bits = Vector512.Create(Next(ref s0, ref s1, ref s2, ref s3), Next(ref s0, ref s1, ref s2, ref s3));
            (pair.First, pair.Second) = SplitUniform(bits);
        }

        foreach (ref var pair in pairs)
        {
            pair.First = Radius(twoLogPower: pair.First, ratio: pair.Second);
            pair.Second = Vector512
                .Create(Next(ref s0, ref s1, ref s2, ref s3), Next(ref s0, ref s1, ref s2, ref s3))
                .AsSingle();
        }

        foreach (ref var pair in pairs)
        {
            var (sines, cosines) = Turn(radius: pair.First, bits: pair.Second.AsUInt32());
            pair.First = sines.WithUpper(cosines.GetLower());
            pair.Second = cosines.WithLower(sines.GetUpper());
        }

        (a, b, c, d) = (s0, s1, s2, s3);
    }

    [MethodImpl(Inline)]
    private static (Vector512<float>, Vector512<float>) Turn(Vector512<float> radius, Vector512<uint> bits)
    {
        var angle = Vector512.ConvertToSingle(bits.AsInt32()) * (MathF.PI / 4294967296f);
        var square = angle * angle;
        return (radius * Sine(angle, square), (radius * Cosine(square)) ^ (bits << 31).AsSingle());
    }

    [MethodImpl(Inline)]
    private static Vector512<float> Sine(Vector512<float> angle, Vector512<float> square)
    {
        var sum = Step(Vector512.Create(2.6019031e-6f), square, -1.9807419e-4f);
        sum = Step(sum, square, 8.3330255e-3f);
        sum = Step(sum, square, -0.16666657f);
        return angle * Step(sum, square, 1);
    }

    [MethodImpl(Inline)]
    private static Vector512<float> Cosine(Vector512<float> square)
    {
        var sum = Step(Vector512.Create(2.3154014e-5f), square, -1.3853704e-3f);
        sum = Step(sum, square, 4.1663583e-2f);
        sum = Step(sum, square, -0.49999905f);
        return Step(sum, square, 1);
    }

    [MethodImpl(Inline)]
    private static (Vector512<float>, Vector512<float>) SplitUniform(Vector512<uint> bits)
    {
        const int RootHalf = 0x3F3504F3;
        const float TwiceLogTwo = 1.3862944f;
        var pattern =
            (Vector512.ConvertToSingle((bits >>> 1).AsInt32()) + Vector512.Create(0.5f)).AsInt32()
            - Vector512.Create(RootHalf);
        var mantissa = ((pattern & Vector512.Create(0x007FFFFF)) + Vector512.Create(RootHalf)).AsSingle();
        var power = Vector512.ConvertToSingle((pattern >> 23) - Vector512.Create(31));
        return (power * -TwiceLogTwo, (mantissa - Vector512<float>.One) / (mantissa + Vector512<float>.One));
    }

    [MethodImpl(Inline)]
    private static Vector512<float> Radius(Vector512<float> twoLogPower, Vector512<float> ratio)
    {
        var square = ratio * ratio;
        var series = Step(Step(Step(Vector512.Create(-4 / 7f), square, -4 / 5f), square, -4 / 3f), square, -4);
        return Vector512.Sqrt(Vector512.MultiplyAddEstimate(ratio, series, twoLogPower));
    }

    [MethodImpl(Inline)]
    private static Vector512<float> Step(Vector512<float> sum, Vector512<float> x, float coefficient) =>
        Vector512.MultiplyAddEstimate(sum, x, Vector512.Create(coefficient));

    private record struct GroupPair(Vector512<float> First, Vector512<float> Second);
}
