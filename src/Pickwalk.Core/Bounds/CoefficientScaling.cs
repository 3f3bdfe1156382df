using System.Numerics;

namespace Pickwalk.Bounds;

/// <summary>
/// Keeps the coefficients of a linear expression small. The presolve of CP-SAT 9.15 adds them in 32 bits, and can
/// certify a wrong optimum if their sum overflows (https://github.com/google/or-tools/issues/5293).
/// </summary>
internal static class CoefficientScaling
{
    /// <summary>Half of the 32-bit range, which leaves room for rounding each coefficient up.</summary>
    public const long MaxSum = 1L << 30;

    /// <summary>
    /// The greatest common divisor of coefficients that are not negative. If their sum is then still too large, the
    /// result is a multiple of it that makes the sum small enough, and dividing by it needs rounding.
    /// </summary>
    public static long DivisorOf(IEnumerable<long> coefficients)
    {
        BigInteger divisor = 0;
        BigInteger sum = 0;
        foreach (long coefficient in coefficients)
        {
            divisor = BigInteger.GreatestCommonDivisor(divisor, coefficient);
            sum += coefficient;
        }

        return sum.IsZero ? 1 : (long)(divisor * (((sum / divisor) + MaxSum - 1) / MaxSum));
    }
}
