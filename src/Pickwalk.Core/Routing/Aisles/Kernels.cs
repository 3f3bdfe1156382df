using System.Numerics;
using System.Runtime.Intrinsics;
using Pickwalk.Model;
using Pickwalk.Routing.Lanes;

namespace Pickwalk.Routing.Aisles;

/// <summary>
/// Creates the kernel, the code that computes exact tour lengths in parallel aisles for the search. It takes the widest
/// vectors that the processor has, and the narrowest lanes (vector elements) that can hold every tour's length.
/// </summary>
internal static class Kernels
{
    public static IExactCosts Create(AisleMap map, CostKernel kernel)
    {
        if (kernel == CostKernel.Scalar || (kernel == CostKernel.Auto && !Vector128.IsHardwareAccelerated))
        {
            return new ScalarKernel(map);
        }

        if (Vector512.IsHardwareAccelerated)
        {
            return CreateVector(map, 512);
        }

        return CreateVector(map, Vector256.IsHardwareAccelerated ? 256 : 128);
    }

    /// <summary>
    /// Creates a kernel of 128, 256 or 512 bits. The runtime emulates widths that the processor lacks.
    /// </summary>
    public static IExactCosts CreateVector(AisleMap map, int bits)
    {
        if (map.MaxTourLength < Lanes128<ushort>.Infinity)
        {
            return CreateVector<ushort>(map, bits);
        }

        return map.MaxTourLength < Lanes128<uint>.Infinity
            ? CreateVector<uint>(map, bits)
            : CreateVector<ulong>(map, bits);
    }

    private static IExactCosts CreateVector<TLane>(AisleMap map, int bits)
        where TLane : unmanaged, IBinaryInteger<TLane>, IUnsignedNumber<TLane> => bits switch
        {
            512 => new VectorKernel<TLane, Vector512<TLane>, Lanes512<TLane>>(map),
            256 => new VectorKernel<TLane, Vector256<TLane>, Lanes256<TLane>>(map),
            _ => new VectorKernel<TLane, Vector128<TLane>, Lanes128<TLane>>(map),
        };
}
