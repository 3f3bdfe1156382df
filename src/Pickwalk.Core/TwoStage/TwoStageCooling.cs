using System.Runtime.CompilerServices;
using Pickwalk.Support;

namespace Pickwalk.TwoStage;

/// <summary>
/// The acceptance rule, cooling schedule and stopping rule of one annealing stage (Wu, Cheng and Liu 2022, section
/// 4.5).
/// </summary>
/// <param name="options">The parameters.</param>
/// <param name="chainLength">The number of accepted moves at each temperature.</param>
/// <param name="itemCount">The number of stops or orders that are annealed.</param>
/// <param name="tickLength">The length of a tick, the integer unit of distance, in the warehouse's unit.</param>
/// <param name="random">The source of random numbers.</param>
internal sealed class TwoStageCooling(
    AnnealingOptions options, int chainLength, int itemCount, double tickLength, Rng random)
{
    // From this exponent on, exp(−exponent) is below the smallest random number, so none needs to be drawn.
    private const double MaxExponent = 37;

    private double temperature = options.StartTemperature;
    private int acceptedInChain;
    private long rejectedInARow;
    private int coolingsSinceImprovement;

    public bool IsFinished =>
        temperature < options.EndTemperature || coolingsSinceImprovement >= options.CoolingsWithoutImprovement;

    /// <summary>Decides whether to accept a change in length, in ticks, and cools at the end of a chain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accepts(long change)
    {
        double exponent = change * tickLength / (options.BoltzmannConstant * temperature);
        bool isAccepted = change <= 0 || (exponent < MaxExponent && random.NextDouble() < Math.Exp(-exponent));
        if (isAccepted)
        {
            acceptedInChain++;
            rejectedInARow = 0;
        }
        else
        {
            rejectedInARow++;
        }

        // At a low temperature no move may ever be accepted, so a chain also ends after about as many rejections in a
        // row as there are neighbouring solutions.
        if (acceptedInChain == chainLength || rejectedInARow >= (long)itemCount * itemCount)
        {
            temperature /= 1 + (options.Beta * temperature);
            acceptedInChain = 0;
            rejectedInARow = 0;
            coolingsSinceImprovement++;
        }

        return isAccepted;
    }

    /// <summary>Must be called when the stage has found a new best solution.</summary>
    public void RecordImprovement() => coolingsSinceImprovement = 0;
}
