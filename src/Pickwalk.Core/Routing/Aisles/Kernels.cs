using System.Numerics;
using System.Runtime.Intrinsics;
using Pickwalk.Model;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>Chooses the kernel: the widest vectors that the processor has, and the narrowest lanes that hold every tour.</summary>
internal static class Kernels
{
    public static IExactCosts Create(AisleMap map, CostKernel kernel) =>
        kernel == CostKernel.Scalar || (kernel == CostKernel.Auto && !Vector128.IsHardwareAccelerated)
            ? new ScalarKernel(map)
            : CreateVector(map, Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128);

    /// <summary>A vector kernel of 128, 256 or 512 bits. The runtime emulates a width that the processor lacks.</summary>
    public static IExactCosts CreateVector(AisleMap map, int bits) =>
        map.LongestTour < Lanes128<ushort>.Infinity ? CreateVector<ushort>(map, bits)
        : map.LongestTour < Lanes128<uint>.Infinity ? CreateVector<uint>(map, bits)
        : CreateVector<ulong>(map, bits);

    private static IExactCosts CreateVector<T>(AisleMap map, int bits)
        where T : unmanaged, IBinaryInteger<T>, IUnsignedNumber<T> => bits switch
        {
            512 => new VectorKernel<T, Vector512<T>, Lanes512<T>>(map),
            256 => new VectorKernel<T, Vector256<T>, Lanes256<T>>(map),
            _ => new VectorKernel<T, Vector128<T>, Lanes128<T>>(map),
        };
}
