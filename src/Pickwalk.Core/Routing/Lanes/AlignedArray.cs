using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pickwalk.Routing.Lanes;

/// <summary>
/// A pinned array that starts at the boundary of a cache line. In an ordinary array, every 512-bit load would span two
/// cache lines.
/// </summary>
internal readonly struct AlignedArray<T>
    where T : unmanaged
{
    /// <summary>The maximum total size of the elements, in bytes.</summary>
    public const int MaxBytes = int.MaxValue - 1024;

    private const int CacheLineBytes = 64;

    private readonly byte[] bytes;
    private readonly int offset;
    private readonly int length;

    public AlignedArray(int length)
    {
        this.length = length;
        bytes = GC.AllocateArray<byte>(checked((length * Unsafe.SizeOf<T>()) + CacheLineBytes), pinned: true);
        offset = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(bytes, 0) & (CacheLineBytes - 1));
    }

    public Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref bytes[offset]), length);
    }
}
