using System.Runtime.CompilerServices;
using Pickwalk.Support;

namespace Pickwalk.TwoStage;

/// <summary>The acceptance rule, the cooling and the stop of one annealing stage (section 4.5).</summary>
/// <param name="options">The parameters.</param>
/// <param name="chainLength">The changes that are made at each temperature.</param>
/// <param name="items">The stops or the orders that are annealed.</param>
/// <param name="tick">One tick, in the warehouse's unit.</param>
/// <param name="random">The source of chance.</param>
internal sealed class TwoStageCooling(AnnealingOptions options, int chainLength, int items, double tick, Rng random)
{
    // Beyond this exponent, no random number is small enough.
    private const double HopelessExponent = 37;

    private double temperature = options.StartTemperature;
    private int accepted;
    private long refusedInARow;
    private int coolingsSinceImprovement;

    public bool IsDone => temperature < options.EndTemperature || coolingsSinceImprovement >= options.CoolingsWithoutImprovement;

    /// <summary>Decides on a change, in ticks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accepts(long change)
    {
        double exponent = change * tick / (options.BoltzmannConstant * temperature);
        bool accepts = change <= 0 || (exponent < HopelessExponent && random.NextDouble() < Math.Exp(-exponent));
        refusedInARow = accepts ? 0 : refusedInARow + 1;

        // Only accepted changes count, so a frozen chain also ends once about every neighbour has been refused.
        if ((accepts && ++accepted == chainLength) || refusedInARow >= (long)items * items)
        {
            temperature /= 1 + (options.Beta * temperature);
            (accepted, refusedInARow) = (0, 0);
            coolingsSinceImprovement++;
        }

        return accepts;
    }

    public void NoteImprovement() => coolingsSinceImprovement = 0;
}
