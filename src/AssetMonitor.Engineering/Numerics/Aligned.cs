using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AssetMonitor.Engineering.Numerics;

/// <summary>
/// Borrowed memory that starts on a cache line, since a vector that straddles two is stored at half speed. Should the
/// collector move it, only speed is lost. It holds whatever its last user left there.
/// </summary>
internal readonly struct Aligned<T> : IDisposable
    where T : unmanaged
{
    private const int CacheLine = 64;

    private readonly byte[] memory;
    private readonly int start,
        byteCount;

    public Aligned(int count)
    {
        byteCount = count * Unsafe.SizeOf<T>();
        memory = ArrayPool<byte>.Shared.Rent(byteCount + CacheLine);
        unsafe
        {
            start = (int)(-(nint)Unsafe.AsPointer(ref memory[0]) & (CacheLine - 1));
        }
    }

    public Span<T> Span
    {
        [MethodImpl(LaneMath.Inline)]
        get => MemoryMarshal.Cast<byte, T>(memory.AsSpan(start, byteCount));
    }

    /// <summary>Gives the memory back, which must be done only once.</summary>
    public void Dispose() => ArrayPool<byte>.Shared.Return(memory);
}
