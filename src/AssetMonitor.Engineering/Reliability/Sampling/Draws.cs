using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static AssetMonitor.Engineering.Numerics.LaneMath;

namespace AssetMonitor.Engineering.Reliability;

/// <summary>One axis of a block, in the single precision in which it is drawn.</summary>
[InlineArray(Block.Size + Padding)]
internal struct Draws
{
    // A row is the lower half of a vector of floats, whose upper half is read too. The widest vector has sixteen.
    private const int Padding = 16;

    private float first;

    [MethodImpl(Inline)]
    public void Renew(ref NormalStream stream)
    {
        if (Vector512.IsHardwareAccelerated)
            stream.FillWide(this[..Block.Size]);
        else
            stream.Fill(this[..Block.Size]);
    }

    /// <param name="row">Under <see cref="Block.Rows"/>, which is not checked.</param>
    [MethodImpl(Inline)]
    public readonly Lanes Row(nint row) => Vector.WidenLower(Vector.LoadUnsafe(in first, (nuint)(row * Lanes.Count)));
}
